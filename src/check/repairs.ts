// Repairs as text edits, and making them.
import { replacement, type Diagnostic, type Fix } from '../diagnostics/diagnostic'
import type { Source } from '../diagnostics/source'
import { indentAt, lineBreakOf, lineStart, startsLine } from '../syntax/lines'
import type { Entry } from '../values/entries'
import { INDENT } from '../values/print'
import type { TextEdit } from '../../grammar/dictionary/tree'
import type { CheckedFile } from './files'

/** The repair that adds some lines at the end of a dictionary or a file; none if it is not written in braces. */
export function addition(to: Entry | CheckedFile, lines: string): Fix[] {
  const title = `Add ${/^\S+/.exec(lines)![0]}`
  const source = 'parsed' in to ? to.parsed.source : to.at?.source
  if (!source) return []
  const { text } = source
  const insert = (start: number, own: string): Fix[] => [
    replacement(title, { source, start, end: start }, own.replaceAll('\n', lineBreakOf(text))),
  ]
  if ('parsed' in to)
    return insert(source.lineAround(to.parsed.tree.statements.at(-1)?.end ?? 0).end, `\n\n${lines}`)
  const body = to.node?.kind === 'dictionary' ? to.node.body : undefined
  if (!body?.close) return []
  if (!startsLine(text, body.close.start)) return insert(body.close.start, `${lines.replace(/\s+/g, ' ')} `)
  const last = body.statements.at(-1)
  const indent =
    last && startsLine(text, last.start)
      ? indentAt(text, last.start)
      : indentAt(text, body.close.start) + INDENT
  return insert(
    lineStart(text, body.close.start),
    `${last?.kind === 'dictionary' ? '\n' : ''}${lines.replace(/^/gm, indent)}\n`,
  )
}

/** The edits of the certain repairs in one file, leaving out any that overlap an earlier one. */
export function fixEdits(source: Source, diagnostics: readonly Diagnostic[]): TextEdit[] {
  const edits: TextEdit[] = []
  for (const { fix, code } of diagnostics) {
    const own = (fix?.edits ?? []).map(({ line, column, endLine, endColumn, text }) => {
      const [start, end] =
        code === 'bad-encoding'
          ? [0, Number(source.text[0] === '\uFEFF')]
          : [source.offsetAt(line, column), source.offsetAt(endLine, endColumn)]
      return { start, end, text }
    })
    if (own.every(({ start, end }) => edits.every((other) => end < other.start || start > other.end)))
      edits.push(...own)
  }
  return edits
}
