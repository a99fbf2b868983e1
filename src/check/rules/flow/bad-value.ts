import { wordOf } from '../../../case/layout'
import { fieldFacts } from '../../../catalogue/quantities'
import type { Checker } from '../../checker'
import type { Circumstances } from '../../circumstances'
import type { Flow } from '../../flow'
import type { Rule } from '../../rule'
import { isOn, numberIn } from '../../shared/values'
import { viscosityEntry } from '../../shared/viscosity'

const code = 'bad-value'

/** The temperatures between which the coefficients of a pure mixture hold. */
function rangeOf({ thermo }: Circumstances): [low?: number, high?: number] {
  const [low, high] = ['Tlow', 'Thigh'].map((key) =>
    numberIn(thermo?.find(['mixture', 'thermodynamics', key])),
  )
  return wordOf(thermo?.find('thermoType/thermo')) === 'janaf' ? [low, high] : []
}

/** `fluid` is the case, or one of its phases that has a temperature of its own. */
function checkState(flow: Flow, checker: Checker, fluid: Circumstances): void {
  const { needs, fields } = flow
  const gas = checker.catalogue.get(
    'equationOfState',
    wordOf(fluid.thermo?.find('thermoType/equationOfState')) ?? '',
  )
  const temperature = fluid.phased('T')
  const needsPressure = gas?.roles?.includes('densityFromPressure')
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

function checkTurbulence(flow: Flow, checker: Checker): void {
  const { needs, fields } = flow
  for (const name of needs.turbulence?.model.solves ?? []) {
    const level = fieldFacts(name)?.divides ? flow.levels(name).find(({ value }) => value <= 0) : undefined
    if (!level || checker.preparation.setsValuesOf(name)) continue
    const message = `${name} is ${level.value} ${level.where}, and ${needs.turbulence!.model.name} divides by it.`
    checker.error(fields.get(name)!.file, code, message, level.entry.at, {
      read:
        level.entry === flow.internal(name) && isOn(needs.turbulence!.settings?.exact('turbulence'), true),
    })
  }
  const viscosity = viscosityEntry(needs)
  const wall = flow.conditions('nut').find(({ type }) => type?.roles?.includes('stopsOffWall'))
  const file = wall && numberIn(viscosity?.entry) === 0 && checker.open(viscosity!.file)
  if (file)
    checker.error(
      file,
      code,
      `${viscosity!.entry.keyword} is 0, and ${wall.type!.name} on ${wall.patch.name} divides by the viscosity.`,
      viscosity!.entry.at,
    )
}

/** A field starts at a value that the physics divides by, or has no data for. */
export const badStartingValue: Rule = {
  flow(flow, checker) {
    const { needs } = flow
    const { physics } = needs.application
    if (['thermo', 'solid', 'thermoMixture'].includes(physics!)) checkState(flow, checker, needs)
    for (const phase of physics === 'thermoPhases' ? needs.phases : [])
      checkState(flow, checker, needs.of(phase))
    checkTurbulence(flow, checker)
  },
}
