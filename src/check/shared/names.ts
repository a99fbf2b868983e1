// The names of patches, zones and fields that an option or a function object refers to.
import { wordOf } from '../../case/layout'
import { suggest, type Finding } from '../../catalogue/finding'
import type { Entry } from '../../values/entries'
import { entriesBelow } from '../../values/path'
import { nameMatcher } from '../../values/pattern'
import { isText, type TextToken } from '../../values/token'
import type { ActiveObject } from '../subjects/objects'

const MOST_LISTED = 12

/** The names that an entry lists, or the keywords of the entries in it. */
export function namesIn(entry: Entry | undefined): TextToken[] {
  if (!entry || entry.failed) return []
  const nested = [...entriesBelow(entry)].map(({ keyword, at }): TextToken => ({
    kind: 'word',
    value: keyword,
    at,
  }))
  return nested.length > 0 ? nested : (entry.tokens?.filter(isText) ?? [])
}

/** The parts of the mesh, of one kind, that an object selects. */
export function selectedNames(
  { find }: ActiveObject,
  kind: 'patch' | 'cellZone' | 'faceZone' | 'cellSet',
): TextToken[] {
  const mode = wordOf(find('selectionMode') ?? find('select') ?? find('regionType'))
  const isSurface = mode === 'patch' || mode === 'faceZone'
  const isChosen =
    mode === undefined || mode === kind || (!kind.startsWith('cell') && !isSurface && !find('regionType'))
  const names = [
    ...(find(kind)?.tokens ? namesIn(find(kind)) : []),
    ...(mode === kind && find('regionType') ? namesIn(find('name')) : []),
  ]
  return isChosen ? names.filter(({ value }) => value !== 'all' && value !== 'none') : []
}

/** The fields that an object names. */
export function fieldNames({ type, find }: ActiveObject): TextToken[] {
  return Object.entries(type.keys).flatMap(([name, { role }]) =>
    role === 'fieldNames' ? namesIn(find(name)) : [],
  )
}

function isAmong({ value, kind }: TextToken, known: ReadonlySet<string>): boolean {
  return known.has(value) || (kind === 'string' && [...known].some(nameMatcher(value, true)))
}

function choices(known: ReadonlySet<string>): string {
  if (known.size === 0 || known.size > MOST_LISTED) return ''
  return ` There ${known.size > 1 ? 'are' : 'is'} ${[...known].join(', ')}.`
}

/** What to say of each name, or pattern, that is none of the known ones. */
export function unknownNames(
  names: readonly TextToken[],
  known: ReadonlySet<string>,
  noun: string,
): Omit<Finding, 'severity' | 'code'>[] {
  return names
    .filter((name) => !isAmong(name, known))
    .map(({ value, at }) => {
      const { advice, repairs } = suggest(value, known, at)
      return { message: `There is no ${noun} ${value}.${advice || choices(known)}`, at, ...repairs }
    })
}
