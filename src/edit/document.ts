import { type Diagnostic } from '../diagnostics/diagnostic'
import { Fault, locating } from '../diagnostics/error'
import { insist, releaseFor, UNNAMED } from '../evaluate/evaluate'
import { settle, type EvaluateOptions, type Settings } from '../evaluate/options'
import { joinBytes } from '../host/bytes'
import type { Release, ReleaseName } from '../releases/release'
import { decodeFile, storedPieces, syntaxDiagnostics, withPayloads, type DecodedFile } from '../syntax/file'
import { formatTree } from '../syntax/format'
import type { Dictionary } from '../values/dictionary'
import { isFoam, type Foam } from '../values/foam'
import type { Input } from '../values/input'
import { segmentOf, segmentsOf, type Path, type Segment } from '../values/path'
import type { Undo } from './draft'
import type { Edit } from './edit'
import { Editor } from './editor'
import { removeEntry } from './remove'
import { renameEntry } from './rename'
import { Revision } from './revision'
import { setting } from './set'
import { appending } from './statements'

/** How to parse a file, and how to evaluate it when an edit has to know what counts. */
export type ParseOptions = Omit<EvaluateOptions, 'tolerant'>

/**
 * A file's text with its syntax tree. An edit changes only the text that it must. It throws a `FoamError`,
 * and changes nothing, if the file has syntax errors or the edit cannot have the effect that was asked for.
 */
export class Document {
  readonly #editor: Editor
  #original: Revision
  #stored?: Uint8Array
  /** Is told of each change, with the means to take it back. @internal */
  onChange?: (undo: Undo) => void

  /** @internal */
  constructor(file: DecodedFile, release: Release, settings: Settings, stored?: Uint8Array) {
    this.#original = new Revision(file, release, settings)
    this.#editor = new Editor(this.#original)
    this.#stored = stored
  }

  /** The state at hand. After an edit, its tree and its meaning cost a pass over the whole text. @internal */
  get revision(): Revision {
    return this.#editor.revision
  }

  /** What the text means, at no such cost. It may change with the next edit, and its places are not to be shown. @internal */
  get meaning(): Dictionary {
    return this.#editor.meaning
  }

  /** The state that was read. @internal */
  get original(): Revision {
    return this.#original
  }

  /** The bytes that were read. @internal */
  get stored(): Uint8Array | undefined {
    return this.#stored
  }

  /** Takes the state at hand for the one that is on disk. @internal */
  saved(stored: Uint8Array): void {
    this.#original = this.revision
    this.#stored = stored
  }

  /** The release whose syntax was applied, given or detected. */
  get release(): ReleaseName {
    return this.#original.release.name
  }

  /** What is wrong with the syntax. */
  get diagnostics(): readonly Diagnostic[] {
    return syntaxDiagnostics(this.revision.file)
  }

  /** Whether the text differs from what was read. */
  get changed(): boolean {
    const { text, source } = this.#original
    // The marks of equal bulk lists may differ in length.
    if (source.payloads.length === 0 && this.#editor.length !== text.length) return true
    return !this.revision.equals(this.#original)
  }

  /** The text, with any byte-order mark. */
  toString(): string {
    return withPayloads(this.revision.source)
  }

  /** The bytes, in the encoding and compression that they were read in. Until an edit, they are the input. */
  toBytes(): Uint8Array {
    return this.#stored && !this.changed ? this.#stored : joinBytes(storedPieces(this.revision.decoded))
  }

  /** What the text means now. Throws a `FoamError`, unless `tolerant` is set. */
  evaluate({ tolerant }: Pick<EvaluateOptions, 'tolerant'> = {}): Dictionary {
    return tolerant ? this.revision.dictionary : insist(this.revision.dictionary)
  }

  /**
   * Makes a path evaluate to a value, and creates missing parents. A value from an include, a `$dictionary;` or
   * a pattern is overridden in this file. An object replaces a whole dictionary.
   */
  set(path: Path, value: Input): this {
    this.#atPath(path, (segments) => setting(segments, value))
    return this
  }

  /** Removes an entry, with its duplicates, or a list item. Returns whether there was one. */
  remove(path: Path): boolean {
    return this.#atPath(path, (segments) => ({ segments, make: removeEntry }))
  }

  /** Gives an entry another keyword. The variables in this file that name it follow. */
  rename(path: Path, keyword: string): this {
    const make: Edit['make'] = (revision, segments) => renameEntry(revision, segments, segmentOf(keyword))
    this.#atPath(path, (segments) => ({ segments, make }))
    return this
  }

  /** Adds whole statements, such as `` foam`#includeFunc yPlus` ``, at the end of a dictionary; `''` is the top level. */
  append(path: Path, statements: Foam): this {
    if (!isFoam(statements)) throw new TypeError('append takes syntax: write foam`...`.')
    this.apply(appending(segmentsOf(path), statements.text))
    return this
  }

  /** Lays the text out as `format` does. */
  format(): this {
    const make = (revision: Revision): Revision => {
      const { text, file, release, settings } = revision
      const formatted = formatTree(text, file.tree, release.traits, settings.limits.depth)
      return formatted === text
        ? revision
        : revision.edited([{ start: 0, end: text.length, text: formatted }])
    }
    this.apply({ segments: [], make })
    return this
  }

  /** Makes all of an edit or none of it, and returns whether it changed anything. @internal */
  apply(edit: Edit): boolean {
    const undos: Undo[] = []
    const undo = (): void => undos.toReversed().forEach((own) => own())
    try {
      locating(this.#original.source.file, () => this.#editor.apply(edit, undos))
    } catch (error) {
      undo()
      throw error
    }
    if (undos.length > 0) this.onChange?.(undo)
    return undos.length > 0
  }

  /** Takes a whole new content. @internal */
  replace(revision: Revision): void {
    const undo = this.#editor.replace(revision)
    this.onChange?.(undo)
  }

  /** Drops the evaluation, because a file that it may include has changed. @internal */
  forget(): void {
    this.#editor.forget()
  }

  #atPath(path: Path, editAt: (segments: readonly Segment[]) => Edit): boolean {
    const segments = segmentsOf(path)
    return this.apply(segments.length > 0 ? editAt(segments) : { segments, make: refuseEmptyPath })
  }
}

function refuseEmptyPath(): never {
  throw new Fault('bad-path', 'The path is empty.')
}

/** Parses text or bytes into a document that loses nothing. Never throws on content: see its `diagnostics`. */
export function parse(input: string | Uint8Array, options: ParseOptions = {}): Document {
  const settings = settle(options)
  const file = decodeFile(input, options.file ?? UNNAMED, settings.limits)
  return new Document(
    file,
    releaseFor(file.source.text, options, settings),
    settings,
    typeof input === 'string' ? undefined : input,
  )
}

/** Text in OpenFOAM's customary layout, with its comments, blank lines and rows. Throws a `FoamError` for a syntax error. */
export function format(text: string, options: ParseOptions = {}): string {
  return parse(text, options).format().toString()
}
