import type { Diagnostic } from './diagnostic'

/** How `formatDiagnostic` writes. */
export interface FormatDiagnosticOptions {
  /** Use ANSI colours. Default: false. */
  readonly colour?: boolean
  /** Shortens the file names shown. Default: they stay as they are. */
  readonly fileName?: (file: string) => string
}

const COLOURS = { error: 31, warning: 33, info: 36 }

// A file's own control characters must not reach a terminal.
const UNPRINTABLE = /(?![\t\n])[\p{Cc}\p{Cs}]/gu

/** A diagnostic as people read it: place, cause, the line with a caret, and the include chain. */
export function formatDiagnostic(diagnostic: Diagnostic, options: FormatDiagnosticOptions = {}): string {
  const { severity, code, message, file, line, column, endLine, endColumn, excerpt } = diagnostic
  const { colour = false, fileName = (name: string) => name } = options
  const paint = (style: number, text: string): string => (colour ? `\x1b[${style}m${text}\x1b[0m` : text)
  const clean = (text: string): string => text.replace(UNPRINTABLE, '\uFFFD')

  const place = paint(1, clean(`${fileName(file)}:${line}:${column}`))
  const lines = [`${place} ${paint(COLOURS[severity], `${severity}[${code}]`)} ${clean(message)}`]
  if (excerpt?.text.trim()) {
    const before = excerpt.text.slice(0, column - excerpt.column)
    const room = excerpt.text.length - before.length
    const width = Math.max(1, endLine === line ? Math.min(room, endColumn - column) : room)
    const gutter = ' '.repeat(String(line).length)
    lines.push(`  ${line} | ${clean(excerpt.text)}`)
    lines.push(
      `  ${gutter} | ${before.replace(/[^\t]/gu, ' ')}${paint(COLOURS[severity], '^'.repeat(width))}`,
    )
  }
  for (const from of diagnostic.includedFrom ?? []) {
    lines.push(clean(`  included from ${fileName(from.file)}:${from.line}:${from.column}`))
  }
  return lines.join('\n')
}
