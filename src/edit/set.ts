// `set`: afterwards the path evaluates to the value, and nothing that is shared has been touched.
import type { Extent } from '../../grammar/dictionary/tree'
import { isError } from '../diagnostics/diagnostic'
import { Fault } from '../diagnostics/error'
import type { Span } from '../diagnostics/source'
import { isPlainWord } from '../syntax/strings'
import { sameEntry } from '../values/diff'
import { Entries, spelledKeyword, statementEntry, type Entry, type Step } from '../values/entries'
import {
  entryOf,
  entryTokens,
  isInputObject,
  keywordOf,
  tokensOf,
  type Input,
  type InputObject,
} from '../values/input'
import { indexOf, segmentOf, showPath, walk, type Segment } from '../values/path'
import { inlineText } from '../values/print'
import { cannotEdit, exactEntry, firstThatWorks, type Attempt } from './attempts'
import { made, type Edit } from './edit'
import { appendItem, insertEntries } from './insertion'
import { Places, type Holder, type Place } from './places'
import { removePlace } from './removal'
import { removal, removeEntry } from './remove'
import { replacePlace } from './replacement'
import type { Revision } from './revision'

/** How an override keeps the rest of what a pattern gave: by splicing it, or by copying it. */
type Inheritance = 'splice' | 'scoped splice' | 'copy'

class Setting {
  readonly #entry: Entry
  /** What the path led to before. */
  readonly #chain: Entry[]
  readonly #holders: Holder[][]
  readonly #places: Place[][]

  constructor(
    readonly revision: Revision,
    readonly segments: readonly Segment[],
    readonly value: Input,
  ) {
    this.#entry = entryOf(segments.at(-1)!, value)
    this.#chain = walk(revision.dictionary.root, segments)
    ;({ holders: this.#holders, places: this.#places } = new Places(revision).follow(segments))
  }

  run(): Revision {
    this.#refuseTextInBinary()
    const next = firstThatWorks(this.revision, this.#attempts(), (...args) => this.#holds(...args))
    if (next) return next
    const depth = this.#chain.length
    const inTheWay = depth < this.segments.length && this.#chain.at(-1)?.tokens
    const index = inTheWay ? indexOf(this.segments[depth]) : undefined
    const why = !inTheWay
      ? 'something later in the file overrides or removes it'
      : `${showPath(this.segments.slice(0, depth))} ${index === undefined ? 'is a value, not a dictionary' : `has no item ${index}`}`
    throw cannotEdit(this.revision, 'set', this.segments, why)
  }

  #refuseTextInBinary(): void {
    if (
      this.revision.isBinary &&
      /\bList<(?!word|string)\w+>\s*(?:[1-9]\d*\s*)?\((?!\s*\))/.test(inlineText(entryTokens([this.#entry])))
    ) {
      throw new Fault(
        'cannot-edit',
        'In a binary file OpenFOAM would read a List<...> as raw bytes. Use writeField, or convert the file to ascii.',
      )
    }
  }

  /**
   * If a plain dictionary gets an object, the keywords that it loses. It is then changed entry by entry, so that
   * the comments of those that stay do too.
   */
  surplusKeywords(): string[] | undefined {
    const { segments, value, revision } = this
    const [place, other] = this.#places[segments.length - 1] ?? []
    const old = exactEntry(revision, segments)?.dictionary
    if (!isInputObject(value) || !old || other || place?.node?.kind !== 'dictionary') return undefined
    const wanted = this.#entry.dictionary!
    const { statements } = place.node.body
    const written = ({ at, pattern, copied }: Entry): boolean =>
      !pattern && !copied && at?.source === revision.source && at.start > place.start && at.end < place.end
    const plain =
      statements.length === old.size &&
      statements.every(({ kind }) => kind === 'primitive' || kind === 'dictionary')
    if (!plain || ![...old].every(written) || [...wanted].some(({ form }) => form === 'code'))
      return undefined
    return [...old.keywords()].filter((name) => !wanted.exact(name))
  }

  *#attempts(): Generator<Attempt> {
    const { revision, segments } = this
    const places = this.#places[segments.length - 1] ?? []
    const current = exactEntry(revision, segments)
    const replace = (place: Place): Attempt['edits'] =>
      replacePlace(revision, place, this.#entry, () => tokensOf(this.value, true))
    const counting = places.find(({ node }) => node && node === current?.node) ?? places.at(-1)
    if (counting) {
      yield { edits: replace(counting), subject: counting }
      const last = places.at(-1)!
      const others = places.slice(0, -1).flatMap((place) => removePlace(revision, place).slice(-1))
      if (others.length > 0) yield { edits: [...others, ...replace(last)], subject: last }
    }
    for (let depth = this.#holders.length - 1; depth >= 0; depth--) yield* this.#additions(depth)
  }

  /** Attempts that add the rest of the path to the last holder at some depth. */
  *#additions(depth: number): Generator<Attempt> {
    const { revision, segments } = this
    const holder = this.#holders[depth].at(-1)!
    if (holder.kind === 'sequence') {
      const appends =
        holder.group && depth === segments.length - 1 && indexOf(segments[depth]) === holder.items.length
      if (appends) yield { edits: appendItem(revision, holder, tokensOf(this.value, true)) }
      return
    }
    // A dictionary in the place of a value would throw that value away.
    if (this.#chain.slice(depth, segments.length - 1).some(({ tokens }) => tokens)) return
    if (holder.inValue && this.#places[depth]) return
    const viaPattern = this.#chain
      .slice(depth, segments.length - 1)
      .some((entry, i) => entry.keyword !== segments[depth + i].name)
    const ways: Inheritance[] = !viaPattern
      ? ['copy']
      : holder.inValue
        ? ['copy']
        : ['splice', 'scoped splice', 'copy']
    for (const way of ways)
      yield { edits: insertEntries(revision, holder, [this.#wrapped(depth, way, false)]) }
    if (holder.inValue || !this.#chain[depth]) return
    // The old value would merge with the new one, or the input mode protects it.
    const remove = removal(segments[depth])
    yield {
      edits: insertEntries(revision, holder, [statementEntry(remove), this.#wrapped(depth, 'copy', true)]),
    }
  }

  /** The entry for the path from some depth on. With `whole`, it stands in for all that was there. */
  #wrapped(depth: number, way: Inheritance, whole: boolean): Entry {
    if (depth === this.segments.length - 1) return this.#entry
    const { name } = this.segments[depth]
    const old = this.#chain[depth]
    const inherits = old?.dictionary !== undefined && (whole || old.keyword !== name)
    const copies = inherits && (way === 'copy' || !isPlainWord(name))
    const inner = this.#wrapped(depth + 1, way, copies)
    const dictionary = new Entries(
      copies ? old.dictionary : inherits ? [statementEntry(`$${way === 'splice' ? '' : '../'}${name};`)] : [],
    )
    dictionary.set(inner)
    return { ...keywordOf(this.segments[depth]), dictionary }
  }

  /** Whether the path now has the value that was written, and its neighbours are still there. */
  #holds(next: Revision, subject: Extent): boolean {
    const within = (at?: Span): boolean =>
      at?.source === next.source && at.start < subject.end && at.end > subject.start
    const through = (step?: Step): boolean => step !== undefined && (within(step.at) || through(step.outer))
    const isNew = (entry: Entry): boolean =>
      through(entry.copied?.by) ||
      through(entry.trail) ||
      (!entry.copied && within(entry.at) && [...(entry.dictionary ?? [])].every(isNew))
    const chain = walk(next.dictionary.root, this.segments)
    const entry = exactEntry(next, this.segments)
    this.#refuseErrorsIn(next, subject)
    const isMacroItem =
      indexOf(this.segments.at(-1)!) !== undefined &&
      chain.some(({ references }) => references?.some(({ at }) => within(at)))
    if (!entry || !(isNew(entry) || isMacroItem)) return false
    const literal = entryTokens([this.#entry]).every(
      ({ kind, value }) => kind !== 'code' && (kind !== 'number' || Number.isFinite(value)),
    )
    if (literal && entry.dictionary && this.#entry.dictionary && !sameEntry(entry, this.#entry)) return false
    return this.#chain
      .slice(0, this.segments.length - 1)
      .every(({ dictionary }, i) =>
        [...(dictionary?.keywords() ?? [])].every((keyword) => chain[i].dictionary?.exact(keyword)),
      )
  }

  /** A value may name what exists only where the case runs: an environment variable. */
  #refuseErrorsIn(next: Revision, { start, end }: Extent): void {
    const [from, to] = [next.source.locate(start), next.source.locate(end)]
    const before = (a: typeof from, b: typeof from): boolean =>
      a.line < b.line || (a.line === b.line && a.column <= b.column)
    const error = next.dictionary.diagnostics.find((found) => {
      const excused = found.code === 'undefined-variable' && /^\$[A-Z][A-Z\d_]{2,} /.test(found.message)
      return (
        isError(found) &&
        !excused &&
        found.code !== 'duplicate-keyword' &&
        found.file === from.file &&
        before(from, found) &&
        before(found, to)
      )
    })
    if (error) throw new Fault(error.code, `Cannot set ${spelledKeyword(this.#entry)}: ${error.message}`)
  }
}

/** Whether an entry, if there is one, already has a value that is wanted under a keyword. */
export type Suffices = (old: Entry | undefined, keyword: string, value: Input) => boolean

/** The edit that gives a path a value. Within a dictionary, an entry that `suffices` stays as it is written. */
export function setting(path: readonly Segment[], value: Input, suffices?: Suffices): Edit {
  const within = (keyword: string, inner: Input): Edit => {
    const edit = setting([...path, segmentOf(keyword)], inner, suffices)
    const make: Edit['make'] = (revision, segments) =>
      suffices?.(walk(revision.dictionary.root, segments)[segments.length - 1], keyword, inner)
        ? revision
        : edit.make(revision, segments)
    return { ...edit, make }
  }
  const make: Edit['make'] = (revision, segments) => {
    const own = new Setting(revision, segments, value)
    const surplus = own.surplusKeywords()
    if (!surplus) return own.run()
    return [
      ...Object.entries(value as InputObject).flatMap(([key, inner]) =>
        inner === undefined ? [] : within(key, inner),
      ),
      ...surplus.map((name) => ({ segments: [...path, { name, quoted: false }], make: removeEntry })),
    ]
  }
  return { segments: path, make }
}

/** The revision in which a path has a value. Throws a `Fault` where that cannot be done. */
export function setEntry(revision: Revision, segments: readonly Segment[], value: Input): Revision {
  return made(revision, setting(segments, value))
}
