// Where a list ends, found without converting it. Every function takes the position just past the `(`.
import type { Arch } from '../diagnostics/source'
import { numberBytes, PARTICLE_RECORDS, recordBytes, type Layout, type ParticleRecord } from './layout'
import { findByte, isBlank, type Cursor } from './store'

/** `end` is the position of the list's `)` when it is `closed`, and else how far the search went. */
export interface Reach {
  readonly end: number
  readonly closed: boolean
  /** What is wrong with a list that is certainly broken. */
  readonly fault?: string
}

const OPEN = 40
const CLOSE = 41
const SLASH = 47

const bytesOf = (characters: string): number[] => [...characters].map((each) => each.charCodeAt(0))

/** What ends an entry or starts something else. None can be part of a list of numbers. */
const FOREIGN = bytesOf(';/{}<"')
const NUMERIC = new Set(bytesOf('0123456789+-.eE nNaAiIfFtTyY\t\r\n'))

/** The position of the first of some bytes, or the end of the store. */
function firstOf(cursor: Cursor, start: number, wanted: readonly number[]): number {
  for (let position = start; position < cursor.store.size;) {
    const whole = cursor.window(position)
    let window = whole
    for (const byte of wanted) {
      const index = findByte(window, byte)
      if (index >= 0) window = window.subarray(0, index)
    }
    position += window.length
    if (window !== whole) return position
  }
  return cursor.store.size
}

/** The last position before `end` that is not white space. */
function lastBefore(cursor: Cursor, end: number): number {
  // One window for the whole way back, and not one for each byte.
  cursor.window(Math.max(0, end - 4096), 4096)
  for (let position = end - 1; position > end - 4096; position--) {
    if (!isBlank(cursor.at(position))) return position
  }
  return end - 1
}

/** An ascii list that is known to hold numbers. Only a list with a comment or a fault is walked through. */
export function typedListReach(cursor: Cursor, start: number, layout: Layout, count?: number): Reach {
  if (!layout.item.bracketed && !layout.nesting) {
    const stop = firstOf(cursor, start, [CLOSE, ...FOREIGN])
    if (cursor.at(stop) === CLOSE) return { end: stop, closed: true }
  } else if (layout.nesting !== 'particles') {
    const end = lastBefore(cursor, firstOf(cursor, start, FOREIGN))
    const inner = cursor.at(end) === CLOSE ? lastBefore(cursor, end) : -1
    const closesItem = inner > start && cursor.at(inner) === CLOSE
    if (closesItem && cursor.at(lastBefore(cursor, inner)) !== CLOSE) return { end, closed: true }
  }
  return walk(cursor, start, count, layout)
}

/** An ascii list of unknown items. It counts as closed only if it holds nothing but numbers. */
export function untypedListReach(cursor: Cursor, start: number, count: number): Reach {
  return walk(cursor, start, count, undefined)
}

function walk(cursor: Cursor, start: number, count: number | undefined, layout: Layout | undefined): Reach {
  let [end, depth, groups, numbers, inNumber] = [start, 0, 0, 0, false]
  for (let byte = cursor.at(end); byte >= 0; byte = cursor.at(++end)) {
    if (byte === CLOSE && depth === 0) return { end, closed: true }
    if (byte === CLOSE) groups += Number(--depth === 0)
    else if (byte === OPEN) {
      // Deeper lists go token by token, so that the limit on nesting sees them.
      if (++depth > 2) return { end, closed: false }
    } else if (layout && byte === SLASH && cursor.afterComment(end) > end) {
      end = cursor.afterComment(end) - 1
      inNumber = false
    } else if (layout ? FOREIGN.includes(byte) && !isRepeat(byte, layout) : !NUMERIC.has(byte)) {
      if (!layout) return { end, closed: false }
      break
    } else {
      if (!inNumber && !isBlank(byte)) numbers++
      inNumber = !isBlank(byte)
    }
  }
  const found = groups || (depth > 0 ? 0 : numbers)
  const stop = end < cursor.store.size ? `'${cursor.text(end, end + 1)}'` : 'the end of the file'
  const expected = count === undefined ? "')'" : `${count} items and ')'`
  return { end, closed: false, fault: `Expected ${expected}, but found ${stop} after ${found} items.` }
}

/** An inner list may be written `4{0}`. */
function isRepeat(byte: number, layout: Layout): boolean {
  return layout.nesting === 'lists' && (byte === 123 || byte === 125)
}

/** A list of `count` raw items, or of lists or particles that are raw. */
export function rawListReach(
  cursor: Cursor,
  start: number,
  layout: Layout,
  count: number,
  arch: Arch,
): Reach {
  const { size } = cursor.store
  const broken = (fault: string): Reach => ({ end: size, closed: false, fault })
  if (layout.nesting === 'particles') {
    const found = findParticles(cursor, start, count, arch)
    if (found) return { end: found.end, closed: true }
    return broken(`Expected ${count} particle positions and ')', but the bytes fit no known form of them.`)
  }
  const itemBytes = layout.item.width * numberBytes(layout.item, arch)
  if (layout.nesting === 'lists') {
    const { end, found } = walkRawLists(cursor, start, count, itemBytes)
    if (found === count && cursor.at(end) === CLOSE) return { end, closed: true }
    const stop = end < size ? `something else at byte ${end}` : 'the end of the file'
    return broken(`Expected ${count} lists and ')', but found ${stop} after ${found} of them.`)
  }
  const end = start + count * itemBytes
  if (cursor.at(end) === CLOSE) return { end, closed: true }
  const expected = `Expected ${count} items of ${itemBytes} bytes and ')'`
  if (end < size) {
    return broken(
      `${expected}, but byte ${end} is no ')'. The count, or the header's class or arch, is wrong.`,
    )
  }
  return broken(
    `${expected}, but found the end of the file after ${size - start} of the ${end - start} bytes.`,
  )
}

/** Walks `count` lists of the form `4(raw)`, and tells `visit` each one's length and first byte. */
export function walkRawLists(
  cursor: Cursor,
  start: number,
  count: number,
  itemBytes: number,
  visit?: (length: number, position: number) => void,
): { end: number; found: number } {
  let end = cursor.afterBlanks(start)
  let found = 0
  for (; found < count; found++) {
    let length = 0
    const first = end
    for (let byte = cursor.at(end); byte >= 48 && byte <= 57; byte = cursor.at(++end)) {
      length = length * 10 + byte - 48
    }
    if (end === first) break
    end = cursor.afterBlanks(end)
    const position = end + 1
    if (length > 0 || cursor.at(end) === OPEN) {
      if (cursor.at(end) !== OPEN) break
      end = position + length * itemBytes
      if (cursor.at(end) !== CLOSE) break
      end = cursor.afterBlanks(end + 1)
    }
    visit?.(length, position)
  }
  return { end, found }
}

/** The header does not tell the forms of a position apart, so it is the one that every particle fits. */
export function findParticles(
  cursor: Cursor,
  start: number,
  count: number,
  arch: Arch,
): { record: ParticleRecord; positions: number[]; end: number } | undefined {
  for (const record of PARTICLE_RECORDS) {
    const bytes = recordBytes(record, arch)
    const positions: number[] = []
    let end = cursor.afterBlanks(start)
    while (positions.length < count && cursor.at(end) === OPEN && cursor.at(end + 1 + bytes) === CLOSE) {
      positions.push(end + 1)
      end = cursor.afterBlanks(end + bytes + 2)
    }
    const closed = cursor.at(end) === CLOSE || (start === 0 && end === cursor.store.size)
    if (positions.length === count && closed) return { record, positions, end }
  }
  return undefined
}
