// The text edit that takes an entry or a list item out, and leaves no hole.
import { lineEnd } from '../../grammar/dictionary/scan'
import type { Extent, TextEdit } from '../../grammar/dictionary/tree'
import { lineStart, startsLine } from '../syntax/lines'
import { recount } from './insertion'
import type { Place } from './places'
import type { Revision } from './revision'

const LINE_BREAK = /\r\n?|\n/y

function afterBreak(text: string, offset: number): number {
  LINE_BREAK.lastIndex = offset
  return LINE_BREAK.test(text) ? LINE_BREAK.lastIndex : offset
}

/** The start of the line before the one that starts at an offset. */
function previousLine(text: string, offset: number): number {
  return lineStart(text, offset - (text.startsWith('\r\n', offset - 2) ? 2 : 1))
}

/** Takes a stretch out with its blanks, and with its lines if it has them to itself. A comment after it stays. */
export function cut(text: string, { start, end }: Extent): TextEdit {
  const rest = text.slice(end, lineEnd(text, end))
  const blanksAfter = /^[ \t]*/.exec(rest)![0].length
  if (!startsLine(text, start) || rest.trim() !== '') {
    let from = start
    while (text[from - 1] === ' ' || text[from - 1] === '\t') from--
    const takesAfter = startsLine(text, start) || (from === start && '({'.includes(text[start - 1]))
    if (takesAfter) return { start, end: end + blanksAfter, text: '' }
    // What stood on both sides must not run together.
    const joins = blanksAfter === 0 && !/^(?:[)};]|$)/.test(rest)
    return { start: joins ? start : from, end, text: joins && from === start ? ' ' : '' }
  }
  let from = lineStart(text, start)
  let to = afterBreak(text, end + rest.length)
  const atTop = from === lineStart(text, 0)
  const above = atTop ? '{' : text.slice(previousLine(text, from), from).trim()
  const below = to === text.length ? '}' : text.slice(to, lineEnd(text, to)).trim()
  if (below === '' && (above === '' || /[{(]$/.test(above))) to = afterBreak(text, lineEnd(text, to))
  else if (above === '' && /^[})]/.test(below)) from = previousLine(text, from)
  return { start: from, end: to, text: '' }
}

/** Removes an entry or item, with a stray `;` after it, and corrects the count of its list. */
export function removePlace(revision: Revision, { start, end, holder, node }: Place): TextEdit[] {
  const { text } = revision
  const stray =
    node?.kind === 'dictionary' && holder.kind === 'container'
      ? /^[ \t]*;/.exec(text.slice(end, end + 80))
      : null
  return [...recount(revision, holder.count, -1), cut(text, { start, end: end + (stray?.[0].length ?? 0) })]
}
