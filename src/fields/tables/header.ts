// The names that the lines above a table's rows may mean.
import { splitAt, unquoted } from './row'

/** One way to read a header. A name may stand for a number, or for a vector or tensor in brackets. */
export interface Header {
  readonly names: readonly string[]
  /** Shorter names that find the same columns, such as `min` for `min [W/m^2]`. */
  readonly aliases?: readonly string[]
  /** Which of the lines has the names. */
  readonly line?: number
  /** The last name stands for all the remaining cells. */
  readonly isOpenEnded?: boolean
}

const WORD = /(?:"[^"]*"|\([^()]*\)|\[[^[\]]*\]|\S)+/g
const UNIT = /^(?:\[[^[\]]*\]|\([^()\s,]*\))$/
const LAST_GROUP = /^(.*)[([]([^()[\]]*)[)\]]$/
const PLACE_NUMBERS = /^(?:Probe|Location|Point|Coordinate)((?:\s+\d+)+)$/
const PER_BIN = /^(\S+)\s+(\S+)\(per bin\)$/

/** Whether a line of a header starts as those of function objects do. */
export function startsWithTime(line: string): boolean {
  return /^time\b/i.test(line)
}

/** The words of a line, each with the unit that follows it. Some function objects put a `#` before each. */
function wordsOf(line: string): string[] {
  const words: string[] = []
  for (const word of line.match(WORD) ?? []) {
    if (UNIT.test(word) && words.length > 0) words.push(`${words.pop()} ${word}`)
    else if (word !== '#') words.push(word)
  }
  return words
}

/** `forces(pressure viscous)` is two names, `(a b c)` three, and `sum(phi)` one. */
function spread(word: string, between: RegExp): string[] {
  const [, prefix, inner] = LAST_GROUP.exec(word) ?? []
  const members = inner?.trim().split(between) ?? []
  if (members.length < 2 || prefix.endsWith(' ')) return [unquoted(word)]
  return members.map((member) => (prefix ? `${prefix}_${member}` : member))
}

/** The ways to split one line into names, the likeliest first. */
function splittings(line: string): string[][] {
  const separated = ['|', ';', ','].map((mark) => splitAt(line, mark)).filter((names) => names.length > 1)
  const words = wordsOf(line)
  return [
    ...separated,
    words.flatMap((word) => spread(word, /,?\s+/)),
    words.flatMap((word) => spread(word, /[,\s]+/)),
    line.split(/\s*\t\s*/),
    line.split(/\s{2,}|\t/),
  ]
}

/** The numbers of the probes or locations that the line above `Time` lists. */
function placesAbove(lines: readonly string[], time: number): string[] {
  const above = lines[time - 1] ?? ''
  // Old releases give the probes' x, y and z on a line each.
  if (/^z\s+[-\d]/.test(above))
    return wordsOf(above)
      .slice(1)
      .map((_, i) => String(i))
  return PLACE_NUMBERS.exec(above)?.[1].trim().split(/\s+/) ?? []
}

/** Names that are spread over several lines: places above `Time`, and components below it. */
function stacked(lines: readonly string[], line: number): Header[] {
  const [time, ...own] = wordsOf(lines[line])
  const places = placesAbove(lines, line)
  if (places.length === 0) return []
  const below = wordsOf(lines[line + 1] ?? '')
  const tiers = [own, below.every((word) => /^[xyz]+$/.test(word)) ? below : []].filter(
    ({ length }) => length,
  )
  if (tiers.length === 0) return [{ names: [time, ...places], line }]
  const count = tiers.at(-1)!.length
  const named = (levels: readonly string[][]): string[] => [
    time,
    ...Array.from({ length: count }, (_, i) =>
      levels.map((tier) => tier[Math.floor((i * tier.length) / count)]).join('_'),
    ),
  ]
  return [{ names: named(places.length > 1 ? [places, ...tiers] : tiers), aliases: named(tiers), line }]
}

/** Forms that only one function object has. */
function special(lines: readonly string[], line: number): Header[] {
  const [, time, perBin] = PER_BIN.exec(lines[line]) ?? []
  if (perBin) return [{ names: [time, perBin], line, isOpenEnded: true }]
  if (lines[0] !== 'Field extents') return []
  const [first, ...boxes] = wordsOf(lines[line])
  return [{ names: [first, ...boxes.flatMap((box) => [`${box}_min`, `${box}_max`])], line }]
}

/** Every reading of a header's lines, the likeliest first. The names are in the last, or in that with `Time`. */
export function headersOf(lines: readonly string[]): Header[] {
  const time = lines.findLastIndex(startsWithTime)
  const last = lines.findLastIndex((line) => /[\p{L}\d]/u.test(line))
  const plain = (line: number): Header[] =>
    splittings(lines[line]).map((names) => ({
      names,
      aliases: names.map((name) => name.replace(/ [([][^()[\]]*[)\]]$/, '')),
      line,
    }))
  return [
    ...(time < 0 ? [] : [...special(lines, time), ...stacked(lines, time), ...plain(time)]),
    ...(last > time ? plain(last) : []),
  ]
}
