// Dictionaries that each name their type, under names of the user's choosing.
import type { Entry } from '../values/entries'
import { isInputObject, type Input, type InputObject } from '../values/input'
import { stringify } from '../values/stringify'
import type { Place } from '../writers/encode'
import type { CaseContext, Put } from './context'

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
  const dictionary = context.stage.read(file)
  const entry = dictionary?.find([...path, name])
  return entry?.dictionary && context.decoder(dictionary!).typed(families, entry, place.valueType)
}

/** The keywords at a home that hold a typed value. */
export function typedNames(context: CaseContext, { file, path }: Home, selector: string = 'type'): string[] {
  const dictionary = context.stage.read(file)
  const found = dictionary?.find(path)
  const own =
    found && (found.dictionary || dictionary!.has([...path, '0']))
      ? dictionary!.getDictionary(path)
      : undefined
  return own?.keys().filter((key) => key !== 'FoamFile' && own.find([key])?.dictionary?.exact(selector)) ?? []
}

/** Judges a typed value, and gives its entries with the means to write them. */
export function encodeTyped(
  context: CaseContext,
  { file, path, families }: Home,
  name: string,
  spec: unknown,
  place: Place = {},
): { value: Input; put: Put } {
  const document = context.stage.document(file)
  const old = document.revision.dictionary.find([...path, name])?.dictionary
  const value = context.encoder.typed(families, spec, name, { ...place, old })
  const isChecked = !(isInputObject(spec) && spec.unchecked)
  if (isChecked)
    context.insist(document, (validator) =>
      validator.typed(families, context.preview(document, name, value), place),
    )
  const meaning = (entry: Entry): string => {
    const typed = context.decoder(document.revision.dictionary).typed(families, entry, place.valueType)
    return stringify({ value: sorted(context.encoder.typed(families, typed, name, place)) })
  }
  const same = (old: Entry, next: Entry): boolean => {
    try {
      return old.dictionary !== undefined && meaning(old) === meaning(next)
    } catch {
      // What cannot be read as a typed value is not the same as one.
      return false
    }
  }
  return { value, put: (...args) => context.put(...args, place.nonuniform ? undefined : same) }
}

/** Judges a typed value and writes it. One that already means the same is left as it is written. */
export function writeTyped(context: CaseContext, home: Home, name: string, spec: unknown): void {
  context.change(home.file, (document) => {
    const { value, put } = encodeTyped(context, home, name, spec)
    put(document, [...home.path, name], value)
  })
}

function sorted(value: Input): Input {
  if (!isInputObject(value)) return value
  return Object.fromEntries(
    Object.keys(value)
      .sort()
      .map((key) => [key, value[key] === undefined ? undefined : sorted(value[key])]),
  ) as InputObject
}
