// The shapes of boundary conditions, and of functions of time.
import { Fault } from '../../diagnostics/error'
import { take, type Step } from './step'

/** The key that each mode of a heated wall reads. */
const HEAT_KEYS = { power: 'Q', flux: 'q', coefficient: 'h' }

/** A `mode` picks one way to heat a wall. Without it, all that are given apply. */
export const spellHeatMode: Step = ({ name, keys }, spec) => {
  const given = Object.entries(HEAT_KEYS).filter(([, key]) => spec[key] !== undefined)
  if (keys.mode && spec.mode === undefined) {
    if (given.length > 1)
      throw new Fault('bad-value', `In this release ${name} takes only one of Q, q and h.`)
    spec.mode = given[0]?.[0]
  } else if (!keys.mode && Object.hasOwn(HEAT_KEYS, String(spec.mode))) {
    const mode = take(spec, 'mode')
    for (const [, key] of given.filter(([own]) => own !== mode)) delete spec[key]
  }
}

/** The swing of a wave is `amplitude` times `scale`, or `amplitude` alone. */
export const spellOscillation: Step = ({ keys }, spec) => {
  const { amplitude = 1, scale } = spec
  if (keys.scale) {
    if (scale === undefined && spec.amplitude !== undefined)
      Object.assign(spec, { amplitude: 1, scale: amplitude })
    else if (keys.amplitude.required) spec.amplitude = amplitude
  } else if (scale === 1 || (amplitude === 1 && scale !== undefined)) {
    Object.assign(spec, { amplitude: scale === 1 ? amplitude : scale, scale: undefined })
  } else if (typeof amplitude === 'number' && [scale].flat().every((part) => typeof part === 'number')) {
    const swing = Array.isArray(scale) ? scale.map((part) => amplitude * part) : amplitude * (scale as number)
    Object.assign(spec, { amplitude: swing, scale: undefined })
  }
  if (!keys.period && typeof spec.period === 'number') spec.frequency ??= 1 / (take(spec, 'period') as number)
}

const HIGHEST_POWER = 100

const isTerm = (item: unknown): item is [coefficient: unknown, exponent: unknown] =>
  Array.isArray(item) && item.length === 2

/** Coefficients come each with its exponent, or in the order of their powers. */
export const spellPolynomial: Step = ({ keys }, spec) => {
  const { coeffs } = spec
  if (!Array.isArray(coeffs) || coeffs.length === 0) return
  const like = (model: unknown, value: number): unknown =>
    Array.isArray(model) ? model.map(() => value) : value
  if (keys.coeffs?.type !== 'list<Type>') {
    if (!coeffs.some(isTerm))
      spec.coeffs = coeffs.map((coefficient, power) => [coefficient, like(coefficient, power)])
  } else if (coeffs.every(isTerm)) {
    const powers = coeffs.map(
      ([, exponent]) => (new Set([exponent].flat()).size === 1 ? [exponent].flat()[0] : NaN) as number,
    )
    if (
      !powers.every((power) => Number.isInteger(power) && power >= 0 && power <= HIGHEST_POWER) ||
      new Set(powers).size < powers.length
    )
      throw new Fault(
        'bad-value',
        `In this release a polynomial has one term for each whole power, from 0 to ${HIGHEST_POWER}.`,
      )
    spec.coeffs = Array.from(
      { length: Math.max(...powers) + 1 },
      (_, power) => coeffs[powers.indexOf(power)]?.[0] ?? like(coeffs[0][0], 0),
    )
  }
}
