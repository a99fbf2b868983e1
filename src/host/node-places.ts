// Where a write lands, and the folder that holds its lock and its journal.
import fs from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'

const MOST_LINKS = 40

/** What an action gives, or a fallback if the system refuses it. */
export function orElse<T>(fallback: T, action: () => T): T {
  try {
    return action()
  } catch {
    return fallback
  }
}

/** What is at a path itself, a link not followed. */
export function entryAt(path: string): fs.Stats | undefined {
  return orElse(undefined, () => fs.lstatSync(path, { throwIfNoEntry: false }))
}

/** The file that a write to `path` must replace, even when a link points at nothing yet. */
export function linkTarget(path: string): string {
  for (let hop = 0; hop < MOST_LINKS && entryAt(path)?.isSymbolicLink(); hop++)
    path = resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path))
  return path
}

/** A folder with the links resolved in as much of it as exists. */
export function realFolder(folder: string): string {
  const real = orElse(undefined, () => fs.realpathSync.native(folder))
  return real ?? (dirname(folder) === folder ? folder : join(realFolder(dirname(folder)), basename(folder)))
}

/** The folders down to this one that do not exist yet, outermost first. */
export function missingFolders(folder: string): string[] {
  return entryAt(folder) || dirname(folder) === folder ? [] : [...missingFolders(dirname(folder)), folder]
}

const isFolder = (path: string): boolean =>
  orElse(false, () => fs.statSync(path, { throwIfNoEntry: false })?.isDirectory() === true)

/** Whether a folder may be written to, or can be made. */
function isWritable(folder: string): boolean {
  const [outermost] = missingFolders(folder)
  return orElse(
    false,
    () => (fs.accessSync(outermost ? dirname(outermost) : folder, fs.constants.W_OK), true),
  )
}

/** The case that a folder is, or lies in. */
export function caseAround(folder: string): string | undefined {
  if (isFolder(join(folder, 'system'))) return folder
  return dirname(folder) === folder ? undefined : caseAround(dirname(folder))
}

/** The home of the files in a folder: their case, or the folder itself if there is no case to write to. */
export function homeOf(folder: string, caseDir?: string): string {
  const found = caseDir ?? caseAround(folder)
  return found !== undefined && isWritable(found) ? found : folder
}

/** The homes to lock before some paths change, as real paths. A file behind a link has one at each end. */
export function homesOf(paths: readonly string[], caseDir?: string): string[] {
  const realCase = caseDir && join(realFolder(caseDir), '/')
  const homes = new Set<string>()
  for (const path of paths) {
    const isWhole = path === caseDir || isFolder(path)
    const real = realFolder(isWhole ? path : dirname(linkTarget(path)))
    homes.add(homeOf(isWhole ? path : dirname(path), caseDir))
    if (!realCase || !join(real, '/').startsWith(realCase)) homes.add(homeOf(real))
  }
  return [...new Set([...homes].map(realFolder))].filter(isWritable).sort()
}
