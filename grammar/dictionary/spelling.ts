// How switches and numbers are spelled, in an entry and in a bulk list alike.

/** The words of a Switch, with their truth. */
export const SWITCHES: ReadonlyMap<string, boolean> = new Map<string, boolean>([
  ...['true', 'yes', 'on', 'any', 'y', 't'].map((word) => [word, true] as const),
  ...['false', 'no', 'off', 'none', 'n', 'f'].map((word) => [word, false] as const),
])

/** The truth that a Switch word spells, or `undefined` for any other word. */
export function switchValue(word: string): boolean | undefined {
  return SWITCHES.get(word)
}

/** The shortest text that reads back as the same number, or `precision` digits as C's `%g` gives them. */
export function formatNumber(value: number, precision?: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'nan' : value > 0 ? 'inf' : '-inf'
  if (precision === undefined) return Math.abs(value) < 2 ** 53 ? String(value) : value.toExponential()
  const digits = Math.min(100, Math.max(1, precision))
  const [mantissa, power] = roundedToEven(value, digits).split('e')
  const exponent = Number(power)
  const trim = (text: string): string => (text.includes('.') ? text.replace(/\.?0*$/, '') : text)
  if (exponent < -4 || exponent >= digits) {
    return `${trim(mantissa)}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`
  }
  const figures = mantissa.replace(/[-.]/g, '')
  const fixed =
    exponent < 0
      ? `0.${'0'.repeat(-exponent - 1)}${figures}`
      : `${figures.slice(0, exponent + 1)}.${figures.slice(exponent + 1)}`
  return (value < 0 ? '-' : '') + trim(fixed)
}

/** JavaScript rounds an exact half away from zero, and C to the even digit. */
function roundedToEven(value: number, digits: number): string {
  const tie = /^(-?\d\.\d*)50{25}(e.*)$/.exec(value.toExponential(Math.min(100, digits + 25)))
  const kept = tie?.[1].replace(/\.$/, '')
  return kept && '02468'.includes(kept.at(-1)!) ? kept + tie![2] : value.toExponential(digits - 1)
}
