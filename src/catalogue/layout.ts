// Where the keys of a type lie in a dictionary.
import { Entries, type Entry } from '../values/entries'
import { switchValue } from '../values/reader'
import { isText, type Token } from '../values/token'
import { selectorKeywords } from './families'
import { OWNER_SIDE, type CatalogueType, type KeyDefinition } from './model'

/** The token that names the type of a dictionary. */
export function selectorToken(family: string, entries: Entries): Token | undefined {
  return selectorKeywords(family)
    .map((keyword) => entries.exact(keyword)?.tokens?.[0])
    .find(Boolean)
}

/** The name that a dictionary gives as its type. */
export function typeName(family: string, entries: Entries | undefined): string | undefined {
  const token = entries && selectorToken(family, entries)
  return isText(token) ? token.value : undefined
}

/** Whether one of some keys is in a dictionary or anywhere below it, or may be. */
function mayHold(entries: Entries, names: readonly string[]): boolean {
  return (
    entries.partial ||
    names.some((name) => entries.match(name)) ||
    [...entries].some(({ dictionary }) => dictionary && mayHold(dictionary, names))
  )
}

/** A dictionary of some type, with its sub-dictionary of coefficients. */
export class Layout {
  readonly coeffs?: Entry

  constructor(
    readonly type: Pick<CatalogueType, 'keys' | 'coeffs'>,
    readonly entries: Entries,
    /** For a condition: whether its patch is the first of two that are coupled, if that is known. */
    readonly isOwnerSide?: () => boolean | undefined,
  ) {
    this.coeffs = type.coeffs?.names.map((name) => entries.exact(name)).find((entry) => entry?.dictionary)
  }

  /** The dictionaries that OpenFOAM looks in for a key. */
  homes(key: KeyDefinition): Entries[] {
    const inner = this.coeffs?.dictionary
    if (key.in === 'either' && inner) return [inner, this.entries]
    if (key.in !== 'coeffs') return [this.entries]
    return inner ? [inner] : this.type.coeffs?.inline === false ? [new Entries()] : [this.entries]
  }

  /** The entry for a key, under its name or an alias. */
  find(name: string): Entry | undefined {
    const key = this.type.keys[name] ?? { type: 'any' }
    const names = key.type === 'porosityModel' ? ['type'] : [name, ...(key.aliases ?? [])]
    for (const home of this.homes(key)) {
      const found =
        names.map((own) => home.exact(own)).find(Boolean) ??
        (key.required === true ? home.match(name) : undefined)
      if (found) return found
    }
    return undefined
  }

  /** Whether the value of a key is read, given the others. */
  reads({ readWhen = {} }: KeyDefinition): boolean {
    return Object.entries(readWhen).every(([other, values]) => this.#isAmong(other, values) === true)
  }

  /** Whether a key is required, given the others. With its `name`, it is also looked for among those of its sub-model. */
  requires(key: KeyDefinition, name?: string): boolean {
    const { required, when = {}, unless = {}, given = [], without = [] } = key
    const isConditional = Object.keys({ ...when, ...unless }).length + given.length + without.length > 0
    if (required !== 'conditional' || !isConditional) return required === true
    // The keys of a sub-model may lie in a dictionary of its own, whose layout the catalogue does not describe.
    const models = Object.values(when)
      .flat()
      .flatMap((name) => [String(name), `${name}Coeffs`, `${name}Dict`])
    const apart = [this.entries, ...this.homes(key)].flatMap((home) =>
      models.flatMap((model) => home.exact(model)?.dictionary ?? []),
    )
    if (apart.some((own) => name === undefined || mayHold(own, [name, ...(key.aliases ?? [])]))) return false
    return (
      given.every((other) => this.find(other)) &&
      !without.some((other) => this.find(other)) &&
      Object.entries(when).every(([other, values]) => this.#isAmong(other, values) === true) &&
      Object.entries(unless).every(([other, values]) => this.#isAmong(other, values) === false)
    )
  }

  /** Whether a key that is read only under some settings is known not to be. */
  passesOver({ required, when = {}, default: fallback }: KeyDefinition): boolean {
    const isUnmet = Object.entries(when).some(([other, values]) => this.#isAmong(other, values) === false)
    return required === 'conditional' && fallback === undefined && isUnmet
  }

  /** Whether the value of a key, or else its default, is one of some; `undefined` if it is not known. */
  #isAmong(name: string, values: readonly unknown[]): boolean | undefined {
    if (name === OWNER_SIDE) return this.isOwnerSide?.() === values[0] || undefined
    const entry = this.find(name)
    const token = entry?.tokens?.[0]
    if (isText(token)) return values.includes(token.value) || values.includes(switchValue(token.value))
    const fallback = entry ? undefined : this.type.keys[name]?.default
    return fallback === undefined ? undefined : values.includes(fallback)
  }
}
