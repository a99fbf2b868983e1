// Cuts long and binary lists out of a file's bytes, before the parser sees the rest as text.
import { endsWord } from '../../grammar/dictionary/scan'
import { BULK_LENGTH } from '../../grammar/dictionary/tree'
import type { Arch, Payload } from '../diagnostics/source'
import { rawListReach, typedListReach, untypedListReach, type Reach } from './extent'
import { bareLayouts, layoutOf, parseArch, type HeaderEntries, type Layout } from './layout'
import { Cursor, memoryStore, type ByteStore } from './store'

/** A file as text and lists. Segment i ends with the `(` of payload i, and the next starts with its `)`. */
export interface CutFile {
  readonly segments: Uint8Array[]
  readonly payloads: Payload[]
  /** What is wrong with the last payload, which then runs to the end of the file. */
  readonly truncated?: string
}

/** The bytes between the parentheses of a list. */
export interface Cut {
  readonly start: number
  readonly end: number
  readonly arch?: Arch
  readonly truncated?: string
}

/** How `findLists` goes about a file. */
export interface FindListsOptions {
  /** Stands in for a header that the bytes lack, as in the later blocks of a collated file. */
  readonly header?: HeaderEntries
  /** From how many bytes on an ascii list of a known type is cut. Default: `BULK_LENGTH`. */
  readonly shortest?: number
}

const OPEN = 40
const CLOSE = 41
const LONGEST_HEADER = 65536
const LONGEST_NAME = 1024
const DEFAULT_ARCH = parseArch()!

/** The class of a collated file: a list of bytes for each rank, raw whatever the `format`. */
export const COLLATED_CLASS = 'decomposedBlockData'

/** Just past the token at a position. It tells apart only what could hide or start a list. */
function tokenEnd(cursor: Cursor, start: number): number {
  const first = cursor.at(start)
  let end = start + 1
  if (first === 34) {
    for (let byte = cursor.at(end); byte >= 0 && byte !== 10; byte = cursor.at(++end)) {
      if (byte === 34) return end + 1
      if (byte === 92) end += cursor.at(end + 1) === 13 ? 2 : 1
    }
    return Math.min(end, cursor.store.size)
  }
  if (first === 35 && cursor.at(end) === 123) return cursor.afterPair(35, 125, end + 1)
  if (first === OPEN || first === CLOSE || endsWord(first)) return end
  const isNumber = (first >= 48 && first <= 57) || first === 45 || first === 46
  for (let depth = 0, byte = cursor.at(end); byte >= 0 && !endsWord(byte); byte = cursor.at(++end)) {
    if (byte === OPEN && !isNumber) depth++
    else if (byte === OPEN || (byte === CLOSE && --depth < 0)) break
  }
  return end
}

/** The plain entries of the `FoamFile` header and where it ends, if the bytes start with a whole one. */
export function scanHeader(store: ByteStore): { entries: HeaderEntries; end: number } | undefined {
  const cursor = new Cursor(store)
  let end = cursor.at(0) === 0xef && cursor.text(0, 3) === '\xef\xbb\xbf' ? 3 : 0
  const next = (): string => {
    const start = cursor.afterBlanks(end)
    end = start < store.size ? tokenEnd(cursor, start) : start
    return cursor.text(start, Math.min(end, start + LONGEST_NAME))
  }
  if (next() !== 'FoamFile' || next() !== '{') return undefined
  const entries = new Map<string, string>()
  let words: string[] = []
  for (let depth = 1, last = end + LONGEST_HEADER; depth > 0;) {
    const token = next()
    if (token === '' || end > last) return undefined
    if (token === '{') depth++
    else if (token === '}') depth--
    else if (token !== ';') words.push(token.replace(/^"(.*)"$/s, '$1'))
    else if (depth === 1 && words.length > 1) entries.set(words[0], words.slice(1).join(' '))
    if (token === ';' || token === '}') words = []
  }
  return { entries, end }
}

/** Finds the lists to cut: every raw one, and the long ascii ones that hold only numbers. */
export function findLists(store: ByteStore, options: FindListsOptions = {}): Cut[] {
  const own = scanHeader(store)
  const header = own?.entries ?? options.header
  const collated = header?.get('class') === COLLATED_CLASS
  const binary = collated || header?.get('format') === 'binary'
  const arch = collated ? DEFAULT_ARCH : parseArch(header?.get('arch'))
  const bare = bareLayouts(header?.get('class'))
  const cursor = new Cursor(store)
  const cuts: Cut[] = []
  let depth = 0
  let plainUntil = 0
  // What the last two tokens were, as far as they can lead up to a list.
  let count: number | undefined
  let named: Layout | undefined

  const rawReach = (start: number, layout: Layout, items: number): Reach => {
    if (arch) return rawListReach(cursor, start, layout, items, arch)
    const fault = `Expected labels and scalars of 32 or 64 bits, but the arch is "${header?.get('arch')}".`
    return { end: store.size, closed: false, fault }
  }

  /** Returns where to go on, or `undefined` if the list is left to the parser. */
  const passList = (start: number): number | undefined => {
    const layout = named ?? (depth > 0 ? undefined : collated ? layoutOf('char') : bare.shift())
    const raw = binary && layout && count !== undefined
    let reach: Reach
    if (raw) reach = rawReach(start, layout, count!)
    else if (start < plainUntil) return undefined
    else if (layout) reach = typedListReach(cursor, start, layout, count)
    else if (count !== undefined) reach = untypedListReach(cursor, start, count)
    else return undefined
    const shortest = layout ? (options.shortest ?? BULK_LENGTH) : BULK_LENGTH
    if ((raw || reach.end - start >= shortest) && (reach.closed || reach.fault)) {
      const end = reach.closed ? reach.end : store.size
      cuts.push({ start, end, arch: raw ? (arch ?? DEFAULT_ARCH) : undefined, truncated: reach.fault })
      return end + 1
    }
    if (reach.closed) return reach.end + 1
    plainUntil = reach.end
    return undefined
  }

  for (let start = cursor.afterBlanks(own?.end ?? 0); start < store.size;) {
    const first = cursor.at(start)
    let end = tokenEnd(cursor, start)
    const text =
      first === 76 || (first >= 48 && first <= 57) ? cursor.text(start, Math.min(end, start + 40)) : ''
    if (first === OPEN) {
      const after = passList(end)
      if (after === undefined) depth++
      else end = after
    } else if (first === 123) {
      if (depth++ === 0 && count !== undefined && !named) bare.shift()
    } else if (first === CLOSE || first === 125) depth = Math.max(0, depth - 1)

    const isCount = /^\d+$/.test(text)
    // An empty binary list is a bare 0.
    if (isCount && count === 0 && depth === 0 && !named) bare.shift()
    if (!isCount || count !== undefined) named = layoutOf(/^List<(\w+)>$/.exec(text)?.[1] ?? '')
    count = isCount ? Number(text) : undefined
    start = cursor.afterBlanks(end)
  }
  return cuts
}

/** Whether the header of a text may say that its lists are raw. That is quicker to tell than reading the header. */
export function mayHoldRawLists(text: string): boolean {
  return text.includes('binary') || text.includes(COLLATED_CLASS)
}

/** Splits a file into text and bulk lists. Returns `undefined` when there are none. Never throws. */
export function cutPayloads(bytes: Uint8Array): CutFile | undefined {
  const store = memoryStore(bytes)
  if (bytes.length < BULK_LENGTH) {
    const header = scanHeader(store)?.entries
    if (header?.get('format') !== 'binary' && header?.get('class') !== COLLATED_CLASS) return undefined
  }
  const cuts = findLists(store)
  if (cuts.length === 0) return undefined
  const segments = segmentsAround(store, cuts)
  const payloads = cuts.map(({ start, end, arch }) => ({
    bytes: bytes.subarray(start, end),
    ...(arch && { arch }),
  }))
  const { truncated } = cuts.at(-1)!
  return truncated === undefined ? { segments, payloads } : { segments, payloads, truncated }
}

/** The text before, between and after some cuts. */
export function segmentsAround(store: ByteStore, cuts: readonly Cut[]): Uint8Array[] {
  const starts = [0, ...cuts.map(({ end }) => end)]
  return starts.map((start, i) => store.slice(start, cuts[i]?.start ?? store.size))
}
