// The hot loops that turn ascii lists into numbers. They know only the usual forms, and stop at anything
// else (a comment, `nan`, a mistake), which `ascii.ts` then takes one token at a time.
import { EXACT_POWERS, nearestDouble } from './decimal'

/** How far a list has been read. */
export interface Progress<Numbers> {
  numbers: Numbers
  /** How many numbers have been stored. */
  length: number
  /** The `length` at which the open item must close, or -1 between items. */
  closeAt: number
  /** How many numbers stand between the parentheses of an item; 0 if items have none. */
  readonly bracketed: number
}

/** Reads scalars from bytes that end in white space or `)`. Returns the index of the first byte not taken. */
export function scanScalars(bytes: Uint8Array, progress: Progress<Float64Array>): number {
  const { numbers, bracketed } = progress
  let { length, closeAt } = progress
  let i = 0
  while (i < bytes.length) {
    let byte = bytes[i]
    if (byte <= 41) {
      if (byte === 40) {
        if (closeAt >= 0 || bracketed === 0) break
        closeAt = length + bracketed
      } else if (byte === 41) {
        if (closeAt !== length) break
        closeAt = -1
      } else if (byte !== 10 && byte !== 32 && byte !== 13 && byte !== 9) break
      i++
      continue
    }
    if (length >= (bracketed === 0 ? numbers.length : closeAt) || length >= numbers.length) break

    const negative = +(byte === 45)
    const first = i + negative
    let end = first
    let whole = 0
    while ((byte = bytes[end] - 48) >>> 0 < 10) {
      whole = whole * 10 + byte
      end++
    }
    let digits = end - first
    let power = 0
    if (byte === -2) {
      const point = ++end
      while ((byte = bytes[end] - 48) >>> 0 < 10) {
        whole = whole * 10 + byte
        end++
      }
      power = point - end
      digits -= power
    }
    const last = end
    if ((byte | 32) === 53 && byte > 0) {
      const sign = bytes[++end]
      if (sign === 45 || sign === 43) end++
      const start = end
      let exponent = 0
      while ((byte = bytes[end] - 48) >>> 0 < 10 && end - start < 4) {
        exponent = exponent * 10 + byte
        end++
      }
      if (end === start) break
      power += sign === 45 ? -exponent : exponent
    }
    if (digits === 0 || byte > -7) break
    if (byte !== -16 && byte !== -38 && byte !== -7 && byte !== -35 && byte !== -39) break

    // Both factors are exact, so one division or product rounds correctly (Clinger).
    let value: number
    if (whole < 2 ** 53 && power <= 0 && power >= -22) value = whole / EXACT_POWERS[-power]
    else if (whole < 2 ** 53 && power > 0 && power <= 22) value = whole * EXACT_POWERS[power]
    else if (Number.isNaN((value = longDecimal(bytes, first, last, power)))) break
    numbers[length++] = value * (1 - 2 * negative)
    i = end
  }
  progress.length = length
  progress.closeAt = closeAt
  return i
}

/** Digits and perhaps a point, times 10^power once the point is ignored. NaN if it is too hard. */
function longDecimal(bytes: Uint8Array, start: number, end: number, power: number): number {
  let head = 0
  let tail = 0
  let tailDigits = 0
  for (let i = start; i < end; i++) {
    const digit = bytes[i] - 48
    if (digit < 0) continue
    if (head < 1e14) head = head * 10 + digit
    else {
      tail = tail * 10 + digit
      tailDigits++
    }
  }
  return tailDigits > 10 ? NaN : nearestDouble(head, tail, tailDigits, power)
}
