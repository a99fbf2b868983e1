// The part of a list, or of a function of position, that falls to one copy of a field.
import { Fault } from '../diagnostics/error'
import { widthOfType, type FieldValues, type Geometry } from '../fields/field'
import { isProcessorPatch, type DecomposedMesh, type RankMesh } from '../mesh/addressing'
import { patchPoints, type Mesh } from '../mesh/mesh'
import { scatter, type Addresses } from '../mesh/shares'
import { patchList } from './patches'
import { sampled, type ListSource } from './pending-lists'

/** The positions of a field's values on a patch, or with no patch, inside the mesh. */
function positions(mesh: Mesh, geometry: Geometry, name?: string): Float64Array {
  if (name === undefined) {
    if (geometry === 'surface') return mesh.faceCentres().subarray(0, 3 * mesh.internalFaceCount)
    return geometry === 'vol' ? mesh.cellCentres() : mesh.points
  }
  const patch = patchList(mesh.patches).get(name)
  if (!patch)
    throw new Fault(
      'unknown-patch',
      `The undecomposed mesh has no patch ${name}, so only one value for all of its faces can be set.`,
    )
  if (geometry !== 'point')
    return mesh.faceCentres().subarray(3 * patch.start, 3 * (patch.start + patch.size))
  return Float64Array.from(
    patchPoints(mesh, patch).flatMap((i) => [...mesh.points.subarray(3 * i, 3 * i + 3)]),
  )
}

/** Throws a `Fault` unless a list is as long as the mesh, or a patch, wants it. */
export function insistOnCount(count: number, wanted: number, owner: string = 'the mesh'): void {
  if (count !== wanted)
    throw new Fault('wrong-size', `There are ${count} values, but ${owner} has ${wanted}.`)
}

/** How many values a field has on a patch of a mesh, or inside it. */
export function countIn(mesh: Mesh, geometry: Geometry, patch?: string): number {
  return positions(mesh, geometry, patch).length / 3
}

const countOf = ({ type, values }: FieldValues): number => values.length / widthOfType(type)

/** A source's values on one mesh. */
export function valuesOn(mesh: Mesh, geometry: Geometry, source: ListSource, patch?: string): FieldValues {
  if (!('at' in source))
    return (insistOnCount(countOf(source), countIn(mesh, geometry, patch), patch), source)
  return {
    type: source.type,
    uniform: false,
    values: sampled(positions(mesh, geometry, patch), source.type, source.at),
  }
}

/** The inside of the whole mesh, or one patch: how many values it has, and where each rank's lie. */
interface Site {
  readonly count: number
  readonly targets: ReadonlyMap<RankMesh, ArrayLike<number>>
}

/** How long a list must be to have all of some indices. */
function extentOf(lists: readonly ArrayLike<number>[]): number {
  let last = -1
  for (const list of lists) for (let i = 0; i < list.length; i++) last = Math.max(last, list[i])
  return last + 1
}

/** Shares values out among the ranks: a list by the addressing, and a function by each rank's own mesh. */
export class RankSites {
  readonly #sites = new Map<string | undefined, Site>()

  constructor(
    readonly mesh: DecomposedMesh,
    readonly geometry: Geometry,
    /** The field is a flux, whose sign follows its faces. */
    readonly isOriented: boolean,
  ) {}

  /** A rank's values on one of its patches, or inside it. A processor patch has its part of a surface field's inside. */
  valuesOn(rank: RankMesh, source: ListSource, name?: string): FieldValues {
    const patch = name === undefined ? undefined : patchList(rank.patches).get(name)
    const isBetween = patch !== undefined && isProcessorPatch(patch)
    if (this.isOriented) this.mesh.insistOnOrder()
    const faces = this.isOriented ? rank.faces(patch) : undefined
    const turned: Addresses['turned'] = faces && ((i) => faces[i] < 0)
    if ('at' in source) {
      const own =
        patch?.size === 0
          ? { type: source.type, uniform: false, values: new Float64Array() }
          : valuesOn(rank.mesh, this.geometry, source, name)
      return faces ? scatter(own, { targets: faces.map((_, i) => i), turned }) : own
    }
    const whole = isBetween ? undefined : name
    const { count, targets } = this.#site(whole)
    insistOnCount(countOf(source), count, whole)
    return scatter(source, {
      turned,
      targets: isBetween ? rank.faces(patch).map((face) => Math.abs(face) - 1) : targets.get(rank)!,
    })
  }

  #site(name?: string): Site {
    if (!this.#sites.has(name)) this.#sites.set(name, name === undefined ? this.#inside() : this.#patch(name))
    return this.#sites.get(name)!
  }

  #inside(): Site {
    const { ranks } = this.mesh
    const targets = this.mesh.internalTargets(this.geometry)
    const between = (rank: RankMesh): Int32Array[] =>
      rank.patches
        .filter(({ type }) => type === 'processor')
        .map((patch) => rank.faces(patch).map((face) => face - 1))
    return {
      count: extentOf([...targets, ...(this.geometry === 'surface' ? ranks.flatMap(between) : [])]),
      targets: new Map(ranks.map((rank, i) => [rank, targets[i]])),
    }
  }

  #patch(name: string): Site {
    const targets = this.mesh.patchTargets(name, this.geometry)
    const own = this.mesh.pieces
      .get(name)!
      .flatMap(({ rank, patch }, i) => (patch.name === name ? [[rank, targets[i]] as const] : []))
    return { count: extentOf(targets), targets: new Map(own) }
  }
}
