// What the files that come with OpenFOAM would give, where there is no installation to read them from.
import { basename } from 'pathe'
import type { Span } from '../diagnostics/source'
import { describeRelease } from '../releases/release'
import { absenceWithin, includeOf, type AbsentInclude } from '../values/absent'
import { Entries, type Entry } from '../values/entries'
import { labelToken, scalarToken, wordToken, type Token } from '../values/token'
import type { Catalogue } from './catalogue'
import { suggest, unknownType, type Finding } from './finding'
import type { CatalogueType } from './model'

/** For each directive, the family of its templates, and the folder of a case's own. */
export const TEMPLATE_HOMES: Readonly<Record<string, { family: string; folder: string }>> = {
  includeFunc: { family: 'packagedFunction', folder: 'system' },
  includeModel: { family: 'packagedModel', folder: 'constant' },
  includeConstraint: { family: 'packagedConstraint', folder: 'system' },
}

const FILES = 'packagedFile'
/** The part of `etc` whose files the catalogue lists. */
const LISTED = 'caseDicts/'
/** The keys that the positional arguments fill, and that may stay empty. */
const LISTS = ['fields', 'objects']

/** The paths below `etc` that the catalogue lists. */
export function packagedPaths(catalogue: Catalogue): string[] {
  const templates = Object.values(TEMPLATE_HOMES).flatMap(({ family }) =>
    catalogue.names(family).flatMap((name) => catalogue.get(family, name)!.path ?? []),
  )
  return [...catalogue.names(FILES), ...templates]
}

function pathIn({ release }: Catalogue, name: string): string {
  return name.replace(/\/+/g, '/').replace(/^caseDicts\/postProcessing\b/, release.traits.functionsFolder)
}

/** A file among the templates that selects no type itself. A call finds it all the same. */
function untypedTemplate(catalogue: Catalogue, name: string): CatalogueType | undefined {
  const folders = [catalogue.release.traits.functionsFolder, 'caseDicts/fvModels', 'caseDicts/fvConstraints']
  const isIt = (path: string): boolean =>
    basename(path) === name && folders.some((own) => path.startsWith(own))
  return catalogue.get(FILES, catalogue.names(FILES).find(isIt) ?? '')
}

/** What the catalogue knows of the file of an include. */
export function packagedFile(
  catalogue: Catalogue,
  { directive, name, call }: Pick<AbsentInclude, 'directive' | 'name' | 'call'>,
): CatalogueType | undefined {
  if (call) return catalogue.get(TEMPLATE_HOMES[directive].family, name) ?? untypedTemplate(catalogue, name)
  const path = pathIn(catalogue, name)
  const template = Object.values(TEMPLATE_HOMES)
    .map(({ family }) => catalogue.get(family, basename(path)))
    .find((own) => own?.path === path)
  return template ?? catalogue.get(FILES, path)
}

/** The finding of an include whose file the release does not have, as far as the catalogue can tell. */
export function unknownInclude(catalogue: Catalogue, include: AbsentInclude): Finding | undefined {
  const { directive, name, nameAt, call } = include
  const isListed = call ? !name.includes('/') && !name.includes('.') : name.startsWith(LISTED)
  if (!isListed || packagedFile(catalogue, include)) return undefined
  const code = 'missing-include'
  if (call) {
    const at = { ...nameAt, end: nameAt.start + name.length }
    return { ...unknownType(catalogue, [TEMPLATE_HOMES[directive].family], name, at), code }
  }
  const at = { ...nameAt, start: nameAt.start + 1, end: nameAt.end - 1 }
  const { advice, repairs } = suggest(name, packagedPaths(catalogue), at)
  return {
    severity: catalogue.isAhead ? 'warning' : 'error',
    code,
    message: `${describeRelease(catalogue.release)} comes with no file ${name}.${advice}`,
    at,
    ...repairs,
    kinship: advice ? 'near' : undefined,
  }
}

/** The placeholders of a template that some arguments leave empty. */
export function missingArguments(
  { release }: Catalogue,
  { keys }: CatalogueType,
  isGiven: (key: string) => boolean,
): string[] {
  // Where nothing looks for placeholders, those in a dictionary may belong to a choice that is not taken.
  const mayStayEmpty = (key: string): boolean =>
    LISTS.includes(key) || (key.includes('/') && !release.traits.placeholderCheck)
  return Object.keys(keys).filter((key) => keys[key].required && !mayStayEmpty(key) && !isGiven(key))
}

function presetToken(value: unknown, at: Span): Token {
  if (typeof value !== 'number') return wordToken(String(value), at)
  return Number.isInteger(value) ? labelToken(value, at) : scalarToken(value, at)
}

/** A file's type and its plain presets. Its other entries are not known. */
function presetsOf(file: CatalogueType | undefined, at: Span): Entry[] {
  const presets = Object.entries(file?.keys ?? {}).map(([keyword, key]) => [keyword, key.default] as const)
  return [['type', file?.selects] as const, ...presets]
    .filter(([keyword, value]) => value !== undefined && !keyword.includes('/'))
    .map(([keyword, value]) => ({ keyword, at, tokens: [presetToken(value, at)] }))
}

function partly(entries: Iterable<Entry>): Entries {
  return Object.assign(new Entries(entries), { partial: true })
}

function standIn(catalogue: Catalogue, entry: Entry): Entry {
  const include = includeOf(entry)
  if (include?.call) {
    const { keyword, given } = include.call
    const presets = presetsOf(packagedFile(catalogue, include), include.nameAt)
    return { keyword, at: include.nameAt, trail: entry.trail, dictionary: partly([...presets, ...given]) }
  }
  if (!entry.dictionary || !absenceWithin(entry)) return entry
  const own = [...entry.dictionary].flatMap((child) => {
    const file = includeOf(child)
    return file && !file.call
      ? presetsOf(packagedFile(catalogue, file), file.nameAt)
      : Entries.shared(standIn(catalogue, child))
  })
  return { ...entry, dictionary: Object.assign(new Entries(own), { partial: entry.dictionary.partial }) }
}

/**
 * Function objects or options, with the type, presets and arguments of each in the place of its absent template or
 * file. Such a dictionary is `partial`.
 */
export function withTemplates(catalogue: Catalogue, entries: Entries): Entries {
  const all = [...entries]
  if (!all.some(absenceWithin)) return entries
  // An entry may merge into one before it, which must not change.
  const own = all.map((entry) => standIn(catalogue, entry)).map((entry) => Entries.shared(entry))
  return Object.assign(new Entries(own), { partial: entries.partial })
}
