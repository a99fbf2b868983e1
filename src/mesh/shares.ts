// Values on their way between the ranks and the whole mesh.
import { foamError } from '../diagnostics/error'
import { widthOfType, type FieldValues } from '../fields/field'

/** Where a rank's items lie in the whole. */
export interface Addresses {
  /** -1 for an item that another rank gives. */
  readonly targets: ArrayLike<number>
  /** The items to negate: fluxes through faces that the rank has turned. */
  readonly turned?: (index: number) => boolean
}

/** Values from one rank, and where each goes. */
export interface Share extends Addresses {
  readonly values: FieldValues
  readonly file: string
}

/** The one value that all of some ranks have, if that is all there is. It needs no addressing. */
export function commonValue(all: readonly FieldValues[]): FieldValues | undefined {
  const [first = all[0], ...others] = all.filter(({ values }) => values.length > 0)
  const alike = ({ uniform, values }: FieldValues): boolean =>
    uniform && values.every((x, i) => x === first.values[i])
  return first.values.length === 0 || (first.uniform && others.every(alike)) ? first : undefined
}

/** The values of the whole. Throws a `FoamError` if the shares do not fit their addressing. */
export function gather(shares: readonly Share[], what: string): FieldValues {
  const filled = shares.filter(({ targets }) => targets.length > 0)
  const [{ values: first }] = filled.length > 0 ? filled : shares
  const width = widthOfType(first.type)
  if (filled.length === 0) return first
  const common = filled.some(({ turned }) => turned)
    ? undefined
    : commonValue(filled.map(({ values }) => values))
  if (common?.uniform) return common

  const most = filled.reduce((sum, { targets }) => sum + targets.length, 0)
  const whole = new Float64Array(most * width)
  const seen = new Uint8Array(most)
  let count = 0
  for (const {
    values: { values, uniform },
    targets,
    turned,
    file,
  } of filled) {
    if (!uniform && values.length !== targets.length * width) {
      throw foamError(
        'wrong-count',
        `Expected ${targets.length} values in ${what}, as the addressing has, but found ${values.length / width}.`,
        file,
      )
    }
    for (let i = 0; i < targets.length; i++) {
      const target = targets[i]
      if (target === -1) continue
      if (!(target >= 0 && target < most))
        throw foamError(
          'index-out-of-range',
          `Expected addresses from 0 to ${most - 1} for ${what}, but found ${target}.`,
          file,
        )
      const sign = turned?.(i) ? -1 : 1
      for (let j = 0; j < width; j++) whole[target * width + j] = sign * values[(uniform ? 0 : i * width) + j]
      seen[target] = 1
      count = Math.max(count, target + 1)
    }
  }
  const gap = seen.subarray(0, count).indexOf(0)
  if (gap >= 0)
    throw foamError(
      'index-out-of-range',
      `Expected some rank to hold item ${gap} of ${what}, but none does.`,
      filled[0].file,
    )
  return { type: first.type, uniform: false, values: count === most ? whole : whole.slice(0, count * width) }
}

/** A rank's part of the values of the whole. */
export function scatter({ type, values }: FieldValues, { targets, turned }: Addresses): FieldValues {
  const width = widthOfType(type)
  const own = new Float64Array(targets.length * width)
  for (let i = 0; i < targets.length; i++) {
    const sign = turned?.(i) ? -1 : 1
    for (let j = 0; j < width; j++) own[i * width + j] = sign * values[targets[i] * width + j]
  }
  return { type, uniform: false, values: own }
}
