// `remove`: afterwards the path evaluates to nothing.
import { isPlainWord, quote } from '../syntax/strings'
import { indexOf, walk, type Segment } from '../values/path'
import { applied, cannotEdit, exactEntry, firstThatWorks } from './attempts'
import { insertEntries } from './insertion'
import { Places } from './places'
import { removePlace } from './removal'
import type { Revision } from './revision'
import { statementEntry } from '../values/entries'

/** The directive that removes a keyword. A quoted one is a pattern to `#remove`, so it is escaped. */
export function removal({ name }: Segment): string {
  return `#remove ${isPlainWord(name) ? name : quote(name.replace(/[.[\\(){*+?|^$]/g, '\\$&'))}`
}

/** The revision without an entry or item; the same one if there is none. Throws a `Fault` where that cannot be done. */
export function removeEntry(revision: Revision, segments: readonly Segment[]): Revision {
  const last = segments.at(-1)!
  const found = (state: Revision): ReturnType<Places['follow']> => new Places(state).follow(segments)
  const existed = walk(revision.dictionary.root, segments).length === segments.length
  const places = found(revision).places[segments.length - 1] ?? []
  if (!existed && places.length === 0) return revision

  const entry = exactEntry(revision, segments)
  if (indexOf(last) !== undefined && entry?.at && places.length > 0 && entry.at.source === revision.source) {
    // The next item takes the index, so only the place itself can say that it is the right one.
    if (entry.at.start < places[0].end && entry.at.end > places[0].start)
      return applied(revision, removePlace(revision, places[0])).next
    throw cannotEdit(revision, 'remove', segments, 'a macro in the list shifts its items')
  }
  let next = revision
  // One at a time, since each tidies the lines around it.
  for (let left = places; left.length > 0; left = found(next).places[segments.length - 1] ?? []) {
    next = applied(next, removePlace(next, left.at(-1)!)).next
  }
  if (next !== revision && !exactEntry(next, segments)) return next

  const holder = found(next).holders[segments.length - 1]?.at(-1)
  const directive = statementEntry(removal(last))
  const attempts =
    holder?.kind === 'container' && !holder.inValue && exactEntry(next, segments)
      ? [{ edits: insertEntries(next, holder, [directive]) }]
      : []
  const removed = firstThatWorks(next, attempts, (state) => !exactEntry(state, segments))
  if (removed) return removed
  throw cannotEdit(revision, 'remove', segments, 'it is also defined elsewhere')
}
