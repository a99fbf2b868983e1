import type { Location, Span } from './source'

/** `error`: OpenFOAM would stop. `warning`: probably not what was meant. `info`: worth knowing. */
export type Severity = 'error' | 'warning' | 'info'

/** A stretch of a file; the end is just past its last character. */
export interface Range extends Location {
  readonly endLine: number
  readonly endColumn: number
}

/** A repair, as replacements of ranges by text. */
export interface Fix {
  readonly title: string
  readonly edits: readonly (Range & { readonly text: string })[]
}

/** One finding about a file. It is plain data, and safe to pass to `JSON.stringify`. */
export interface Diagnostic extends Range {
  readonly severity: Severity
  /** A stable name for the kind of finding, such as `undefined-variable`. */
  readonly code: string
  readonly message: string
  /** The line concerned, or part of a very long one, and the column at which `text` starts. */
  readonly excerpt?: { readonly text: string; readonly column: number }
  /** The include directives that led to the file, innermost first. */
  readonly includedFrom?: readonly Location[]
  /** A repair that is certain. */
  readonly fix?: Fix
  /** Repairs that are likely, for a person to choose from. */
  readonly suggestions?: readonly Fix[]
}

/** How much of a long line an excerpt shows on each side of the place. */
export const EXCERPT_REACH = 100

/** The lines and columns of a span. */
export function rangeOf({ source, start, end }: Span): Range {
  const { line: endLine, column: endColumn } = source.locate(end)
  return { ...source.locate(start), endLine, endColumn }
}

/** A diagnostic at a span, or about a whole file when given its name. */
export function diagnose(
  severity: Severity,
  code: string,
  message: string,
  at: Span | string,
  extras: Pick<Diagnostic, 'includedFrom' | 'fix' | 'suggestions'> = {},
): Diagnostic {
  if (typeof at === 'string') {
    return { severity, code, message, file: at, line: 1, column: 1, endLine: 1, endColumn: 1, ...extras }
  }
  const line = at.source.lineAround(at.start)
  const from = Math.max(line.start, at.start - EXCERPT_REACH)
  const text = at.source.text.slice(from, Math.min(line.end, at.start + EXCERPT_REACH))
  const excerpt = { text, column: from - line.start + 1 }
  return { severity, code, message, ...rangeOf(at), excerpt, ...extras }
}

/** A fix that replaces one span. */
export function replacement(title: string, at: Span, text: string): Fix {
  return { title, edits: [{ ...rangeOf(at), text }] }
}

/** Whether a diagnostic is an error. */
export function isError({ severity }: Pick<Diagnostic, 'severity'>): boolean {
  return severity === 'error'
}
