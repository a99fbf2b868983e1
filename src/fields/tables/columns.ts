// Which column each cell of a row belongs to.
import { COMPONENT_NAMES } from '../../expressions/tensors'
import { typeOfWidth } from '../../values/compound-list'
import { startsWithTime, type Header } from './header'
import { MISSING, type Row } from './row'

/** A column of a table. */
export interface Column {
  readonly name: string
  /** Another name that finds it. */
  readonly alias?: string
  /** The vector or tensor that it is a component of. */
  readonly whole?: string
}

/** The names `0`, `1` and so on. */
export function numbered(count: number): string[] {
  return Array.from({ length: count }, (_, i) => String(i))
}

/** The suffixes of the columns of a value that has some number of components. */
export function componentsOf(width: number): readonly string[] {
  const type = typeOfWidth(width)
  return type && type !== 'scalar' ? COMPONENT_NAMES[type] : numbered(width)
}

/** Names that differ: the second `cell` becomes `cell_2`, and an empty one its position. */
function distinct(names: readonly string[]): string[] {
  const taken = new Set(names)
  const counts = new Map<string, number>()
  return names.map((given, position) => {
    const name = given || String(position)
    let count = (counts.get(name) ?? 0) + 1
    while (count > 1 && taken.has(`${name}_${count}`)) count++
    counts.set(name, count)
    const own = count > 1 ? `${name}_${count}` : name
    taken.add(own)
    return own
  })
}

/** For each name, the suffixes of its columns, or none if it has just one. */
function partsOfNames(
  { names, isOpenEnded }: Header,
  { cells, widths }: Row,
): (readonly string[])[] | undefined {
  const single = names.map(() => [])
  if (isOpenEnded && cells.length >= names.length)
    return [...single.slice(1), numbered(cells.length - names.length + 1)]
  if (names.length === cells.length) return single
  return names.length === widths?.length ? widths.map(componentsOf) : undefined
}

/** A column for each cell, if the header has a name for each cell, or for each number, vector and tensor. */
export function columnsOf(header: Header, row: Row): Column[] | undefined {
  const { names, aliases = names } = header
  const parts = partsOfNames(header, row)
  if (!parts) return undefined
  const columns = distinct(names).flatMap((name, i): Column | Column[] =>
    parts[i].length === 0
      ? { name, alias: aliases[i] }
      : parts[i].map((part) => ({ name: `${name}_${part}`, alias: `${aliases[i]}_${part}`, whole: name })),
  )
  return distinct(columns.map(({ name }) => name)).map((name, i) => ({ ...columns[i], name }))
}

/** How many names from one on are the components of one field, as `Ux Uy Uz` are. */
function componentCount(names: readonly string[], first: number): number {
  const countAmong = (suffixes: readonly string[]): number => {
    const own = suffixes.find((suffix) => names[first]?.endsWith(suffix))
    if (!own) return 1
    const field = names[first].slice(0, -own.length)
    let count = 0
    for (const suffix of suffixes) if (names[first + count] === field + suffix) count++
    return count
  }
  return Math.max(countAmong(COMPONENT_NAMES.vector), countAmong(COMPONENT_NAMES.tensor))
}

/**
 * A short row with the cells that it leaves out, where it is certain which they are. openfoam.org 7 to 11 write one
 * `N/A` for all the components of a field, and a function object that finds no field writes the time alone.
 */
export function filledOut({ names }: Header, row: Row): Row | undefined {
  const [time, ...values] = row.cells
  if (row.widths || row.cells.length >= names.length) return undefined
  if (startsWithTime(names[0]) && values.every((cell) => cell === MISSING))
    return { cells: names.map((_, i) => (i === 0 ? time : MISSING)) }
  const cells = [time]
  for (const cell of values)
    cells.push(...Array<string>(cell === MISSING ? componentCount(names, cells.length) : 1).fill(cell))
  return cells.length === names.length ? { cells } : undefined
}
