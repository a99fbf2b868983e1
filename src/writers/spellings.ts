// The changes of shape between releases that no rename can say. The catalogue names those that each type needs.
import { familyFacts } from '../catalogue/families'
import { shapeOfValue } from '../catalogue/kinds'
import type { CatalogueType, Spelling } from '../catalogue/model'
import { isInputObject } from '../values/input'
import { cross } from '../values/mathjs'
import { rankOf, renameKeys, type Loose } from './names'

function spellSelection(type: CatalogueType, spec: Loose): void {
  const given = ['cellZone', 'cellZones', 'cellSet', 'points'].find((key) => spec[key] !== undefined)
  const mode = spec.selectionMode ?? spec.select ?? given?.replace('Zones', 'Zone') ?? 'all'
  if (type.keys.selectionMode) {
    if (type.keys.selectionMode.required && spec.select === undefined)
      spec.selectionMode = spec.cellZone === 'all' && !spec.selectionMode ? 'all' : mode
  } else if (type.keys.cellZone && familyFacts(type.family).kin === 'option') {
    delete spec.selectionMode
    if (mode === 'all' && !given && !spec.select && type.oneOf) spec.cellZone = 'all'
  }
}

function spellSources(type: CatalogueType, spec: Loose): void {
  const older =
    type.keys.injectionRateSuSp?.required === true || (type.keys.injectionRateSuSp && !type.keys.sources)
  const pairs = (from: unknown, convert: (value: unknown) => unknown): Loose =>
    Object.fromEntries(Object.entries(from as Loose).map(([field, value]) => [field, convert(value)]))
  const zero = rankOf(spec) === 'vector' ? [0, 0, 0] : 0
  if (older && isInputObject(spec.sources)) {
    spec.injectionRateSuSp = pairs(spec.sources, (value) =>
      isInputObject(value) ? [value.explicit ?? zero, value.implicit ?? 0] : value,
    )
    delete spec.sources
  } else if (isInputObject(spec.injectionRateSuSp) && !type.keys.injectionRateSuSp) {
    spec.sources = pairs(spec.injectionRateSuSp, (value) =>
      Array.isArray(value) ? { explicit: value[0], implicit: value[1] } : value,
    )
    delete spec.injectionRateSuSp
  } else if (isInputObject(spec.sources)) {
    spec.sources = pairs(spec.sources, (value) =>
      isInputObject(value) ? { explicit: zero, implicit: 0, ...value } : value,
    )
  }
}

/** openfoam.org knows only a nested `coordinateRotation`, and openfoam.com reads that too. */
function nestedAxes(system: Loose): Loose {
  const { e1, e2, e3, rotation, ...rest } = system
  const axes: Loose = isInputObject(rotation) ? rotation : { e1, e2, e3 }
  if (system.coordinateRotation || (axes.type ?? 'axes') !== 'axes' || !(axes.e1 ?? axes.e3)) return system
  return {
    type: 'cartesian',
    origin: [0, 0, 0],
    ...rest,
    coordinateRotation: { ...axes, type: 'axesRotation' },
  }
}

/** The three ways to give the axes of forces, as the one way that openfoam.org has. */
function spellForceAxes(type: CatalogueType, spec: Loose): void {
  if (!type.keys.coordinateSystem && type.keys.CofR) {
    const system = (isInputObject(spec.coordinateSystem) ? spec.coordinateSystem : spec) as Loose
    const axes = ([system.rotation, system.coordinateRotation].find(isInputObject) ?? system) as Loose
    const own = { CofR: system.origin, ...(type.keys.dragDir && { dragDir: axes.e1, liftDir: axes.e3 }) }
    for (const key of ['coordinateSystem', 'origin', 'e1', 'e3']) delete spec[key]
    for (const [key, value] of Object.entries(own)) spec[key] ??= value
  }
  const [lift, drag] = [spec.liftDir, spec.dragDir]
  if (type.keys.pitchAxis?.required && shapeOfValue(lift) === 'vector' && shapeOfValue(drag) === 'vector') {
    spec.pitchAxis ??= cross(lift as number[], drag as number[])
  }
}

function spellNestedAxes(_: CatalogueType, spec: Loose): void {
  if (isInputObject(spec.coordinateSystem)) spec.coordinateSystem = nestedAxes(spec.coordinateSystem)
}

/** An option that acts on the velocity lists it in `fields`, or names it only if it is not `U`. */
function spellOnVelocity({ keys }: CatalogueType, spec: Loose): void {
  if (keys.fields?.required) spec.fields ??= [spec.U ?? 'U']
  else if (!keys.fields && Array.isArray(spec.fields) && spec.fields.length === 1) delete spec.fields
}

/** Where a list of fields has become one field. */
function spellSingleField({ keys }: CatalogueType, spec: Loose): void {
  if (keys.fields || !Array.isArray(spec.fields) || spec.fields.length !== 1) return
  const [field] = spec.fields as unknown[]
  const key = keys.field ? 'field' : keys.U && field !== 'U' ? 'U' : undefined
  if (!key) return
  spec[key] ??= field
  delete spec.fields
}

function spellCodedSource({ keys }: CatalogueType, spec: Loose, name: string): void {
  if (spec.field !== undefined) [spec.fields, spec.field] = [[spec.field], undefined]
  Object.assign(spec, supplied(keys, spec))
  if (keys.name?.required && !keys.name.aliases?.some((alias) => alias in spec)) spec.name ??= name
}

/** The values that a writer supplies for the required keys that are not given. */
function supplied(keys: CatalogueType['keys'], spec: Loose): Loose {
  const lacking = Object.entries(keys).filter(
    ([name, { required, supplied: own, aliases = [] }]) =>
      required === true &&
      own?.value !== undefined &&
      [name, ...aliases].every((key) => spec[key] === undefined),
  )
  return Object.fromEntries(lacking.map(([name, key]) => [name, key.supplied!.value]))
}

/** Where each averaged field needs its settings, a bare name gets the usual ones. */
function spellAveragedFields({ keys }: CatalogueType, spec: Loose): void {
  // By custom the two switches come first.
  const { base, ...switches } = supplied(keys.fields.keys ?? {}, {})
  const usual = { ...switches, base }
  const given = Array.isArray(spec.fields)
    ? Object.fromEntries(spec.fields.map((field) => [field, {}]))
    : spec.fields
  if (base === undefined || !isInputObject(given)) return
  const whole = Object.entries(given).map(([field, own]) => [
    field,
    isInputObject(own) ? { ...usual, ...own } : own,
  ])
  spec.fields = Object.fromEntries(whole)
}

/** In the order that they are applied. Each changes the typed value in place. */
const SPELLINGS: Record<Spelling, (type: CatalogueType, spec: Loose, name: string) => void> = {
  selection: spellSelection,
  sources: spellSources,
  forceAxes: spellForceAxes,
  nestedAxes: spellNestedAxes,
  singleField: spellSingleField,
  onVelocity: spellOnVelocity,
  codedSource: spellCodedSource,
  averagedFields: spellAveragedFields,
}

/** Fills in what a release insists on and typed code may leave out, and renames what it calls otherwise. */
export function respell(type: CatalogueType, given: Loose, name: string): Loose {
  const spec = { ...given }
  renameKeys(type, spec)
  for (const [spelling, apply] of Object.entries(SPELLINGS))
    if (type.spellings?.includes(spelling as Spelling)) apply(type, spec, name)
  return { ...spec, ...supplied(type.keys, spec) }
}
