// Finding a file in a case, whole or decomposed.
import { resolve } from 'pathe'
import { foamError } from '../diagnostics/error'
import { blocksOf, isCollated, openData, type DataFile, type ReadOptions } from '../fields/data-file'
import { findFile } from '../host/files'
import type { Host } from '../host/host'
import { defaultHost } from '../host/platform'
import { nameOfTime, newestWith } from './instances'
import { rankSets, timesInAny, type RankFolder } from './ranks'

/** Which part of a case to read. */
export interface MeshOptions extends Omit<ReadOptions, 'caseDir'> {
  /** Default: the one region of a plain case. */
  readonly region?: string
  /** The mesh as it is at this time, or at the `'latest'`. Default: the one in `constant`. */
  readonly time?: number | string
  /** One rank of a decomposed case, in `processorN` or in a collated `processorsN`. */
  readonly rank?: number
}

/** What the ranks of one case share, so that it is found out once. */
export interface SharedByRanks {
  readonly sets: readonly (readonly RankFolder[])[]
  /** The blocks of the collated files that have been opened. */
  readonly opened: Map<string, DataFile[]>
}

/** The folders of a case, or of one of its ranks. */
export class CaseFolders {
  readonly host: Host
  /** A rank may have both a folder of its own and a collated one. */
  readonly #roots: string[]
  readonly #block?: number
  readonly #opened: SharedByRanks['opened']
  #times?: readonly string[]

  constructor(
    readonly caseDir: string,
    readonly options: MeshOptions,
    shared?: SharedByRanks,
  ) {
    const { rank, host = defaultHost } = options
    this.host = host
    const sets = rank === undefined ? [] : (shared?.sets ?? rankSets(host, this.#absolute(caseDir)))
    const own = sets.flatMap((set) => set[rank!] ?? [])
    if (rank !== undefined && own.length === 0) {
      const found =
        sets.length === 0 ? 'the case is not decomposed' : `the case has ranks 0 to ${sets[0].length - 1}`
      throw foamError('unreadable-file', `Expected a folder for rank ${rank}, but ${found}.`, caseDir)
    }
    this.#roots = rank === undefined ? [caseDir] : own.map(({ folder }) => `${caseDir}/${folder}`)
    this.#block = own.at(-1)?.block
    this.#opened = shared?.opened ?? new Map()
  }

  get times(): readonly string[] {
    return (this.#times ??= timesInAny(
      this.host,
      this.#roots.map((root) => this.#absolute(root)),
    ))
  }

  /** The name of the folder for a time. */
  timeName(time: number | string): string {
    const found = time === 'latest' ? this.times.at(-1) : nameOfTime(this.times, Number(time))
    const isFolder = (root: string): unknown => this.host.stat(this.#absolute(`${root}/${time}`))
    if (found ?? (typeof time === 'string' && this.#roots.some(isFolder))) return found ?? String(time)
    throw foamError(
      'unreadable-file',
      `Expected a folder for the time ${time}, but found ${this.times.join(', ') || 'none'}.`,
      this.#roots[0],
    )
  }

  /** The path of a file of the region, in a time folder or in `constant`. */
  path(instance: string, name: string): string {
    const paths = this.#roots.map((root) =>
      [root, instance, this.options.region, name].filter(Boolean).join('/'),
    )
    return (paths.length > 1 && paths.find((path) => findFile(this.host, this.#absolute(path)))) || paths[0]
  }

  /** The newest folder, up to the time asked for, that has a file of the mesh. */
  meshFile(name: string, folder: 'polyMesh' | 'fvMesh' = 'polyMesh'): string | undefined {
    const { time = -Infinity } = this.options
    const until = time === 'latest' ? Infinity : time === 'constant' ? -Infinity : Number(time)
    if (Number.isNaN(until))
      throw new RangeError(`The time is a number or 'latest', not ${JSON.stringify(time)}.`)
    const pathAt = (instance: string): string => this.path(instance, `${folder}/${name}`)
    const has = (instance: string): boolean =>
      findFile(this.host, this.#absolute(pathAt(instance))) !== undefined
    const newest = until === -Infinity ? undefined : newestWith(this.host, this.times, until, pathAt(''), has)
    return newest !== undefined || has('constant') ? pathAt(newest ?? 'constant') : undefined
  }

  /** Opens a file of the mesh that has to be there. */
  requireMeshFile(name: string): DataFile {
    const path = this.meshFile(name)
    if (path) return this.open(path)
    const message = this.meshFile('boundary')
      ? 'The mesh lacks this file.'
      : 'There is no mesh yet. Run blockMesh, or another mesher, first.'
    throw foamError('missing-mesh', message, this.path('constant', `polyMesh/${name}`))
  }

  /** Opens a file, or this rank's block of it. */
  open(path: string): DataFile {
    let blocks = this.#opened.get(path)
    if (!blocks) {
      const file = openData(path, { ...this.options, caseDir: this.caseDir })
      if (this.#block === undefined || !isCollated(file)) return file
      this.#opened.set(path, (blocks = blocksOf(file)))
    }
    const block = blocks[this.#block!]
    if (block) return block
    throw foamError(
      'wrong-count',
      `Expected a block for rank ${this.options.rank}, but found ${blocks.length} blocks.`,
      path,
    )
  }

  #absolute(path: string): string {
    return resolve(this.host.cwd, path)
  }
}
