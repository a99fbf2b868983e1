import { isError, type Diagnostic } from '../diagnostics/diagnostic'
import { Fault, FoamError, locating } from '../diagnostics/error'
import { insist, releaseFor, UNNAMED } from '../evaluate/evaluate'
import { settle, type EvaluateOptions, type Settings } from '../evaluate/options'
import { joinBytes } from '../host/bytes'
import type { Release, ReleaseName } from '../releases/release'
import { decodeFile, storedPieces, syntaxDiagnostics, withPayloads, type DecodedFile } from '../syntax/file'
import { formatTree } from '../syntax/format'
import type { Dictionary } from '../values/dictionary'
import { checkedStatements, isFoam, type Foam } from '../values/foam'
import type { Input } from '../values/input'
import { segmentOf, segmentsOf, showPath, type Path, type Segment } from '../values/path'
import { applied } from './attempts'
import { made, type Edit } from './edit'
import { insertEntries } from './insertion'
import { Places } from './places'
import { removeEntry } from './remove'
import { renameEntry } from './rename'
import { Revision } from './revision'
import { setEntry } from './set'
import { statementEntry } from '../values/entries'

/** How to parse a file, and how to evaluate it when an edit has to know what counts. */
export type ParseOptions = Omit<EvaluateOptions, 'tolerant'>

/**
 * A file's text with its syntax tree. An edit changes only the text that it must. It throws a `FoamError`,
 * and changes nothing, if the file has syntax errors or the edit cannot have the effect that was asked for.
 */
export class Document {
  #revision: Revision
  #original: Revision
  #stored?: Uint8Array
  /** Is told of each new state, with the one before it. @internal */
  onChange?: (before: Revision) => void

  /** @internal */
  constructor(file: DecodedFile, release: Release, settings: Settings, stored?: Uint8Array) {
    this.#original = this.#revision = new Revision(file, release, settings)
    this.#stored = stored
  }

  /** The state at hand. Setting it takes back or redoes edits. @internal */
  get revision(): Revision {
    return this.#revision
  }

  /** @internal */
  set revision(revision: Revision) {
    const before = this.#revision
    this.#revision = revision
    if (revision !== before) this.onChange?.(before)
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
    this.#original = this.#revision
    this.#stored = stored
  }

  /** The release whose syntax was applied, given or detected. */
  get release(): ReleaseName {
    return this.#revision.release.name
  }

  /** What is wrong with the syntax. */
  get diagnostics(): readonly Diagnostic[] {
    return syntaxDiagnostics(this.#revision.file)
  }

  /** Whether the text differs from what was read. */
  get changed(): boolean {
    return !this.#revision.equals(this.#original)
  }

  /** The text, with any byte-order mark. */
  toString(): string {
    return withPayloads(this.#revision.source)
  }

  /** The bytes, in the encoding and compression that they were read in. Until an edit, they are the input. */
  toBytes(): Uint8Array {
    return this.#stored && !this.changed ? this.#stored : joinBytes(storedPieces(this.#revision.file))
  }

  /** What the text means now. Throws a `FoamError`, unless `tolerant` is set. */
  evaluate({ tolerant }: Pick<EvaluateOptions, 'tolerant'> = {}): Dictionary {
    return tolerant ? this.#revision.dictionary : insist(this.#revision.dictionary)
  }

  /**
   * Makes a path evaluate to a value, and creates missing parents. A value from an include, a `$dictionary;` or
   * a pattern is overridden in this file. An object replaces a whole dictionary.
   */
  set(path: Path, value: Input): this {
    return this.#edit((revision) => setEntry(revision, nonEmpty(path), value))
  }

  /** Makes any edit. @internal */
  apply(edit: Edit): this {
    return this.#edit((revision) => made(revision, edit))
  }

  /** Removes an entry, with its duplicates, or a list item. Returns whether there was one. */
  remove(path: Path): boolean {
    const before = this.#revision
    return this.#edit((revision) => removeEntry(revision, nonEmpty(path))).#revision !== before
  }

  /** Gives an entry another keyword. The variables in this file that name it follow. */
  rename(path: Path, keyword: string): this {
    return this.#edit((revision) => renameEntry(revision, nonEmpty(path), segmentOf(keyword)))
  }

  /** Adds whole statements, such as `` foam`#includeFunc yPlus` ``, at the end of a dictionary; `''` is the top level. */
  append(path: Path, statements: Foam): this {
    if (!isFoam(statements)) throw new TypeError('append takes syntax: write foam`...`.')
    const segments = segmentsOf(path)
    return this.#edit((start) => {
      const holderIn = (
        revision: Revision,
      ): ReturnType<Places['follow']>['holders'][number][number] | undefined =>
        new Places(revision)
          .follow([...segments, { name: '', quoted: false }])
          .holders[segments.length]?.at(-1)
      const revision = holderIn(start) || start.dictionary.has(path) ? start : setEntry(start, segments, {})
      const holder = holderIn(revision)
      if (holder?.kind !== 'container')
        throw new Fault(
          'cannot-edit',
          `${showPath(segments)} is not a dictionary that is written in this file.`,
        )
      const entry = statementEntry(checkedStatements(statements.text))
      return applied(revision, insertEntries(revision, holder, [entry])).next
    })
  }

  /** Lays the text out as `format` does. */
  format(): this {
    return this.#edit((revision) => {
      const { text, file, release, settings } = revision
      const formatted = formatTree(text, file.tree, release.traits, settings.limits.depth)
      return formatted === text
        ? revision
        : revision.edited([{ start: 0, end: text.length, text: formatted }])
    })
  }

  #edit(change: (revision: Revision) => Revision): this {
    const revision = this.#revision
    if (revision.file.tree.problems.some(isError)) throw new FoamError(this.diagnostics)
    this.revision = locating(revision.source.file, () => change(revision))
    return this
  }
}

function nonEmpty(path: Path): Segment[] {
  const segments = segmentsOf(path)
  if (segments.length === 0) throw new Fault('bad-path', 'The path is empty.')
  return segments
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
