import { wordOf } from '../../case/layout'
import type { Checker } from '../checker'
import type { Circumstances } from '../circumstances'
import type { Flow } from '../flow'
import { numberIn } from './values'

const code = 'bad-value'

/** The temperatures between which the coefficients of a pure mixture hold. */
function rangeOf({ thermo }: Circumstances): [low?: number, high?: number] {
  const [low, high] = ['Tlow', 'Thigh'].map((key) =>
    numberIn(thermo?.find(['mixture', 'thermodynamics', key])),
  )
  return wordOf(thermo?.find('thermoType/thermo')) === 'janaf' ? [low, high] : []
}

function isGas({ catalogue }: Checker, { thermo }: Circumstances): boolean {
  const name = wordOf(thermo?.find('thermoType/equationOfState')) ?? ''
  return catalogue.get('equationOfState', name)?.roles?.includes('densityFromPressure') ?? false
}

/** `fluid` is the case, or one of its phases that has a temperature of its own. */
export function checkState(flow: Flow, checker: Checker, fluid: Circumstances): void {
  const { needs, fields } = flow
  const temperature = fluid.phased('T')
  const needsPressure = isGas(checker, fluid)
  const absolute = {
    [temperature]: ['kelvin', true],
    p: ['pascals', needsPressure],
  } as const
  for (const [name, [units, stops]] of Object.entries(absolute)) {
    const level = flow.levels(name).find(({ value }) => value <= 0)
    const message = `${name} is ${level?.value} ${level?.where}, but ${needs.name} takes it as absolute, in ${units}.`
    if (level && stops && !checker.preparation.setsValuesOf(name))
      checker.error(fields.get(name)!.file, code, message, level.entry.at)
  }
  // A condition that works its values out still starts from the one that it is given.
  const start = flow
    .conditions(temperature)
    .find(
      ({ type, entry, fixed }) =>
        !fixed && type?.keys.value?.required === true && numberIn(entry.dictionary!.exact('value')) === 0,
    )
  if (start && needsPressure && !checker.preparation.setsValuesOf(temperature))
    checker.error(
      fields.get(temperature)!.file,
      code,
      `${temperature} starts at 0 on ${start.patch.name}, and the density of a gas divides by it.`,
      start.entry.dictionary!.exact('value')!.at,
    )
  const [low = 0, high = Infinity] = rangeOf(fluid)
  const level = flow.levels(temperature).find(({ value }) => value > 0 && (value < low || value > high))
  if (level)
    checker.warn(
      fields.get(temperature)!.file,
      code,
      `${temperature} is ${level.value} K ${level.where}, but the janaf coefficients hold from ${low} to ${high} K.`,
      level.entry.at,
    )
}

/** Where each phase has its own flow, the drag divides by a gas's viscosity, and its pressure is worked out from p_rgh. */
export function checkPhase(flow: Flow, checker: Checker, phase: Circumstances): void {
  const { layout, preparation } = checker
  const viscosity = phase.thermo?.find('mixture/transport/mu')
  const file = numberIn(viscosity) === 0 && checker.open(layout.first(phase.filesOf('thermo')))
  if (file && isGas(checker, phase))
    checker.error(file, code, `mu is 0, and the models between the phases divide by it.`, viscosity!.at, {
      read: layout.release.line === 'com',
    })
  const level = flow.internal('p_rgh')
  // A closed case has its level from pRefValue, and one with pRef from that.
  const isAbsolute =
    flow.conditions('p_rgh').some(({ type }) => type?.roles?.includes('fixesLevel')) &&
    !layout.exists(layout.name('constant/pRef'))
  if (
    numberIn(level) === 0 &&
    numberIn(flow.internal('p'))! > 0 &&
    isAbsolute &&
    isGas(checker, phase) &&
    !preparation.setsValuesOf('p_rgh')
  )
    checker.error(
      flow.fields.get('p_rgh')!.file,
      code,
      `p_rgh is 0 in the cells, but ${flow.needs.name} takes it as absolute, in pascals.`,
      level!.at,
    )
}
