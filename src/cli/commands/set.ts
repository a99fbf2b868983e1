import { Foam } from '../../values/foam'
import { splitOutside } from '../../values/path'
import { editEverywhere, type EditingFlags } from '../editing'
import { UsageError } from '../terminal'

/** `PATH=VALUE` as its two sides. */
export function splitAssignment(text: string): [string, string] | undefined {
  const [path, ...rest] = splitOutside(text, '=')
  return rest.length > 0 && path.trim() !== '' ? [path.trim(), rest.join('=')] : undefined
}

/** `foamdict set`. */
export function run(file: string, args: string[], flags: EditingFlags & { string?: boolean }): Promise<void> {
  const pairs: (string[] | undefined)[] =
    args.length === 2 && !splitAssignment(args[0]) ? [args] : args.map(splitAssignment)
  if (pairs.includes(undefined))
    throw new UsageError('set takes PATH VALUE, or one or more PATH=VALUE. Quote a value that has spaces.')
  return editEverywhere(file, flags, (document) => {
    for (const [path, value] of pairs as string[][])
      document.set(path, flags.string ? value : new Foam(value))
  })
}
