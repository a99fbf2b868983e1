// Lists of labels, and lists of such lists, straight into 32-bit arrays.
import { foamError } from '../diagnostics/error'
import type { Payload, Span } from '../diagnostics/source'
import { walkRawLists } from './extent'
import { layoutOf, numberBytes } from './layout'
import { Cursor, partOf, storeOf, type ByteStore } from './store'
import { rawLength } from './numbers'
import { allocate, grown, mismatchInList, scanWindows, wrongCount, type ListToken } from './ascii'
import { readRaw } from './raw'

/** Lists of labels, end to end: list i runs from `offsets[i]` up to `offsets[i + 1]`. */
export interface LabelLists {
  readonly offsets: Int32Array
  readonly values: Int32Array
}

/** How far an ascii list has been read. */
interface Progress {
  values: Int32Array
  length: number
  offsets: Int32Array
  /** How many inner lists have closed. */
  lists: number
  /** The size that was written before the inner list at hand, or -1. */
  size: number
  /** Between the parentheses of an inner list. A flat list is inside throughout. */
  inside: boolean
  readonly nested: boolean
}

const LABELS = layoutOf('label')!

/** The hot loop: digits, white space and parentheses. Returns the index of the first byte not taken. */
function scanLabels(bytes: Uint8Array, progress: Progress): number {
  const { values, offsets, nested } = progress
  let { length, lists, size, inside } = progress
  let i = 0
  while (i < bytes.length) {
    let byte = bytes[i]
    if (byte >= 48 && byte <= 57) {
      let value = 0
      let end = i
      while ((byte = bytes[end] - 48) >>> 0 < 10 && end - i < 9) {
        value = (value * 10 + byte) | 0
        end++
      }
      if (byte > -7 || (inside ? length === values.length : size >= 0)) break
      if (inside) values[length++] = value
      else size = value
      i = end
      continue
    }
    if (byte === 40 && !inside) inside = true
    else if (byte === 41 && inside && nested) {
      if (lists + 1 === offsets.length || (size >= 0 && length - offsets[lists] !== size)) break
      offsets[++lists] = length
      size = -1
      inside = false
    } else if (byte !== 10 && byte !== 32 && byte !== 13 && byte !== 9) break
    i++
  }
  Object.assign(progress, { length, lists, size, inside })
  return i
}

function asciiLabels(store: ByteStore, nested: boolean, count: number | undefined, at: Span): LabelLists {
  // A label takes two bytes at least, so a false count cannot claim more memory than the file justifies.
  const room = (wanted: number): Int32Array =>
    allocate(Int32Array, Math.min(wanted, Math.ceil(store.size / 2) + 1), at)
  const [values, offsets] = nested
    ? [room(4 * (count ?? 0)), room((count ?? 0) + 1)]
    : [room(count ?? 0), room(1)]
  const progress: Progress = { values, length: 0, offsets, lists: 0, size: -1, inside: !nested, nested }
  const push = (value: number): void => {
    if (progress.length === progress.values.length) progress.values = grown(progress.values, at)
    progress.values[progress.length++] = value
  }
  const take = (token: ListToken): void => {
    const { text } = token
    const { inside, size, length, lists } = progress
    const found = length - progress.offsets[lists]
    if (
      /^[-+]?\d+$/.test(text) &&
      (Number(text) | 0) === Number(text) &&
      (inside || (size < 0 && text[0] !== '-'))
    ) {
      if (inside) push(Number(text))
      else progress.size = Number(text)
    } else if (nested && !inside && (text === '(' || (text === '{' && size >= 0 && size < store.size)))
      progress.inside = true
    else if (
      nested &&
      inside &&
      ((text === ')' && (size < 0 || size === found)) || (text === '}' && found === 1))
    ) {
      for (let i = found; i < size; i++) push(progress.values[length - 1])
      if (lists + 1 === progress.offsets.length) progress.offsets = grown(progress.offsets, at)
      progress.offsets[++progress.lists] = progress.length
      Object.assign(progress, { size: -1, inside: false })
    } else if (text !== '' || (nested && (inside || size >= 0))) {
      const expected = !nested
        ? `an integer of 32 bits in item ${length}`
        : `${!inside ? "a size and '('" : size < 0 ? 'labels' : `${size} labels`} in item ${lists}`
      throw mismatchInList(expected, token, store, at)
    }
  }
  scanWindows(store, (bytes) => scanLabels(bytes, progress), take)
  const items = nested ? progress.lists : progress.length
  if (count !== undefined && items !== count) throw wrongCount(count, items, at)
  return {
    values: progress.values.subarray(0, progress.length),
    offsets: progress.offsets.subarray(0, progress.lists + 1),
  }
}

function readRawLabels(store: ByteStore, payload: Payload, into: Int32Array, at: Span): void {
  const index = readRaw(store, LABELS.item, payload.arch!, into)
  if (index >= 0)
    throw foamError('wrong-type', `Expected a label that fits 32 bits, but item ${index} does not.`, {
      ...at,
      end: at.start + 1,
    })
}

/** A bulk list of labels. `at` starts at its `(`. */
export function payloadLabels(payload: Payload, count: number | undefined, at: Span): Int32Array {
  const store = storeOf(payload)
  if (!payload.arch) return asciiLabels(store, false, count, at).values
  const labels = allocate(Int32Array, rawLength(store, LABELS, payload.arch, count, at), at, true)
  readRawLabels(store, payload, labels, at)
  return labels
}

/** A bulk list of lists of labels, such as faces. */
export function payloadLabelLists(payload: Payload, count: number | undefined, at: Span): LabelLists {
  const store = storeOf(payload)
  if (!payload.arch) return asciiLabels(store, true, count, at)
  const bytes = numberBytes(LABELS.item, payload.arch)
  const starts: number[] = []
  const offsets = [0]
  walkRawLists(new Cursor(store), 0, count!, bytes, (length, position) => {
    starts.push(position)
    offsets.push(offsets.at(-1)! + length)
  })
  const values = allocate(Int32Array, offsets.at(-1)!, at)
  const whole = store.slice(0, store.size)
  starts.forEach((start, i) => {
    const own = values.subarray(offsets[i], offsets[i + 1])
    readRawLabels(partOf(storeOf({ bytes: whole }), start, start + own.length * bytes), payload, own, at)
  })
  return { offsets: Int32Array.from(offsets), values }
}
