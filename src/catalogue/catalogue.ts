// The selectable types of one release.
import { within, type ReleaseRange } from '../releases/range'
import { KNOWN_VERSIONS, type Release } from '../releases/release'
import { familyFacts, isFamily } from './families'
import type { CatalogueType, CustomTypes, KeyDefinition, TypeDefinition } from './model'
import { familyPart, part, type PackedFamily, type PackedType } from './parts'
import { either } from './union'

type Form = PackedFamily['types'][string][number]

const NO_TYPES: PackedFamily = { lines: [], types: {}, aliases: {}, abstract: [] }
/** An editor asks for the same few hundred types at every keystroke. */
const unpacked = new WeakMap<Form, CatalogueType>()
const everything = new Map<Release, Catalogue>()

const packed = (family: string): PackedFamily => (isFamily(family) ? familyPart(family) : NO_TYPES)

function keysOf(...entries: (readonly [string, KeyDefinition])[][]): Record<string, KeyDefinition> {
  return Object.assign(Object.create(null), Object.fromEntries(entries.flat()))
}

function unpack(family: string, name: string, form: Form): CatalogueType {
  if (!unpacked.has(form)) {
    const { lines } = packed(family)
    const { keys = [], ancestors = [], ...facts } = JSON.parse(lines[form[1]]) as PackedType
    const own = keysOf(keys.map((place) => JSON.parse(lines[place])))
    const forms = facts.args ? [facts.args] : []
    unpacked.set(form, { ...facts, name, family, keys: own, lineage: [name, ...ancestors], forms })
  }
  return unpacked.get(form)!
}

/** What a release can select. */
export class Catalogue {
  readonly #types = new Map<string, CatalogueType | undefined>()
  readonly #names = new Map<string, readonly string[]>()
  readonly #holds: (range: ReleaseRange) => boolean
  /** The release is newer than any that is known. It gets the newest facts, and may well have more. */
  readonly isAhead: boolean

  constructor(
    readonly release: Release,
    readonly custom: CustomTypes = {},
    /** Which facts to draw on. */
    holds: (range: ReleaseRange) => boolean = (range) => within(range, release),
  ) {
    if (
      !Object.values(custom).every(
        (types) => Array.isArray(types) && types.every((type) => typeof type?.name === 'string'),
      )
    )
      throw new TypeError(
        "The option types takes a list for each family: { fvOption: [{ name: 'mine', keys }] }.",
      )
    this.#holds = holds
    this.isAhead = release.version > KNOWN_VERSIONS[release.line].newest
  }

  /** The catalogue of every release at once: it knows a name if any does. */
  static everything(release: Release): Catalogue {
    if (!everything.has(release)) everything.set(release, new Catalogue(release, {}, () => true))
    return everything.get(release)!
  }

  /** Whether OpenFOAM comes with a library, such as `libforces.so`. */
  static isStockLibrary(name: string): boolean {
    return part('libraries').includes(name.replace(/^lib|\.so$/g, ''))
  }

  /** The type that a name or an alias selects. */
  get(family: string, name: string): CatalogueType | undefined {
    const key = `${family} ${name}`
    if (!this.#types.has(key)) {
      const found =
        this.#custom(family, name) ?? this.#stock(family, name).filter(({ abstract }) => !abstract)
      this.#types.set(key, found.length > 0 ? found.reduce(either) : undefined)
    }
    return this.#types.get(key)
  }

  /** The type of a family that has just one. */
  single(family: string): CatalogueType | undefined {
    return familyFacts(family).single ? this.get(family, family) : undefined
  }

  /** The type that a name selects in the first of some families that has it. */
  select(families: readonly string[], name: string): CatalogueType | undefined {
    for (const family of families) {
      const type = this.get(family, name)
      if (type) return type
    }
    return undefined
  }

  /** The same, but in a release that is ahead any other name is a type of which nothing is known. */
  admit(families: readonly string[], name: string): CatalogueType | undefined {
    const known = this.select(families, name)
    if (known || !this.isAhead) return known
    return { name, family: families[0], keys: keysOf(), lineage: [name], forms: [], open: true }
  }

  /** The names that can be selected, without aliases. */
  names(family: string): readonly string[] {
    if (!this.#names.has(family)) this.#names.set(family, this.#selectable(family))
    return this.#names.get(family)!
  }

  #selectable(family: string): string[] {
    const { types, abstract } = packed(family)
    const isSelectable = (name: string): boolean =>
      abstract.includes(name)
        ? this.get(family, name)?.name === name
        : types[name].some(([range]) => this.#holds(range))
    const own = this.#customTypes(family).map(({ name }) => name)
    return [...new Set([...Object.keys(types).filter(isSelectable), ...own])]
  }

  /** The forms that a name has: one at most, unless several releases are meant. */
  #stock(family: string, name: string): CatalogueType[] {
    const { types, aliases } = packed(family)
    const held = <Row extends readonly [ReleaseRange, unknown]>(
      table: Record<string, readonly Row[]>,
      own: string,
    ): Row[] => (Object.hasOwn(table, own) ? table[own].filter(([range]) => this.#holds(range)) : [])
    const named = (own: string): CatalogueType[] => held(types, own).map((form) => unpack(family, own, form))
    const aliased = held(aliases, name).flatMap(([, own]) => named(own))
    const asWritten = (type: CatalogueType): CatalogueType => {
      const names = type.coeffs?.names.map((own) => own.replace(type.name, name))
      return names && familyFacts(family).coeffsAsWritten
        ? { ...type, coeffs: { ...type.coeffs!, names } }
        : type
    }
    return [...named(name), ...aliased.filter((type) => type.aliases?.includes(name)).map(asWritten)]
  }

  #customTypes(family: string): readonly TypeDefinition[] {
    // A user's option is one whether the release calls it an fvOption or an fvModel.
    const names = family === 'fvModel' ? [family, 'fvOption'] : [family]
    return names.flatMap((name) => (Object.hasOwn(this.custom, name) ? this.custom[name] : []))
  }

  #custom(family: string, name: string): [CatalogueType] | undefined {
    const own = this.#customTypes(family).find((type) => type.name === name || type.aliases?.includes(name))
    return (
      own && [
        this.#inherit(family, { ...own, extends: own.extends ?? [familyFacts(family).base ?? family] }, []),
      ]
    )
  }

  #inherit(family: string, type: TypeDefinition, heirs: readonly string[]): CatalogueType {
    const parents = (type.extends ?? [])
      .filter((name) => !heirs.includes(name))
      .flatMap((name) => {
        const own = this.#customTypes(family).find((other) => other.name === name)
        return own ? this.#inherit(family, own, [...heirs, name]) : this.#stock(family, name).slice(0, 1)
      })
    const { spellings, roles, listsLibrary, readsValue } = parents[0] ?? {}
    return {
      ...{ spellings, roles, listsLibrary, readsValue },
      ...type,
      family,
      keys: keysOf(...[...parents, type].map(({ keys = {} }) => Object.entries(keys))),
      lineage: [type.name, ...parents.flatMap(({ lineage }) => lineage)],
      forms: type.args ? [type.args] : [],
    }
  }
}
