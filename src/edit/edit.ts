import type { Segment } from '../values/path'
import type { Revision } from './revision'

/** One change to a file, which can be made in the whole of it or in an excerpt. */
export interface Edit {
  /** The path to the statement that it is about; see `keyOf`. With none, it is about the whole file. */
  readonly segments: readonly Segment[]
  /** Edits with one signature do the same to the dictionary at their path, whatever its keyword. */
  readonly signature?: string
  /**
   * The next revision, or the smaller edits that this one comes to. `segments` is the path from the revision's top,
   * which for an excerpt is only the end of the whole path. Throws a `Fault` where it cannot be done.
   */
  make(revision: Revision, segments: readonly Segment[]): Revision | Edit[]
}

/** The revision after an edit, with every step of it made in the whole file. */
export function made(revision: Revision, edit: Edit): Revision {
  const outcome = edit.make(revision, edit.segments)
  return Array.isArray(outcome) ? outcome.reduce(made, revision) : outcome
}
