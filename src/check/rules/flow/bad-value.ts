import { fieldFacts } from '../../../catalogue/quantities'
import type { Checker } from '../../checker'
import type { Circumstances } from '../../circumstances'
import type { Flow } from '../../flow'
import type { Rule } from '../../rule'
import { checkPhase, checkState } from '../../shared/thermo-state'
import { isOn, numberIn, vectorIn } from '../../shared/values'
import { viscosityEntry } from '../../shared/viscosity'

const code = 'bad-value'

function checkModel(flow: Flow, checker: Checker, fluid: Circumstances): void {
  const { model, settings } = fluid.turbulence ?? {}
  for (const name of (model?.solves ?? [])
    .filter((own) => fieldFacts(own)?.divides)
    .map((own) => fluid.phased(own))) {
    const level = flow.levels(name).find(({ value }) => value <= 0)
    if (!level || checker.preparation.setsValuesOf(name)) continue
    const message = `${name} is ${level.value} ${level.where}, and ${model!.name} divides by it.`
    checker.error(flow.fields.get(name)!.file, code, message, level.entry.at, {
      read: level.entry === flow.internal(name) && isOn(settings?.exact('turbulence'), true),
    })
  }
}

function checkWaves(flow: Flow, checker: Checker): void {
  const waves = flow.conditions('U').find(({ type }) => type?.roles?.includes('readsWaves'))
  const file = waves && checker.open('constant/g')
  const gravity = file?.dictionary.find('value')
  if (vectorIn(gravity)?.every((part) => part === 0))
    checker.error(
      file!,
      code,
      `There is no gravity, and ${waves!.type!.name} on ${waves!.patch.name} divides by it.`,
      gravity!.at,
    )
}

function checkViscosity(flow: Flow, checker: Checker): void {
  const { needs } = flow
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
    for (const phase of physics === 'thermoPhases' ? needs.phases.map((name) => needs.of(name)) : [])
      for (const check of [checkState, checkPhase, checkModel]) check(flow, checker, phase)
    checkModel(flow, checker, needs)
    checkViscosity(flow, checker)
    checkWaves(flow, checker)
  },
}
