import type { Release } from '../releases/release'
import { measureUnit } from './mathjs'

/** The exponents of kg, m, s, K, mol, A and Cd. */
export type Dimensions = readonly [number, number, number, number, number, number, number]

/** What stands between square brackets: dimensions, and the factor that converts to standard units. */
export interface Unit {
  readonly dimensions: Dimensions
  readonly factor: number
}

/** Names with their units. A unit is worked out when asked for, since that may load mathjs. */
export type UnitTable = ReadonlyMap<string, () => Unit>

/** Dimensions from their first exponents; the others are zero. */
export function dimensionsOf(exponents: readonly number[]): Dimensions {
  const [kg = 0, m = 0, s = 0, K = 0, mol = 0, A = 0, Cd = 0] = exponents
  return [kg + 0, m + 0, s + 0, K + 0, mol + 0, A + 0, Cd + 0]
}

function standard(...exponents: number[]): () => Unit {
  return scaled(1, ...exponents)
}

function scaled(factor: number, ...exponents: number[]): () => Unit {
  return () => ({ dimensions: dimensionsOf(exponents), factor })
}

/** A multiple of a unit that mathjs knows. */
function measured(name: string, multiple: number = 1): () => Unit {
  let unit: Unit | undefined
  return () => {
    if (unit) return unit
    const { exponents, factor } = measureUnit(name)
    return (unit = { dimensions: dimensionsOf(exponents), factor: multiple * factor })
  }
}

/** Each key holds names that mean the same, between spaces. */
function tableOf(groups: Record<string, () => Unit>): UnitTable {
  return new Map(
    Object.entries(groups).flatMap(([names, unit]) => names.split(' ').map((name) => [name, unit] as const)),
  )
}

const POUND = 0.45359237
const POUNDALS_IN_POUND_FORCE = 32.174049

const SHARED = {
  kg: standard(1),
  m: standard(0, 1),
  s: standard(0, 0, 1),
  K: standard(0, 0, 0, 1),
  A: standard(0, 0, 0, 0, 0, 1),
  Cd: standard(0, 0, 0, 0, 0, 0, 1),
  Hz: standard(0, 0, -1),
  N: standard(1, 1, -2),
  Pa: standard(1, -1, -2),
  J: standard(1, 2, -2),
  W: standard(1, 2, -3),
  mm: measured('mm'),
  cm: measured('cm'),
  km: measured('km'),
}

/** The one table of openfoam.com, and of openfoam.org before it had unit conversions. */
const SINGLE = tableOf({
  ...SHARED,
  mol: standard(0, 0, 0, 0, 1),
  area: standard(0, 2),
  volume: standard(0, 3),
  density: standard(1, -3),
  acceleration: standard(0, 1, -2),
  kinematicPressure: standard(0, 2, -2),
})

/** openfoam.org's units. Its standard amount is the kilomole, and an angle has no dimensions. */
const UNITS = tableOf({
  ...SHARED,
  V: standard(1, 2, -3, 0, 0, -1),
  kmol: standard(0, 0, 0, 0, 1),
  mol: scaled(1e-3, 0, 0, 0, 0, 1),
  lbmol: scaled(POUND, 0, 0, 0, 0, 1),
  rad: standard(),
  '%': scaled(0.01),
  ...Object.fromEntries(
    'g lb um in ft yd mi l ml us ms min hr deg kPa MPa bar atm'
      .split(' ')
      .map((name) => [name, measured(name)]),
  ),
  R: measured('degR'),
  rot: measured('cycle'),
  rpm: measured('cycle / min'),
  pdl: measured('lb ft / s^2'),
  lbf: measured('lb ft / s^2', POUNDALS_IN_POUND_FORCE),
  psi: measured('lb ft / (s^2 in^2)', POUNDALS_IN_POUND_FORCE),
  cal: measured('J', 4.184),
  kcal: measured('kJ', 4.184),
  cSt: measured('mm^2 / s'),
  cP: measured('mPa s'),
})

/** openfoam.org's names of dimensions. */
const DIMENSIONS = tableOf({
  mass: standard(1),
  length: standard(0, 1),
  time: standard(0, 0, 1),
  temperature: standard(0, 0, 0, 1),
  moles: standard(0, 0, 0, 0, 1),
  current: standard(0, 0, 0, 0, 0, 1),
  luminousIntensity: standard(0, 0, 0, 0, 0, 0, 1),
  area: standard(0, 2),
  volume: standard(0, 3),
  'rate turbulentOmega': standard(0, 0, -1),
  'velocity volumetricFluxDensity': standard(0, 1, -1),
  acceleration: standard(0, 1, -2),
  momentum: standard(1, 1, -1),
  density: standard(1, -3),
  'momentumDensity massFluxDensity': standard(1, -2, -1),
  force: standard(1, 1, -2),
  'energy kineticEnergy': standard(1, 2, -2),
  'pressure energyDensity kineticEnergyDensity': standard(1, -1, -2),
  'specificEnergy kinematicPressure turbulentKineticEnergy kinematicStress ReynoldsStress': standard(
    0,
    2,
    -2,
  ),
  'power heatFlux': standard(1, 2, -3),
  powerDensity: standard(1, -1, -3),
  'specificPower turbulentEpsilon': standard(0, 2, -3),
  'entropy heatCapacity': standard(1, 2, -2, -1),
  'specificEntropy specificHeatCapacity gasConstant': standard(0, 2, -2, -1),
  compressibility: standard(0, -2, 2),
  'kinematicViscosity kinematicDiffusivity turbulentViscosity': standard(0, 2, -1),
  'dynamicViscosity dynamicDiffusivity': standard(1, -1, -1),
  thermalConductivity: standard(1, 1, -3, -1),
  volumetricFlux: standard(0, 3, -1),
  massFlux: standard(1, 0, -1),
  heatFluxDensity: standard(1, 0, -3),
  charge: standard(0, 0, 1, 0, 0, 1),
  chargeDensity: standard(0, -3, 1, 0, 0, 1),
  electricPotential: standard(1, 2, -3, 0, 0, -1),
  magneticFluxDensity: standard(1, 0, -2, 0, 0, -1),
  magneticFluxPressure: standard(1, 1, -3, 0, 0, -1),
})

const EITHER_LINE = {
  dimensions: new Map([...DIMENSIONS, ...UNITS, ...SINGLE]),
  units: new Map([...UNITS, ...SINGLE]),
}

/** The names that a release knows in a `dimensions` entry, or in the brackets next to a value. */
export function unitTable(release: Release, table: 'dimensions' | 'units'): UnitTable {
  if (release.assumed) return EITHER_LINE[table]
  if (!release.traits.unitConversions) return SINGLE
  return table === 'units' ? UNITS : DIMENSIONS
}
