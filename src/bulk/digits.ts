// Numbers as ascii bytes, with no string in between where a precision is given.
import { EXACT_POWERS } from './decimal'
import { formatNumber } from '../../grammar/dictionary/spelling'

/** No number takes more bytes than this, at any precision up to `MOST_DIGITS`. */
export const LONGEST_NUMBER = 32
/** More digits than this say nothing more about a double. */
export const MOST_DIGITS = 17

/** In CommonJS an import is a getter, which the loops below would call for every number. */
const POWERS = EXACT_POWERS
const FAST_DIGITS = 9
const LOG10_2 = Math.log10(2)
const bits = new DataView(new ArrayBuffer(8))

function putText(bytes: Uint8Array, at: number, text: string): number {
  for (let i = 0; i < text.length; i++) bytes[at++] = text.charCodeAt(i)
  return at
}

/** Writes the last `count` digits of a whole number below 2^31. */
function putDigits(bytes: Uint8Array, at: number, whole: number, count: number): number {
  for (let i = at + count - 1; i >= at; i--) {
    const rest = (whole / 10) | 0
    bytes[i] = 48 + whole - rest * 10
    whole = rest
  }
  return at + count
}

function scaledBy(size: number, power: number): number {
  return power >= 0 ? size * POWERS[power] : size / POWERS[-power]
}

/** Writes a number as `formatNumber` does, and returns the index after it. */
export function putNumber(
  bytes: Uint8Array,
  at: number,
  value: number,
  precision: number | undefined,
): number {
  if (value === (value | 0) && (precision === undefined || value === 0)) {
    if (Object.is(value, -0) || value < 0) bytes[at++] = 45
    if (value !== -(2 ** 31)) {
      const whole = Math.abs(value)
      let count = 1
      while (whole >= POWERS[count]) count++
      return putDigits(bytes, at, whole, count)
    }
    return putText(bytes, at, '2147483648')
  }
  if (precision === undefined || precision > FAST_DIGITS)
    return putText(bytes, at, formatNumber(value, precision))

  // The binary exponent gives the decimal one, or one too few.
  const size = Math.abs(value)
  bits.setFloat64(0, size)
  let exponent = Math.floor(((bits.getUint32(0) >>> 20) - 1023) * LOG10_2)
  if (Math.abs(precision - 1 - exponent) > 21) return putText(bytes, at, formatNumber(value, precision))
  let scaled = scaledBy(size, precision - 1 - exponent)
  if (scaled >= POWERS[precision]) scaled = scaledBy(size, precision - 1 - ++exponent)
  let whole = (scaled + 0.5) | 0
  // One rounding error cannot move a value this far from a tie across it; nearer ones go the exact way.
  if (Math.abs(scaled - whole) > 0.499999) return putText(bytes, at, formatNumber(value, precision))
  if (whole === POWERS[precision]) {
    whole = (whole / 10) | 0
    exponent++
  }
  let count = precision
  for (; count > 1 && whole % 10 === 0; count--) whole = (whole / 10) | 0

  if (value < 0) bytes[at++] = 45
  const scientific = exponent < -4 || exponent >= precision
  const before = scientific ? 1 : exponent + 1
  if (before <= 0) {
    bytes[at++] = 48
    bytes[at++] = 46
    return putDigits(bytes, at, whole, count - before)
  }
  if (count <= before) at = putDigits(bytes, at, (whole * POWERS[before - count]) | 0, before)
  else {
    putDigits(bytes, at + 1, whole, count)
    for (let i = 0; i < before; i++) bytes[at + i] = bytes[at + i + 1]
    bytes[at + before] = 46
    at += count + 1
  }
  if (!scientific) return at
  bytes[at++] = 101
  bytes[at++] = exponent < 0 ? 45 : 43
  return putDigits(bytes, at, Math.abs(exponent), 2)
}
