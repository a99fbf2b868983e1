// The tables that function objects write to postProcessing.
import { numberOf } from '../bulk/ascii'
import { diagnose, type Diagnostic } from '../diagnostics/diagnostic'
import { foamError } from '../diagnostics/error'
import { didYouMean } from '../diagnostics/suggest'
import type { ReadOptions } from './data-file'
import type { Column } from './tables/columns'
import { runFiles } from './tables/files'
import { joinRuns } from './tables/restarts'
import { MISSING } from './tables/row'
import { readRun, type NamedRow, type Run } from './tables/run'
import { hasSampleName, namesTime } from './tables/samples'
import { timeOf } from './tables/seams'

/** Rows of a function object's output, by column. */
export interface Table {
  /** From the header, and all different. A vector has a column for each component: `sum(U)_x`, `forces_pressure_x`. */
  readonly names: readonly string[]
  /** The first column. In a sampled set or surface, that is a coordinate. */
  readonly time: Float64Array
  /** The numbers of a column; `N/A` is NaN. Throws a `FoamError` if there is no such column of numbers. */
  column(name: string): Float64Array
  /** The cells of any column as they are written, and `N/A` in a row that has none. */
  text(name: string): string[]
  /** The header's lines other than the names, without their `#`. */
  readonly notes: readonly string[]
  /** What was left out or could not be told: an unfinished last line, a superseded run, columns without a name. */
  readonly diagnostics: readonly Diagnostic[]
}

const numbersOf = <Item>(items: readonly Item[], convert: (item: Item) => number): Float64Array =>
  new Float64Array(items.map(convert))

function cellsOf(rows: readonly NamedRow[], name: string): string[] {
  const positions = new Map<readonly Column[], number>()
  return rows.map(({ cells, columns }) => {
    if (!positions.has(columns))
      positions.set(
        columns,
        columns.findIndex((column) => column.name === name),
      )
    return cells[positions.get(columns)!] ?? MISSING
  })
}

/** The columns that any row has, the longest row's first. A lone `N/A` where other rows have a vector is no column of its own. */
function columnsIn(rows: readonly NamedRow[]): Column[] {
  const all = [...new Set(rows.map(({ columns }) => columns))].sort((a, b) => b.length - a.length).flat()
  const wholes = new Set(all.map(({ whole }) => whole))
  return [...new Map(all.map((column) => [column.name, column])).values()].filter(
    ({ name }) => !wholes.has(name) || cellsOf(rows, name).some((cell) => cell !== MISSING),
  )
}

function tableOf(path: string, runs: readonly Run[], decided: readonly Diagnostic[] = []): Table {
  const rows = ([] as NamedRow[]).concat(...runs.map((run) => run.rows))
  const columns = rows.length > 0 ? columnsIn(rows) : runs[0].columns
  const names = columns.map(({ name }) => name)
  // Probes are named by numbers, which must not be taken for positions.
  const hasPositions = names.every((name, i) => name === String(i) || !/^\d/.test(name))
  const text = (asked: string): string[] => {
    const found =
      columns.find(({ name }) => name === asked) ??
      columns.find(({ alias }, i) => alias === asked || (hasPositions && asked === String(i)))
    if (found) return cellsOf(rows, found.name)
    const advice = didYouMean(asked, names) || ` There are ${names.join(', ')}.`
    throw foamError('missing-entry', `There is no column ${asked}.${advice}`, path)
  }
  const column = (name: string): Float64Array =>
    numbersOf(text(name), (cell) => {
      const value = cell === MISSING || cell === '' ? NaN : numberOf(cell)
      if (value !== undefined) return value
      const message = `Expected numbers in the column ${name}, but found ${cell}. Read it with text().`
      throw foamError('wrong-type', message, path)
    })
  return {
    names,
    time: numbersOf(rows, ({ cells }) => numberOf(cells[0])!),
    column,
    text,
    notes: runs[0].notes,
    diagnostics: [...decided, ...runs.flatMap((run) => run.diagnostics)],
  }
}

/** Whether a file shows one moment. The rows of a history have times that rise from that of its folder. */
function isSample({ file, columns, rows }: Run, start: number): boolean {
  if (namesTime(columns[0]?.name ?? '')) return false
  const isNamed = columns[0]?.name !== '0'
  return (
    hasSampleName(file) ||
    (isNamed && rows.some((row, i) => timeOf(row) < (i > 0 ? timeOf(rows[i - 1]) : start)))
  )
}

/**
 * Reads one file of a function object, or all its runs: `postProcessing/forces/force.dat` joins that file from
 * every time folder. A restart replaces the rows from its first time on, and a rerun supersedes the older runs
 * after it. Of a sampled set or surface, it reads the latest time. Throws a `FoamError`.
 */
export function readTable(path: string, options: Pick<ReadOptions, 'host' | 'limits'> = {}): Table {
  const files = runFiles(path, options)
  const last = files.at(-1)!.at(-1)!
  const latest = readRun(last.file, options)
  if (files.flat().length === 1) return tableOf(path, [latest])
  if (isSample(latest, last.start)) {
    const message = `This is the latest of ${files.length} samples. Name a time folder to read another.`
    return tableOf(path, [latest], [diagnose('info', 'superseded-run', message, last.file)])
  }
  const all = files.map((folder) =>
    folder.map((file) => ({ ...(file === last ? latest : readRun(file.file, options)), ...file })),
  )
  const filled = all
    .map((folder) => folder.filter(({ rows }) => rows.length > 0))
    .filter(({ length }) => length)
  if (filled.length === 0)
    return tableOf(path, [all.flat().find(({ columns }) => columns.length > 0) ?? latest])
  const { runs, diagnostics } = joinRuns(filled)
  const ofEmpty = all.flat().flatMap((run) => (run.rows.length === 0 ? run.diagnostics : []))
  return tableOf(path, runs, [...diagnostics, ...ofEmpty])
}
