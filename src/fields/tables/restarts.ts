// Joins the runs of a table: a restart goes on from the run before it, and a rerun supersedes older runs after it.
import { diagnose, type Diagnostic } from '../../diagnostics/diagnostic'
import type { Run } from './run'
import { advances, endsAt, leadsTo, outlasts, reaches, timeOf, type DatedRun } from './seams'

/** Files that were written this many milliseconds apart are not the work of one copy or checkout. */
const SURELY_APART = 10_000
/** No solver starts and writes sooner than this, so files that are closer say nothing about their order. */
const MAYBE_APART = 25

/** By how many milliseconds a run's file is newer than another's; 0 if that is not known. */
const lead = (run: DatedRun, other: DatedRun): number => run.modified! - other.modified! || 0

/** The last run from one time. A name with a time in it came after the plain one, unless that was removed between. */
function newestOf(runs: readonly DatedRun[]): DatedRun {
  return runs.reduce((newest, run) => {
    const margin = newest === runs[0] ? SURELY_APART : MAYBE_APART
    return lead(newest, run) > margin ? newest : run
  })
}

/**
 * Whether a run from a later time was there before `current`, and so goes on from one of the `superseded` runs.
 * `last` is the run from the latest time of all. Dates far apart decide; then rows; then dates that are close.
 */
function judge(
  next: DatedRun,
  current: DatedRun,
  superseded: readonly DatedRun[],
  last: DatedRun,
): { isOlder: boolean; isGuess?: boolean } {
  if (!advances(current)) return { isOlder: false }
  const newer = lead(current, next)
  if (Math.abs(newer) > SURELY_APART) return { isOlder: newer > 0 }
  // Then no time is lost, even if the dates are those of a slow copy.
  if (newer > MAYBE_APART && outlasts(current, last)) return { isOlder: true }
  const followsOld = superseded.some((old) => leadsTo(old, next))
  if (followsOld !== leadsTo(current, next)) return { isOlder: followsOld }
  if (Math.abs(newer) > MAYBE_APART) return { isOlder: newer > 0 }
  const parents = superseded.filter((old) => reaches(old, next))
  if (endsAt(current, next)) return { isOlder: false, isGuess: parents.length > 0 && !followsOld }
  if (parents.length > 0 && !reaches(current, next)) return { isOlder: true }
  const isOlder = parents.some((old) => endsAt(old, next) || outlasts(current, next))
  return { isOlder, isGuess: true }
}

/** The runs that count, each up to the first row of the next, and what was decided about the others. */
export function joinRuns(folders: readonly DatedRun[][]): { runs: Run[]; diagnostics: Diagnostic[] } {
  const kept: DatedRun[] = []
  const superseded: DatedRun[] = []
  const diagnostics: Diagnostic[] = []
  const last = newestOf(folders.at(-1)!)
  const leaveOut = (run: DatedRun, by: DatedRun): void => {
    superseded.push(run)
    diagnostics.push(
      diagnose('info', 'superseded-run', `This run is left out: ${by.file} is newer.`, run.file),
    )
  }
  for (const folder of folders) {
    const [next, current] = [newestOf(folder), kept.at(-1)]
    const { isOlder, isGuess } = current
      ? judge(next, current, superseded, last)
      : { isOlder: false, isGuess: false }
    if (isGuess) {
      const taken = isOlder ? 'older than' : 'a restart of'
      const message = `This run is taken to be ${taken} ${current!.file}, but neither the files' dates nor their rows prove it.`
      diagnostics.push(diagnose('warning', 'uncertain-restart', message, next.file))
    }
    if (!isOlder) kept.push(next)
    for (const run of folder) if (run !== kept.at(-1)) leaveOut(run, kept.at(-1)!)
  }
  let until = Infinity
  const runs = kept.toReversed().map((run) => {
    const rows = run.rows.slice(0, run.rows.findLastIndex((row) => !(timeOf(row) >= until)) + 1)
    until = Math.min(until, timeOf(run.rows[0]))
    return { ...run, rows }
  })
  return { runs: runs.reverse(), diagnostics }
}
