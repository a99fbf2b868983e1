// A host for one look at files that are taken not to change meanwhile.
import type { Host } from './host'
import { hostWith } from './overlay'

function once<T>(ask: (path: string) => T): (path: string) => T {
  const answers = new Map<string, T>()
  return (path) => (answers.has(path) ? answers.get(path) : answers.set(path, ask(path)).get(path)) as T
}

/** A host that asks another only once what is at a path, or in a folder. */
export function stillHost(base: Host): Host {
  const listing = once((path) => base.readDirectory(path))
  return hostWith(base, {
    stat: once((path) => base.stat(path)),
    readDirectory: (path) => [...listing(path)],
  })
}
