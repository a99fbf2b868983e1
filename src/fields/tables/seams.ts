// What their rows say about whether one run was restarted from another.
import { numberOf } from '../../bulk/ascii'
import type { RunFile } from './files'
import type { NamedRow, Run } from './run'

/** A run that has rows, with its place among the others. */
export type DatedRun = Run & RunFile

/** Times are written with few digits, and in more than one format. */
const TIME_TOLERANCE = 1e-6
/** A restart disturbs even a converged value a little. */
const RESTART_NOISE = 0.01
/** How many of its usual steps a value may take across a seam, and beside a row of the same time. */
const STEPS = { across: 3, beside: 0.5 }

/** The time of a row. */
export const timeOf = ({ cells }: NamedRow): number => Number(cells[0])

const lastTime = ({ rows }: Run): number => timeOf(rows.at(-1)!)

const isSameTime = (a: number, b: number): boolean => Math.abs(a - b) <= TIME_TOLERANCE * Math.abs(b)

/** The first row of each time, since some tables have one for each patch or field. */
function steps({ rows }: Run): NamedRow[] {
  return rows.filter((row, i) => i === 0 || row.cells[0] !== rows[i - 1].cells[0])
}

function valueIn(row: NamedRow | undefined, name: string): number {
  return numberOf(row?.cells[row.columns.findIndex((column) => column.name === name)] ?? '') ?? NaN
}

/** Whether a run went on from its start. What is written anew into the folder of each time does not. */
export function advances(run: DatedRun): boolean {
  return lastTime(run) > run.start && !isSameTime(lastTime(run), run.start)
}

/** Whether a run got to where another starts, give or take the interval at which it writes. */
export function reaches(run: DatedRun, next: DatedRun): boolean {
  const previous = steps(run).at(-2)
  const interval = lastTime(run) - (previous ? timeOf(previous) : run.start)
  return lastTime(run) + interval > next.start || isSameTime(lastTime(run), next.start)
}

/** Whether a run stopped where another starts. */
export function endsAt(run: DatedRun, next: DatedRun): boolean {
  return reaches(run, next) && (lastTime(run) < next.start || isSameTime(lastTime(run), next.start))
}

/** Whether a run got as far as another did. */
export function outlasts(run: Run, other: Run): boolean {
  return lastTime(run) >= lastTime(other)
}

/** Whether the first values of `next` go on from those that a run had at that time. */
export function leadsTo(run: DatedRun, next: DatedRun): boolean {
  const [[first, second], own] = [steps(next), steps(run)]
  const at = own.findLastIndex((row) => timeOf(row) < timeOf(first) || isSameTime(timeOf(row), timeOf(first)))
  if (at < 0 || !reaches(run, next)) return false
  const allowed = isSameTime(timeOf(own[at]), timeOf(first)) ? STEPS.beside : STEPS.across
  const jumps = first.columns.slice(1).flatMap(({ name }) => {
    const [before, last, value, after] = [own[at - 1], own[at], first, second].map((row) =>
      valueIn(row, name),
    )
    const size = Math.max(Math.abs(last), Math.abs(value))
    const step = Math.max(Math.abs(last - before) || 0, Math.abs(after - value) || 0)
    return size > 0 ? [Math.abs(value - last) > allowed * step + RESTART_NOISE * size] : []
  })
  return 4 * jumps.filter(Boolean).length < Math.max(jumps.length, 1)
}
