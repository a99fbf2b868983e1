import type { Host } from './host'

/** The file that OpenFOAM opens for a name: the name itself, or else its `.gz`, or its `.orig` if asked. */
export function findFile(host: Host, path: string, orig: boolean = false): string | undefined {
  return [path, `${path}.gz`, ...(orig ? [`${path}.orig`] : [])].find(
    (candidate) => host.stat(candidate)?.kind === 'file',
  )
}

/** The first bytes of a file, or all of a shorter one. */
export function readHead(host: Host, path: string, length: number): Uint8Array {
  const head = new Uint8Array(length)
  return head.subarray(0, host.readInto(path, head, 0))
}

/** Whether `path` is `folder` or lies below it. Both are absolute and normalised. */
export function isInside(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder.endsWith('/') ? folder : `${folder}/`)
}
