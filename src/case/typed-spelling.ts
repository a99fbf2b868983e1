// One typed value in its place in a file, as each release would write and read it.
import type { Catalogue } from '../catalogue/catalogue'
import { kinOf, selectorKeywords } from '../catalogue/families'
import type { CatalogueType } from '../catalogue/model'
import { Validator } from '../catalogue/validate'
import { isError } from '../diagnostics/diagnostic'
import type { Document } from '../edit/document'
import { isPlainWord } from '../syntax/strings'
import type { Entry } from '../values/entries'
import type { Foam } from '../values/foam'
import { isInputObject, type Input, type InputObject } from '../values/input'
import { stringify } from '../values/stringify'
import { Decoder } from '../writers/decode'
import { Encoder, type Place } from '../writers/encode'
import { agreed, attempt, type Spelling } from './agreement'
import type { Home } from './collection'
import type { CaseContext } from './context'
import { fixed, preview, textOf } from './preview'

/** So many of a file's entries are asked which releases they are spelled for. */
const MOST_NEIGHBOURS = 50

function sorted(value: Input): Input {
  if (!isInputObject(value)) return value
  return Object.fromEntries(
    Object.keys(value)
      .sort()
      .map((key) => [key, value[key] === undefined ? undefined : sorted(value[key])]),
  ) as InputObject
}

/** Values as text by key; none where an entry cannot be read. */
type Keys = ReadonlyMap<string, string> | undefined

function hasAll(keys: Keys, wanted: Keys): boolean {
  return (
    keys !== undefined && wanted !== undefined && [...wanted].every(([key, text]) => keys.get(key) === text)
  )
}

/** Whether a key that another release needs makes no difference to a type: it is not read, or has its default. */
function isIdle({ keys, coeffs }: CatalogueType, name: string, value: Input | undefined): boolean {
  const key = keys[name] ?? Object.values(keys).find(({ aliases }) => aliases?.includes(name))
  return key ? key.default !== undefined && key.default === value : !coeffs?.names.includes(name)
}

/** The same place, in which values that differ from face to face are worked out once for all releases. */
function listingOnce({ nonuniform, ...place }: Place): Place {
  const lists = new Map<unknown, Foam>()
  const once: Place['nonuniform'] = (values, type) =>
    lists.get(values) ?? lists.set(values, nonuniform!(values, type)).get(values)!
  return { ...place, nonuniform: nonuniform && once }
}

/** How a typed value is spelled. */
export class TypedSpelling implements Spelling<InputObject> {
  readonly #document: Document
  readonly #place: Place

  constructor(
    readonly context: CaseContext,
    readonly home: Home,
    /** The value's keyword. */
    readonly subject: string,
    readonly spec: unknown,
    readonly place: Place,
  ) {
    this.#document = context.stage.document(home.file)
    const old = this.#document.meaning.find([...home.path, subject])?.dictionary
    this.#place = { ...(context.catalogues.length > 1 ? listingOnce(place) : place), old }
  }

  /** The entries to write. `sound` collects the texts that have passed in such a place. */
  agreed(sound?: Set<string>): InputObject {
    const { catalogue, catalogues } = this.context
    const known = sound && isPlainWord(this.subject) ? attempt(() => this.#encode(catalogue)) : undefined
    const first = known && 'value' in known ? known.value : undefined
    if (first && sound!.has(textOf(first))) return first
    const value = first && catalogues.length === 1 ? this.#judged(catalogue, first) : agreed(catalogues, this)
    if (!(isInputObject(this.spec) && this.spec.unchecked)) sound?.add(textOf(value))
    return value
  }

  spell(catalogue: Catalogue): InputObject {
    return this.#judged(catalogue, this.#encode(catalogue))
  }

  reads = (catalogue: Catalogue, theirs: InputObject, own: InputObject): boolean => {
    if (textOf(theirs) === textOf(own)) return true
    const type = new Encoder(catalogue).typeOf(this.#familiesIn(catalogue), this.spec, this.subject)
    const heeded = Object.entries(theirs).filter(([name, value]) => name in own || !isIdle(type, name, value))
    const [read, meant] = [Object.fromEntries(heeded), own].map((value) =>
      this.#keysOf(catalogue, this.#entryOf(value)),
    )
    return (
      this.#isSound(catalogue, this.#entryOf(theirs)) && read?.size === meant?.size && hasAll(read, meant)
    )
  }

  fitsFile = (catalogue: Catalogue): boolean => {
    const selectors = selectorKeywords(this.home.families[0])
    return [...(this.#document.meaning.find(this.home.path)?.dictionary ?? [])]
      .filter(({ dictionary }) => selectors.some((keyword) => dictionary?.exact(keyword)))
      .slice(0, MOST_NEIGHBOURS)
      .every((entry) => this.#isSound(catalogue, entry) && this.#isOwnSpelling(catalogue, entry))
  }

  /** Whether a release takes two entries for the same typed value. What it cannot read as one is the same as none. */
  meansTheSame(catalogue: Catalogue, a: Entry, b: Entry): boolean {
    const families = this.#familiesIn(catalogue)
    const meaning = (entry: Entry): string => {
      const typed = this.#decode(catalogue, entry)
      return stringify({
        value: sorted(new Encoder(catalogue).typed(families, typed, this.subject, this.place)),
      })
    }
    try {
      return a.dictionary !== undefined && meaning(a) === meaning(b)
    } catch {
      return false
    }
  }

  #entryOf(value: InputObject): Entry {
    return preview(this.#document, this.subject, value)
  }

  #decode(catalogue: Catalogue, entry: Entry): InputObject {
    const decoder = new Decoder(catalogue, this.#document.meaning.context)
    return decoder.typed(this.#familiesIn(catalogue), entry, this.place.valueType) as InputObject
  }

  /** What a release reads from an entry, key by key, under its own names for them. */
  #keysOf(catalogue: Catalogue, entry: Entry): Keys {
    const decoded = attempt(() => Object.entries(this.#decode(catalogue, entry)))
    return 'value' in decoded
      ? new Map(decoded.value.map(([key, value]) => [key, JSON.stringify(sorted(value!))]))
      : undefined
  }

  /** Whether a release would write an entry's keys as they are. It may add others. */
  #isOwnSpelling(catalogue: Catalogue, entry: Entry): boolean {
    const { valueType } = this.place
    const again = attempt(() =>
      this.#entryOf(
        new Encoder(catalogue).typed(
          this.#familiesIn(catalogue),
          this.#decode(catalogue, entry),
          this.subject,
          { valueType, old: entry.dictionary },
        ),
      ),
    )
    // A list of values for the faces cannot be written without a mesh, and says nothing of the release.
    return 'fault' in again || hasAll(this.#keysOf(catalogue, again.value), this.#keysOf(catalogue, entry))
  }

  /** An older release has one family for what a later one splits in two. */
  #familiesIn(catalogue: Catalogue): readonly string[] {
    const { families } = this.home
    const isOwn = catalogue === this.context.catalogue || catalogue.names(families[0]).length > 0
    return isOwn ? families : kinOf(families[0])
  }

  #encode(catalogue: Catalogue): InputObject {
    return fixed(
      new Encoder(catalogue).typed(this.#familiesIn(catalogue), this.spec, this.subject, this.#place),
    )
  }

  #judged(catalogue: Catalogue, value: InputObject): InputObject {
    if (isInputObject(this.spec) && this.spec.unchecked) return value
    const judge = (validator: Validator): void =>
      void validator.typed(this.#familiesIn(catalogue), this.#entryOf(value), this.place)
    this.context.insist(this.#document, judge, catalogue)
    return value
  }

  #isSound(catalogue: Catalogue, entry: Entry): boolean {
    const validator = new Validator(catalogue)
    validator.typed(this.#familiesIn(catalogue), entry, { valueType: this.place.valueType })
    return !validator.findings.some(
      (own) => isError(own) || own.code === 'unknown-keyword' || own.code === 'ignored-entry',
    )
  }
}
