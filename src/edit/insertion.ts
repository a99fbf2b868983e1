// Text edits that add an entry or a list item in the style of its neighbours.
import { lineEnd } from '../../grammar/dictionary/scan'
import type { Extent, Statement, TextEdit } from '../../grammar/dictionary/tree'
import {
  firstEndingAfter,
  hasLineBreak,
  indentAt,
  lineStart,
  paddingTo,
  startsLine,
  widthOf,
} from '../syntax/lines'
import { spelledKeyword, type Entry } from '../values/entries'
import { entryTokens } from '../values/input'
import { entryText, inlineText, valueText } from '../values/print'
import type { Token } from '../values/token'
import { withBlocks } from './block'
import { isHeader, type Container, type Sequence } from './places'
import type { Revision } from './revision'

const BLANK_LINE = /(?:\r\n|\r(?!\n)|\n)[ \t]*[\r\n]/
/** How many statements back an entry looks for the column of its value. */
export const NEIGHBOURS = 20
const DIVIDER = /^\/\/ ?\*{10}/

/** Where the line goes on after an offset and the comments that trail it. */
export function afterTrailingComments({ text, file }: Revision, offset: number): number {
  const { comments } = file.tree
  for (let i = firstEndingAfter(comments, offset); i < comments.length; i++) {
    const { start, end } = comments[i]
    const unclosed = text[start + 1] === '*' && !text.slice(start + 2, end).endsWith('*/')
    if (unclosed || /[^ \t]/.test(text.slice(offset, start))) break
    offset = end
  }
  const end = lineEnd(text, offset)
  return /\S/.test(text.slice(offset, end)) ? offset : end
}

/** The edit that changes the count before a list. */
export function recount({ text }: Revision, count: Extent | undefined, change: number): TextEdit[] {
  return count
    ? [
        {
          start: count.start,
          end: count.end,
          text: String(Number(text.slice(count.start, count.end)) + change),
        },
      ]
    : []
}

/** An entry as text, with its value in the column of the nearest neighbour that shows one. */
export function entryInStyle(
  revision: Revision,
  entry: Entry,
  indent: string,
  neighbours: readonly Statement[],
): string {
  const { text } = revision
  const keyword = spelledKeyword(entry)
  const printed = entryText(withBlocks(revision, entry, indent), indent, { step: revision.indentStep })
  const padding = /^ +/.exec(printed.slice(keyword.length))?.[0]
  if (!padding || entry.form) return printed
  const gaps = neighbours.slice(-NEIGHBOURS).flatMap((own) => {
    if (own.kind !== 'primitive' || own.values.length === 0) return []
    const blanks = text.slice(own.keyword.end, own.values[0].start)
    return /^[ \t]+$/.test(blanks)
      ? { blanks, column: widthOf(indent + text.slice(own.start, own.values[0].start)) }
      : []
  })
  // A single space after a long keyword says nothing of where values belong.
  const aligned = gaps.findLast(({ blanks }) => blanks !== ' ')
  if (!aligned && gaps.every(({ column }) => column - widthOf(indent) >= 16)) return printed
  const blanks = aligned ? paddingTo(indent + keyword, aligned.column, aligned.blanks.includes('\t')) : ' '
  return keyword + blanks + printed.slice(keyword.length + padding.length)
}

/** Entries on one line. */
export function inlineEntries(entries: readonly Entry[]): string {
  return inlineText(entryTokens(entries))
}

function insertAt(offset: number, text: string): TextEdit {
  return { start: offset, end: offset, text }
}

/** In a file that has no entry yet but its header: above the closing divider, or at the end. */
function intoBareFile({ text, file }: Revision, lines: string): TextEdit {
  const last = file.tree.comments.at(-1)
  const after = last && last.start >= (file.tree.statements.at(-1)?.end ?? 0) && startsLine(text, last.start)
  const unclosed = file.tree.problems.some(({ code }) => code === 'unclosed-comment')
  const above = after && (unclosed || DIVIDER.test(text.slice(last.start, last.end)))
  const offset = above ? lineStart(text, last.start) : text.length
  const before = text
    .slice(Math.max(0, offset - 4), offset)
    .replace(/\r\n?/g, '\n')
    .replace('\uFEFF', '')
  const breaks = before === '' ? 0 : 2 - /\n{0,2}$/.exec(before)![0].length
  return insertAt(offset, `${'\n'.repeat(breaks)}${lines}\n${above ? '\n' : ''}`)
}

/** Adds entries at the end of a container. The last edit is the insertion; one before it corrects a count. */
export function insertEntries(
  revision: Revision,
  container: Container,
  entries: readonly Entry[],
): TextEdit[] {
  const { text } = revision
  const { statements, open, close, count } = container
  const counts = (s: Statement): boolean => s.kind !== 'skipped' && (open !== undefined || !isHeader(s))
  const own: Statement[] = []
  for (let i = statements.length - 1; i >= 0 && own.length < NEIGHBOURS; i--)
    if (counts(statements[i])) own.unshift(statements[i])
  const counted = recount(revision, count, entries.filter(({ form }) => form !== 'code').length)
  const last = own.at(-1)
  const lined = statements.findLast((s) => counts(s) && startsLine(text, s.start))
  const outer = open ? indentAt(text, open.start) : ''
  const indent = lined ? indentAt(text, lined.start) : open ? outer + revision.indentStep : ''
  const lines = entries.map((entry) => entryInStyle(revision, entry, indent, own)).join(`\n${indent}`)
  if (!open && !last) return [intoBareFile(revision, lines)]

  const stray = statements[statements.lastIndexOf(last!) + 1]
  const end = (stray && text[stray.start] === ';' ? stray : (last ?? open!)).end
  const oneLine = open && close && !hasLineBreak(text.slice(open.end, close.start))
  if (oneLine && (last || !startsLine(text, open.start))) {
    const inline = inlineEntries(entries)
    const ending = /\/\/|^#/.test(inline) ? '\n' : end === close.start && !last ? ' ' : ''
    return [...counted, insertAt(end, ` ${inline}${ending}`)]
  }
  const offset = afterTrailingComments(revision, end)
  const previous = own.at(-2)
  const isBlock =
    last?.kind === 'dictionary' || entries[0].dictionary !== undefined || entries[0].form === 'block'
  const spaced =
    last &&
    (previous ? BLANK_LINE.test(text.slice(previous.end, last.start)) : isBlock || (!open && last.start > 0))
  const rest = text.slice(offset, lineEnd(text, offset))
  const tail = !last && rest !== '' ? `\n${outer}` : rest !== '' && lines.includes('//') ? '\n' : ''
  return [...counted, insertAt(offset, `${spaced ? '\n' : ''}\n${indent}${lines}${tail}`)]
}

/** Adds an item at the end of a list. */
export function appendItem(
  revision: Revision,
  { items, group, count }: Sequence,
  tokens: readonly Token[],
): TextEdit[] {
  const { text } = revision
  const last = items.at(-1)
  const counted = recount(revision, count, 1)
  if (!last || !startsLine(text, last.start))
    return [...counted, insertAt(last?.end ?? group!.open.end, (last ? ' ' : '') + inlineText(tokens))]
  const indent = indentAt(text, last.start)
  return [
    ...counted,
    insertAt(
      afterTrailingComments(revision, last.end),
      `\n${indent}${valueText(tokens, indent, { step: revision.indentStep })}`,
    ),
  ]
}
