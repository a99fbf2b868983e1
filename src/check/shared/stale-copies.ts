// Which copies of a field a solver will read, and whether they lag behind the file that people edit.
import { wordOf } from '../../case/layout'
import { findFile } from '../../host/files'
import { timesInAny } from '../../mesh/ranks'
import type { Checker } from '../checker'
import type { CheckedFile } from '../files'
import type { Start } from '../start-time'
import { Comparison, type Lag, type Reader } from './lags'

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
export function lagsOf(start: Start, source: CheckedFile, field: string, time: string): [string, Lag][] {
  const { checker } = start
  const isRestart = time !== start.time
  const readers = readersOf(start, field, start.time)
  if (readers.length === 0 || (isRestart && isDerived(checker, readers[0].file))) return []
  const comparison = new Comparison(checker)
  // A restart may have been changed on purpose. The files' times tell which side has, or else the ranks' own `0` does.
  const isNewer = isNewerThanCopies(start, source, field, time)
  if (
    !isNewer &&
    (!start.isOnRanks || checker.preparation.changesFields || time === checker.layout.originals)
  )
    return []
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
