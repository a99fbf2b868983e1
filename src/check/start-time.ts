// The ranks of a decomposed case, as the solver will find them at the start time.
import type { RankFiles } from '../case/rank-files'
import type { Checker } from './checker'
import { meshFacts, NOTHING_REMAINS, type MeshFacts } from './mesh-facts'

/** One rank's copy of a field. */
export interface RankCopy {
  readonly name: string
  readonly rank: number
}

/** An editor checks at every keystroke, so there it judges this many ranks, and the one that it shows. */
const RANKS_IN_EDITOR = 8

/** The start time of one region. */
export class Start {
  readonly time: string
  /** It is later than the first time, so a solver has written it, and no script is still to prepare it. */
  readonly isResult: boolean
  readonly rankFiles: RankFiles
  /** The ranks have fields at this time, so theirs are the ones that a solver reads. */
  readonly isOnRanks: boolean
  readonly #boundaries: readonly string[]
  readonly #meshes = new Map<number, MeshFacts>()

  constructor(readonly checker: Checker) {
    const { layout, needs } = checker
    const times = layout.timeFolders
    this.time = layout.startTime
    this.isResult = Number(this.time) > Number(times[0])
    this.rankFiles = layout.rankFiles
    const isOnRanks = (name: string): boolean =>
      this.rankFiles.first(layout.name(`${this.time}/${name}`)) !== undefined
    this.isOnRanks = (needs?.fields.size ? [...needs.fields.keys()] : layout.fieldFiles(this.time)).some(
      isOnRanks,
    )
    const boundary = [...times.filter((time) => Number(time) <= Number(this.time)).reverse(), 'constant']
      .map((instance) => layout.name(`${instance}/polyMesh/boundary`))
      .find((file) => this.isOnRanks && this.rankFiles.first(file))
    this.#boundaries = boundary ? this.rankFiles.copies(boundary)[0] : []
  }

  /** The ranks' copies of a field, whether or not each exists; none if no rank has it. */
  copies(field: string, time: string = this.time): RankCopy[] {
    const { layout, files } = this.checker
    const { shown } = files.options
    const sets = this.isOnRanks ? this.rankFiles.copies(layout.name(`${time}/${field}`)) : []
    return sets
      .flatMap((names) => names.map((name, rank) => ({ name, rank })))
      .filter(
        ({ name, rank }) => !shown || rank < RANKS_IN_EDITOR || shown.startsWith(`${layout.dir}/${name}`),
      )
  }

  /** What is known about a rank's mesh. */
  meshOf(rank: number): MeshFacts {
    const { layout, files, preparation } = this.checker
    const boundary = this.#boundaries[rank]
    if (boundary === undefined) return { known: [], zones: () => undefined, sets: () => undefined }
    if (!this.#meshes.has(rank))
      this.#meshes.set(
        rank,
        meshFacts(layout, files, this.isResult ? NOTHING_REMAINS : preparation, boundary),
      )
    return this.#meshes.get(rank)!
  }
}
