// Where each rank's cells, faces and points lie in the whole mesh.
import { resolve } from 'pathe'
import { foamError } from '../diagnostics/error'
import type { Geometry } from '../fields/field'
import { defaultHost } from '../host/platform'
import { readPatches, type Patch } from './boundary'
import { CaseFolders, type MeshOptions } from './folders'
import { meshIn, meshList, patchPoints, type Mesh } from './mesh'
import { rankSets } from './ranks'

/** A rank's part of one patch of the whole mesh. */
export interface Piece {
  readonly rank: RankMesh
  readonly patch: Patch
}

type WholePatch = Pick<Patch, 'name' | 'type' | 'groups' | 'size'>

/** Whether a patch is there only because the mesh is decomposed. */
export function isProcessorPatch({ dictionary }: Patch): boolean {
  return dictionary.has('neighbProcNo')
}

/** One rank's mesh. Each part is read on first use. */
export class RankMesh {
  #patches?: Patch[]
  #mesh?: Mesh
  readonly #addressing = new Map<string, Int32Array>()

  constructor(
    readonly index: number,
    readonly folders: CaseFolders,
  ) {}

  get patches(): Patch[] {
    return (this.#patches ??= readPatches(this.folders.requireMeshFile('boundary'), this.folders.options))
  }

  get mesh(): Mesh {
    return (this.#mesh ??= meshIn(this.folders))
  }

  /** Whether it has addressing, and its mesh has not been changed since that was written. */
  get isAddressed(): boolean {
    const last = this.patches.at(-1)
    const hasFile = this.folders.meshFile('faceProcAddressing') !== undefined
    return hasFile && (!last || this.addressing('face').length === last.start + last.size)
  }

  /** The index of each item in the whole mesh. A face's is 1 more, and negative if the rank has turned it. */
  addressing(kind: 'cell' | 'face' | 'point'): Int32Array {
    if (!this.#addressing.has(kind))
      this.#addressing.set(
        kind,
        meshList(this.folders, `${kind}ProcAddressing`, 'label').values as Int32Array,
      )
    return this.#addressing.get(kind)!
  }

  /** The addressing of a patch's faces, or of the internal ones. */
  faces(patch?: Patch): Int32Array {
    const all = this.addressing('face')
    return patch
      ? all.subarray(patch.start, patch.start + patch.size)
      : all.subarray(0, this.patches[0]?.start)
  }
}

/** Indices from 0 on, in runs of some lengths. */
function consecutive(lengths: readonly number[]): Int32Array[] {
  let next = 0
  return lengths.map((length) => new Int32Array(length).map(() => next++))
}

/** A patch numbers its points as its faces first name them. */
function pointTargets(pieces: readonly Piece[]): number[][] {
  const faces = pieces.map(({ rank, patch }) => {
    const { offsets, values } = rank.mesh.faces
    const points = rank.addressing('point')
    return Array.from(rank.faces(patch), (address, i) => ({
      order: Math.abs(address),
      points: Array.from(
        values.subarray(offsets[patch.start + i], offsets[patch.start + i + 1]),
        (own) => points[own],
      ),
    }))
  })
  const inOrder = new Set(
    faces
      .flat()
      .sort((a, b) => a.order - b.order)
      .flatMap(({ points }) => points),
  )
  const whole = new Map(Array.from(inOrder, (point, i) => [point, i]))
  return pieces.map(({ rank, patch }) =>
    patchPoints(rank.mesh, patch).map((point) => whole.get(rank.addressing('point')[point])!),
  )
}

/** The meshes of all ranks at one time. */
export class DecomposedMesh {
  readonly ranks: readonly RankMesh[]
  #pieces?: Map<string, Piece[]>
  #patches?: WholePatch[]
  #isAddressed?: boolean

  /** With `inRankOrder`, cells and patch faces that have no addressing follow each other rank by rank. */
  constructor(
    caseDir: string,
    options: MeshOptions,
    readonly inRankOrder: boolean = false,
  ) {
    const host = options.host ?? defaultHost
    const shared = { sets: rankSets(host, resolve(host.cwd, caseDir)), opened: new Map() }
    // With no ranks, asking for the first says so.
    this.ranks = Array.from(
      shared.sets[0] ?? [undefined],
      (_, rank) => new RankMesh(rank, new CaseFolders(caseDir, { ...options, rank }, shared)),
    )
  }

  /** The parts of each patch of the whole mesh, by its name. Every rank has one, if only of no faces. */
  get pieces(): ReadonlyMap<string, readonly Piece[]> {
    if (this.#pieces) return this.#pieces
    const pieces = new Map<string, Piece[]>()
    for (const rank of this.ranks) {
      for (const patch of rank.patches) {
        // Cyclic faces whose other side is on another rank have moved to a processor patch.
        const name = isProcessorPatch(patch) ? patch.dictionary.get('referPatch') : patch.name
        if (typeof name !== 'string') continue
        if (!pieces.has(name)) pieces.set(name, [])
        pieces.get(name)!.push({ rank, patch })
      }
    }
    return (this.#pieces = pieces)
  }

  /** The patches of the whole mesh. */
  get patches(): readonly WholePatch[] {
    return (this.#patches ??= Array.from(this.pieces, ([name, pieces]) => {
      const { type, groups } = pieces[0].patch
      return { name, type, groups, size: pieces.reduce((sum, { patch }) => sum + patch.size, 0) }
    }))
  }

  /** A mesh that was made or changed in parallel has no addressing. */
  get isAddressed(): boolean {
    return (this.#isAddressed ??= this.ranks.every((rank) => rank.isAddressed))
  }

  /** For each rank, the index in the whole of each of its cells, internal faces or points. */
  internalTargets(geometry: Geometry): Int32Array[] {
    const { ranks } = this
    if (geometry === 'vol' && this.#lacksOrder) return consecutive(ranks.map(({ mesh }) => mesh.cellCount))
    this.insistOnOrder()
    if (geometry === 'surface') return ranks.map((rank) => rank.faces().map((face) => Math.abs(face) - 1))
    return ranks.map((rank) => rank.addressing(geometry === 'vol' ? 'cell' : 'point'))
  }

  /** For each part of a patch, the index in the whole patch of each of its faces or points. */
  patchTargets(name: string, geometry: Geometry): ArrayLike<number>[] {
    const pieces = this.pieces.get(name)!
    if (geometry !== 'point' && this.#lacksOrder) return consecutive(pieces.map(({ patch }) => patch.size))
    this.insistOnOrder()
    if (geometry === 'point') return pointTargets(pieces)
    const faces = pieces.map(({ rank, patch }) => rank.faces(patch).map(Math.abs))
    const start = faces.reduce((least, own) => own.reduce((a, b) => Math.min(a, b), least), Infinity)
    return faces.map((own) => own.map((face) => face - start))
  }

  /** Throws a `FoamError` if there is no addressing. Ranks share faces and points, so those have no order by rank. */
  insistOnOrder(): void {
    if (!this.#lacksOrder) return
    const message =
      'The mesh was made or changed in parallel, so its faces and points have no order as a whole. Reconstruct it first.'
    throw foamError('missing-mesh', message, this.ranks[0].folders.meshFile('boundary')!)
  }

  get #lacksOrder(): boolean {
    return this.inRankOrder && !this.isAddressed
  }
}
