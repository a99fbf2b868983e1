// The text edits that give an entry or a list item another value.
import { parseValues } from '../../grammar/dictionary'
import type {
  EntryNode,
  Extent,
  Leaf,
  PrimitiveEntryNode,
  TextEdit,
  ValueNode,
} from '../../grammar/dictionary/tree'
import { firstEndingAfter, hasLineBreak, indentAt, startsLine } from '../syntax/lines'
import { spelledKeyword, type Entry } from '../values/entries'
import { inlineText, valueText } from '../values/print'
import type { Token } from '../values/token'
import { entryInStyle, inlineEntries } from './insertion'
import type { Place } from './places'
import type { Revision } from './revision'

/** The leaves of some nodes, brackets included. */
export function leavesOf(nodes: readonly ValueNode[]): Leaf[] {
  return nodes.flatMap((node) =>
    node.kind === 'group'
      ? [node.open, ...leavesOf(node.children), ...(node.close ? [node.close] : [])]
      : node,
  )
}

/** Changes only the tokens that differ, if the old value and the new have their brackets in the same places. */
function tokenByToken(
  revision: Revision,
  old: readonly ValueNode[],
  written: string,
): TextEdit[] | undefined {
  const before = leavesOf(old)
  const after = leavesOf(parseValues(written, revision.release.traits, revision.settings.limits.depth).values)
  const bare = (text: string): string => text.replace(/\s/g, '')
  const hasComments = bare(after.map(({ text }) => text).join('')) !== bare(written)
  if (hasComments || before.length !== after.length) return undefined
  const touching = (leaves: Leaf[], i: number): boolean => {
    const joined = (a?: Leaf, b?: Leaf): boolean =>
      a?.end === b?.start && !'({['.includes(a!.text) && !')};'.includes(b!.text)
    return joined(leaves[i - 1], leaves[i]) || joined(leaves[i], leaves[i + 1])
  }
  const edits: TextEdit[] = []
  for (const [i, leaf] of before.entries()) {
    const next = after[i]
    if (
      leaf.text === next.text ||
      (leaf.kind === 'number' && next.kind === 'number' && sameNumber(leaf.text, next.text))
    )
      continue
    const numbers = leaf.kind === 'number' && next.kind === 'number'
    if (
      leaf.kind === 'punctuation' ||
      next.kind === 'punctuation' ||
      (!numbers && (touching(before, i) || touching(after, i)))
    )
      return undefined
    edits.push({ start: leaf.start, end: leaf.end, text: next.text })
  }
  return edits
}

/** `1e-07` is `1e-7`, but `2.0` is not `2`: one is a scalar and the other a label. */
function sameNumber(old: string, next: string): boolean {
  const value = Number(old)
  return value === Number(next) && Math.abs(value) < 2 ** 53 && (!/^-?\d+$/.test(old) || /^-?\d+$/.test(next))
}

/** The comments inside a stretch that is about to be replaced, as text to follow the new value. */
function commentsIn({ text, file }: Revision, { start, end }: Extent, indent: string): string {
  const { comments } = file.tree
  const inside = comments.slice(firstEndingAfter(comments, start), firstEndingAfter(comments, end))
  return inside
    .map(
      (comment) =>
        ` ${text.slice(comment.start, comment.end)}${text[comment.start + 1] === '/' ? `\n${indent}` : ''}`,
    )
    .join('')
}

function replaceValue(revision: Revision, node: PrimitiveEntryNode, tokens: readonly Token[]): TextEdit[] {
  const { text } = revision
  const indent = indentAt(text, node.start)
  const written = valueText(tokens, indent, { step: revision.indentStep })
  const keywordEnd = (node.keywordArgument ?? node.keyword).end
  const { values } = node
  if (values.length === 0)
    return written === '' ? [] : [{ start: keywordEnd, end: keywordEnd, text: ` ${written}` }]
  const same = tokenByToken(revision, values, written)
  if (same) return same
  const gap = text.slice(keywordEnd, values[0].start)
  const isTall = /^[({]\n/.test(written)
  const ownGap = written === '' ? '' : isTall && !hasLineBreak(gap) ? `\n${indent}` : gap || ' '
  const extent = { start: gap.trim() === '' ? keywordEnd : values[0].start, end: values.at(-1)!.end }
  return [
    { ...extent, text: (gap.trim() === '' ? ownGap : '') + written + commentsIn(revision, extent, indent) },
  ]
}

function replaceBody(revision: Revision, node: EntryNode, place: Place, entry: Entry): TextEdit[] {
  const { text } = revision
  const keywordEnd = (node.keywordArgument ?? node.keyword).end
  const indent = indentAt(text, node.start)
  const neighbours = place.holder.kind === 'container' ? place.holder.statements : []
  const wasOneLine = node.kind === 'dictionary' && !hasLineBreak(text.slice(node.start, node.end))
  const whole =
    wasOneLine || !startsLine(text, node.start)
      ? inlineEntries([entry])
      : entryInStyle(revision, entry, indent, neighbours)
  const comments = commentsIn(
    revision,
    { start: keywordEnd, end: node.kind === 'dictionary' ? node.body.start : node.end },
    indent,
  )
  const body = whole.slice(spelledKeyword(entry).length)
  // A `//` comment has already ended the line.
  const rest = comments.endsWith(`\n${indent}`) && body[0] === '\n' ? body.trimStart() : body
  return [{ start: keywordEnd, end: node.end, text: comments + rest }]
}

/** Gives a place another value. Its keyword, and the comments in and around it, stay. */
export function replacePlace(
  revision: Revision,
  place: Place,
  entry: Entry,
  asItem: () => readonly Token[],
): TextEdit[] {
  const { node, start, end } = place
  if (node?.kind === 'primitive' && entry.tokens && !entry.form)
    return replaceValue(revision, node, entry.tokens)
  if (node) return replaceBody(revision, node, place, entry)
  const indent = indentAt(revision.text, start)
  const written = startsLine(revision.text, start)
    ? valueText(asItem(), indent, { step: revision.indentStep })
    : inlineText(asItem())
  const nodes =
    place.holder.kind === 'sequence'
      ? place.holder.nodes.filter((own) => own.start >= start && own.end <= end)
      : []
  return (
    tokenByToken(revision, nodes, written) ?? [
      {
        start,
        end,
        text:
          ` ${written} `.slice(touches(revision.text[start - 1]), -touches(revision.text[end]) || undefined) +
          commentsIn(revision, place, indent),
      },
    ]
  )
}

/** 1 where a new item needs no space to keep it from this neighbouring character. */
function touches(character: string | undefined): number {
  return character === undefined || /[\s(){};]/.test(character) ? 1 : 0
}
