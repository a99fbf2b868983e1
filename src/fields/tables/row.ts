// One line of a table, split into its cells.

/** What OpenFOAM writes where it has no value. */
export const MISSING = 'N/A'

/** A row's cells, and how brackets group them. */
export interface Row {
  readonly cells: readonly string[]
  /** For each value, how many cells lie between its brackets, or 0 for one bare cell. Missing if all are bare. */
  readonly widths?: readonly number[]
}

/** What stands between the cells of a CSV file. */
export type Separator = ',' | ';'

const QUOTED = /"(?:[^"]|"")*"/g
const [SPACE, OPEN, CLOSE, COMMA, NINE] = Array.from(' (),9', (mark) => mark.charCodeAt(0))

/** A cell or a name without the quotes around it. */
export function unquoted(text: string): string {
  return /^".*"$/.test(text) ? text.slice(1, -1).replaceAll('""', '"') : text
}

/** The parts of a line between the separators that are neither in quotes nor in brackets. */
export function splitAt(line: string, separator: string): string[] {
  if (!/["([]/.test(line)) return line.split(separator).map((part) => part.trim())
  const parts: string[] = []
  let [start, depth, isQuoted] = [0, 0, false]
  for (let i = 0; i < line.length; i++) {
    if (line[i] === '"') isQuoted = !isQuoted
    else if (isQuoted) continue
    else if ('(['.includes(line[i])) depth++
    else if (')]'.includes(line[i])) depth--
    else if (line[i] === separator && depth <= 0) {
      parts.push(line.slice(start, i))
      start = i + 1
    }
  }
  return [...parts, line.slice(start)].map((part) => unquoted(part.trim()))
}

/** The separator of a line, if it is one of CSV. `0,5 1,5` has decimal commas, and is not. */
export function separatorOf(line: string): Separator | undefined {
  const bare = line.replace(QUOTED, '0')
  return ([';', ','] as const).find((separator) => {
    const [first, ...others] = splitAt(bare, separator)
    const hasTwoNumbers = (part: string): boolean => /^[-+.\d]\S*\s+[-+.\d(]/.test(part)
    return others.length > 0 && ![first, ...others].some(hasTwoNumbers)
  })
}

/** Where the cell that starts at some place ends. A word keeps its own brackets, as `mag(U)` does. */
function cellEnd(line: string, start: number, isInside: boolean): number {
  const isWord = line.charCodeAt(start) > NINE
  let end = start
  for (let depth = 0, code: number; (code = line.charCodeAt(end)) > SPACE; end++) {
    if (code > COMMA) continue
    if (code === OPEN && isWord) depth++
    else if (code === CLOSE && depth > 0) depth--
    else if (code === OPEN || code === CLOSE || (code === COMMA && isInside && depth === 0)) break
  }
  return end
}

/** Only the innermost brackets make a value: `((1 2 3) (4 5 6))` is two vectors. */
function bracketedRow(line: string, separator?: Separator): Row {
  const cells: string[] = []
  const widths: number[] = []
  let [depth, opened] = [0, -1]
  for (let i = 0; i < line.length;) {
    const mark = line[i]
    if (mark === '(') {
      depth++
      opened = widths.length
    } else if (mark === ')') {
      depth--
      if (opened >= 0 && opened < widths.length) {
        widths[opened] = widths.length - opened
        widths.length = opened + 1
      }
      opened = -1
    } else if (mark > ' ' && mark !== ',' && mark !== separator) {
      const end = cellEnd(line, i, depth > 0)
      cells.push(line.slice(i, end))
      widths.push(0)
      i = end
      continue
    }
    i++
  }
  // A copy, since an array that has grown keeps room to spare.
  return { cells: cells.slice(), widths: widths.some((width) => width > 0) ? widths : undefined }
}

/** Splits a line that has no white space around it. */
export function rowOf(line: string, separator?: Separator): Row {
  if (!separator) return /[()]/.test(line) ? bracketedRow(line) : { cells: line.match(/\S+/g)! }
  const cells = splitAt(line, separator)
  return cells.some((cell) => cell[0] === '(' && /[\s,]/.test(cell))
    ? bracketedRow(cells.join(' '), separator)
    : { cells }
}

/** The same for rows that the same columns fit, once `sharingWidths` has seen them. */
export function shapeOf({ cells, widths }: Row): unknown {
  return widths ?? cells.length
}

/** A function that gives equal widths as one array, which saves a long table much memory. */
export function sharingWidths(): (widths: Row['widths']) => Row['widths'] {
  const known = new Map<string, readonly number[]>()
  let last: readonly number[] = []
  return (widths) => {
    if (!widths) return undefined
    if (widths.length === last.length && widths.every((width, i) => width === last[i])) return last
    last = known.get(widths.join()) ?? widths
    known.set(widths.join(), last)
    return last
  }
}
