import type { Diagnostic } from '../diagnostics/diagnostic'
import { Fault, foamError, locating, type FoamError } from '../diagnostics/error'
import type { Limits } from '../diagnostics/limits'
import type { Span } from '../diagnostics/source'
import type { Release, ReleaseName } from '../releases/release'
import { absenceWithin, dependsOn, mayDefine, type AbsentInclude } from './absent'
import { readDimensions, readQuantity, type Dimensions, type Quantity } from './dimensions'
import { spelledKeyword, type Entries, type Entry } from './entries'
import { originOf, type Origin } from './origin'
import { describeMissing, entriesBelow, segmentsOf, showPath, walk, type Path } from './path'
import { PlainReader, type Json, type Value } from './plain'
import { TokenReader } from './reader'
import { isPunctuation } from './token'

/** Three components. */
export type Vector = readonly [x: number, y: number, z: number]

/** A number with its dimensions, in standard units. */
export interface Dimensioned {
  /** The name that old files repeat before the dimensions. */
  readonly name?: string
  /** Missing when the file gives only a number. */
  readonly dimensions?: Dimensions
  readonly value: number
}

/** What the dictionaries of one evaluation share. */
export interface DictionaryContext {
  readonly file: string
  readonly release: Release
  readonly limits: Limits
  readonly diagnostics: readonly Diagnostic[]
  /** The includes that stay as written for want of an installation. */
  readonly absent?: readonly AbsentInclude[]
  /** A read that depends on one of them is to throw, and not to give what is known. */
  readonly refusesGaps?: boolean
  /** One of them that lies around this dictionary, and may add to it. */
  readonly outerGap?: AbsentInclude
}

/**
 * An evaluated dictionary. Paths match pattern keywords as a solver does. A typed getter throws a `FoamError`
 * at the value when it is of another type, and when it is missing unless a fallback is given.
 */
export class Dictionary {
  /** The entry that this dictionary is the value of. @internal */
  readonly root: Entry
  /** @internal */
  readonly context: DictionaryContext

  /** @internal */
  constructor(root: Entry, context: DictionaryContext) {
    this.root = root
    this.context = context
  }

  /** The release whose rules were applied, given or detected. */
  get release(): ReleaseName {
    return this.context.release.name
  }

  /** What evaluation found in the whole file: warnings, and in the tolerant form errors too. */
  get diagnostics(): readonly Diagnostic[] {
    return this.context.diagnostics
  }

  /** @internal */
  get entries(): Entries {
    return entriesBelow(this.root)
  }

  /** The keywords in order. Patterns have their quotes, so each can be used in a path. */
  keys(): string[] {
    return Array.from(this.entries, spelledKeyword)
  }

  /** Whether a path leads to an entry, among those that are known. */
  has(path: Path): boolean {
    return this.find(path) !== undefined
  }

  /** The plain value at a path, or `undefined`. Throws a `FoamError` if it depends on an installation that is not there. */
  get(path: Path): Value | undefined {
    return this.lacks(path) ? undefined : this.#plain(this.whole(path), false)
  }

  /** A number. Units before or after it are converted. */
  getNumber(path: Path, fallback?: number): number {
    return this.#read(path, fallback, (reader) => this.#quantity(reader, 'scalar', false).components[0])
  }

  /** A whole number. */
  getInteger(path: Path, fallback?: number): number {
    return this.#read(path, fallback, (reader) => reader.label())
  }

  /** A vector, with or without `uniform`. Units before or after it are converted. */
  getVector(path: Path, fallback?: Vector): Vector {
    return this.#read(path, fallback, (reader) => {
      const [x, y, z] = this.#quantity(reader, 'vector', false).components
      return [x, y, z]
    })
  }

  /** The truth of `on`, `off`, `yes`, `no`, `true`, `false` and their kin. */
  getSwitch(path: Path, fallback?: boolean): boolean {
    return this.#read(path, fallback, (reader) => reader.switch())
  }

  /** A word, or the text of a string or verbatim block. */
  getString(path: Path, fallback?: string): string {
    return this.#read(path, fallback, (reader) => reader.text())
  }

  /** The seven exponents of `[0 1 -1 0 0 0 0]`, `[m/s]` or `[velocity]`. */
  getDimensions(path: Path, fallback?: Dimensions): Dimensions {
    return this.#read(path, fallback, (reader) => readDimensions(reader, this.context.release))
  }

  /** `[name] [dimensions] number`, converted to standard units. */
  getDimensioned(path: Path, fallback?: Dimensioned): Dimensioned {
    return this.#read(path, fallback, (reader) => {
      const { components, ...rest } = this.#quantity(reader, 'scalar', true)
      return { ...rest, value: components[0] }
    })
  }

  /** The items of a list, with its count checked and `N{v}` written out. */
  getList(path: Path, fallback?: Value[]): Value[] {
    if (fallback !== undefined && this.lacks(path)) return fallback
    const entry = this.whole(path)
    const value = this.#plain(entry, false)
    if (entry.form === 'list') return value as Value[]
    return this.#read(path, undefined, (reader) => {
      const [first, second] = reader.tokens
      if (first?.kind === 'list') reader.position++
      else if (first?.kind === 'number' && first.value === 0 && !second) return (reader.position++, [])
      else if (first?.kind !== 'number' && !isPunctuation(first, '(')) throw reader.mismatch('a list')
      else {
        const count = first.kind === 'number' ? reader.label() : undefined
        reader.skipGroup('a list')
        const items = (value as Value[]).at(-1)
        if (count !== undefined && (value as Value[]).length !== count && Array.isArray(items)) {
          const message = `The list is said to have ${count} items, but has ${items.length}.`
          throw new Fault('wrong-count', message, first.at)
        }
      }
      return value as Value[]
    })
  }

  /** A sub-dictionary, or the named dictionaries in a list. */
  getDictionary(path: Path): Dictionary {
    const entry = this.require(path)
    if (entry.dictionary || entriesBelow(entry).size > 0) {
      const outerGap = this.context.refusesGaps && this.#mayDefine(path)
      return new Dictionary(entry, outerGap ? { ...this.context, outerGap } : this.context)
    }
    throw foamError('wrong-type', `Expected ${entry.keyword} to be a dictionary.`, this.#place(entry))
  }

  /** Where the entry at a path was defined, and the patterns, macros and includes that it came through. */
  origin(path: Path): Origin | undefined {
    const segments = segmentsOf(path)
    const chain = walk(this.root, segments)
    return chain.length > 0 && chain.length === segments.length
      ? originOf(chain, segments, this.context.file)
      : undefined
  }

  /** Everything as JSON values, in a form that `fromJSON` writes back. */
  toJSON(): { [keyword: string]: Json } {
    const object = { ...this.root, dictionary: this.entries, form: undefined }
    return this.#plain(object, true) as { [keyword: string]: Json }
  }

  /** The entry at a path. @internal */
  find(path: Path): Entry | undefined {
    const segments = segmentsOf(path)
    const chain = walk(this.root, segments)
    return chain.length === segments.length ? (chain.at(-1) ?? this.root) : undefined
  }

  /** The entry at a path, or a `FoamError` that says where the path ends. @internal */
  require(path: Path): Entry {
    const entry = this.find(path)
    if (entry) return entry
    const segments = segmentsOf(path)
    const chain = walk(this.root, segments)
    const include = this.#mayDefine(path)
    if (include) throw this.#gap(include, `${showPath(segments)} may come from`)
    const message = describeMissing(this.root, segments, chain)
    throw foamError('missing-entry', message, this.#place(chain.at(-1) ?? this.root))
  }

  /** Whether a path leads nowhere, and would not with an installation either. @internal */
  lacks(path: Path): boolean {
    return !this.has(path) && !(this.context.refusesGaps && this.#mayDefine(path))
  }

  /** As `require`, for an entry that is read with all that is in it. @internal */
  whole(path: Path): Entry {
    const entry = this.require(path)
    const include = this.context.refusesGaps && absenceWithin(entry)
    if (include) throw this.#gap(include, `${showPath(segmentsOf(path)) || 'The file'} depends on`)
    return entry
  }

  /** One entry as JSON. @internal */
  jsonOf(entry: Entry): Json {
    return this.#plain(entry, true) as Json
  }

  #mayDefine(path: Path): AbsentInclude | undefined {
    const segments = segmentsOf(path)
    const holders = [this.root, ...walk(this.root, segments)]
    const own = segments.map(({ name }, i) => mayDefine(holders[i]?.dictionary, name)).findLast(Boolean)
    return own ?? this.context.outerGap
  }

  #gap(include: AbsentInclude, subject: string): FoamError {
    const { code, message } = dependsOn(include, subject)
    return foamError(code, message, include.at)
  }

  #place(entry: Entry): Span | string {
    return entry.at ?? this.context.file
  }

  #plain(entry: Entry, tagged: boolean): Value {
    return locating(this.#place(entry), () =>
      new PlainReader(tagged, this.context.limits.values).entry(entry),
    )
  }

  #quantity(reader: TokenReader, type: 'scalar' | 'vector', named: boolean): Quantity {
    const first = reader.peek()
    const hasName = first?.kind === 'word' && reader.peek(1) !== undefined
    if (hasName && !named && first.value !== 'uniform' && !isPunctuation(reader.peek(1), '[')) {
      throw reader.mismatch(type === 'scalar' ? 'a number' : 'a vector')
    }
    return readQuantity(reader, type, this.context.release)
  }

  #read<T>(path: Path, fallback: T | undefined, take: (reader: TokenReader) => T): T {
    if (fallback !== undefined && this.lacks(path)) return fallback
    const entry = this.require(path)
    if (entry.tokens) this.whole(path)
    try {
      if (entry.failed) throw new Fault('unevaluated-entry', 'It could not be evaluated.')
      if (!entry.tokens) throw new Fault('wrong-type', 'Expected a value, but found a dictionary.')
      const reader = new TokenReader(entry.tokens)
      const value = take(reader)
      reader.end()
      return value
    } catch (error) {
      if (!(error instanceof Fault)) throw error
      const message = `${showPath(segmentsOf(path))}: ${error.message}`
      throw foamError(error.code, message, error.at ?? this.#place(entry))
    }
  }
}
