import { foamError } from '../diagnostics/error'
import type { Arch, Payload, Span } from '../diagnostics/source'
import { layoutOf, numberBytes, type Layout } from './layout'
import { storeOf, type ByteStore } from './store'
import { allocate, asciiNumbers } from './ascii'
import { readRaw } from './raw'

/**
 * The numbers of a bulk list, item after item; ascii ones are equal to `Number(text)`. `type` must have a
 * layout, and `count` is checked if it is given. `at` is the list's leaf, from its `(`. Throws a `FoamError`
 * at the true place in the file.
 */
export function payloadNumbers(
  payload: Payload,
  type: string,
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
