import { relative } from 'pathe'
import { wordOf } from '../../../case/layout'
import { parseFieldClass } from '../../../fields/field'
import { timeNames } from '../../../fields/times'
import { timesInAny } from '../../../mesh/ranks'
import type { Rule } from '../../rule'
import { lagsOf } from '../../shared/stale-copies'
import type { Start } from '../../start-time'

/** Compares one field of a time that people edit with what the solver will read. */
function checkField(start: Start, field: string, time: string): void {
  const { layout, files } = start.checker
  const source = files.get(layout.name(`${time}/${field}`))
  if (!source || source.broken || !parseFieldClass(wordOf(source.dictionary.find('FoamFile/class')))) return
  const advice =
    time === start.time
      ? 'Run decomposePar -fields, or make the change with --parallel.'
      : `To restart with it, make the change in ${layout.name(`${start.time}/${field}`)}${start.isOnRanks ? ' with --parallel' : ''}.`
  for (const [what, { entry, reader }] of lagsOf(start, source, field, time)) {
    start.checker.report(source, {
      severity: 'warning',
      code: 'stale-field',
      message: `The solver will read ${relative(layout.dir, reader.path)}, which lags behind: it has another ${what}. ${advice}`,
      at: entry.at?.source === source.parsed.source ? entry.at : source.dictionary.find('boundaryField')?.at,
    })
  }
}

/** Ranks that end before the time that the case itself has come to. */
function checkRankTimes({ checker, rankFiles, time, isOnRanks, isResult }: Start): void {
  const { layout } = checker
  const last = timesInAny(layout.host, rankFiles.leaders).at(-1)
  const control = checker.open('system/controlDict')
  if (isOnRanks || !isResult || layout.region || !control || !(Number(last) < Number(time))) return
  checker.report(control, {
    severity: 'warning',
    code: 'stale-field',
    message: `The case starts from ${time}, but its ranks lag behind: they end at ${last}. Before a parallel run, run decomposePar -fields -time ${time}.`,
    at: control.dictionary.find('startFrom')?.at,
  })
}

/** The solver will not see a change to `0`, as it starts from a later time or from the ranks' own copies. */
export const staleField: Rule = {
  start(start, { layout }) {
    checkRankTimes(start)
    if (!start.isOnRanks && !start.isResult) return
    const own = timeNames(layout.host, layout.dir)
    const first = Number(own[0]) === Number(layout.timeFolders[0]) ? own[0] : (layout.originals ?? '0.orig')
    for (const time of new Set([first, ...(start.isOnRanks ? [start.time] : [])]))
      for (const field of layout.fieldFiles(start.time)) checkField(start, field, time)
  },
}
