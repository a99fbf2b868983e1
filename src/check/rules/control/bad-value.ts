import { wordOf } from '../../../case/layout'
import type { Rule } from '../../rule'

/** Results are to be written more often than once a step. */
export const badWriteInterval: Rule = {
  controlDict(file, checker) {
    const { entries } = file.dictionary
    const control = entries.exact('writeControl')
    const interval = entries.exact('writeInterval')?.tokens?.[0]
    const countsSteps = !control || wordOf(control) === 'timeStep'
    if (!countsSteps || !(Number(interval?.value) < 1) || checker.preparation.changesPatches) return
    const message = 'With writeControl timeStep, writeInterval counts steps and must be 1 or more.'
    checker.error(file, 'bad-value', message, interval!.at)
  },
}
