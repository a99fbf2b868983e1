// Paths to entries, and where they lead.
import { didYouMean } from '../diagnostics/suggest'
import { quote, unquote } from '../syntax/strings'
import { isBracketed, NUMERIC_TYPES, type CompoundList } from './compound-list'
import { Entries, type Entry } from './entries'
import { flattened } from './groups'
import { indexedItems, nestedEntries } from './items'
import { parenthesised, scalarToken, wordToken, type Token } from './token'

/**
 * The way to an entry: `'solvers/p/tolerance'` or `['solvers', 'p', 'tolerance']`. A part in double quotes
 * names a pattern keyword itself, and a number counts list items from 0.
 */
export type Path = string | readonly (string | number)[]

/** One part of a path. */
export interface Segment {
  readonly name: string
  readonly quoted: boolean
}

const WHOLE_STRING = /^"(?:\\[^]|[^"\\])*"$/

/** Splits at a separator that stands outside quotes and brackets. */
export function splitOutside(text: string, separator: string): string[] {
  const parts = ['']
  let depth = 0
  for (const [piece] of text.matchAll(/"(?:\\[^]|[^"\\])*"|[^]/g)) {
    if (piece === '(' || piece === '{' || piece === '[') depth++
    else if (piece === ')' || piece === '}' || piece === ']') depth = Math.max(0, depth - 1)
    if (piece === separator && depth === 0) parts.push('')
    else parts[parts.length - 1] += piece
  }
  return parts
}

/** A keyword as a user gives it, with or without quotes. */
export function segmentOf(part: string | number): Segment {
  const text = String(part)
  return WHOLE_STRING.test(text) ? { name: unquote(text), quoted: true } : { name: text, quoted: false }
}

/** The parts of a path. */
export function segmentsOf(path: Path): Segment[] {
  if (Array.isArray(path)) return path.map(segmentOf)
  if (typeof path !== 'string') throw new TypeError('A path is a string or an array of keywords.')
  const parts = /["([{]/.test(path) ? splitOutside(path, '/') : path.split('/')
  return parts.filter((part) => part !== '').map(segmentOf)
}

/** A path as a message shows it. */
export function showPath(segments: readonly Segment[]): string {
  return segments.map(({ name, quoted }) => (quoted ? quote(name) : name)).join('/')
}

/** The index that a segment stands for, if it is one. */
export function indexOf({ name, quoted }: Segment): number | undefined {
  return !quoted && /^\d+$/.test(name) ? Number(name) : undefined
}

/** The tokens of one item of a `List<T>`. */
export function compoundItem(list: CompoundList, index: number): Token[] {
  const at = list.repeated ? 0 : index
  if ('items' in list) return [{ ...wordToken(list.items[at]), kind: list.type }]
  const { width } = NUMERIC_TYPES[list.type]
  const numbers = Array.from(list.numbers().subarray(at * width, (at + 1) * width), (x) => scalarToken(x))
  return isBracketed(list.type) ? parenthesised(numbers) : numbers
}

function itemAt(tokens: readonly Token[], index: number): Entry | undefined {
  const keyword = String(index)
  const items = indexedItems(tokens)
  const only = items.length === 1 ? items[0] : undefined
  const list = tokens.length === 1 && tokens[0].kind === 'list' ? tokens[0].value : undefined
  if (list)
    return index < list.count ? { keyword, tokens: compoundItem(list, index), at: tokens[0].at } : undefined
  const item = only?.kind === 'repeated' ? (index < only.count ? only.items[0] : undefined) : items[index]
  if (item?.kind === 'entry') return item.entry
  const own = item && flattened(item.parts)
  if (!own) return undefined
  const at = own[0].at
  return item.kind === 'dictionary'
    ? { keyword, at, dictionary: item.dictionary }
    : { keyword, at, tokens: own }
}

/** The entries directly below one, those inside a list too. */
export function entriesBelow({ dictionary, tokens }: Pick<Entry, 'dictionary' | 'tokens'>): Entries {
  return dictionary ?? new Entries(nestedEntries(tokens!))
}

/** The dictionaries in an entry's list, each as an entry. Most have no keyword. */
export function dictionariesIn(entry: Entry | undefined): Entry[] {
  const items = entry?.tokens && !entry.failed ? indexedItems(entry.tokens) : []
  return items.flatMap((item) =>
    item.kind === 'dictionary'
      ? { keyword: '', at: flattened(item.parts)[0].at, dictionary: item.dictionary }
      : item.kind === 'entry' && item.entry.dictionary
        ? item.entry
        : [],
  )
}

function childOf(parent: Entry, segment: Segment): Entry | undefined {
  const index = indexOf(segment)
  if (parent.tokens && index !== undefined) return itemAt(parent.tokens, index)
  const entries = entriesBelow(parent)
  const found = segment.quoted ? entries.exact(segment.name) : entries.match(segment.name)
  if (found) return found
  if (parent.form === 'list') return index === undefined ? undefined : [...entries][index]
  // The list that is all of a file such as polyMesh/boundary has no keyword to name it by.
  const list = entries.exact('entry0')
  return list?.form === 'list' ? childOf(list, segment) : undefined
}

/** The entries along a path, for as far as it leads. */
export function walk(root: Entry, segments: readonly Segment[]): Entry[] {
  const chain: Entry[] = []
  for (const segment of segments) {
    const next = childOf(chain.at(-1) ?? root, segment)
    if (!next) break
    chain.push(next)
  }
  return chain
}

/** Says where a path stops leading anywhere. `chain` is what `walk` gave. */
export function describeMissing(root: Entry, segments: readonly Segment[], chain: readonly Entry[]): string {
  const within = chain.length > 0 ? ` in ${showPath(segments.slice(0, chain.length))}` : ''
  const missing = segments[chain.length]
  const advice = didYouMean(missing.name, entriesBelow(chain.at(-1) ?? root).keywords())
  return `There is no entry ${showPath([missing])}${within}.${advice}`
}
