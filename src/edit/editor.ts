// The state of a document: a revision, and once edits come in numbers, a draft.
import { isError } from '../diagnostics/diagnostic'
import { FoamError } from '../diagnostics/error'
import { syntaxDiagnostics } from '../syntax/file'
import type { Dictionary } from '../values/dictionary'
import { Draft, type Outcome, type Undo } from './draft'
import type { Edit } from './edit'
import type { Revision } from './revision'

/** A draft costs an evaluation, which fewer edits than this do not repay. */
const EDITS_BEFORE_DRAFT = 3

/** Makes each edit in an excerpt if it can, and else in the whole file. The text is the same either way. */
export class Editor {
  /** The revision, or the draft that will give it when it is asked for. */
  #state: Revision | Draft
  /** The draft of the text at hand, if its meaning holds. */
  #draft?: Draft
  #editsUntilDraft = EDITS_BEFORE_DRAFT

  constructor(revision: Revision) {
    this.#state = revision
  }

  get revision(): Revision {
    return this.#state instanceof Draft ? (this.#state = this.#state.revision()) : this.#state
  }

  /** How long the text is. */
  get length(): number {
    return this.#state instanceof Draft ? this.#state.length : this.#state.text.length
  }

  /** What the text means, without the cost of knowing where each entry stands. See `Draft.meaning`. */
  get meaning(): Dictionary {
    return this.#draft?.isInOrder ? this.#draft.meaning : this.revision.dictionary
  }

  /** Makes an edit, and adds the means to take back each step that changed something. Throws a `Fault` or a `FoamError`. */
  apply(edit: Edit, undos: Undo[]): void {
    const outcome = this.#inDraft(edit) ?? this.#inWhole(edit)
    if (!Array.isArray(outcome)) return void undos.push(outcome)
    const draft = this.#draft
    const learn = edit.signature === undefined ? undefined : draft?.learning(edit)
    for (const step of outcome) this.apply(step, undos)
    if (this.#draft === draft) learn?.()
  }

  /** Takes a whole new state. */
  replace(revision: Revision): Undo {
    const before = this.revision
    this.#become(revision)
    return () => this.#become(before)
  }

  /** Drops the evaluation, because a file that it may include has changed. */
  forget(): void {
    this.#draft = undefined
    if (!(this.#state instanceof Draft)) this.#state.forget()
  }

  #become(state: Revision | Draft): void {
    this.#state = state
    this.#draft = undefined
  }

  #inDraft(edit: Edit): Outcome | undefined {
    if (this.#draft && !this.#draft.isCurrent) this.#draft = undefined
    if (!this.#draft && this.#editsUntilDraft-- <= 0) {
      this.#editsUntilDraft = EDITS_BEFORE_DRAFT
      this.#draft = Draft.of(this.revision)
    }
    const draft = this.#draft
    const outcome = draft?.attempt(edit)
    if (!draft || !outcome) return undefined
    // This draft has been of use, so the next is made at once.
    this.#editsUntilDraft = 0
    if (Array.isArray(outcome)) return outcome
    this.#state = draft
    return () => {
      outcome()
      this.#become(draft)
    }
  }

  #inWhole(edit: Edit): Outcome {
    const { revision } = this
    if (revision.file.tree.problems.some(isError)) throw new FoamError(syntaxDiagnostics(revision.file))
    const next = edit.make(revision, edit.segments)
    return Array.isArray(next) ? next : next === revision ? [] : this.replace(next)
  }
}
