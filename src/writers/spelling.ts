// How releases spell the same set-up. Typed code says it once, in any release's words.
import { Catalogue } from '../catalogue/catalogue'
import { shapeOfValue } from '../catalogue/kinds'
import type { CatalogueType } from '../catalogue/model'
import { cross } from '../values/mathjs'
import { isInputObject } from '../values/input'

/** A typed value as loose data. */
export type Loose = Record<string, unknown>

/** Matches `type key` for the required keys that a writer fills in, so that typed code may leave them out. */
export const SUPPLIED =
  / (?:selectionMode|turbulence|writeFields|mean|prime2Mean|base)$|(?:[mM]eanVelocityForce|[aA]ctuationDiskSource|buoyancyForce|rotorDisk|CodedSource) (?:fields|name)$|^forceCoeffs (?:pitchAxis|CofR)$|^controlDict /

/** The Function1 types that have a form on one line, `table (...)`, with the key that stands for its value. */
export const STREAM_KEYS = new Map(
  Object.entries({ constant: 'value', uniform: 'value', table: 'values', polynomial: 'coeffs' }),
)

const SYNONYMS = [
  ['streamLine', 'streamlines', 'streamLines'],
  ['solverInfo', 'residuals'],
  ['generalizedNewtonian', 'generalisedNewtonian'],
  ['SemiImplicitSource', 'semiImplicitSource'],
  ['FixedValueConstraint', 'fixedValueConstraint', 'fixedValue'],
  ['CodedSource', 'coded'],
  ['PhaseLimitStabilization', 'phaseLimitStabilisation'],
  ['fixedTemperatureConstraint', 'fixedTemperature'],
]
const KEY_SYNONYMS = [
  ['nbrRegion', 'nbrRegionName'],
  ['volumePhase', 'phase'],
  ['solidPhase', 'phase'],
  ['cloud', 'cloudName'],
  ['timeStart', 'startTime'],
  ['timeEnd', 'endTime'],
]
const RANKED = /^(?:scalar|vector|sphericalTensor|symmTensor|tensor)(?=[A-Z])/
const ON_VELOCITY = /eanVelocityForce$|ctuationDisk|^buoyancyForce$|^rotorDisk$|^fanMomentumSource$/

/** The rank of the fields that an option acts on, as far as its values show. */
function rankOf(spec: Loose): string {
  const [first] = Object.values((spec.sources ?? spec.injectionRateSuSp ?? spec.fieldValues ?? {}) as Loose)
  const value =
    spec.injectionRateSuSp && Array.isArray(first) ? first[0] : isInputObject(first) ? first.explicit : first
  const inner = isInputObject(value)
    ? (value.value ?? (value.values as unknown[][] | undefined)?.[0]?.[1])
    : value
  return shapeOfValue(inner) ?? ([spec.field, spec.fields].flat().includes('U') ? 'vector' : 'scalar')
}

/** The type that a name stands for in a release, under whichever name the release has it. */
export function resolveType(
  catalogue: Catalogue,
  families: readonly string[],
  name: string,
  spec: Loose,
): CatalogueType | undefined {
  const find = (own: string): CatalogueType | undefined => catalogue.select(families, own)
  const bare = name.replace(RANKED, '')
  const renamed = (): string[] =>
    families
      .flatMap((family) => (/^fv/.test(family) ? ['fvModel', 'fvConstraint'] : family))
      .flatMap((family) => Catalogue.everything(catalogue.release).get(family, name)?.aliases ?? [])
  const synonyms = (SYNONYMS.find((names) => names.includes(bare)) ?? []).map((own) =>
    /^[A-Z]/.test(own) ? rankOf(spec) + own : own,
  )
  return find(name) ?? [...synonyms, ...renamed()].map(find).find(Boolean)
}

function spellSelection(type: CatalogueType, spec: Loose): void {
  const given = ['cellZone', 'cellZones', 'cellSet', 'points'].find((key) => spec[key] !== undefined)
  const mode = spec.selectionMode ?? spec.select ?? given?.replace('Zones', 'Zone') ?? 'all'
  if (type.keys.selectionMode) {
    if (type.keys.selectionMode.required && spec.select === undefined)
      spec.selectionMode = spec.cellZone === 'all' && !spec.selectionMode ? 'all' : mode
  } else if (type.keys.cellZone && /^fv/.test(type.family)) {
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

/** Fills in what a release insists on and typed code may leave out, and renames what it calls otherwise. */
export function respell(catalogue: Catalogue, type: CatalogueType, given: Loose, name: string): Loose {
  const spec = { ...given }
  const { keys } = type
  const supply = (key: string, value: unknown): void =>
    void (keys[key]?.required && !keys[key].aliases?.some((alias) => alias in spec) && (spec[key] ??= value))
  for (const names of KEY_SYNONYMS) {
    const [from, to] = [
      names.find((key) => spec[key] !== undefined && !keys[key]),
      names.find((key) => keys[key] && spec[key] === undefined),
    ]
    if (from && to) [spec[to], spec[from]] = [spec[from], undefined]
  }
  spellSelection(type, spec)
  if (/emiImplicitSource$/.test(type.name)) spellSources(type, spec)
  if (type.lineage.includes('forces')) spellForceAxes(type, spec)
  if (catalogue.release.line === 'org' && isInputObject(spec.coordinateSystem))
    spec.coordinateSystem = nestedAxes(spec.coordinateSystem)
  if (ON_VELOCITY.test(type.name) && keys.fields?.required) spec.fields ??= [spec.U ?? 'U']
  if (/^fv/.test(type.family) && !keys.fields && Array.isArray(spec.fields) && spec.fields.length === 1) {
    const [field] = spec.fields as unknown[]
    const key = keys.field ? 'field' : keys.U && field !== 'U' ? 'U' : undefined
    if (key) spec[key] ??= field
    if (key || ON_VELOCITY.test(type.name)) delete spec.fields
  }
  if (/CodedSource$/.test(type.name)) {
    if (spec.field !== undefined) [spec.fields, spec.field] = [[spec.field], undefined]
    for (const key of ['codeCorrect', 'codeAddSup', 'codeConstrain'])
      if (keys[key]?.required === true) supply(key, '')
    supply('name', name)
  }
  if (keys.writeFields?.required === true) supply('writeFields', false)
  if (keys.turbulence?.required === true) supply('turbulence', true)
  if (type.name === 'fieldAverage' && keys.fields.keys?.mean.required) {
    const fields = Array.isArray(spec.fields)
      ? spec.fields.map((field) => [field, {}])
      : isInputObject(spec.fields)
        ? Object.entries(spec.fields)
        : undefined
    const whole = (own: unknown): unknown =>
      isInputObject(own) ? { mean: true, prime2Mean: false, base: 'time', ...own } : own
    if (fields) spec.fields = Object.fromEntries(fields.map(([field, own]) => [field, whole(own)]))
  }
  return spec
}

/** The libraries that every solver has loaded. */
const LINKED =
  /^(?:OpenFOAM|finiteVolume|meshTools|fvOptions|fvModels|fvConstraints|radiationModels)$|[tT]urbulenceModels$|[mM]omentumTransport|[tT]hermophysical/

/** The `libs` entry that a type needs, if it needs one. Every release reads this spelling. */
export function libraryOf({ family, lib }: CatalogueType): string[] | undefined {
  if (!lib) return undefined
  return family === 'functionObject' || (/^fv/.test(family) && !LINKED.test(lib))
    ? [`lib${lib}.so`]
    : undefined
}
