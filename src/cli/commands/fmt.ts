import { join, resolve } from 'pathe'
import { writeOf } from '../../edit/files'
import { dictionaryFiles, ownFiles } from '../../fields/walk'
import { nodeHost } from '../../host/node'
import { openInput, showChanges } from '../editing'
import { isFolder, keepingOn, type ReadingFlags } from '../inputs'
import { write } from '../terminal'

/** `foamdict fmt`. */
export function run(paths: string[], flags: ReadingFlags & { check?: boolean; diff?: boolean }): void {
  const below = (folder: string): string[] => {
    const absolute = resolve(nodeHost.cwd, folder)
    return ownFiles(nodeHost, absolute, dictionaryFiles(nodeHost, absolute)).map((file) => join(folder, file))
  }
  for (const file of paths.flatMap((path) => (isFolder(path) ? below(path) : path))) {
    keepingOn(() => {
      const document = openInput(file, flags).format()
      const writes = !flags.check && !flags.diff
      if (writes && file === '-') return write(document.toBytes())
      if (!document.changed) return
      if (writes) nodeHost.writeFiles([writeOf(document)])
      if (flags.diff) showChanges(document)
      else write(`${file}\n`)
      if (flags.check) process.exitCode = 1
    })
  }
}
