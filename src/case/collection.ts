// Dictionaries that each name their type, under names of the user's choosing.
import { selectorKeywords } from '../catalogue/families'
import type { CatalogueType } from '../catalogue/model'
import { withTemplates } from '../catalogue/packaged'
import { Dictionary } from '../values/dictionary'
import { spelledKeyword, type Entry } from '../values/entries'
import { isInputObject, type Input } from '../values/input'
import { segmentOf } from '../values/path'
import { isText } from '../values/token'
import type { Place } from '../writers/encode'
import type { CaseContext, Put } from './context'
import { TypedSpelling } from './typed-spelling'

/** A dictionary of typed entries in some file. */
export interface Home {
  readonly file: string
  readonly path: readonly string[]
  readonly families: readonly string[]
}

/** The typed value at a home, if there is one. */
export function readTyped(
  context: CaseContext,
  { file, path, families }: Home,
  name: string,
  place: Place = {},
): unknown {
  return context.stage.looking(() => {
    const dictionary = context.stage.read(file)
    const entry = dictionary?.context.absent?.length
      ? entriesAt(context, { file, path })?.find([name])
      : dictionary?.find([...path, name])
    return entry?.dictionary && context.decoder(dictionary!).typed(families, entry, place.valueType)
  })
}

/** The keywords at a home that hold a typed value. */
export function typedNames(context: CaseContext, { file, path }: Home, selector: string = 'type'): string[] {
  return context.stage.looking(() => {
    const own = entriesAt(context, { file, path })
    return own?.keys().filter((key) => isTyped(own, key, selector)) ?? []
  })
}

/** Whether a name is among `typedNames`. */
export function hasTyped(context: CaseContext, home: Home, name: string): boolean {
  return context.stage.looking(() => {
    const own = entriesAt(context, home)
    const entry = own?.entries.exact(segmentOf(name).name)
    return entry !== undefined && spelledKeyword(entry) === name && isTyped(own!, name, 'type')
  })
}

function entriesAt(
  context: CaseContext,
  { file, path }: Pick<Home, 'file' | 'path'>,
): Dictionary | undefined {
  const dictionary = context.stage.read(file)
  const found = dictionary?.find(path)
  if (!found || !(found.dictionary || dictionary!.has([...path, '0']))) return undefined
  const own = dictionary!.getDictionary(path)
  return own.context.absent?.length
    ? new Dictionary(
        { keyword: found.keyword, at: found.at, dictionary: withTemplates(context.catalogue, own.entries) },
        own.context,
      )
    : own
}

function isTyped(entries: Dictionary, key: string, selector: string): boolean {
  return key !== 'FoamFile' && entries.find([key])?.dictionary?.exact(selector) !== undefined
}

/** Judges a typed value, and gives its entries with the means to write them. `sound` collects the texts that have passed in such a place. */
export function encodeTyped(
  context: CaseContext,
  home: Home,
  name: string,
  spec: unknown,
  place: Place = {},
  sound?: Set<string>,
): { value: Input; put: Put } {
  const spelling = new TypedSpelling(context, home, name, spec, place)
  const value = spelling.agreed(sound)
  const same = (old: Entry, next: Entry): boolean => spelling.meansTheSame(context.catalogue, old, next)
  return { value, put: (...args) => context.put(...args, place.nonuniform ? undefined : same) }
}

/** Judges a typed value and writes it. One that already means the same is left as it is written. */
export function writeTyped(context: CaseContext, home: Home, name: string, spec: unknown): void {
  context.change(home.file, (document) => {
    const { value, put } = encodeTyped(context, home, name, spec)
    put(document, [...home.path, name], value)
    loadLibraryOf(context, home.families, value)
  })
}

/** Adds the library of an encoded value to controlDict's `libs`, if a solver would not have it otherwise. */
export function loadLibraryOf(context: CaseContext, families: readonly string[], value: Input): void {
  const name = isInputObject(value)
    ? selectorKeywords(families[0])
        .map((key) => value[key])
        .find(Boolean)
    : undefined
  if (typeof name !== 'string') return
  for (const catalogue of context.catalogues) loadLibrary(context, catalogue.select(families, name))
}

/** The same for a type. */
export function loadLibrary(context: CaseContext, type: CatalogueType | undefined): void {
  if (!type?.controlListsLibrary) return
  context.change('system/controlDict', (control) => {
    const listed =
      control.meaning
        .find('libs')
        ?.tokens?.filter(isText)
        .map((token) => token.value) ?? []
    const file = `lib${type.lib}.so`
    if (!listed.some((own) => [type.lib, file, `lib${type.lib}`].includes(own)))
      control.set('libs', context.encoder.value({ type: 'list<fileName>' }, [...listed, file], 'libs', {}))
  })
}
