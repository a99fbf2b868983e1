// The fields of a starting case: a duct with an inlet, an outlet and walls.
import type { Case } from '../case/case'
import type { BoundaryCondition } from '../catalogue/generated/types'
import type { Quantity } from '../catalogue/value-types'
import type { FieldNeed } from '../check/needs'
import { foam } from '../values/input'

export const SPEED = 2
export const [COLD, WARM] = [300, 320]
const ATMOSPHERE = 100_000

const value = foam`$internalField`
const [fixed, free, calculated] = [
  { type: 'fixedValue', value },
  { type: 'zeroGradient' },
  { type: 'calculated', value },
]

/** A field's value inside, and its conditions at the inlet, the outlet and the walls. */
type Recipe = readonly [internal: Quantity, inlet: object, outlet: object, walls: object]

const carried = (inside: number, inlet: number = inside, walls: object = free): Recipe => [
  inside,
  { type: 'fixedValue', value: inlet },
  { type: 'inletOutlet', inletValue: value, value },
  walls,
]

function recipeOf(name: string, { dimensions }: FieldNeed, names: ReadonlySet<string>): Recipe {
  const level = dimensions?.[0] === 1 && names.has('T') ? ATMOSPHERE : 0
  const byFlux = { type: 'fixedFluxPressure', value }
  const warm = { type: 'fixedValue', value: WARM }
  if (name === 'U') return [[SPEED, 0, 0], fixed, free, { type: 'noSlip' }]
  if (name === 'T') return names.has('U') ? carried(COLD, COLD, warm) : [COLD, fixed, free, warm]
  if (name === 'p_rgh') return [level, byFlux, fixed, byFlux]
  if (name === 'p')
    return names.has('p_rgh') || !names.has('U')
      ? [level, calculated, calculated, calculated]
      : [level, free, fixed, free]
  if (name === 'alphat') return [0, calculated, calculated, calculated]
  // A phase or a specie: the inlet brings the first, into the last.
  return name === 'N2' ? carried(1, 0) : carried(0, 1)
}

/** Gives a region some fields, each with a condition for every patch that it names. */
export function setFields(
  region: Case,
  fields: ReadonlyMap<string, FieldNeed>,
  patches: (name: string, recipe: Recipe) => Record<string, object>,
): void {
  const names = new Set(fields.keys())
  for (const [name, need] of fields) {
    const recipe = recipeOf(name, need, names)
    const dimensions = need.dimensions ?? (name === 'T' ? [0, 0, 0, 1] : [])
    region.setField(name, {
      dimensions,
      internal: recipe[0],
      boundary: patches(name, recipe) as Record<string, BoundaryCondition>,
    })
  }
}
