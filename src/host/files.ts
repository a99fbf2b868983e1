import type { Host } from './host'

/** The file that OpenFOAM opens for a name: the name itself, or else its `.gz`, or its `.orig` if asked. */
export function findFile(host: Host, path: string, orig: boolean = false): string | undefined {
  return [path, `${path}.gz`, ...(orig ? [`${path}.orig`] : [])].find(
    (candidate) => host.stat(candidate)?.kind === 'file',
  )
}

/** Whether `path` is `folder` or lies below it. Both are absolute and normalised. */
export function isInside(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder.endsWith('/') ? folder : `${folder}/`)
}
