// The changes of shape between releases that no rename can say. The catalogue names those that each type needs.
import type { CatalogueType, Spelling } from '../../catalogue/model'
import { renameKeys, type Loose } from '../names'
import { spellForceAxes, spellNestedAxes, spellPlane } from './axes'
import { spellHeatMode, spellOscillation, spellPolynomial } from './conditions'
import {
  spellAveragedFields,
  spellDiffusivity,
  spellFieldPairs,
  spellPressureMode,
  spellWeights,
} from './functions'
import {
  spellCodedSource,
  spellDampedRegion,
  spellHeatTransfer,
  spellOnVelocity,
  spellSingleField,
  spellSources,
} from './options'
import { spellCells, spellFaces } from './selections'
import { supplied, type Step } from './step'

/** In the order that they are applied. */
const SPELLINGS: Record<Spelling, Step> = {
  heatTransfer: spellHeatTransfer,
  faces: spellFaces,
  selection: spellCells,
  sources: spellSources,
  forceAxes: spellForceAxes,
  nestedAxes: spellNestedAxes,
  plane: spellPlane,
  singleField: spellSingleField,
  onVelocity: spellOnVelocity,
  dampedRegion: spellDampedRegion,
  codedSource: spellCodedSource,
  averagedFields: spellAveragedFields,
  weights: spellWeights,
  diffusivity: spellDiffusivity,
  fieldPairs: spellFieldPairs,
  pressureMode: spellPressureMode,
  heatMode: spellHeatMode,
  oscillation: spellOscillation,
  polynomial: spellPolynomial,
}

/** Leaves out what another release must be told, and this one does anyway. */
function dropImplied({ implies = {}, keys }: CatalogueType, spec: Loose): void {
  for (const [name, values] of Object.entries(implies))
    if (!keys[name] && (values === 'any' || values.includes(spec[name]))) delete spec[name]
}

/** Adds the key without which a given one would be passed over, with its default. */
function addHeeding({ keys }: CatalogueType, spec: Loose): void {
  const isGiven = (name: string): boolean =>
    [name, ...(keys[name]?.aliases ?? [])].some(
      (own) => (spec[own] ?? (spec.extra as Loose)?.[own]) !== undefined,
    )
  for (const [name, { heededWith }] of Object.entries(keys))
    if (heededWith && isGiven(name) && !heededWith.some(isGiven))
      spec[heededWith[0]] = keys[heededWith[0]].default
}

/** Fills in what a release insists on and typed code may leave out, and renames what it calls otherwise. */
export function respell(type: CatalogueType, given: Loose, name: string): Loose {
  const spec = { ...given }
  renameKeys(type, spec)
  for (const [spelling, apply] of Object.entries(SPELLINGS))
    if (type.spellings?.includes(spelling as Spelling)) apply(type, spec, name)
  dropImplied(type, spec)
  addHeeding(type, spec)
  return { ...spec, ...supplied(type.keys, spec) }
}
