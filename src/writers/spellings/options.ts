// The shapes of sources and constraints.
import { isInputObject } from '../../values/input'
import { rankOf, type Loose } from '../names'
import { spellCells } from './selections'
import { supplied, take, type Step } from './step'

export const spellSources: Step = (type, spec) => {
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

/** An option that acts on the velocity lists it in `fields`, or names it only if it is not `U`. */
export const spellOnVelocity: Step = ({ keys }, spec) => {
  if (keys.fields?.required) spec.fields ??= [spec.U ?? 'U']
  else if (!keys.fields && Array.isArray(spec.fields) && spec.fields.length === 1) delete spec.fields
}

/** Where a list of fields has become one field. */
export const spellSingleField: Step = ({ keys, spellings }, spec) => {
  if (keys.fields || !Array.isArray(spec.fields) || spec.fields.length !== 1) return
  const [field] = spec.fields as unknown[]
  const key = keys.field
    ? 'field'
    : keys.U && field !== 'U' && spellings?.includes('onVelocity')
      ? 'U'
      : undefined
  if (!key) return
  spec[key] ??= field
  delete spec.fields
}

export const spellCodedSource: Step = ({ keys }, spec, name) => {
  if (spec.field !== undefined) [spec.fields, spec.field] = [[spec.field], undefined]
  Object.assign(spec, supplied(keys, spec))
  if (keys.name?.required && !keys.name.aliases?.some((alias) => alias in spec)) spec.name ??= name
}

/** Where the model of a heat transfer is picked by a second `type`, all its keys lie in a sub-dictionary. */
export const spellHeatTransfer: Step = (type, spec, name) => {
  const home = `${type.name}Coeffs`
  const { keys } = type.keys[home] ?? {}
  if (!keys) {
    if (!isInputObject(spec[home])) return
    const { type: model, ...own } = take(spec, home) as Loose
    Object.assign(spec, own, model && { heatTransferCoefficientModel: model })
  } else if (spec[home] === undefined) {
    const own = { type: take(spec, 'heatTransferCoefficientModel'), AoV: take(spec, 'Av', 'AoV') } as Loose
    for (const key of Object.keys(spec).filter((one) => !['libs', 'extra'].includes(one)))
      own[key] = take(spec, key)
    spellCells({ ...type, keys }, own, name)
    spec[home] = own
  }
}

const EVERYWHERE = { scale: 1, origin: [0, 0, 0], direction: [1, 0, 0] }

/** Without a region, damping acts on all cells in some releases, and on none in those that need this step. */
export const spellDampedRegion: Step = (_, spec) => {
  if ([...Object.keys(EVERYWHERE), 'origins', 'directions'].every((key) => spec[key] === undefined))
    Object.assign(spec, EVERYWHERE)
}
