import { wordOf } from '../../../case/layout'
import type { Rule } from '../../rule'
import { isOn, numberIn, shown } from '../../shared/values'

/** The run ends before its first step, or before it first writes. */
export const neverWritten: Rule = {
  controlDict(file, checker) {
    const { needs, layout } = checker
    const { entries } = file.dictionary
    const [end, step, interval] = ['endTime', 'deltaT', 'writeInterval'].map((key) =>
      numberIn(entries.exact(key)),
    )
    if (
      !needs ||
      needs.fields.size + layout.regions.length === 0 ||
      wordOf(entries.exact('stopAt')) !== 'endTime' ||
      layout.hasResults
    )
      return
    // Until there is a mesh, controlDict may be set for the mesher.
    if (!layout.isMeshed) return
    const start =
      wordOf(entries.exact('startFrom')) === 'startTime'
        ? numberIn(entries.exact('startTime'))
        : Number(layout.startTime) || 0
    const span = end! - start!
    if (!(needs.application.physics || needs.algorithm) || !(step! > 0) || !checker.isReadAsItIs(file)) return
    const warn = (key: string, message: string): void =>
      checker.warn(file, 'never-written', message, entries.exact(key)!.at)
    if (span <= 0)
      return warn(
        'endTime',
        `endTime ${end} is not after the start at ${start}, so ${needs.name} will take no step.`,
      )
    const control = wordOf(entries.exact('writeControl')) ?? 'timeStep'
    const countsSteps = control === 'timeStep' && !isOn(entries.exact('adjustTimeStep'), false)
    const first = countsSteps ? interval! * step! : /^(?:runTime|adjustable)/.test(control) ? interval! : NaN
    // A run that converges writes, whenever that is.
    if (first > span + step! / 2 && !needs.setting('residualControl')?.dictionary?.size)
      warn(
        'writeInterval',
        `With writeInterval ${interval} the first results are due at ${shown(start! + first)}, after endTime ${end}, so none will be written.`,
      )
  },
}
