// The selectable types of one release.
import type { Release } from '../releases/release'
import { CATALOGUED, FAMILIES } from './data.generated'
import type { CatalogueType, CustomTypes, KeyDefinition, StoredType } from './model'

const parsed = new Map<string, readonly (readonly [number, StoredType])[]>()
const stored = new Map<string, Map<string, StoredType>>()
/** An editor asks for the same few hundred types at every keystroke. */
const inherited = new WeakMap<StoredType, CatalogueType[]>()

function storedTypes(family: string, bit: number): Map<string, StoredType> {
  const key = `${family} ${bit}`
  if (!parsed.has(family))
    parsed.set(family, Object.hasOwn(FAMILIES, family) ? JSON.parse(FAMILIES[family]) : [])
  if (!stored.has(key)) {
    const own = parsed
      .get(family)!
      .filter(([releases]) => releases & (1 << bit))
      .map(([, type]) => type)
    stored.set(
      key,
      new Map([
        ...own.flatMap((type) => (type.aliases ?? []).map((alias) => [alias, type] as const)),
        ...own.map((type) => [type.name, type] as const),
      ]),
    )
  }
  return stored.get(key)!
}

/** The data set writes a simple key as a string: its type, `!` or `~` if it is required, and `@` for a coefficient. */
function expandKeys(
  keys: Readonly<Record<string, KeyDefinition | string>> = {},
): Record<string, KeyDefinition> {
  const one = (key: KeyDefinition | string): KeyDefinition => {
    if (typeof key !== 'string') return key.keys ? { ...key, keys: expandKeys(key.keys) } : key
    const [, type, need, home] = /^(.*?)([!~]?)(@?)$/.exec(key)!
    return { type, required: need === '~' ? 'conditional' : need === '!', in: home ? 'coeffs' : undefined }
  }
  return Object.fromEntries(Object.entries(keys).map(([name, key]) => [name, one(key)]))
}

function inherit(
  family: string,
  type: StoredType,
  parentOf: (name: string) => StoredType | undefined,
  seen: readonly string[] = [],
): CatalogueType {
  const parents = (type.extends ?? [])
    .filter((name) => !seen.includes(name))
    .flatMap((name) => parentOf(name) ?? [])
  const resolved = parents.map((parent) => inherit(family, parent, parentOf, [...seen, parent.name]))
  const handedDown = resolved
    .flatMap(({ keys }) => Object.entries(keys))
    .filter(([name]) => !type.drops?.includes(name))
  const keys = Object.assign(
    Object.create(null) as Record<string, KeyDefinition>,
    Object.fromEntries(handedDown),
    expandKeys(type.keys),
  )
  return {
    ...type,
    family,
    keys,
    lineage: [type.name, ...resolved.flatMap(({ lineage }) => lineage)],
    forms: type.args ? [type.args] : [],
  }
}

function union<T>(a: readonly T[] | undefined, b: readonly T[] | undefined): T[] | undefined {
  return a && b && [...new Set([...a, ...b])]
}

/** Keys that accept what either release does, spelled as the older one does. */
function eitherKeys(older: CatalogueType['keys'], newer: CatalogueType['keys']): CatalogueType['keys'] {
  const keys: Record<string, KeyDefinition> = Object.create(null)
  for (const name of new Set([...Object.keys(older), ...Object.keys(newer)])) {
    const [a, b] = [older[name], newer[name]]
    const agreed = a?.required === true && b?.required === true && a.in === b.in
    const required = agreed || (a?.required || b?.required ? 'conditional' : undefined)
    const type =
      !a || !b || a.type === b.type
        ? (a ?? b).type
        : /^(?:Patch)?Function1/.test(b.type)
          ? b.type
          : a.keys || a.type === 'enum'
            ? a.type
            : 'any'
    const both = a &&
      b && {
        options: union(a.options, b.options),
        aliases: [...(a.aliases ?? []), ...(b.aliases ?? [])],
        keys: a.keys && b.keys && eitherKeys(a.keys, b.keys),
      }
    keys[name] = { ...(a ?? b), ...both, type, required, when: undefined }
  }
  return keys
}

function either(older: CatalogueType, newer: CatalogueType): CatalogueType {
  const coeffs = older.coeffs &&
    newer.coeffs && {
      names: union(older.coeffs.names, newer.coeffs.names)!,
      inline: older.coeffs.inline || newer.coeffs.inline,
    }
  return {
    ...newer,
    ...older,
    aliases: [newer.name, ...(newer.aliases ?? []), ...(older.aliases ?? [])],
    valueTypes: union(older.valueTypes, newer.valueTypes),
    matrices: union(older.matrices, newer.matrices),
    open: older.open || newer.open,
    oneOf: undefined,
    coeffs: coeffs ?? older.coeffs ?? newer.coeffs,
    keys: eitherKeys(older.keys, newer.keys),
    forms: [...older.forms, ...newer.forms],
  }
}

/** The indices of the catalogued releases that stand for one: itself, or the two around it, or the nearest. */
function bitsOf({ line, version }: Release): number[] {
  const known = CATALOGUED.map((name, bit) => ({
    bit,
    line: name.slice(0, 3),
    version: Number(name.slice(4)),
  })).filter((own) => own.line === line)
  const around = [
    known.findLast((own) => own.version <= version),
    known.find((own) => own.version >= version),
  ]
  return [...new Set(around.flatMap((own) => own?.bit ?? []))]
}

/** What a release can select. One between two catalogued releases accepts what either has. */
export class Catalogue {
  readonly #bits: readonly number[]
  readonly #types = new Map<string, CatalogueType | undefined>()
  /** The release is catalogued itself. */
  readonly exact: boolean

  constructor(
    readonly release: Release,
    readonly custom: CustomTypes = {},
    /** The indices of the catalogued releases to draw on. */
    bits: readonly number[] = bitsOf(release),
  ) {
    if (
      !Object.values(custom).every(
        (types) => Array.isArray(types) && types.every((type) => typeof type?.name === 'string'),
      )
    )
      throw new TypeError(
        "The option types takes a list for each family: { fvOption: [{ name: 'mine', keys }] }.",
      )
    this.#bits = bits
    this.exact = CATALOGUED.includes(release.name) && bits.length === 1
  }

  /** The catalogue of every release at once: it knows a name if any does. */
  static everything(release: Release): Catalogue {
    return new Catalogue(
      release,
      {},
      CATALOGUED.map((_, bit) => bit),
    )
  }

  /** Whether OpenFOAM comes with a library, such as `libforces.so`, that holds some catalogued type. */
  static isStockLibrary(name: string): boolean {
    const bare = JSON.stringify(name.replace(/^lib|\.so$/g, ''))
    return Object.values(FAMILIES).some((text) => text.includes(`"lib":${bare}`))
  }

  /** Whether any release has a family of this name. */
  static isFamily(name: string): boolean {
    return Object.hasOwn(FAMILIES, name)
  }

  /** The type that a name or an alias selects. */
  get(family: string, name: string): CatalogueType | undefined {
    const key = `${family} ${name}`
    if (!this.#types.has(key)) this.#types.set(key, this.#resolve(family, name))
    return this.#types.get(key)
  }

  /** The type that a name selects in the first of some families that has it. */
  select(families: readonly string[], name: string): CatalogueType | undefined {
    return families.map((family) => this.get(family, name)).find(Boolean)
  }

  /** The keys that every type of a family has, from its abstract base. */
  base(family: string, name: string): CatalogueType | undefined {
    const types = storedTypes(family, this.#bits[0])
    const type = types.get(name)
    return type && inherit(family, type, (parent) => types.get(parent))
  }

  /** The names that can be selected, without aliases. */
  names(family: string): string[] {
    const all = [
      ...this.#bits.flatMap((bit) => [...storedTypes(family, bit).values()]),
      ...this.#customTypes(family),
    ]
    return [...new Set(all.filter((type) => !(type as StoredType).abstract).map(({ name }) => name))]
  }

  #customTypes(family: string): readonly StoredType[] {
    // A user's option is one whether the release calls it an fvOption or an fvModel.
    const names = family === 'fvModel' ? [family, 'fvOption'] : [family]
    return names.flatMap((name) => (Object.hasOwn(this.custom, name) ? this.custom[name] : []))
  }

  #resolve(family: string, name: string): CatalogueType | undefined {
    const customs = this.#customTypes(family)
    const own = customs.find((type) => type.name === name || type.aliases?.includes(name))
    if (own) {
      const types = storedTypes(family, this.#bits.at(-1)!)
      const base = { fvOption: 'option', patchField: 'zeroGradient' }[family] ?? family
      return inherit(
        family,
        { ...own, extends: own.extends ?? [base] },
        (parent) => customs.find((type) => type.name === parent) ?? types.get(parent),
      )
    }
    const found = this.#bits.flatMap((bit) => {
      const types = storedTypes(family, bit)
      const type = types.get(name)
      if (!type || type.abstract) return []
      if (!inherited.has(type)) inherited.set(type, [])
      return (inherited.get(type)![bit] ??= inherit(family, type, (parent) => types.get(parent)))
    })
    return found.length > 0 ? found.reduce(either) : undefined
  }
}
