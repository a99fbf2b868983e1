import { BULK_MARKS } from '../../grammar/dictionary/tree'

/** A place in a file. Lines and columns start at 1; columns count UTF-16 code units. */
export interface Location {
  readonly file: string
  readonly line: number
  readonly column: number
}

/** A stretch of a source's text, from `start` up to but not including `end`. */
export interface Span {
  readonly source: Source
  readonly start: number
  readonly end: number
}

/** The widths, in bytes, and the byte order of the numbers in a binary file. */
export interface Arch {
  readonly labelBytes: 4 | 8
  readonly scalarBytes: 4 | 8
  readonly littleEndian: boolean
}

/** What stands between the parentheses of a long or binary list, unconverted. */
export interface Payload {
  readonly bytes: Uint8Array
  /** Present when the bytes are raw numbers and not text. */
  readonly arch?: Arch
}

const LINE_BREAK = /\r\n?|\n/g

/**
 * The text of one file. Bulk lists read from bytes are not in `text`: each is a short mark that
 * holds its index in `payloads`, so a field larger than the longest string still has a small text.
 */
export class Source {
  #lineStarts?: number[]
  #hiddenLines: number[] = []

  constructor(
    readonly file: string,
    readonly text: string,
    readonly payloads: readonly Payload[] = [],
  ) {}

  /** The line and column of an offset, as an editor shows the whole file. */
  locate(offset: number): Location {
    const index = this.#lineIndex(offset)
    const column = Math.max(0, offset - this.#starts()[index]) + 1
    return { file: this.file, line: index + 1 + this.#linesHiddenBefore(offset), column }
  }

  /** The offset of a line and column, as `locate` gives them. One past the end of its line or text gives that end. */
  offsetAt(line: number, column: number): number {
    const starts = this.#starts()
    let index = Math.max(0, Math.min(starts.length, line) - 1)
    while (index > 0 && index + 1 + this.#linesHiddenBefore(starts[index]) > line) index--
    const isPast = line > index + 1 + this.#linesHiddenBefore(this.text.length) && index === starts.length - 1
    return isPast
      ? this.text.length
      : Math.min(starts[index] + Math.max(0, column - 1), this.lineAround(starts[index]).end)
  }

  /** The line that holds an offset, without its line break. */
  lineAround(offset: number): Span {
    const starts = this.#starts()
    const index = this.#lineIndex(offset)
    let end = starts[index + 1] ?? this.text.length
    while (end > starts[index] && '\r\n'.includes(this.text[end - 1])) end--
    return { source: this, start: starts[index], end }
  }

  #starts(): number[] {
    if (!this.#lineStarts) {
      this.#lineStarts = [this.text.startsWith('\uFEFF') ? 1 : 0]
      for (LINE_BREAK.lastIndex = 0; LINE_BREAK.test(this.text);) this.#lineStarts.push(LINE_BREAK.lastIndex)
    }
    return this.#lineStarts
  }

  #lineIndex(offset: number): number {
    const starts = this.#starts()
    let low = 0
    for (let high = starts.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1
      if (starts[middle] <= offset) low = middle
      else high = middle - 1
    }
    return low
  }

  #linesHiddenBefore(offset: number): number {
    if (this.payloads.length === 0) return 0
    let lines = 0
    for (const mark of this.text.slice(0, offset).matchAll(BULK_MARKS)) {
      const index = Number(mark[1])
      lines += this.#hiddenLines[index] ??= countLineFeeds(this.payloads[index].bytes)
    }
    return lines
  }
}

/** How many lines end within some bytes. */
export function countLineFeeds(bytes: Uint8Array): number {
  let count = 0
  for (let i = 0; i < bytes.length; i++) count += Number(bytes[i] === 10)
  return count
}

/** The span of a syntax node, or of anything else with offsets, in a source. */
export function spanOf(source: Source, { start, end }: { start: number; end: number }): Span {
  return { source, start, end }
}

/** The text that a span covers. */
export function textOf({ source, start, end }: Span): string {
  return source.text.slice(start, end)
}
