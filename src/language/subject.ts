// What the catalogue says belongs in the dictionary at some path of some file.
import { basename } from 'pathe'
import type { CasePatch } from '../case/context'
import { wordOf } from '../case/layout'
import type { Catalogue } from '../catalogue/catalogue'
import { familiesOf, isBeside, isFamily, selectorKeywords } from '../catalogue/families'
import { keysOfKind, kindsNamed } from '../catalogue/files'
import { valueTypeOf } from '../catalogue/kinds'
import { typeName } from '../catalogue/layout'
import { COLLECTIONS, splitKeyType, type CatalogueType, type KeyDefinition } from '../catalogue/model'
import { SECTIONS, type Section } from '../catalogue/scheme-reader'
import { parseFieldClass } from '../fields/field'
import type { ValueType } from '../values/compound-list'
import type { Entry } from '../values/entries'
import { entriesBelow } from '../values/path'
import type { Analysis } from './workspace'

type Keys = Readonly<Record<string, KeyDefinition>>

/** A dictionary, as far as it is known. */
export interface Subject {
  readonly keys: Keys
  readonly entry?: Entry
  /** It names its type, which is one of these families. */
  readonly families?: readonly string[]
  readonly type?: CatalogueType
  /** What its sub-dictionaries are, where the user names them. */
  readonly items?: KeyDefinition
  /** What its keywords name. */
  readonly names?: 'patches' | 'solvers' | 'fields'
  readonly section?: Section
  readonly valueType?: ValueType
  /** The patch that a boundary condition is for. */
  readonly patch?: CasePatch
}

const dict = (keys: Keys = {}): KeyDefinition => ({ type: 'dict', keys })
const typed = (names: Record<string, string>): Keys =>
  Object.fromEntries(Object.entries(names).map(([name, type]) => [name, { type }]))

/** The keys that a family of settings gives a file: those of its one type, or a dictionary for each of its types. */
function settingsOf(catalogue: Catalogue, family: string): Keys {
  const types = catalogue.names(family).map((name) => catalogue.get(family, name)!)
  return (
    catalogue.get(family, family)?.keys ??
    Object.fromEntries(types.map(({ name, keys }) => [name, dict(keys)]))
  )
}

function keysOfFile({ context, checker: { catalogue } }: Analysis, name: string): Partial<Subject> {
  const field = parseFieldClass(wordOf(context.dictionary.find('FoamFile/class')))
  if (field)
    return {
      valueType: field.type,
      keys: typed({
        dimensions: 'dimensions',
        internalField: 'field<Type>',
        boundaryField: `dictOf<${field.geometry === 'point' ? 'pointPatchField' : 'patchField'}>`,
      }),
    }
  // A file of another release still gets what help there is.
  const own = kindsNamed(name, catalogue.release)
  const kinds = own.length > 0 ? own : kindsNamed(name)
  const { items, selects } = kinds[0] ?? {}
  const keys = kinds.flatMap(({ kind, settings }) => [
    settings && settingsOf(catalogue, settings),
    keysOfKind(kind, catalogue.release),
  ])
  return {
    keys: Object.assign({}, ...keys),
    items: items ? { type: items } : undefined,
    families: selects ? [selects] : undefined,
  }
}

/** Adds the keys of the type that a dictionary names, and of the types that lie beside its keys. */
function withType(catalogue: Catalogue, subject: Subject): Subject {
  const { families, entry } = subject
  const entries = entry?.dictionary
  const name = families && typeName(families[0], entries)
  const type = name === undefined ? undefined : catalogue.select(families!, name)
  const keywords = families ? selectorKeywords(families[0]) : []
  const selector =
    keywords.find(
      (keyword) =>
        (type ?? catalogue.get(families![0], catalogue.names(families![0])[0] ?? ''))?.keys[keyword],
    ) ?? keywords[0]
  const keys: Record<string, KeyDefinition> = Object.assign(
    Object.create(null),
    subject.keys,
    type?.keys,
    selector && { [selector]: { type: 'word', required: true } },
  )
  for (const [keyword, key] of Object.entries(keys)) {
    const beside = isBeside(key.type)
      ? catalogue.get(key.type, wordOf(entries?.exact(key.type === 'porosityModel' ? 'type' : keyword)) ?? '')
      : undefined
    if (beside)
      Object.assign(
        keys,
        { ...beside.keys, ...keys },
        beside.coeffs && { [beside.coeffs.names[0]]: dict(beside.keys) },
      )
  }
  const coefficients = Object.fromEntries(
    Object.entries(type?.keys ?? {})
      .filter(([, key]) => key.in)
      .map(([keyword, key]) => [keyword, { ...key, in: undefined }]),
  )
  for (const keyword of type?.coeffs?.names ?? [])
    if (keyword.endsWith('Coeffs') || entries?.exact(keyword)) keys[keyword] = dict(coefficients)
  return { ...subject, type, keys }
}

function descend({ checker }: Analysis, parent: Subject, keyword: string): Subject {
  const key = parent.keys[keyword] ?? parent.items ?? dict()
  const [head, argument] = splitKeyType(key.type)
  const entry = parent.entry && entriesBelow(parent.entry).exact(keyword)
  const valueType = head.endsWith('Function1') ? valueTypeOf(argument, parent) : parent.valueType
  const base = { entry, valueType, keys: {} }
  if (COLLECTIONS.has(head)) {
    const names =
      keyword === 'boundaryField'
        ? 'patches'
        : keyword === 'solvers'
          ? 'solvers'
          : /^(?:fields|equations|sources|fieldValues|injectionRateSuSp|residualControl)$/.test(keyword)
            ? 'fields'
            : undefined
    return { ...base, names, items: { type: argument ?? 'dict', keys: key.keys } }
  }
  if (!isFamily(head))
    return {
      ...base,
      keys: key.keys ?? {},
      section: Object.hasOwn(SECTIONS, keyword) ? (keyword as Section) : undefined,
    }
  return {
    ...base,
    families: familiesOf(head),
    patch: parent.names === 'patches' ? checker.mesh.known.find(({ name }) => name === keyword) : undefined,
  }
}

/** The dictionary at a path of a document. */
export function subjectAt(analysis: Analysis, path: readonly string[]): Subject {
  const { catalogue } = analysis.checker
  const own = keysOfFile(analysis, basename(analysis.context.path).replace(/\.(?:gz|orig)$/, ''))
  const top = withType(catalogue, {
    ...own,
    keys: { ...keysOfKind('header', catalogue.release), ...own.keys },
    entry: analysis.context.dictionary.root,
  })
  return path.reduce((parent, keyword) => withType(catalogue, descend(analysis, parent, keyword)), top)
}
