// A word of warning after an edit that the solver of a decomposed case will not see.
import { relative } from 'pathe'
import { CaseLayout } from '../case/layout'
import { diagnose } from '../diagnostics/diagnostic'
import { evaluateFile, releaseFor } from '../evaluate/evaluate'
import { settle } from '../evaluate/options'
import { blockHost } from '../fields/collated'
import { isTimeName } from '../fields/times'
import type { Dictionary } from '../values/dictionary'
import type { EditingFlags } from './editing'
import { readingOptions } from './inputs'
import { report } from './terminal'

/** Warns if the ranks start from a later time than the file's, or from copies of it that were not edited. */
export function noteUnreadEdit(file: string, flags: EditingFlags): void {
  const options = readingOptions(flags)
  const settings = settle(options, file)
  const { caseDir, host, path } = settings
  const [time, ...rest] = relative(caseDir, path!).replace(/\.gz$/, '').split('/')
  if (!isTimeName(time)) return
  const peek = (name: string): Dictionary =>
    evaluateFile(`${caseDir}/${name}`, { ...options, tolerant: true })
  const layout = new CaseLayout(caseDir, blockHost(host, options), releaseFor('', options, settings), peek)
  const { rankFiles } = layout
  if (rankFiles.sets.length === 0) return
  const { startTime } = layout
  const read = [startTime, ...rest].join('/')
  const isLater = Number(startTime) > Number(time)
  if (!rankFiles.first(read) || !(isLater || (startTime === time && !flags.parallel))) return
  const message = isLater
    ? `The ranks start from ${startTime}, so the solver will not read this. To change the restart, edit ${read} with --parallel.`
    : 'The ranks have copies of their own, which a parallel run reads. --parallel changes those too.'
  report([diagnose('warning', 'stale-field', message, file)])
}
