import { join, resolve } from 'pathe'
import type { Document } from '../../edit/document'
import { pendingWrites } from '../../edit/files'
import { dictionaryFiles, ownFiles } from '../../fields/walk'
import type { FileWrite } from '../../host/host'
import { nodeHost } from '../../host/node'
import type { Steps } from '../../host/node-lock'
import { replaceable, saving } from '../../host/node-write'
import { openInput, showChanges } from '../editing'
import { isFolder, keepingOn, type ReadingFlags } from '../inputs'
import { write } from '../terminal'
import { writing } from '../writing'

function filesOf(paths: readonly string[]): string[] {
  const below = (folder: string): string[] => {
    const absolute = resolve(nodeHost.cwd, folder)
    return ownFiles(nodeHost, absolute, dictionaryFiles(nodeHost, absolute)).map((file) => join(folder, file))
  }
  return paths.flatMap((path) => (isFolder(path) ? below(path) : path))
}

/** A file that is broken or protected is reported and left. The others are saved together. */
function* rewrite(files: readonly string[], formatted: (file: string) => Document): Steps {
  const writes = new Map<string, FileWrite[]>()
  for (const file of files) {
    keepingOn(() => {
      const document = formatted(file)
      if (!document.changed) return
      replaceable(document.revision.settings.path!)
      writes.set(file, pendingWrites(document))
    })
    yield 0
  }
  yield* saving([...writes.values()].flat())
  write([...writes.keys()].map((file) => `${file}\n`).join(''))
}

/** `foamdict fmt`. */
export async function run(
  paths: string[],
  flags: ReadingFlags & { check?: boolean; diff?: boolean },
): Promise<void> {
  const formatted = (file: string): Document => openInput(file, flags).format()
  if (!flags.check && !flags.diff) {
    if (paths.includes('-')) keepingOn(() => write(formatted('-').toBytes()))
    const named = paths.filter((path) => path !== '-')
    // The files are listed again under the lock, as undoing an earlier save may change their names.
    return void (await writing(filesOf(named), () => rewrite(filesOf(named), formatted)))
  }
  for (const file of filesOf(paths)) {
    keepingOn(() => {
      const document = formatted(file)
      if (!document.changed) return
      if (flags.diff) showChanges(document)
      else write(`${file}\n`)
      if (flags.check) process.exitCode = 1
    })
  }
}
