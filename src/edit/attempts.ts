// An edit is tried, evaluated, and kept only if it has the effect that was asked for.
import type { Extent, TextEdit } from '../../grammar/dictionary/tree'
import { isError } from '../diagnostics/diagnostic'
import { Fault } from '../diagnostics/error'
import type { Span } from '../diagnostics/source'
import type { Entry } from '../values/entries'
import { showPath, walk, type Segment } from '../values/path'
import type { Revision } from './revision'

/** A way of making a change. */
export interface Attempt {
  readonly edits: readonly TextEdit[]
  /** What has to count afterwards, in the old text. Default: the last edit. */
  readonly subject?: Extent
}

/** An edit with the file's own line breaks. */
export function withLineBreaks({ lineBreak }: Revision, edit: TextEdit): TextEdit {
  return lineBreak === '\n' ? edit : { ...edit, text: edit.text.replace(/\r?\n/g, lineBreak) }
}

/** A revision with some edits, whose line breaks are made the file's own. */
export function applied(
  revision: Revision,
  edits: readonly TextEdit[],
): { next: Revision; edits: TextEdit[] } {
  const own = edits.map((edit) => withLineBreaks(revision, edit))
  return { next: revision.edited(own), edits: own }
}

/** Where a stretch of the old text lies after some edits, with those that touch it. */
function shifted({ start, end }: Extent, edits: readonly TextEdit[]): Extent {
  const growth = (own: readonly TextEdit[]): number =>
    own.reduce((sum, edit) => sum + edit.text.length - (edit.end - edit.start), 0)
  return {
    start: start + growth(edits.filter((edit) => edit.start < start)),
    end: end + growth(edits.filter((edit) => edit.start <= end)),
  }
}

/** The first attempt that has the effect, and breaks nothing else if any such does. */
export function firstThatWorks(
  revision: Revision,
  attempts: Iterable<Attempt>,
  works: (next: Revision, subject: Extent) => boolean,
): Revision | undefined {
  let fallback: Revision | undefined
  for (const { edits: wanted, subject = wanted.at(-1)! } of attempts) {
    const { next, edits } = applied(revision, wanted)
    if (next.file.tree.problems.some(isError) || !works(next, shifted(subject, edits))) continue
    if (next.errorCount <= revision.errorCount) return next
    fallback ??= next
  }
  return fallback
}

/** The entry that a path names exactly, with no pattern in the place of its last keyword. */
export function exactEntry({ dictionary }: Revision, segments: readonly Segment[]): Entry | undefined {
  const chain = walk(dictionary.root, segments)
  const last = chain[segments.length - 1]
  return last?.pattern && last.keyword !== segments.at(-1)!.name ? undefined : last
}

/** The fault of an edit that cannot be made, with where the entry comes from. */
export function cannotEdit(
  revision: Revision,
  verb: string,
  segments: readonly Segment[],
  otherwise: string,
): Fault {
  const chain = walk(revision.dictionary.root, segments)
  const place = (at: Span | undefined): string => {
    const { file, line } = at?.source.locate(at.start) ?? {}
    return at?.source === revision.source ? `line ${line}` : `${file}:${line}`
  }
  const reasons = chain.flatMap((entry, i) => {
    const { keyword, pattern, copied, at, tokens, references } = entry
    if (pattern && keyword !== segments[i].name)
      return { why: `${segments[i].name} is matched by the pattern "${keyword}" (${place(at)})`, at }
    if (copied)
      return {
        why: `${keyword} is copied from another dictionary (${place(copied.by.at)})`,
        at: copied.by.at,
      }
    if (at && at.source !== revision.source)
      return { why: `${keyword} is defined in ${place(at)}`, at: undefined }
    return tokens && references && i < segments.length - 1
      ? { why: `the value of ${keyword} comes through $${references[0].name}`, at }
      : []
  })
  const { why = otherwise, at = chain.at(-1)?.at } = reasons.at(-1) ?? {}
  const advice = reasons.length > 0 ? ' Edit it there.' : ''
  return new Fault(
    'cannot-edit',
    `Cannot ${verb} ${showPath(segments)}: ${why}.${advice}`,
    at?.source === revision.source ? at : undefined,
  )
}
