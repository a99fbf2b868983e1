import { isInside } from './files'
import type { Host } from './host'

/** Content that takes the place of some files. */
export interface Overlay {
  /** The absolute paths that have content: all of them, or at least those below a folder. */
  paths(folder: string): Iterable<string>
  read(path: string): Uint8Array | undefined
}

/** A host that does some things its own way, and leaves the rest to another. */
export function hostWith(base: Host, own: Partial<Omit<Host, 'cwd' | 'env'>>): Host {
  return {
    get cwd() {
      return base.cwd
    },
    get env() {
      return base.env
    },
    stat: (path) => base.stat(path),
    readFile: (path) => base.readFile(path),
    readInto: (path, target, position) => base.readInto(path, target, position),
    readDirectory: (path) => base.readDirectory(path),
    realPath: (path) => base.realPath(path),
    glob: (directory, patterns, options) => base.glob(directory, patterns, options),
    writeFiles: (writes: Parameters<Host['writeFiles']>[0], caseDir?: string) =>
      base.writeFiles(writes, caseDir),
    exclusively: base.exclusively?.bind(base),
    unfinishedSave: base.unfinishedSave?.bind(base),
    ...own,
  }
}

/** A host that reads unsaved content where there is some, and else the files below it. */
export function overlayHost(base: Host, overlay: Overlay): Host {
  const below = (folder: string): string[] =>
    [...overlay.paths(folder)]
      .filter((path) => path !== folder && isInside(path, folder))
      .map((path) => path.slice(folder.length).replace(/^\//, ''))
  return hostWith(base, {
    stat(path) {
      const bytes = overlay.read(path)
      return bytes
        ? { kind: 'file', size: bytes.length }
        : (base.stat(path) ?? (below(path).length > 0 ? { kind: 'directory', size: 0 } : undefined))
    },
    readFile: (path) => overlay.read(path) ?? base.readFile(path),
    readInto(path, target, position) {
      const part = overlay.read(path)?.subarray(position, position + target.length)
      if (part) target.set(part)
      return part?.length ?? base.readInto(path, target, position)
    },
    readDirectory: (path) =>
      [...new Set([...base.readDirectory(path), ...below(path).map((name) => name.split('/')[0])])].sort(),
  })
}
