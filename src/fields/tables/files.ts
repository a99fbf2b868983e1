// The files of one table in the time folders of a function object.
import { basename, dirname } from 'pathe'
import { foamError } from '../../diagnostics/error'
import { settle } from '../../evaluate/options'
import type { ReadOptions } from '../data-file'
import { isTimeName, timeNames } from '../times'

/** Where and when a run wrote. */
export interface RunFile {
  readonly file: string
  /** The time of its folder, at which the run started. */
  readonly start: number
  /** When it was last written, in milliseconds, if the host knows. */
  readonly modified?: number
}

/**
 * The table that a file belongs to. Where `force.dat` is there already, OpenFOAM writes `force_TIME.dat`: with the
 * folder's time, or in openfoam.org 8 and older with that of the first row.
 */
function tableOf(name: string, time: string, siblings: readonly string[]): string {
  const [, stem, suffix] = /^(.+)_([^_]+)\.dat$/.exec(name) ?? []
  if (!stem || !isTimeName(suffix)) return name
  const isRerun = suffix === time || (Number(suffix) >= Number(time) && siblings.includes(`${stem}.dat`))
  return isRerun ? `${stem}.dat` : name
}

/** The files of a table, folder by folder from the earliest. In a folder, the one with the plain name comes first. */
export function runFiles(path: string, options: ReadOptions): RunFile[][] {
  const { host, path: absolute } = settle(options, path)
  const kind = (host.stat(absolute!) ?? host.stat(`${absolute}.gz`))?.kind
  if (kind === 'file') return [[{ file: path, start: 0 }]]
  const [folder, shown] = kind === 'directory' ? [absolute!, path] : [dirname(absolute!), dirname(path)]
  const folders = timeNames(host, folder).map((time) => {
    const stored = host.readDirectory(`${folder}/${time}`).filter((name) => name[0] !== '.')
    const names = stored.map((name) => name.replace(/\.gz$/, ''))
    return stored.flatMap((own, i) => {
      const { kind, modified } = host.stat(`${folder}/${time}/${own}`) ?? {}
      const [file, name] = [`${shown}/${time}/${own}`, names[i]]
      return kind === 'file'
        ? { file, name, table: tableOf(name, time, names), start: Number(time), modified }
        : []
    })
  })
  const files = folders.flat()
  const tables = [...new Set(files.map(({ table }) => table))]
  if (tables.length === 0)
    throw foamError(
      'unreadable-file',
      'Cannot read the table: there is no such file, and no time folder that has it.',
      path,
    )
  const wanted = kind === 'directory' && tables.length === 1 ? tables[0] : basename(path)
  const isWanted = ({ table, name }: (typeof files)[number]): boolean => table === wanted || name === wanted
  if (!files.some(isWanted))
    throw foamError(
      'unreadable-file',
      `Expected ${shown}/ to be followed by one of ${tables.join(', ')}.`,
      path,
    )
  return folders
    .map((own) => own.filter(isWanted).sort((a, b) => Number(b.name === wanted) - Number(a.name === wanted)))
    .filter(({ length }) => length > 0)
}
