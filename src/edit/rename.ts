// `rename`: an entry gets another keyword, and the variables that name it follow.
import type { Leaf, TextEdit } from '../../grammar/dictionary/tree'
import { Fault } from '../diagnostics/error'
import { textOf, type Span } from '../diagnostics/source'
import { spelledKeyword, type Entry, type Reference } from '../values/entries'
import { keywordOf } from '../values/input'
import { showPath, type Segment } from '../values/path'
import { applied, cannotEdit, exactEntry } from './attempts'
import { Places } from './places'
import type { Revision } from './revision'

/** Where a variable spells the keyword of an entry that it leads to or through. */
export function keywordSpans(
  { at, entry, via = [] }: Reference,
  isTarget: (entry: Entry) => boolean,
): Span[] {
  const text = textOf(at)
  let from = Math.max(text.indexOf('!') + 1, /^\$?(?:<[\w<>]+>(?=.)|\[?\s*\(\w*\))?/.exec(text)![0].length)
  return [...via, ...(entry ? [entry] : [])].flatMap((step) => {
    let index = text.indexOf(step.keyword, from)
    while (index >= 0 && /\w/.test((text[index - 1] ?? '') + (text[index + step.keyword.length] ?? '')))
      index = text.indexOf(step.keyword, index + 1)
    if (index < 0) return []
    from = index + step.keyword.length
    return isTarget(step) && !step.pattern
      ? { source: at.source, start: at.start + index, end: at.start + from }
      : []
  })
}

/** Replaces a keyword, and keeps the value in its column if it was padded to one. */
export function keywordEdit(
  text: string,
  { start, end }: Pick<Leaf, 'start' | 'end'>,
  spelled: string,
): TextEdit {
  const [blanks = '', next = ''] = /^( *)(.?)/.exec(text.slice(end, end + 200))!.slice(1)
  if (blanks.length < 2 || next === '' || next === '/')
    return { start, end, text: next === '(' && !blanks ? `${spelled} ` : spelled }
  return { start, end: end + blanks.length, text: `${spelled} `.padEnd(end - start + blanks.length) }
}

/** The revision in which an entry has another keyword. Throws a `Fault` where that cannot be done. */
export function renameEntry(revision: Revision, segments: readonly Segment[], to: Segment): Revision {
  const spelled = spelledKeyword(keywordOf(to))
  const target = [...segments.slice(0, -1), to]
  const entry = revision.dictionary.require(segments.map((segment) => showPath([segment])))
  if (spelled === spelledKeyword(entry)) return revision
  if (to.name !== entry.keyword && exactEntry(revision, target)) {
    throw new Fault(
      'cannot-edit',
      `Cannot rename ${showPath(segments)}: there already is an entry ${spelled}.`,
      exactEntry(revision, target)!.at,
    )
  }
  const nodes = (new Places(revision).follow(segments).places[segments.length - 1] ?? []).flatMap(
    ({ node }) => node ?? [],
  )
  const edits = nodes.map(({ keyword, keywordArgument = keyword }) =>
    keywordEdit(revision.text, { start: keyword.start, end: keywordArgument.end }, spelled),
  )
  const uses = revision.trace.references.flatMap((reference) =>
    keywordSpans(reference, ({ node }) => nodes.includes(node!)),
  )
  const starts = new Set<number>()
  for (const use of uses) {
    if (use.source !== revision.source) {
      throw new Fault(
        'cannot-edit',
        `Cannot rename ${showPath(segments)}: the included file ${use.source.file} uses it.`,
        use,
      )
    }
    if (!starts.has(use.start)) edits.push({ start: use.start, end: use.end, text: to.name })
    starts.add(use.start)
  }
  const { next } = applied(revision, edits)
  const gone = to.name === entry.keyword || /^\d+$/.test(segments.at(-1)!.name) || !exactEntry(next, segments)
  if (nodes.length > 0 && gone && exactEntry(next, target) && next.errorCount <= revision.errorCount)
    return next
  throw cannotEdit(revision, 'rename', segments, 'something else in the file depends on its keyword')
}
