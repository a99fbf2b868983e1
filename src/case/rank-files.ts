// The ranks' copies of the files of a case.
import { blockName } from '../fields/collated'
import { isTimeName } from '../fields/times'
import { findFile } from '../host/files'
import { nameOfTime } from '../mesh/instances'
import { rankSets, timesInAny, type RankFolder } from '../mesh/ranks'
import type { CaseLayout } from './layout'

/** A file for each rank, as paths within the case. A collated file's blocks count as files. */
export type RankCopies = readonly string[]

/** The ranks' folders as they are now. As in OpenFOAM, the first rank's folders speak for all. */
export class RankFiles {
  readonly sets: readonly (readonly RankFolder[])[]

  constructor(readonly layout: Pick<CaseLayout, 'dir' | 'host' | 'exists' | 'isFolder'>) {
    this.sets = rankSets(layout.host, layout.dir)
  }

  /** The absolute paths of the first rank's folders. */
  get leaders(): string[] {
    return this.sets.map(([{ folder }]) => `${this.layout.dir}/${folder}`)
  }

  /** The first rank's folders for a time, as paths within the case. */
  leadersAt(time: string): string[] {
    return this.#holding(time).map(({ set, instance }) => `${set[0].folder}/${instance}`)
  }

  /** The first rank's copy of a file such as `100/U`, if it has one. */
  first(file: string): string | undefined {
    return this.places(file, 1)
      .flat()
      .find((name) => this.layout.exists(name))
  }

  /** The copies of a file in each set of folders that has it. Some rank may lack its own. */
  copies(file: string): RankCopies[] {
    return this.places(file).filter((names) => names.some((name) => this.layout.exists(name)))
  }

  /** Where the copies of a file are or would go, in each set of folders that has its time. */
  places(file: string, ranks: number = Infinity): RankCopies[] {
    const [first, ...rest] = file.split('/')
    return this.#holding(first).map(({ set, instance }) => {
      const stored = new Map<string, (block: number) => string>()
      return set.slice(0, ranks).map(({ folder, block }) => {
        const name = [folder, instance, ...rest].join('/')
        if (block === undefined) return name
        if (!stored.has(name)) stored.set(name, this.#blocksOf(name))
        return stored.get(name)!(block)
      })
    })
  }

  /** A plain file in a collated folder is read whole by every rank. */
  #blocksOf(name: string): (block: number) => string {
    const { host, dir } = this.layout
    const path = findFile(host, `${dir}/${name}`)
    const own = path?.slice(dir.length + 1) ?? name
    return path && !this.layout.exists(blockName(own, 0)) ? () => name : (block) => blockName(own, block)
  }

  /** The sets that have a time, or `constant`, with their own name for it. */
  #holding(instance: string): { set: readonly RankFolder[]; instance: string }[] {
    const { layout } = this
    return this.sets.flatMap((set) => {
      const [{ folder }] = set
      if (layout.isFolder(`${folder}/${instance}`)) return { set, instance }
      const times = isTimeName(instance) ? timesInAny(layout.host, [`${layout.dir}/${folder}`]) : []
      const name = nameOfTime(times, Number(instance))
      return name === undefined ? [] : { set, instance: name }
    })
  }
}
