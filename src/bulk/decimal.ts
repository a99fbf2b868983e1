// Powers of ten to twice a double's precision, for reading and writing decimals of 16 to 19 digits exactly.

/** The powers of ten that a double holds exactly. */
export const EXACT_POWERS = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`))

/** Powers up to this size are tabulated; beyond it the low halves would leave the range of doubles. */
export const WIDEST_POWER = 270

const HIGH = new Float64Array(2 * WIDEST_POWER + 1)
const LOW = new Float64Array(2 * WIDEST_POWER + 1)

function tabulate(power: number): void {
  // 10^power is whole / 2^shift, to far more than 106 bits.
  const shift = power < 0 ? 128 + Math.ceil(-power * Math.log2(10)) : 0
  const ten = 10n ** BigInt(Math.abs(power))
  const whole = power < 0 ? (1n << BigInt(shift)) / ten : ten
  const high = Number(whole)
  const half = Number(1n << BigInt(shift >> 1))
  const unshift = (value: number): number => value / half / half / (1 + (shift & 1))
  HIGH[power + WIDEST_POWER] = unshift(high)
  LOW[power + WIDEST_POWER] = unshift(Number(whole - BigInt(high)))
}

/** What the rounded product `a * b` lacks of the exact one (Dekker). */
export function productError(a: number, b: number): number {
  const splitA = 134217729 * a
  const splitB = 134217729 * b
  const highA = splitA - (splitA - a)
  const highB = splitB - (splitB - b)
  const lowA = a - highA
  const lowB = b - highB
  return highA * highB - a * b + highA * lowB + lowA * highB + lowA * lowB
}

/** The double nearest to 10^power. */
export function powerHigh(power: number): number {
  if (HIGH[power + WIDEST_POWER] === 0) tabulate(power)
  return HIGH[power + WIDEST_POWER]
}

/** What `powerHigh`, which must be called first, lacks of 10^power. */
export function powerLow(power: number): number {
  return LOW[power + WIDEST_POWER]
}

/**
 * The double nearest to `(head * 10^tailDigits + tail) * 10^power`, or NaN in the rare case that 100 bits
 * cannot decide it. `head` and `tail` are whole numbers of at most 15 digits.
 */
export function nearestDouble(head: number, tail: number, tailDigits: number, power: number): number {
  if (Math.abs(power) > WIDEST_POWER) return NaN
  const shifted = head * EXACT_POWERS[tailDigits]
  const whole = shifted + tail
  const rest = productError(head, EXACT_POWERS[tailDigits]) + (tail - (whole - shifted))
  const scale = powerHigh(power)
  const high = whole * scale
  const low = productError(whole, scale) + (whole * powerLow(power) + rest * scale)
  const doubt = high * 1e-29
  const above = high + (low + doubt)
  return above === high + (low - doubt) ? above : NaN
}
