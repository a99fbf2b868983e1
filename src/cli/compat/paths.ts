import { foamError } from '../../diagnostics/error'
import type { Dictionary } from '../../values/dictionary'
import type { Entry } from '../../values/entries'
import {
  describeMissing,
  segmentOf,
  segmentsOf,
  showPath,
  splitOutside,
  walk,
  type Segment,
} from '../../values/path'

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

/**
 * The path of an entry that is to change. foamDictionary makes no missing parents and takes no pattern for one,
 * and scripts count on its failing at a slip. So this throws a `FoamError` there.
 */
export function editPath({ root, context }: Dictionary, name: string): string[] {
  const path = toolPath(root, name)
  const segments = path.map(segmentOf)
  const chain = walk(root, segments)
  const { traits } = context.release
  const last = segments.at(-1)
  if (!last) return path
  // A new keyword with a dot in it is what is left of a dotted path that led nowhere.
  const dotsScope = !name.includes('/') && (traits.scoping !== 'slash' || path.length > 1)
  const isStranded = dotsScope && !last.quoted && chain[path.length - 1]?.keyword !== last.name
  const parents = isStranded
    ? [...segments.slice(0, -1), ...splitOutside(last.name, '.').slice(0, -1).map(segmentOf)]
    : segments.slice(0, -1)
  const found = walk(root, parents)
  const isAbsent = (segment: Segment, i: number): boolean =>
    !found[i] || (!!found[i].pattern && found[i].keyword !== segment.name)
  const depth = parents.findIndex(isAbsent)
  if (depth < 0) return path
  const holder = found[depth - 1] ?? root
  // An include that could not be read here may have the parent, if foamDictionary would read it.
  if (holder.dictionary?.partial && !traits.toolExpandsOnRequest && parents.length < path.length) return path
  throw foamError(
    'missing-entry',
    describeMissing(root, parents, found.slice(0, depth)),
    holder.at ?? context.file,
  )
}
