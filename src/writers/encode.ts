// Typed values as the entries of one release.
import type { Catalogue } from '../catalogue/catalogue'
import {
  familiesOf,
  familyFacts,
  isBeside,
  isFamily,
  selectorKeywords,
  selectorOf,
} from '../catalogue/families'
import { unknownType } from '../catalogue/finding'
import { valueTypeOf } from '../catalogue/kinds'
import { typeName } from '../catalogue/layout'
import { COLLECTIONS, splitKeyType, type CatalogueType, type KeyDefinition } from '../catalogue/model'
import { keyInstead } from '../catalogue/renames'
import { Fault } from '../diagnostics/error'
import { didYouMean } from '../diagnostics/suggest'
import { isFieldValues } from '../fields/field'
import type { ValuesInput } from '../fields/write-field'
import { describeRelease } from '../releases/release'
import { assertQuotable, quote } from '../syntax/strings'
import type { ValueType } from '../values/compound-list'
import { formatDimensions } from '../values/dimensions'
import type { Entries } from '../values/entries'
import { Foam, isFoam } from '../values/foam'
import { foam, isInputObject, tokensOf, type Input, type InputObject } from '../values/input'
import { valueText } from '../values/print'
import { dimensionsOf } from '../values/units-tables'
import { libraryOf, resolveType, type Loose } from './names'
import { respell } from './spellings'

/** What is known about the place that a value is written to. */
export interface Place {
  readonly valueType?: ValueType
  /** Gives the syntax for values that differ from face to face. */
  readonly nonuniform?: (values: ValuesInput | ((position: never) => unknown), type: ValueType) => Foam
  readonly isOwnerSide?: () => boolean | undefined
  /** A parent supplies the library. */
  readonly nested?: boolean
  /** The dictionary that is being replaced, whose layout of coefficients and functions is kept. */
  readonly old?: Entries
}

function defined(object: object): [string, unknown][] {
  return Object.entries(object).filter(([, value]) => value !== undefined)
}

function quoted(text: string): Foam {
  assertQuotable(text)
  return new Foam(quote(text))
}

/** Dimensions as syntax. */
export function dimensionsSyntax(exponents: readonly number[]): Foam {
  if (!Array.isArray(exponents) || exponents.length > 7 || !exponents.every(Number.isFinite)) {
    throw new Fault('bad-value', 'Expected the dimensions as up to seven exponents.')
  }
  return new Foam(formatDimensions(dimensionsOf(exponents)))
}

/** The sub-dictionary that a type's coefficients go to, or `undefined` if they stand in the entry itself. */
function coefficientsHome(
  {
    coeffs,
    keys,
    roles,
    family = '',
  }: Pick<CatalogueType, 'coeffs' | 'keys' | 'roles'> & { readonly family?: string },
  extra: Loose,
  old: Entries | undefined,
): string | undefined {
  if (!coeffs) return undefined
  const present =
    coeffs.names.find((name) => isInputObject(extra[name])) ??
    coeffs.names.find((name) => old?.exact(name)?.dictionary)
  // Models have theirs apart by custom, under the name that every release reads.
  const isModel = familyFacts(family).coeffsApart && !roles?.includes('splitsCoeffs')
  const wasInline = Object.entries(keys).some(([name, key]) => key.in && old?.exact(name))
  const customary = coeffs.names.find((name) => name.endsWith('Coeffs')) ?? coeffs.names[0]
  return present ?? (!coeffs.inline || (isModel && !wasInline) ? customary : undefined)
}

/** Turns typed values into entries. It throws a `Fault` for an unknown type or key; values are judged afterwards. */
export class Encoder {
  constructor(readonly catalogue: Catalogue) {}

  /** The type that a typed value names. */
  typeOf(families: readonly string[], spec: unknown, name: string): CatalogueType {
    return this.#resolve(families, spec, name).type
  }

  #resolve(families: readonly string[], spec: unknown, name: string): { type: CatalogueType; spec: Loose } {
    const selector = selectorOf(families[0])
    const given = isInputObject(spec) ? spec[selector] : undefined
    if (typeof given !== 'string')
      throw new Fault('missing-entry', `Expected an object with a ${selector} for ${name}.`)
    const resolved = resolveType(this.catalogue, families, given, spec as Loose)
    const type = resolved?.type ?? this.catalogue.admit(families, given)
    if (type) return resolved ?? { type, spec: spec as Loose }
    throw new Fault(
      'unknown-type',
      `${unknownType(this.catalogue, families, given, undefined).message} To write it all the same, use { unchecked: ... }.`,
    )
  }

  /** A dictionary that names its own type. */
  typed(families: readonly string[], spec: unknown, name: string, place: Place = {}): InputObject {
    if (isInputObject(spec) && isInputObject(spec.unchecked)) return spec.unchecked
    const single = this.catalogue.single(families[0])
    if (single) return this.keys(single, spec as Loose, place)
    const { type: selected, spec: fitted } = this.#resolve(families, spec, name)
    const { [selectorOf(families[0])]: given, ...rest } = fitted
    const own = this.#nameFor(selected, given as string, place)
    const type = this.catalogue.get(selected.family, own) ?? selected
    // Of `model` and `RASModel`, the one that the oldest release in question has.
    const keyword =
      Object.keys(type.keys).find((key) => selectorKeywords(families[0]).includes(key)) ??
      selectorOf(families[0])
    const libs = place.nested ? undefined : libraryOf(type)
    return {
      [keyword]: own,
      ...this.keys(
        type,
        respell(type, libs ? { libs, ...Object.fromEntries(defined(rest)) } : rest, name),
        place,
      ),
    }
  }

  /** An older name stays while the release reads it, unless it would have to be that of a new sub-dictionary too. */
  #nameFor(type: CatalogueType, given: string, { old }: Place): string {
    const isRead = type.aliases?.includes(given) && this.catalogue.get(type.family, given)
    const namesCoeffs = familyFacts(type.family).coeffsAsWritten && type.coeffs?.inline === false
    return isRead && (!namesCoeffs || typeName(type.family, old) === given) ? given : type.name
  }

  /** The keys of a type, with its coefficients in their sub-dictionary where they have to be. */
  keys(
    type: Pick<CatalogueType, 'name' | 'keys' | 'coeffs' | 'open' | 'ignores'>,
    spec: Loose,
    place: Place,
  ): InputObject {
    const { extra = {}, ...given } = spec
    const coeffsName = coefficientsHome(type, extra as Loose, place.old)
    const oldHome = (key: KeyDefinition): Entries | undefined =>
      coeffsName && key.in ? place.old?.exact(coeffsName)?.dictionary : place.old
    const [outer, inner]: [string, unknown][][] = [[], []]
    for (const [name, value] of defined(given)) {
      const key =
        type.keys[name] ??
        Object.values(type.keys).find(({ aliases }) => aliases?.includes(name)) ??
        this.#stranger(type, name)
      const into = coeffsName && key.in ? inner : outer
      const needsCoeffs =
        typeof value === 'string' && this.catalogue.get(key.type, value)?.coeffs?.inline === false
      if (isBeside(key.type) && (isInputObject(value) || needsCoeffs)) {
        const entries = this.typed([key.type], needsCoeffs ? { type: value } : value, name, {
          nested: true,
          old: oldHome(key),
        })
        const { [selectorKeywords(key.type)[0]]: own, ...beside } = entries
        into.push([key.type === 'porosityModel' ? 'type' : name, own], ...Object.entries(beside))
      } else {
        const old = oldHome(key)?.exact(name)?.dictionary
        into.push([
          key.type === 'porosityModel' ? 'type' : name,
          this.value(key, value, name, { ...place, old }),
        ])
      }
    }
    const entries = Object.fromEntries([...outer, ...defined(extra as Loose)]) as Loose
    if (inner.length > 0 || type.coeffs?.inline === false)
      entries[coeffsName!] = { ...Object.fromEntries(inner), ...(entries[coeffsName!] as Loose) }
    return entries as InputObject
  }

  /** The value of one key. */
  value(key: KeyDefinition, value: unknown, name: string, place: Place): Input {
    if (isFoam(value)) return value
    const [head, argument] = splitKeyType(key.type)
    const inner = (type: string, own: unknown, ownName: string = name): Input =>
      this.value({ type, keys: key.keys, open: key.open }, own, ownName, place)
    if (head === 'field' || (head === 'fieldOrFunction' && (!isInputObject(value) || isFieldValues(value))))
      return this.#field(value, valueTypeOf(argument, place) ?? place.valueType ?? 'scalar', name, place)
    if (typeof value === 'string') {
      if (head === 'code') return foam`#{${value}#}`
      const isPattern = head === 'wordRe' && /[*+?|[(]/.test(value)
      return head === 'fileName' || head === 'string' || isPattern ? quoted(value) : value
    }
    if (Array.isArray(value)) {
      if (head === 'box' && value.length === 2) return foam`${value[0]} ${value[1]}`
      if (head === 'dimensions') return dimensionsSyntax(value as number[])
      if (head === 'listOf')
        return value.map((item) => this.keys({ name, keys: key.keys!, open: key.open }, item, place))
      return head === 'list' ? value.map((item) => inner(argument, item)) : (value as Input)
    }
    if (!isInputObject(value)) return value as Input
    if (head === 'dimensioned' && 'value' in value && !('type' in value))
      return foam`${dimensionsSyntax(value.dimensions as number[])} ${value.value!}`
    if (head === 'Function1' || head === 'PatchFunction1')
      return this.#function1(head, value, name, { valueType: valueTypeOf(argument, place), old: place.old })
    if (isFamily(head))
      return this.typed([head], value, name, {
        valueType: place.valueType,
        nested: key.partial,
        old: place.old,
      })
    if (COLLECTIONS.has(head)) {
      const item = (own: unknown, ownName: string): Input =>
        this.value({ type: argument ?? 'dict', keys: key.keys, partial: key.partial }, own, ownName, {
          ...place,
          old: place.old?.exact(ownName)?.dictionary,
        })
      const items = defined(value).map(([ownName, own]) => [ownName, item(own, ownName)] as const)
      // Every release reads the list form, but only a dictionary can hold variables beside the items.
      const asList = head !== 'dictOf' && items.every(([, own]) => isInputObject(own))
      return asList ? items.map(([ownName, own]) => ({ [ownName]: own })) : Object.fromEntries(items)
    }
    return key.keys ? this.keys({ name, keys: key.keys, open: key.open }, value as Loose, place) : value
  }

  #stranger(type: Pick<CatalogueType, 'name' | 'keys' | 'open' | 'ignores'>, name: string): KeyDefinition {
    if (name === 'libs') return { type: 'list<fileName>' }
    if (type.open || this.catalogue.isAhead) return { type: 'any' }
    const instead = Object.hasOwn(type.ignores ?? {}, name) ? ` ${type.ignores![name]}` : ''
    const advice =
      instead ||
      keyInstead(type, name) ||
      didYouMean(name, Object.keys(type.keys)) ||
      ' To write it all the same, put it in extra.'
    throw new Fault(
      'unknown-keyword',
      `${type.name} has no key ${name} in ${describeRelease(this.catalogue.release)}.${advice}`,
    )
  }

  #field(value: unknown, type: ValueType, name: string, { nonuniform }: Place): Input {
    if (isFieldValues(value) && value.uniform)
      return foam`uniform ${value.type === 'scalar' ? value.values[0] : value.values}`
    if (typeof value !== 'function' && !ArrayBuffer.isView(value) && !isFieldValues(value))
      return foam`uniform ${value as Input}`
    if (!nonuniform)
      throw new Fault(
        'bad-value',
        `${name} can vary from face to face only in the condition of one patch of a mesh.`,
      )
    return nonuniform(value as ValuesInput, type)
  }

  #function1(head: string, spec: InputObject, name: string, place: Place): Input {
    const type = this.catalogue.select(familiesOf(head), String(spec.type))
    const { stream = '', keys = {} } = type ?? {}
    const { [stream]: streamed, ...rest } = type?.stream ? (respell(type, spec, name) as InputObject) : spec
    const isAlone = defined(rest).length === 1
    if (streamed === undefined || (keys[stream] && (place.old || !isAlone)))
      return this.typed(familiesOf(head), spec, name, place)
    const text = valueText(tokensOf(streamed))
    const line = new Foam(`${spec.type}${text.includes('\n') ? '\n' : ' '}${text}`)
    // Where only that form is read, it stands once more under its own keyword, beside the other keys.
    return isAlone ? line : { ...this.typed(familiesOf(head), rest, name, place), [name]: line }
  }
}
