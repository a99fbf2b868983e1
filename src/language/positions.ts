// Between offsets, foamdict's ranges and the protocol's. All count UTF-16 code units.
import type { Position, Range } from 'vscode-languageserver-types'
import { rangeOf, type Range as FileRange } from '../diagnostics/diagnostic'
import type { Source, Span } from '../diagnostics/source'

/** A range of a diagnostic, which counts from 1, as the protocol's, which counts from 0. */
export function fromFileRange({ line, column, endLine, endColumn }: FileRange): Range {
  return {
    start: { line: line - 1, character: column - 1 },
    end: { line: endLine - 1, character: endColumn - 1 },
  }
}

/** A span as the protocol's range. */
export function toRange(span: Span): Range {
  return fromFileRange(rangeOf(span))
}

/** The offset of a position. */
export function toOffset(source: Source, { line, character }: Position): number {
  return source.offsetAt(line + 1, character + 1)
}

/** Whether a span of some file holds an offset, or ends at it. */
export function holds(span: Span | undefined, path: string, offset: number): span is Span {
  return span !== undefined && span.source.file === path && span.start <= offset && offset <= span.end
}

/** The shortest of some things whose span holds an offset. */
export function innermost<T extends { readonly at?: Span }>(
  all: readonly T[],
  path: string,
  offset: number,
): T | undefined {
  const length = ({ at }: T): number => at!.end - at!.start
  return all.filter(({ at }) => holds(at, path, offset)).sort((a, b) => length(a) - length(b))[0]
}

/** The same text for spans that are the same place, even if two evaluations have read the file. */
export function placeKey({ source, start }: Span): string {
  return `${start} ${source.file}`
}
