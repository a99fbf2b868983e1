// Writing beside other processes, on any host. One that has no locks has no rivals either.
import { basename, dirname } from 'pathe'
import { diagnose, type Diagnostic } from '../diagnostics/diagnostic'
import { FoamError } from '../diagnostics/error'
import { sameBytes } from './bytes'
import { findFile } from './files'
import type { Host } from './host'
import { hostWith } from './overlay'

/** Runs an action, from its first read to its write, while no other foamdict writes to some files or cases. */
export function exclusively<T>(host: Host, paths: readonly string[], action: () => T, caseDir?: string): T {
  return host.exclusively ? host.exclusively(paths, action, caseDir) : action()
}

/** Throws a `FoamError` unless each file has the bytes that were read from it, or is missing as it was. */
export function insistUnchanged(
  host: Host,
  files: Iterable<readonly [string, Uint8Array | undefined]>,
): void {
  const isAsRead = ([path, stored]: readonly [string, Uint8Array | undefined]): boolean =>
    stored ? host.stat(path) !== undefined && sameBytes(host.readFile(path), stored) : !findFile(host, path)
  const stale = [...files].filter((file) => !isAsRead(file))
  const message = 'The file has changed on disk since it was read, so nothing was saved. Open it again.'
  if (stale.length > 0)
    throw new FoamError(stale.map(([path]) => diagnose('error', 'changed-on-disk', message, path)))
}

/** A warning, if a save was cut short in a folder or in the case around it. */
export function unfinishedSaveIn(host: Host, folder: string): Diagnostic[] {
  const found = host.unfinishedSave?.(folder)
  const message =
    'A save was cut short and is still pending, so some files may be new and others old. ' +
    'Run foamdict recover, or any command that writes here, before a solver reads them.'
  return found ? [diagnose('warning', 'unfinished-save', message, found.journal)] : []
}

/** A host on which a case is as it will be once a save that was cut short has been undone. */
export function asRecovered(base: Host, caseDir: string): Host {
  const before = base.unfinishedSave?.(caseDir)?.before()
  if (!before?.size) return base
  const folders = new Map<string, string[]>()
  for (const path of before.keys()) {
    if (!folders.has(dirname(path))) folders.set(dirname(path), [])
    folders.get(dirname(path))!.push(basename(path))
  }
  // The hidden files are looked for at each read, as they go when the save is undone.
  const source = (path: string): string => {
    const hidden = before.get(path)
    return hidden && (base.stat(hidden.old) ?? base.stat(hidden.none)) ? hidden.old : path
  }
  return hostWith(base, {
    stat: (path) => base.stat(source(path)),
    readFile: (path) => base.readFile(source(path)),
    readInto: (path, target, position) => base.readInto(source(path), target, position),
    readDirectory(path) {
      const touched = new Set(folders.get(path))
      const names = new Set([...base.readDirectory(path), ...touched])
      return [...names].filter((name) => !touched.has(name) || base.stat(source(`${path}/${name}`))).sort()
    },
  })
}
