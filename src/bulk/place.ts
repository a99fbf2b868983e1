import { diagnose, EXCERPT_REACH } from '../diagnostics/diagnostic'
import { FoamError } from '../diagnostics/error'
import type { Span } from '../diagnostics/source'
import type { ByteStore } from './store'

/** An error at some bytes of an ascii list, with their line and column in the file. `at` starts at its `(`. */
export function errorInList(
  code: string,
  message: string,
  store: ByteStore,
  at: Span,
  start: number,
  end: number = start + 1,
): FoamError {
  const open = at.source.locate(at.start)
  let { line } = open
  let lineStart = -open.column
  for (let position = 0; position < start;) {
    const window = store.window(position).subarray(0, start - position)
    for (let i = 0; i < window.length; i++) {
      if (window[i] !== 10) continue
      line++
      lineStart = position + i + 1
    }
    position += window.length
  }
  const column = start - lineStart + 1
  const from = Math.max(0, lineStart, start - EXCERPT_REACH)
  const around = String.fromCharCode(...store.slice(from, Math.min(store.size, start + EXCERPT_REACH)))
  const excerpt = { text: around.split(/\r?\n/)[0], column: from - lineStart + 1 }
  const range = { line, column, endLine: line, endColumn: column + end - start }
  return new FoamError([{ ...diagnose('error', code, message, open.file), ...range, excerpt }])
}
