// The libraries that a case's solver will have loaded.
import { wordOf } from '../case/layout'
import { optionHomes } from '../case/options'
import { Catalogue } from '../catalogue/catalogue'
import type { CatalogueType } from '../catalogue/model'
import type { Entries, Entry } from '../values/entries'
import { isText } from '../values/token'
import type { Checker } from './checker'
import { remembered } from './shared/remembered'

const LISTS_LIBRARIES = /^libs$|Libs$/

/** `libforces.so` as `forces`. */
export const libraryName = (written: string): string => written.replace(/^lib|\.(?:so|dylib|dll)$/g, '')

/** The libraries that a dictionary lists at any depth; `undefined` if it may list more. */
function listedIn(entries: Entries): string[] | undefined {
  if (entries.partial) return undefined
  const lists = [...entries].map(({ keyword, tokens = [], dictionary }) =>
    dictionary
      ? listedIn(dictionary)
      : LISTS_LIBRARIES.test(keyword)
        ? tokens.filter(isText).map(({ value }) => libraryName(value))
        : [],
  )
  return lists.includes(undefined) ? undefined : lists.flatMap((list) => list!)
}

/** Some programs and libraries, and all that they are linked with; `undefined` if one is not known. */
export function linkedWith(catalogue: Catalogue, targets: readonly string[]): Set<string> | undefined {
  const found = new Set(targets)
  for (const target of found) {
    const own = catalogue.get('linkage', target)
    if (!own) return undefined
    for (const name of own.links ?? []) found.add(`lib${name}`)
  }
  return found.add('libOpenFOAM')
}

/** What the solver is linked with, and what any file of the case lists; `undefined` if that cannot be known. */
const loadedLibraries: (checker: Checker) => ReadonlySet<string> | undefined = remembered(
  ({ layout, catalogue, needs, files }: Checker) => {
    if (!needs || catalogue.isAhead || files.release.assumed) return undefined
    // On openfoam.org a condition may list libraries too.
    const fields =
      layout.release.line === 'org' ? [...needs.fields.keys()].map((name) => layout.fieldFile(name)) : []
    const regional = [...optionHomes(layout).map(({ file }) => file), layout.name('constant/dynamicMeshDict')]
    const names = [
      'system/controlDict',
      layout.functions.file,
      ...regional,
      layout.first(layout.files.turbulence),
      ...fields,
    ]
    const listed = names.map((name) =>
      name && layout.peek(name) ? listedIn(layout.peek(name)!.entries) : [],
    )
    // A template that is not at hand lists its own.
    if (
      listed.includes(undefined) ||
      names.some((name) => name && layout.peek(name)?.context.absent?.some(({ call }) => call))
    )
      return undefined
    const modules = [...(layout.control?.find('regionSolvers')?.dictionary ?? [])].flatMap(
      (own) => wordOf(own) ?? [],
    )
    const programs = layout.solver
      ? ['foamRun', ...[needs.name, ...modules].map((own) => `lib${own}`)]
      : [needs.name]
    return linkedWith(catalogue, [
      ...programs,
      ...listed.flatMap((list) => list!.map((name) => `lib${name}`)),
    ])
  },
)

/** Whether the type of an entry is known to be in no library that the solver will have loaded. */
export function lacksLibrary(checker: Checker, type: CatalogueType, entry: Entry): boolean {
  const { lib, otherLibs = [], apps } = type
  const loaded =
    lib && Catalogue.isStockLibrary(lib) && !entry.dictionary!.partial && loadedLibraries(checker)
  if (!loaded || apps?.includes(checker.needs!.name)) return false
  // Releases with modules look for a library that is named after the type.
  if (checker.layout.files.modular && lib === type.name.replaceAll(':', '')) return false
  return ![lib, ...otherLibs].some((name) => loaded.has(`lib${name}`))
}
