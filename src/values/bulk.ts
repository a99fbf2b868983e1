import { foamError } from '../diagnostics/error'
import type { Arch, Payload, Span } from '../diagnostics/source'
import { layoutOf, numberBytes, type Layout } from '../syntax/bulk-layout'
import { storeOf, type ByteStore } from '../syntax/bulk-store'
import { allocate, asciiNumbers } from './bulk-ascii'
import { readRaw } from './bulk-raw'
import type { NumericType } from './compound-list'

/**
 * The numbers of a bulk list, item after item; ascii ones are equal to `Number(text)`. `count` is checked
 * if it is given. `at` is the list's leaf, from its `(`. Throws a `FoamError` at the true place in the file.
 */
export function payloadNumbers(
  payload: Payload,
  type: NumericType,
  count: number | undefined,
  at: Span,
): Float64Array {
  return listNumbers(payload, layoutOf(type)!, count, at)
}

/** `payloadNumbers` for any layout of items. */
export function listNumbers(
  payload: Payload,
  layout: Layout,
  count: number | undefined,
  at: Span,
): Float64Array {
  const store = storeOf(payload)
  if (!payload.arch) return asciiNumbers(store, layout, count, at)
  const numbers = allocate(Float64Array, rawLength(store, layout, payload.arch, count, at), at, true)
  readRaw(store, layout.item, payload.arch, numbers)
  return numbers
}

/** How many numbers a raw list holds, once that is known to agree with `count`. */
export function rawLength(
  { size }: ByteStore,
  { type, item }: Layout,
  arch: Arch,
  count: number | undefined,
  at: Span,
): number {
  const itemBytes = item.width * numberBytes(item, arch)
  count ??= Math.floor(size / itemBytes)
  if (size === count * itemBytes) return count * item.width
  const message = `Expected ${count} of ${type} in ${count * itemBytes} bytes, but found ${size} bytes.`
  throw foamError('wrong-count', message, { ...at, end: at.start + 1 })
}
