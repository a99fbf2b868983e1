// The shapes of function objects.
import { isInputObject } from '../../values/input'
import { supplied, take, type Step } from './step'

/** Where each averaged field needs its settings, a bare name gets the usual ones. */
export const spellAveragedFields: Step = ({ keys }, spec) => {
  // By custom the two switches come first.
  const { base, ...switches } = supplied(keys.fields.keys ?? {}, {})
  const usual = { ...switches, base }
  const { fields } = spec
  const isNames = Array.isArray(fields) && fields.every((field) => typeof field === 'string')
  const given = isNames ? Object.fromEntries(fields.map((field) => [field, {}])) : fields
  if (base === undefined || !isInputObject(given)) return
  const whole = Object.entries(given).map(([field, own]) => [
    field,
    isInputObject(own) ? { ...usual, ...own } : own,
  ])
  spec.fields = Object.fromEntries(whole)
}

const WEIGHTED = 'weighted'

/** Where there are `weighted` operations, no other heeds a weight. Elsewhere every operation does. */
export const spellWeights: Step = ({ keys }, spec) => {
  const { operation } = spec
  const { options = [] } = keys.operation
  if (typeof operation !== 'string' || operation === '') return
  const plain = operation.slice(WEIGHTED.length).replace(/^./, (letter) => letter.toLowerCase())
  const weighted = WEIGHTED + operation[0].toUpperCase() + operation.slice(1)
  const hasWeight = ![undefined, 'none'].includes((spec.weightField ?? spec.weightFields) as string)
  if (operation.startsWith(WEIGHTED) && !options.includes(operation) && options.includes(plain))
    spec.operation = plain
  else if (hasWeight && options.includes(weighted)) spec.operation = weighted
  const weights = spec.weightFields
  if (!keys.weightFields && Array.isArray(weights) && weights.length === 1)
    Object.assign(spec, { weightField: weights[0], weightFields: undefined })
}

/** How a scalar diffuses is named in later releases, and follows from its coefficients in the others. */
export const spellDiffusivity: Step = ({ keys }, spec) => {
  const key = ['diffusivity', 'diffusion'].find((own) => keys[own])
  const given = take(spec, 'diffusivity', 'diffusion')
  const [laminar, turbulent] = [take(spec, 'alphal', 'alphaD'), take(spec, 'alphat', 'alphaDt')]
  const mode = given ?? (spec.D === undefined ? 'viscosity' : 'constant')
  const isViscous = mode === 'viscosity'
  if (key)
    Object.assign(spec, {
      [key]: mode,
      alphal: laminar ?? (isViscous ? 1 : undefined),
      alphat: turbulent ?? (isViscous ? 1 : undefined),
    })
  else
    Object.assign(
      spec,
      { alphaD: laminar, alphaDt: turbulent },
      mode === 'none' ? { D: 0 } : isViscous && { D: undefined },
    )
}

/** Pairs of a field and its result have become one of each. */
export const spellFieldPairs: Step = ({ keys }, spec) => {
  const { field, fields } = spec
  if (keys.fields && field !== undefined)
    spec.fields = [[take(spec, 'field'), take(spec, 'result') ?? `surfaceInterpolate(${field})`]]
  else if (!keys.fields && Array.isArray(fields) && fields.length === 1 && Array.isArray(fields[0]))
    Object.assign(spec, { field: fields[0][0], result: fields[0][1], fields: undefined })
}

/** `calcTotal` and `calcCoeff`, for each mode that they can stand for. */
const PRESSURE_MODES = {
  static: [false, false],
  total: [true, false],
  staticCoeff: [false, true],
  totalCoeff: [true, true],
}

/** Which pressure is wanted is one word, or two switches. */
export const spellPressureMode: Step = ({ keys }, spec) => {
  const modes = Object.entries(PRESSURE_MODES)
  if (keys.mode) {
    if (spec.mode !== undefined || typeof spec.calcTotal !== 'boolean') return
    const [total, coeff = false] = [take(spec, 'calcTotal'), take(spec, 'calcCoeff')]
    spec.mode = modes.find(([, own]) => own[0] === total && own[1] === coeff)?.[0]
  } else {
    const [, switches] = modes.find(([mode]) => mode === spec.mode) ?? []
    if (!switches) return
    Object.assign(spec, { mode: undefined, calcTotal: switches[0], calcCoeff: switches[1] })
    if (spec.calcTotal) spec.pRef ??= 0
  }
}
