import { wordOf } from '../../../case/layout'
import type { Needs } from '../../needs'
import type { Rule } from '../../rule'
import { isOn, numberIn } from '../../shared/values'

/** The keys by which a solver adjusts its step. */
function limitsOf(needs: Needs | undefined): string[] {
  if (!needs?.followsTime || needs.application.algorithm === 'PISO' || needs.application.alsoTransient)
    return []
  const hasInterface = needs.terms.some(({ term }) => term === 'ddt(alpha)')
  return needs.fields.has('U') ? ['maxCo', 'maxDeltaT', ...(hasInterface ? ['maxAlphaCo'] : [])] : []
}

/** The time step is 0, or results are to be written more often than once a step. */
export const badWriteInterval: Rule = {
  controlDict(file, checker) {
    const { entries } = file.dictionary
    const step = entries.exact('deltaT')
    if (numberIn(step) === 0 && checker.needs?.followsTime)
      checker.error(file, 'bad-value', `deltaT is 0, and ${checker.needs.name} divides by it.`, step!.at)
    const limits = isOn(entries.exact('adjustTimeStep'), false) ? limitsOf(checker.needs) : []
    for (const limit of limits.map((key) => entries.exact(key)).filter((own) => numberIn(own) === 0))
      checker.error(file, 'bad-value', `${limit!.keyword} is 0, so the time step will be.`, limit!.at)
    const control = entries.exact('writeControl')
    const interval = entries.exact('writeInterval')?.tokens?.[0]
    const countsSteps = !control || wordOf(control) === 'timeStep'
    if (!countsSteps || !(Number(interval?.value) < 1) || checker.preparation.changesPatches) return
    const message = 'With writeControl timeStep, writeInterval counts steps and must be 1 or more.'
    checker.error(file, 'bad-value', message, interval!.at)
  },
}
