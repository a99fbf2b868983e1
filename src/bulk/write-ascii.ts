// The items of a list as ascii bytes, piece by piece.
import { LONGEST_NUMBER, putNumber } from './digits'
import type { Item } from './layout'

/** The components of a list, item after item. */
export type Numbers = Float64Array | Int32Array

const CHUNK = 256 * 1024

/** Items with a separator after each but the last. The one buffer is handed out again and again. */
export function* asciiItems(
  values: Numbers,
  { width, bracketed }: Item,
  separator: number,
  precision?: number,
  offsets?: Int32Array,
): Generator<Uint8Array> {
  const count = offsets ? offsets.length - 1 : values.length / width
  let bytes = new Uint8Array(Math.min(CHUNK, (values.length + count + 1) * LONGEST_NUMBER))
  let at = 0
  for (let item = 0; item < count; item++) {
    const start = offsets ? offsets[item] : item * width
    const end = offsets ? offsets[item + 1] : start + width
    const room = (end - start + 1) * LONGEST_NUMBER
    if (at + room > bytes.length) {
      yield bytes.subarray(0, at)
      if (room > bytes.length) bytes = new Uint8Array(room)
      at = 0
    }
    if (item > 0) bytes[at++] = separator
    if (offsets) at = putNumber(bytes, at, end - start, undefined)
    if (bracketed || offsets) bytes[at++] = 40
    for (let i = start; i < end; i++) {
      if (i > start) bytes[at++] = 32
      at = putNumber(bytes, at, values[i], precision)
    }
    if (bracketed || offsets) bytes[at++] = 41
  }
  yield bytes.subarray(0, at)
}
