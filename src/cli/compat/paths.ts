import type { Entry } from '../../values/entries'
import { segmentOf, segmentsOf, showPath, splitOutside, walk } from '../../values/path'

/** The parts of an `-entry`, split at slashes, or else at the dots and colons that lead into dictionaries. */
export function toolPath(root: Entry, name: string): string[] {
  if (splitOutside(name, '/').length > 1)
    return segmentsOf(name)
      .filter(({ name: part }) => part !== '.')
      .map((segment) => showPath([segment]))
  const found = (parent: Entry, part: string): Entry | undefined => walk(parent, [segmentOf(part)])[0]
  const scoped = name.replace(/^[:^.]/, '')
  const parts = splitOutside(scoped, found(root, scoped) || !scoped.includes(':') ? '.' : ':')
  const path: string[] = []
  // A keyword may have dots of its own, as `alpha.water` has, so the shortest run that names a dictionary is taken.
  for (let parent = root, start = 0, end = 1; start < parts.length; end++) {
    const part = parts.slice(start, end).join('.')
    const whole = parent.dictionary?.exact(parts.slice(start).join('.'))
    const next = whole ? undefined : found(parent, part)
    if (end < parts.length && !next?.dictionary) continue
    path.push(part)
    ;[parent, start] = [next ?? parent, end]
  }
  return path
}
