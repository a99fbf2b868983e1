import { Fault } from '../diagnostics/error'
import { didYouMean } from '../diagnostics/suggest'
import { ASSUMED_RELEASE, describeRelease, type Release } from '../releases/release'
import type { ValueType } from './compound-list'
import type { TokenReader } from './reader'
import { formatNumber, isPunctuation } from './token'
import { evaluateUnits } from './units-expression'
import { dimensionsOf, unitTable, type Dimensions, type Unit } from './units-tables'

export type { Dimensions, Unit }

/** A value as `name [dimensions] value` gives it, in standard units. */
export interface Quantity {
  name?: string
  dimensions?: Dimensions
  components: number[]
}

const BASE_UNITS = ['kg', 'm', 's', 'K', 'mol', 'A', 'Cd']
const EXPONENT_TOLERANCE = 1e-10

const CUSTOMARY: readonly (readonly [string, readonly number[]])[] = [
  ['dimensionless', []],
  ['N', [1, 1, -2]],
  ['Pa', [1, -1, -2]],
  ['J', [1, 2, -2]],
  ['W', [1, 2, -3]],
  ['V', [1, 2, -3, 0, 0, -1]],
  ['N/m', [1, 0, -2]],
  ['W/m^2', [1, 0, -3]],
  ['W/m^3', [1, -1, -3]],
  ['J/K', [1, 2, -2, -1]],
  ['J/(kg K)', [0, 2, -2, -1]],
  ['W/(m K)', [1, 1, -3, -1]],
  ['W/(m^2 K)', [1, 0, -3, -1]],
]

/**
 * Reads what stood between `[` and `]`. `table` is `dimensions` for a `dimensions` entry, and `units` for
 * brackets next to a value. Throws a `Fault`: `bad-dimensions` or `unknown-unit`.
 */
export function parseDimensions(text: string, release: Release, table: 'dimensions' | 'units'): Unit {
  const names = unitTable(release, table)
  return evaluateUnits(text, (name) => {
    const unit = names.get(name)
    if (unit) return unit()
    throw new Fault('unknown-unit', explainUnknown(name, release, table))
  })
}

function explainUnknown(name: string, release: Release, table: 'dimensions' | 'units'): string {
  const names = unitTable(release, table)
  if (unitTable(release, table === 'units' ? 'dimensions' : 'units').has(name)) {
    return table === 'units'
      ? `${name} names a dimension, but a value takes units, such as [m/s].`
      : `${name} is a unit, but ${describeRelease(release)} takes exponents or names of dimensions here, such as [length/time].`
  }
  if (unitTable(ASSUMED_RELEASE, 'dimensions').has(name)) {
    return `${describeRelease(release)} does not know ${name} in brackets; recent openfoam.org releases do.`
  }
  const [, base, power] = /^([a-z]+)(-?\d+)$/i.exec(name) ?? []
  const advice = names.has(base) ? ` Did you mean ${base}^${power}?` : didYouMean(name, names.keys())
  const noun = table === 'dimensions' && release.traits.unitConversions ? 'dimension' : 'unit'
  return `${name} is not a known ${noun}.${advice}`
}

/** Dimensions as OpenFOAM writes them: `[0 1 -1 0 0 0 0]`. */
export function formatDimensions(dimensions: Dimensions): string {
  return `[${dimensions.map((exponent) => formatNumber(exponent)).join(' ')}]`
}

/** Dimensions as units for people to read: `m/s`, `Pa`, `kg/(m s)`. */
export function describeDimensions(dimensions: Dimensions): string {
  const customary = CUSTOMARY.find(([, exponents]) => sameDimensions(dimensions, dimensionsOf(exponents)))
  if (customary) return customary[0]
  const side = (sign: number): string[] =>
    BASE_UNITS.flatMap((unit, i) => {
      const power = sign * dimensions[i]
      return power <= EXPONENT_TOLERANCE ? [] : power === 1 ? unit : `${unit}^${formatNumber(power, 6)}`
    })
  const [above, below] = [side(1).join(' ') || '1', side(-1)]
  if (below.length === 0) return above
  return below.length === 1 ? `${above}/${below[0]}` : `${above}/(${below.join(' ')})`
}

/** Whether two sets of dimensions agree, but for rounding in fractional exponents. */
export function sameDimensions(a: Dimensions, b: Dimensions): boolean {
  return a.every((exponent, i) => Math.abs(exponent - b[i]) <= EXPONENT_TOLERANCE)
}

/** The units in square brackets, if they are next. A fault in them has the place of the brackets. */
export function readUnits(
  reader: TokenReader,
  release: Release,
  table: 'dimensions' | 'units' = 'units',
): Unit | undefined {
  const open = reader.peek()?.at
  const text = reader.bracketed()
  if (text === undefined) return undefined
  try {
    return parseDimensions(text, release, table)
  } catch (error) {
    if (!(error instanceof Fault)) throw error
    const close = reader.peek(-1)?.at
    const whole = open && close?.source === open.source && close.end > open.start
    throw new Fault(error.code, error.message, whole ? { ...open, end: close.end } : open)
  }
}

/** Reads the value of a `dimensions` entry. */
export function readDimensions(reader: TokenReader, release: Release): Dimensions {
  const unit = readUnits(reader, release, 'dimensions')
  if (!unit) throw reader.mismatch('dimensions between square brackets')
  return unit.dimensions
}

/** Reads `[name] [dimensions] value [units]`, and converts the value to standard units. */
export function readQuantity(reader: TokenReader, type: ValueType, release: Release): Quantity {
  const quantity: Quantity = { components: [] }
  const first = reader.peek()
  if (first?.kind === 'word' && reader.peek(1)) quantity.name = reader.text()
  const before = readUnits(reader, release)
  const components = reader.components(type)
  const next = reader.peek()
  if (isPunctuation(next, '[')) {
    if (before) throw new Fault('bad-dimensions', 'The value has units both before and after it.', next?.at)
    if (!release.traits.unitConversions && !release.assumed) {
      const message = `${describeRelease(release)} reads units only before a value, as in [mm] 25.`
      throw new Fault('bad-dimensions', message, next?.at)
    }
  }
  const unit = before ?? readUnits(reader, release)
  if (unit) quantity.dimensions = unit.dimensions
  quantity.components = unit ? components.map((value) => value * unit.factor) : components
  return quantity
}
