import { resolve } from 'pathe'
import { foamError } from '../diagnostics/error'
import { joinBytes } from './bytes'
import type { Environment, Host } from './host'

/** The surroundings of an in-memory host. */
export interface MemoryHostOptions {
  /** Where relative names lie. Default: `/`. */
  readonly cwd?: string
  /** Default: no variables. */
  readonly env?: Environment
}

const GLOB_PARTS: Record<string, string> = {
  '**/': '(?:.*/)?',
  '/**': '(?:/.*)?',
  '**': '.*',
  '*': '[^/]*',
  '?': '[^/]',
  '{': '(?:',
  ',': '|',
  '}': ')',
}

function globMatcher(patterns: readonly string[]): (path: string) => boolean {
  const parts = /\*\*\/|\/\*\*$|\*\*|[*?{,}.+^$()|]/g
  const sources = patterns.map((pattern) => pattern.replace(parts, (part) => GLOB_PARTS[part] ?? `\\${part}`))
  const expression = new RegExp(`^(?:${sources.join('|')})$`)
  return (path) => expression.test(path)
}

/** A host whose files live in memory, for browsers and tests. Keys are paths; strings are stored as UTF-8. */
export function memoryHost(
  files: Readonly<Record<string, string | Uint8Array>> = {},
  { cwd = '/', env = {} }: MemoryHostOptions = {},
): Host {
  const stored = new Map<string, Uint8Array>()
  for (const [path, content] of Object.entries(files)) {
    stored.set(resolve(cwd, path), typeof content === 'string' ? new TextEncoder().encode(content) : content)
  }

  const versions = new WeakMap<Uint8Array, number>()
  let writeCount = 0

  function below(directory: string): string[] {
    const prefix = resolve(cwd, directory).replace(/\/?$/, '/')
    return [...stored.keys()]
      .filter((path) => path.startsWith(prefix))
      .map((path) => path.slice(prefix.length))
  }

  function readFile(path: string): Uint8Array {
    const bytes = stored.get(resolve(cwd, path))
    if (!bytes) throw foamError('unreadable-file', 'Cannot read the file: it does not exist.', path)
    return bytes
  }

  return {
    cwd,
    env,
    readFile,
    stat(path) {
      const bytes = stored.get(resolve(cwd, path))
      if (bytes) return { kind: 'file', size: bytes.length, modified: versions.get(bytes) }
      return below(path).length > 0 ? { kind: 'directory', size: 0 } : undefined
    },
    readInto(path, target, position) {
      const part = readFile(path).subarray(position, position + target.length)
      target.set(part)
      return part.length
    },
    readDirectory: (path) => [...new Set(below(path).map((name) => name.split('/')[0]))].sort(),
    realPath: (path) => resolve(cwd, path),
    glob(directory, patterns, { ignore = [], directories = false } = {}) {
      const folders = (path: string): string[] => [...path.matchAll(/\//g)].map((m) => path.slice(0, m.index))
      const paths = directories ? [...new Set(below(directory).flatMap(folders))] : below(directory)
      const [wanted, ignored] = [globMatcher(patterns), globMatcher(ignore)]
      return paths.filter((path) => wanted(path) && !ignored(path) && !/(^|\/)\./.test(path)).sort()
    },
    writeFiles(writes) {
      const ready = writes.map(
        ({ path, content }) => [resolve(cwd, path), content && joinBytes(content)] as const,
      )
      for (const [path, bytes] of ready) {
        if (bytes) versions.set(stored.set(path, bytes).get(path)!, ++writeCount)
        else stored.delete(path)
      }
    },
  }
}
