import fs from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, normalize } from 'pathe'
import type FastGlob from 'fast-glob'
import type { Host } from './host'
import { guarded } from './node-errors'
import { exclusively, unfinishedSave } from './node-guard'
import { orElse } from './node-places'
import { writeFiles } from './node-write'

function readInto(path: string, target: Uint8Array, position: number): number {
  const descriptor = fs.openSync(path, 'r')
  try {
    let done = 0
    for (let got = 1; got > 0 && done < target.length; done += got) {
      got = fs.readSync(descriptor, target, done, Math.min(target.length - done, 2 ** 30), position + done)
    }
    return done
  } finally {
    fs.closeSync(descriptor)
  }
}

/** A link back to a folder that the walk is already in stays a link, so that no walk goes in circles. */
function statWithoutCircles(path: string): fs.Stats {
  const target = fs.realpathSync(path)
  for (let folder = dirname(path); ; folder = dirname(folder)) {
    if (fs.realpathSync(folder) === target) return fs.lstatSync(path)
    if (dirname(folder) === folder) return fs.statSync(path)
  }
}

/** The machine's own files, and the process's folder and environment. */
export const nodeHost: Host = {
  get cwd() {
    return normalize(process.cwd())
  },
  get env() {
    return process.env
  },
  stat(path) {
    const stats = orElse(undefined, () => fs.statSync(path, { throwIfNoEntry: false }))
    if (!stats) return undefined
    return {
      kind: stats.isFile() ? 'file' : stats.isDirectory() ? 'directory' : 'other',
      size: stats.size,
      modified: stats.mtimeMs,
    }
  },
  readFile: (path) => guarded('read', path, () => fs.readFileSync(path)),
  readInto: (path, target, position) => guarded('read', path, () => readInto(path, target, position)),
  readDirectory: (path) => orElse([], () => fs.readdirSync(path).sort()),
  realPath: (path) => orElse(path, () => normalize(fs.realpathSync.native(path))),
  glob(cwd, patterns, { ignore = [], directories = false } = {}) {
    // Loaded on first use: it takes longer to start than evaluating a file does.
    const fastGlob = createRequire(import.meta.url)('fast-glob') as typeof FastGlob
    const only = { onlyFiles: !directories, onlyDirectories: directories }
    const options = { cwd, ignore: [...ignore], suppressErrors: true, fs: { statSync: statWithoutCircles } }
    return fastGlob.sync([...patterns], { ...options, ...only }).sort()
  },
  writeFiles,
  exclusively,
  unfinishedSave,
}
