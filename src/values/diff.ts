// Differences in meaning between two dictionaries.
import { tokenizeLeaves } from '../../grammar/dictionary/index'
import { ASSUMED_RELEASE } from '../releases/release'
import type { Dictionary } from './dictionary'
import { spelledKeyword, type Entries, type Entry } from './entries'
import { itemsOf, type Item } from './items'
import { compoundItem } from './path'
import { hasPatternCharacters } from './pattern'
import type { Json } from './plain'
import { isText, type Token } from './token'

/** One entry that differs. */
export interface Difference {
  /** `reordered`: the patterns of a dictionary are the same, but take precedence in another order. */
  readonly kind: 'added' | 'removed' | 'changed' | 'reordered'
  readonly path: readonly string[]
  readonly before?: Json
  readonly after?: Json
}

/** A difference, with the entries themselves. */
export interface EntryDifference extends Pick<Difference, 'kind' | 'path'> {
  readonly before?: Entry
  readonly after?: Entry
}

const TRUTHS = new Map(Object.entries({ on: 'true', yes: 'true', off: 'false', no: 'false' }))

/** Whether two pieces of code that is not run have the same tokens. What lies between `#{` and `#}` is one token. */
function sameCode(a: string, b: string): boolean {
  if (a === b) return true
  const [x, y] = [a, b].map((code) => tokenizeLeaves(code, ASSUMED_RELEASE.traits).leaves)
  return x.length === y.length && x.every(({ text }, i) => text === y[i].text)
}

function sameToken(a: Token, b: Token): boolean {
  if (a.kind === 'code' && b.kind === 'code') return sameCode(a.value, b.value)
  if (a.kind === 'number' && b.kind === 'number') return a.value === b.value && a.digits === b.digits
  if (a.kind === 'list' && b.kind === 'list') {
    const [s, t] = [a.value, b.value]
    if (s.type !== t.type || s.count !== t.count) return false
    if ('numbers' in s && 'numbers' in t) {
      const [x, y] = [s.numbers(), t.numbers()].sort((p, q) => q.length - p.length)
      return x.every((value, i) => Object.is(value + 0, y[i % y.length] + 0))
    }
    const length = s.repeated && t.repeated ? 1 : s.count
    return Array.from({ length }).every((_, i) => compoundItem(s, i)[0].value === compoundItem(t, i)[0].value)
  }
  if (!isText(a) || !isText(b)) return a.kind === b.kind && a.value === b.value
  if (a.kind !== b.kind && hasPatternCharacters(a.value.replaceAll('.', ''))) return false
  return (TRUTHS.get(a.value) ?? a.value) === (TRUTHS.get(b.value) ?? b.value)
}

function sameItems(a: readonly Item[], b: readonly Item[]): boolean {
  return a.length === b.length && a.every((item, i) => sameItem(item, b[i]))
}

function sameItem(a: Item, b: Item): boolean {
  if (a.kind === 'token') return b.kind === 'token' && sameToken(a.token, b.token)
  if (a.kind === 'entry')
    return b.kind === 'entry' && a.entry.keyword === b.entry.keyword && sameEntry(a.entry, b.entry)
  if (a.kind === 'dictionary')
    return b.kind === 'dictionary' && compareEntries(a.dictionary, b.dictionary).length === 0
  if (a.kind === 'dimensions') {
    const full = (text: string): string => text.replace(/^((?:\S+ ){4}\S+)$/, '$1 0 0')
    return b.kind === 'dimensions' && full(a.text) === full(b.text)
  }
  if (a.kind === 'list')
    return b.kind === 'list' ? sameItems(a.items, b.items) : b.kind === 'repeated' && sameItem(b, a)
  if (b.kind === 'repeated') return a.count === b.count && sameItems(a.items, b.items)
  return (
    b.kind === 'list' && b.items.length === a.count && b.items.every((item) => sameItems([item], a.items))
  )
}

/** Whether two entries have the same value, whatever its layout and spelling. */
export function sameEntry(a: Entry, b: Entry): boolean {
  if (a.tokens && b.tokens) return sameItems(itemsOf(a.tokens), itemsOf(b.tokens))
  return !a.tokens && !b.tokens && compareEntries(a.dictionary!, b.dictionary!).length === 0
}

/** The named dictionaries of a value that is nothing but a list of them. */
function namedItems({ tokens }: Entry): Entry[] | undefined {
  const [list, other] = tokens ? itemsOf(tokens) : []
  if (list?.kind !== 'list' || other) return undefined
  return list.items.every((item) => item.kind === 'entry') ? list.items.map(({ entry }) => entry) : undefined
}

function compareEntry(before: Entry, after: Entry, path: readonly string[]): EntryDifference[] {
  if (before.dictionary && after.dictionary) return compareEntries(before.dictionary, after.dictionary, path)
  if (sameEntry(before, after)) return []
  const [a, b] = [namedItems(before), namedItems(after)]
  const aligned = a && b?.length === a.length && a.every(({ keyword }, i) => keyword === b[i].keyword)
  return aligned
    ? a.flatMap((entry, i) => compareEntry(entry, b[i], [...path, spelledKeyword(entry)]))
    : [{ kind: 'changed', path, before, after }]
}

/** The entries that differ, in the order of the first dictionary and then of the second. */
export function compareEntries(a: Entries, b: Entries, path: readonly string[] = []): EntryDifference[] {
  const at = (entry: Entry): string[] => [...path, spelledKeyword(entry)]
  const differences = [
    ...[...a].flatMap((before): EntryDifference[] => {
      const after = b.exact(before.keyword)
      return after ? compareEntry(before, after, at(before)) : [{ kind: 'removed', path: at(before), before }]
    }),
    ...[...b]
      .filter(({ keyword }) => !a.exact(keyword))
      .map((after) => ({ kind: 'added' as const, path: at(after), after })),
  ]
  const patterns = (own: Entries, other: Entries): Entry => {
    const shared = [...own].filter(({ keyword, pattern }) => pattern && other.exact(keyword)?.pattern)
    return { keyword: '', tokens: shared.map(({ keyword }) => ({ kind: 'string', value: keyword })) }
  }
  const [before, after] = [patterns(a, b), patterns(b, a)]
  return sameEntry(before, after) ? differences : [...differences, { kind: 'reordered', path, before, after }]
}

/** `compareEntries` for whole files: of the header, only the class means anything. */
export function compareFiles(a: Dictionary, b: Dictionary): EntryDifference[] {
  return compareEntries(a.entries, b.entries).filter(
    ({ path, kind }) => path[0] !== 'FoamFile' || (path[1] === 'class' && kind === 'changed'),
  )
}

/** How two dictionaries differ in meaning. Layout, order, the header, and the spelling of numbers and switches do not count. */
export function diff(a: Dictionary, b: Dictionary): Difference[] {
  return compareFiles(a, b).map(({ kind, path, before, after }) => ({
    kind,
    path,
    ...(before && { before: a.jsonOf(before) }),
    ...(after && { after: b.jsonOf(after) }),
  }))
}
