// Lines, columns and text edits.
import type { TextEdit } from '../../grammar/dictionary/tree'

const TAB_STOP = 8

/** The line break that a text uses first. */
export function lineBreakOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n'
}

/** Whether a text holds a line break. */
export function hasLineBreak(text: string): boolean {
  return text.includes('\n') || text.includes('\r')
}

/** The offset at which the line around an offset starts, after any byte-order mark. */
export function lineStart(text: string, offset: number): number {
  while (offset > 0 && text[offset - 1] !== '\n' && text[offset - 1] !== '\r') offset--
  return offset === 0 && text[0] === '\uFEFF' ? 1 : offset
}

/** The blanks that the line around an offset starts with. */
export function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(lineStart(text, offset), offset))![0]
}

/** Whether only blanks stand before an offset on its line. */
export function startsLine(text: string, offset: number): boolean {
  while (text[offset - 1] === ' ' || text[offset - 1] === '\t') offset--
  return offset === 0 || '\r\n\uFEFF'.includes(text[offset - 1])
}

/** How many columns a text takes from the start of a line. */
export function widthOf(text: string, tabStop: number = TAB_STOP): number {
  let width = 0
  for (const character of text) width += character === '\t' ? tabStop - (width % tabStop) : 1
  return width
}

/** The blanks that take a line on to a column, and at least one. */
export function paddingTo(line: string, column: number, withTabs: boolean): string {
  const missing = column - widthOf(line)
  return withTabs ? '\t'.repeat(Math.max(1, Math.ceil(missing / TAB_STOP))) : ' '.repeat(Math.max(1, missing))
}

/** A text after edits that do not overlap. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = ''
  let done = 0
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(done, edit.start) + edit.text
    done = Math.max(done, edit.end)
  }
  return result + text.slice(done)
}

/** The index of the first of some sorted extents that ends after an offset. */
export function firstEndingAfter(extents: readonly { readonly end: number }[], offset: number): number {
  let low = 0
  for (let high = extents.length; low < high;) {
    const middle = (low + high) >> 1
    if (extents[middle].end > offset) high = middle
    else low = middle + 1
  }
  return low
}

/** The column at which OpenFOAM starts a value, counted from its keyword. */
export const KEYWORD_WIDTH = 16
/** The same in a header. */
export const HEADER_WIDTH = 12
