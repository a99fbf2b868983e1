// Options and function objects.
import { wordOf } from '../../case/layout'
import { optionHomes } from '../../case/options'
import { kinOf } from '../../catalogue/families'
import { Layout } from '../../catalogue/layout'
import type { CatalogueType } from '../../catalogue/model'
import { withTemplates } from '../../catalogue/packaged'
import type { Entry } from '../../values/entries'
import type { Checker, Weight } from '../checker'
import type { CheckedFile } from '../files'
import { inspect } from '../inspect'
import { lacksLibrary } from '../libraries'
import { isOn } from '../shared/values'
import { functionEntries } from '../shared/function-objects'

/** An option or an enabled function object, whose type is one of some families. */
export interface CaseObject {
  readonly file: CheckedFile
  readonly entry: Entry
  readonly families: readonly string[]
  readonly weight: Weight
}

/** One of a known type, which acts on the region being checked. */
export interface ActiveObject extends CaseObject {
  readonly type: CatalogueType
  /** Whether a name that stands for nothing stops the solver. */
  readonly namesStop: boolean
  /** The entry of a key that the type reads, wherever the type reads it from. */
  find(key: string): Entry | undefined
}

/** What the rules for options and function objects are shown. */
export interface ObjectSubjects {
  object: CaseObject
  activeObject: ActiveObject
}

function visitObject(checker: Checker, object: CaseObject, isHere: boolean): void {
  inspect(checker, 'object', object)
  const entries = object.entry.dictionary!
  const type = checker.typeOf(object.families, object.entry)
  if (!type || !isHere || !isOn(entries.exact('active'), true)) return
  const layout = new Layout(type, entries)
  inspect(checker, 'activeObject', {
    ...object,
    type,
    namesStop:
      object.weight.read !== false &&
      (type.family !== 'functionObject' || checker.layout.release.line === 'org'),
    find: (key) => (type.keys[key] ? layout.find(key) : undefined),
  })
}

/** Visits a region's fvOptions, or its fvModels and fvConstraints. */
export function visitOptions(checker: Checker): void {
  const { layout } = checker
  const isUsed =
    checker.hasStockSolver &&
    checker.needs?.application.physics !== 'laminar' &&
    !checker.needs?.application.ofRegions
  const isShared = (name: string): boolean =>
    layout.files.options.some(({ older }) => layout.first(older) === name)
  for (const { file: name, path, families } of optionHomes(layout)) {
    // The file is optional, and OpenFOAM takes one without a header for missing.
    const read = isUsed && checker.files.get(name)?.dictionary.has('FoamFile') !== false
    const file = checker.open(name, read)
    const options = file?.dictionary.find(path)?.dictionary
    for (const entry of options ? withTemplates(checker.catalogue, options) : []) {
      if (!entry.dictionary || entry.keyword === 'FoamFile') continue
      // Of an old fvOptions, each kind is read only while it has no file of its own.
      if (!checker.typeOf(families, entry) && isShared(name) && checker.typeOf(kinOf(families[0]), entry))
        continue
      visitObject(checker, { file: file!, entry, families, weight: { read, owner: entry.dictionary } }, true)
    }
  }
}

/** Visits the function objects. */
export function visitFunctions(checker: Checker): void {
  const { layout } = checker
  const file = checker.open(layout.functions.file)
  if (!file) return
  const { functionErrorsStop, unknownFunctionsStop } = layout.release.traits
  const hasRegions = layout.regions.length > 0
  for (const entry of functionEntries(layout)) {
    const owner = entry.dictionary!
    if (!isOn(owner.exact('enabled'), true)) continue
    const isHere = !hasRegions && wordOf(owner.exact('region')) === undefined
    const type = checker.typeOf(['functionObject'], entry)
    // To the solver, a type in a library that it has not loaded is an unknown one.
    const isBuilt = type
      ? functionErrorsStop === unknownFunctionsStop || !lacksLibrary(checker, type, entry)
      : !owner.exact('type')
    const read = isBuilt ? functionErrorsStop : unknownFunctionsStop
    visitObject(checker, { file, entry, families: ['functionObject'], weight: { read, owner } }, isHere)
  }
}
