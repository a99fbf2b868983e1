// A change to `0` that the solver will not see, as it starts from a later time or from the ranks' own copies.
import { relative } from 'pathe'
import { wordOf } from '../../case/layout'
import { parseFieldClass } from '../../fields/field'
import { timeNames } from '../../fields/times'
import { findFile } from '../../host/files'
import { timesInAny } from '../../mesh/ranks'
import type { Checker } from '../checker'
import type { CheckedFile } from '../files'
import { Comparison, type Lag, type Reader } from '../lags'
import type { Start } from '../start'

/** A solver writes a field that it only derives with nothing but `calculated`, whatever lay in `0` under its name. */
function isDerived({ catalogue }: Checker, { dictionary }: CheckedFile): boolean {
  const types = [...(dictionary.find('boundaryField')?.dictionary ?? [])].map((entry) =>
    wordOf(entry.dictionary?.exact('type')),
  )
  return types.every((type) => type === 'calculated' || catalogue.get('patch', type ?? '')?.constraint)
}

/** Whether a field, or a file that it includes, was changed after the first copies had been made from it. */
function isNewerThanCopies(start: Start, { path, trace }: CheckedFile, field: string, time: string): boolean {
  const { layout } = start.checker
  const { host, dir } = layout
  const sources = [path, ...trace.includes.filter(({ found }) => found).map((include) => include.path)]
  // An editor's buffer has no time, and is newer than any file.
  const changed = Math.max(...sources.map((own) => host.stat(own)?.modified ?? Infinity))
  const times = start.isOnRanks ? timesInAny(host, start.rankFiles.leaders) : layout.timeFolders.slice(1)
  // The ranks' own `0` may have been changed along with the source, so the first result counts too.
  const earliest = times.filter((own) => Number(own) >= (Number(time) || 0)).slice(0, 2)
  return [...earliest, start.time].some((own) => {
    const name = layout.name(`${own}/${field}`)
    const copy = start.isOnRanks ? start.rankFiles.first(name) : name
    const stored = copy && findFile(host, `${dir}/${copy}`)
    return changed > ((stored && host.stat(stored)?.modified) || Infinity)
  })
}

/** The copies of a field at a time that a solver would read, as far as they can be judged. */
function readersOf(start: Start, field: string, time: string): Reader[] {
  const { layout, files } = start.checker
  const copies = start.isOnRanks
    ? start.copies(field, time)
    : [{ name: layout.name(`${time}/${field}`), rank: undefined }]
  return copies.flatMap(({ name, rank }) => {
    const file = files.get(name)
    return file && !file.broken
      ? { file, mesh: rank === undefined ? start.checker.mesh : start.meshOf(rank) }
      : []
  })
}

/** What a source says, and the solver will not read, by what it is about. */
function lagsOf(start: Start, source: CheckedFile, field: string, time: string): [string, Lag][] {
  const { checker } = start
  const isRestart = time !== start.time
  const readers = readersOf(start, field, start.time)
  if (readers.length === 0 || (isRestart && isDerived(checker, readers[0].file))) return []
  const comparison = new Comparison(checker)
  // A restart may have been changed on purpose. The files' times tell which side has, or else the ranks' own `0` does.
  const isNewer = isNewerThanCopies(start, source, field, time)
  if (!isNewer && (!start.isOnRanks || checker.preparation.changesFields || time === '0.orig')) return []
  const lags = [...comparison.conditions(source, readers)]
  const witnesses = isNewer || lags.length === 0 ? [] : readersOf(start, field, time)
  const diverged = comparison.conditions(source, witnesses)
  const inside = isNewer && !isRestart ? comparison.internal(source, readers) : undefined
  return [
    ...lags
      .filter(([patch]) => witnesses.length === 0 || diverged.has(patch))
      .map(([patch, lag]): [string, Lag] => [`${lag.entry.keyword} on ${patch}`, lag]),
    ...(inside ? [['internalField', inside] as [string, Lag]] : []),
  ]
}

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

/** Says where the files that the solver will read lag behind those that people edit. */
export function checkStaleFields(start: Start): void {
  const { layout } = start.checker
  checkRankTimes(start)
  if (!start.isOnRanks && !start.isResult) return
  const own = timeNames(layout.host, layout.dir)
  const first = Number(own[0]) === Number(layout.timeFolders[0]) ? own[0] : '0.orig'
  for (const time of new Set([first, ...(start.isOnRanks ? [start.time] : [])]))
    for (const field of layout.fieldFiles(start.time)) checkField(start, field, time)
}
