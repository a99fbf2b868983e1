// Counts the uses of types and keys in dictionaries, and how many of them the catalogue knows.
import { wordOf } from '../../../src/case/layout'
import type { Catalogue } from '../../../src/catalogue/catalogue'
import { familiesOf, familyFacts, isFamily, selectorKeywords } from '../../../src/catalogue/families'
import { typeName } from '../../../src/catalogue/layout'
import {
  COLLECTIONS,
  splitKeyType,
  type CatalogueType,
  type KeyDefinition,
} from '../../../src/catalogue/model'
import {
  SchemeFault,
  SchemeReader,
  SECTIONS,
  termOf,
  type Section,
} from '../../../src/catalogue/scheme-reader'
import type { Entries, Entry } from '../../../src/values/entries'
import { entriesBelow } from '../../../src/values/path'
import { isText } from '../../../src/values/token'
import { remembered } from '../cpp/text'

type Shape = Pick<CatalogueType, 'name' | 'keys' | 'coeffs' | 'open' | 'ignores'> & {
  readonly family?: string
}

export interface Share {
  known: number
  all: number
}

export class Tally {
  readonly types: Share = { known: 0, all: 0 }
  readonly keys: Share = { known: 0, all: 0 }
  /** Of the keys that are known, those that are known to have no effect. */
  ignored = 0
  /** How often each thing that is not known was met. */
  readonly unknown = new Map<string, number>()

  constructor(readonly catalogue: Catalogue) {}

  /** A name that selects a type. */
  name(families: readonly string[], name: string | undefined): CatalogueType | undefined {
    if (name === undefined) return undefined
    const type = this.catalogue.select(families, name)
    this.#count(this.types, type !== undefined, `type ${families[0]} ${name}`)
    return type
  }

  /** A dictionary that names its own type. */
  typed(families: readonly string[], entries: Entries | undefined): void {
    const type = this.name(families, typeName(families[0], entries))
    if (type) this.keysOf(type, entries!, selectorKeywords(families[0]))
  }

  /** Each dictionary below an entry is of some family. */
  items(family: string, owner: Entry | undefined): void {
    for (const { keyword, dictionary } of owner ? entriesBelow(owner) : [])
      if (keyword !== 'FoamFile') this.typed([family], dictionary)
  }

  /** Every key counts, those that the type's dictionary is open to as well, unless it is open for a user's code. */
  keysOf(type: Shape, entries: Entries, skipped: readonly string[] = []): void {
    const { keys, wrappers } = this.#withNeighbours(type, entries)
    const inner = [...entries].flatMap(({ keyword, dictionary }) =>
      wrappers.includes(keyword) ? [...(dictionary ?? [])] : [],
    )
    const spare = [type.family, ...Object.values(keys).map((key) => key.type)].flatMap((family = '') =>
      this.#coefficientNames(family),
    )
    const hasVariables = type.open && 'codeInclude' in keys
    for (const entry of [...entries, ...inner]) {
      const { keyword } = entry
      if (entry.pattern || entry.form || ['FoamFile', ...skipped, ...wrappers].includes(keyword)) continue
      const key = Object.hasOwn(keys, keyword)
        ? keys[keyword]
        : Object.values(keys).find(({ aliases }) => aliases?.includes(keyword))
      const isIgnored = Object.hasOwn(type.ignores ?? {}, keyword)
      const isKnown = key !== undefined || isIgnored || spare.includes(keyword)
      if (isIgnored) this.ignored++
      if (isKnown || !hasVariables) this.#count(this.keys, isKnown, `key ${type.name} ${keyword}`)
      if (key) this.#value(key, entry, type.name)
    }
  }

  /** The schemes of a section of fvSchemes. */
  schemes(section: Section, entries: Entries | undefined): void {
    for (const { keyword, tokens } of entries ?? []) {
      if (!isText(tokens?.[0]) || tokens[0].value === 'none') continue
      const reader = new SchemeReader(this.catalogue, tokens, {
        ...termOf(section, keyword),
        hasFlux: undefined,
      })
      try {
        reader.read(SECTIONS[section][0])
      } catch (error) {
        if (!(error instanceof SchemeFault)) throw error
        if (error.finding.code === 'unknown-type')
          this.name(error.expected.families!, String(tokens[error.position].value))
      }
      for (const { type } of new Set(reader.used)) this.name([type.family], type.name)
    }
  }

  /** Cases keep the coefficients of models that are not selected. */
  readonly #coefficientNames = remembered((family: string): string[] =>
    this.catalogue.names(family).flatMap((name) => this.catalogue.get(family, name)!.coeffs?.names ?? []),
  )

  #count(share: Share, isKnown: boolean, what: string): void {
    share.all++
    if (isKnown) share.known++
    else this.unknown.set(what, (this.unknown.get(what) ?? 0) + 1)
  }

  /** A type's keys with those of the types that its keys name, and the sub-dictionaries that may hold them. */
  #withNeighbours(
    type: Shape,
    entries: Entries,
    met: Shape[] = [type],
  ): { keys: Record<string, KeyDefinition>; wrappers: string[] } {
    const keys = { ...type.keys }
    const wrappers = [...(type.coeffs?.names ?? [])]
    const homes = [entries, ...wrappers.flatMap((name) => entries.exact(name)?.dictionary ?? [])]
    for (const [keyword, key] of Object.entries(type.keys)) {
      const [head] = splitKeyType(key.type)
      const written = head === 'porosityModel' ? 'type' : keyword
      const word = homes.map((home) => wordOf(home.exact(written))).findLast(Boolean)
      const neighbour = word && isFamily(head) ? this.catalogue.select(familiesOf(head), word) : undefined
      if (!neighbour || met.includes(neighbour)) continue
      const own = this.#withNeighbours(neighbour, entries, [...met, neighbour])
      Object.assign(keys, { ...own.keys, ...keys })
      wrappers.push(`${keyword}Coeffs`, ...own.wrappers)
    }
    return { keys, wrappers }
  }

  #value(key: KeyDefinition, entry: Entry, owner: string): void {
    const [head, item] = splitKeyType(key.type)
    const nested = { name: `${owner}/${entry.keyword}`, keys: key.keys ?? {}, open: key.open }
    if (COLLECTIONS.has(head)) {
      if (isFamily(item)) this.items(item, entry)
      else
        for (const { dictionary } of key.keys && !key.open ? entriesBelow(entry) : [])
          if (dictionary) this.keysOf(nested, dictionary)
    } else if (isFamily(head)) {
      const word = wordOf(entry)
      if (entry.dictionary && !familyFacts(head).nameOnly) this.typed(familiesOf(head), entry.dictionary)
      else if (word !== 'uniform' && word !== 'nonuniform') this.name(familiesOf(head), word)
    } else if (entry.dictionary && key.keys && !key.open) this.keysOf(nested, entry.dictionary)
  }
}
