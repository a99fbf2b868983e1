import type { Location } from '../../diagnostics/source'
import { abridged, type OriginStep } from '../../values/origin'
import { inlineText } from '../../values/print'
import { evaluateQuietly, readingOptions, type ReadingFlags } from '../inputs'
import { painted, shortName, UsageError, write, writeJson } from '../terminal'

const VERBS: Record<OriginStep['kind'], string> = {
  pattern: 'matched by',
  splice: 'copied by',
  include: 'read through',
  condition: 'chosen by',
  macro: 'uses',
  environment: 'not an entry:',
  overrides: 'overrides',
}

/** `foamdict explain`. */
export function run(file: string, path: string, flags: ReadingFlags & { json?: boolean }): void {
  const dictionary = evaluateQuietly(file, readingOptions(flags))
  const entry = dictionary.require(path)
  const origin = dictionary.origin(path)
  if (!origin) throw new UsageError('The path is empty.')
  if (flags.json) return writeJson({ path, value: dictionary.jsonOf(entry), ...origin })
  const line = (verb: string, text: string, { file, line, column }: Location, depth: number): string =>
    `${'  '.repeat(depth + 1)}${verb} ${text}  ${painted(2, `at ${shortName(file)}:${line}:${column}`)}\n`
  const value = entry.tokens
    ? abridged(inlineText(entry.tokens), 400)
    : `{ ${[...entry.dictionary!.keywords()].join(' ')} }`
  write(`${painted(1, `${path} = ${value}`)}\n${line('defined as', origin.text, origin, 0)}`)
  write(origin.steps.map((step) => line(VERBS[step.kind], step.text, step, step.depth)).join(''))
}
