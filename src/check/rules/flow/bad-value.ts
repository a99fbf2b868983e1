import { wordOf } from '../../../case/layout'
import { fieldFacts } from '../../../catalogue/quantities'
import type { Checker } from '../../checker'
import type { Flow } from '../../flow'
import type { Rule } from '../../rule'
import { isOn, numberIn } from '../../shared/values'
import { viscosityEntry } from '../../shared/viscosity'

const code = 'bad-value'

/** The temperatures between which the coefficients of a pure mixture hold. */
function rangeOf({ needs }: Flow): [low?: number, high?: number] {
  const [low, high] = ['Tlow', 'Thigh'].map((key) =>
    numberIn(needs.thermo?.find(['mixture', 'thermodynamics', key])),
  )
  return wordOf(needs.thermo?.find('thermoType/thermo')) === 'janaf' ? [low, high] : []
}

function checkState(flow: Flow, checker: Checker): void {
  const { needs, fields } = flow
  const gas = checker.catalogue.get(
    'equationOfState',
    wordOf(needs.thermo?.find('thermoType/equationOfState')) ?? '',
  )
  const absolute = {
    T: ['kelvin', true],
    p: ['pascals', gas?.roles?.includes('densityFromPressure')],
  } as const
  for (const [name, [units, stops]] of Object.entries(absolute)) {
    const level = flow.levels(name).find(({ value }) => value <= 0)
    const message = `${name} is ${level?.value} ${level?.where}, but ${needs.name} takes it as absolute, in ${units}.`
    if (level && stops && !checker.preparation.setsValuesOf(name))
      checker.error(fields.get(name)!.file, code, message, level.entry.at)
  }
  const [low = 0, high = Infinity] = rangeOf(flow)
  const level = flow.levels('T').find(({ value }) => value > 0 && (value < low || value > high))
  if (level)
    checker.warn(
      fields.get('T')!.file,
      code,
      `T is ${level.value} K ${level.where}, but the janaf coefficients hold from ${low} to ${high} K.`,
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
    if (['thermo', 'solid', 'thermoMixture'].includes(flow.needs.application.physics!))
      checkState(flow, checker)
    checkTurbulence(flow, checker)
  },
}
