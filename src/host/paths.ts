// The two path operations of every evaluation, with a short way for paths that need no normalising.
import { dirname, resolve } from 'pathe'

/** An absolute path with nothing in it to resolve: no `.` or `..`, backslash or drive. */
const NORMAL = /^(?:\/\.?[^/\\.:][^/\\:]*)+$/

/** A name, which may be absolute, resolved against a folder. */
export function resolveIn(folder: string, name: string): string {
  const joined = name.startsWith('/') ? name : folder && `${folder}/${name}`
  return NORMAL.test(joined) ? joined : resolve(folder, name)
}

/** The folder that holds a path. */
export function folderOf(path: string): string {
  return NORMAL.test(path) ? path.slice(0, path.lastIndexOf('/') || 1) : dirname(path)
}
