// The tables that function objects write to postProcessing.
import { basename, dirname } from 'pathe'
import { foamError } from '../diagnostics/error'
import { Source } from '../diagnostics/source'
import { didYouMean } from '../diagnostics/suggest'
import { COMPONENT_NAMES } from '../expressions/tensors'
import { decodePieces } from '../syntax/encoding'
import { numberOf } from '../bulk/ascii'
import { openData, type ReadOptions } from './data-file'
import { settle } from '../evaluate/options'
import { typeOfWidth } from '../values/compound-list'
import { timeNames } from './times'

/** Rows of a function object's output, by column. */
export interface Table {
  /** From the header. A vector has a column for each component: `sum(U)_x`, `forces_pressure_x`. */
  readonly names: readonly string[]
  /** The first column. */
  readonly time: Float64Array
  /** The numbers of a column; `N/A` is NaN. Throws a `FoamError` if there is no such column of numbers. */
  column(name: string): Float64Array
  /** The cells of any column as they are written. */
  text(name: string): string[]
  /** The header's lines before the names, without their `#`. */
  readonly notes: readonly string[]
}

interface Run {
  readonly names: readonly string[]
  readonly rows: string[][]
  readonly notes: readonly string[]
}

/** The names in a header line. `forces(pressure viscous)` is two, `(a b c)` three, and `sum(phi)` one. */
function headerNames(line: string): string[] {
  return [...line.matchAll(/([^\s()]*)\(([^()]*\s[^()]*)\)|\S+/g)].flatMap(([whole, prefix, inner]) =>
    inner === undefined
      ? whole
      : inner
          .trim()
          .split(/\s+/)
          .map((name) => (prefix ? `${prefix}_${name}` : name)),
  )
}

/** The names of a row's numbers, if the header has one for each number, or for each number or vector. */
function columnNames(names: readonly string[], row: string): string[] | undefined {
  const cells = [...row.matchAll(/\(([^()]*)\)|[^\s()]+/g)].map(
    ([, inner]) => inner?.trim().split(/\s+/).length,
  )
  if (names.length === cells.reduce<number>((sum, width) => sum + (width ?? 1), 0)) return [...names]
  if (names.length !== cells.length) return undefined
  return cells.flatMap((width, i) => {
    const type = width === undefined ? undefined : typeOfWidth(width)
    const parts =
      type && type !== 'scalar' ? COMPONENT_NAMES[type] : Array.from({ length: width ?? 0 }, (_, j) => j)
    return width === undefined ? names[i] : parts.map((part) => `${names[i]}_${part}`)
  })
}

function namesIn(comments: readonly string[]): string[] {
  const last = headerNames(comments.at(-1) ?? '')
  const probes = headerNames(comments.at(-2) ?? '')
  // openfoam.com numbers the probes on one line, and says Time on the next.
  return last.length === 1 && probes[0] === 'Probe' ? [last[0], ...probes.slice(1)] : last
}

function readRun(file: string, options: ReadOptions): Run {
  const { store, name } = openData(file, options)
  if (store.size >= 2 ** 29 - 24)
    throw foamError('limit-exceeded', 'A table cannot be larger than 512 MB.', name)
  const [text] = decodePieces([store.slice(0, store.size)]).texts
  const comments: string[] = []
  const rows: string[][] = []
  let names: string[] | undefined
  // A line counts only once it has ended: the solver may be in the middle of a number.
  for (
    let start = Number(text[0] === '\uFEFF'), end = text.indexOf('\n');
    end >= 0;
    start = end + 1, end = text.indexOf('\n', start)
  ) {
    const line = text.slice(start, end).trim()
    if (line[0] === '#' && !names && line.length > 1) comments.push(line.slice(1).trim())
    if (line === '' || line[0] === '#') continue
    const cells = line.match(/[^\s()]+/g) ?? []
    names ??= comments.length === 0 ? cells.map((_, i) => String(i)) : columnNames(namesIn(comments), line)
    if (cells.length !== names?.length || numberOf(cells[0]!) === undefined) {
      const message = `Expected a time and ${(names ?? namesIn(comments)).length - 1} values, as the header names, but found ${cells.length} cells that start with ${cells[0]}.`
      throw foamError('wrong-count', message, { source: new Source(name, text), start, end })
    }
    rows.push(cells)
  }
  return { names: names ?? namesIn(comments), rows, notes: comments.slice(0, -1) }
}

/** The files of a table, oldest run first. A rerun from the same time adds that time to the file's name. */
function runFiles(path: string, options: ReadOptions): string[] {
  const { host, path: absolute } = settle(options, path)
  const kind = host.stat(absolute!)?.kind
  if (kind === 'file') return [path]
  const [folder, shown] = kind === 'directory' ? [absolute!, path] : [dirname(absolute!), dirname(path)]
  const files = timeNames(host, folder).flatMap((time) => {
    const stem = (name: string): string =>
      name.replace(/\.gz$/, '').replace(/_-?\d[\d.e+-]*?(?=\.[a-z]+$|$)/, '')
    const names = host.readDirectory(`${folder}/${time}`)
    return names.map((name) => ({
      file: `${shown}/${time}/${name}`,
      table: names.includes(stem(name)) || name.endsWith('.gz') ? stem(name) : name,
    }))
  })
  const tables = [...new Set(files.map(({ table }) => table))]
  const wanted = kind === 'directory' && tables.length === 1 ? tables[0] : basename(path)
  if (tables.length === 0)
    throw foamError(
      'unreadable-file',
      'Cannot read the table: there is no such file, and no time folder that has it.',
      path,
    )
  if (!tables.includes(wanted))
    throw foamError(
      'unreadable-file',
      `Expected ${shown}/ to be followed by one of ${tables.join(', ')}.`,
      path,
    )
  return files.filter(({ table }) => table === wanted).map(({ file }) => file)
}

/**
 * Reads one file of a function object, or all its runs: `postProcessing/forces/force.dat` joins that file from
 * every time folder, and a restart replaces the rows from its first time on. Throws a `FoamError`.
 */
export function readTable(path: string, options: Pick<ReadOptions, 'host' | 'limits'> = {}): Table {
  const all = runFiles(path, options).map((file) => readRun(file, options))
  const runs = all.some(({ rows }) => rows.length > 0) ? all.filter(({ rows }) => rows.length > 0) : all
  let until = Infinity
  for (const { rows } of runs.toReversed()) {
    const first = Number(rows[0]?.[0] ?? Infinity)
    while (rows.length > 0 && Number(rows.at(-1)![0]) >= until) rows.pop()
    until = Math.min(until, first)
  }
  const names = [...new Set(runs.flatMap((run) => run.names))]
  const text = (name: string): string[] => {
    if (!names.includes(name))
      throw foamError(
        'missing-entry',
        `There is no column ${name}.${didYouMean(name, names) || ` There are ${names.join(', ')}.`}`,
        path,
      )
    return runs.flatMap(({ names: own, rows }) => rows.map((row) => row[own.indexOf(name)] ?? 'N/A'))
  }
  const column = (name: string): Float64Array =>
    Float64Array.from(text(name), (cell) => {
      const value = cell === 'N/A' ? NaN : numberOf(cell)
      if (value === undefined)
        throw foamError(
          'wrong-type',
          `Expected numbers in the column ${name}, but found ${cell}. Read it with text().`,
          path,
        )
      return value
    })
  return {
    names,
    time: names.length > 0 ? column(names[0]) : new Float64Array(),
    column,
    text,
    notes: runs[0].notes,
  }
}
