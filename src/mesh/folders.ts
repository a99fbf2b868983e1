// Finding a file in a case, whole or decomposed.
import { resolve } from 'pathe'
import { foamError } from '../diagnostics/error'
import { blocksOf, isCollated, openData, type DataFile, type ReadOptions } from '../fields/data-file'
import { timeNames } from '../fields/times'
import { findFile } from '../host/files'
import type { Host } from '../host/host'
import { defaultHost } from '../host/platform'

/** Which part of a case to read. */
export interface MeshOptions extends Omit<ReadOptions, 'caseDir'> {
  /** Default: the one region of a plain case. */
  readonly region?: string
  /** The mesh as it is at this time, or at the `'latest'`. Default: the one in `constant`. */
  readonly time?: number | string
  /** One rank of a decomposed case, in `processorN` or in a collated `processorsN`. */
  readonly rank?: number
}

/** The folder of each rank of a decomposed case, with the rank's block if the folder is collated. */
export function rankFolders(host: Host, caseDir: string): { folder: string; block?: number }[] {
  const names = host.readDirectory(caseDir)
  const ranks: { folder: string; block?: number }[] = []
  for (let rank = 0; names.includes(`processor${rank}`); rank++) ranks.push({ folder: `processor${rank}` })
  if (ranks.length > 0) return ranks
  const collated = names
    .map((name) => /^processors(\d{1,6})(?:_(\d+)-(\d+))?$/.exec(name))
    .filter((match) => match !== null)
  for (const [folder, count, first = '0', last = Number(count) - 1] of collated.filter(
    (match) => match[1] === collated[0][1],
  )) {
    for (let rank = Number(first); rank <= Math.min(Number(last), Number(count) - 1); rank++)
      ranks[rank] = { folder, block: rank - Number(first) }
  }
  return ranks
}

/** The folders of a case, or of one of its ranks. */
export class CaseFolders {
  readonly host: Host
  readonly #root: string
  readonly #block?: number
  #times?: string[]

  constructor(
    readonly caseDir: string,
    readonly options: MeshOptions,
    /** The blocks of the collated files that have been opened, to share between ranks. */
    readonly opened: Map<string, DataFile[]> = new Map(),
  ) {
    this.host = options.host ?? defaultHost
    const ranks = options.rank === undefined ? undefined : rankFolders(this.host, this.#absolute(caseDir))
    const own = ranks?.[options.rank!]
    if (ranks && !own) {
      const found =
        ranks.length === 0 ? 'the case is not decomposed' : `the case has ranks 0 to ${ranks.length - 1}`
      throw foamError('unreadable-file', `Expected a folder for rank ${options.rank}, but ${found}.`, caseDir)
    }
    this.#root = own ? `${caseDir}/${own.folder}` : caseDir
    this.#block = own?.block
  }

  get times(): string[] {
    return (this.#times ??= timeNames(this.host, this.#absolute(this.#root)))
  }

  /** The name of the folder for a time. */
  timeName(time: number | string): string {
    const found =
      time === 'latest' ? this.times.at(-1) : this.times.find((name) => Number(name) === Number(time))
    if (found ?? (typeof time === 'string' && this.host.stat(this.#absolute(`${this.#root}/${time}`))))
      return found ?? String(time)
    throw foamError(
      'unreadable-file',
      `Expected a folder for the time ${time}, but found ${this.times.join(', ') || 'none'}.`,
      this.#root,
    )
  }

  /** The path of a file of the region, in a time folder or in `constant`. */
  path(instance: string, name: string): string {
    return [this.#root, instance, this.options.region, name].filter(Boolean).join('/')
  }

  /** The newest folder, up to the time asked for, that has a file of the mesh. */
  meshFile(name: string): string | undefined {
    const { time = -Infinity } = this.options
    const until = time === 'latest' ? Infinity : time === 'constant' ? -Infinity : Number(time)
    if (Number.isNaN(until))
      throw new RangeError(`The time is a number or 'latest', not ${JSON.stringify(time)}.`)
    const earlier = until === -Infinity ? [] : this.times.filter((own) => Number(own) <= until).reverse()
    return [...earlier, 'constant']
      .map((instance) => this.path(instance, `polyMesh/${name}`))
      .find((path) => findFile(this.host, this.#absolute(path)))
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
    let blocks = this.opened.get(path)
    if (!blocks) {
      const file = openData(path, { ...this.options, caseDir: this.caseDir })
      if (this.#block === undefined || !isCollated(file)) return file
      this.opened.set(path, (blocks = blocksOf(file)))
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
