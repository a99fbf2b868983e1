// The sizes and directions of the mesh that blockMeshDict will make. Curved edges count only for its bounds.
import { boundsOf, cross, dot, magnitude, minus, plus, spanOf, times, type Bounds } from '../mesh/bounds'
import type { Vector } from '../values/dictionary'
import { faceKey, HEX_EDGES, HEX_SIDES, type Block, type BlockMesh, type CurvedEdge } from './block-mesh'
import { divisions } from './grading'

/** A block whose corners and cells are all known. */
export interface SolidBlock {
  readonly block: Block
  /** In metres. */
  readonly points: readonly Vector[]
  readonly cells: readonly number[]
}

/** One side of a block. */
export interface Side extends SolidBlock {
  /** Its place in `HEX_SIDES`. Half of that is the direction of the block that it closes. */
  readonly index: number
  readonly corners: readonly Vector[]
  /** It points out of the block. */
  readonly area: Vector
  readonly faces: number
  readonly isCurved: boolean
}

/** How far a spline may swing out beyond its points, as a share of their extent. */
const OVERSHOOT = 0.1
/** Longer edges are not worth dividing at every keystroke. */
const MOST_DIVISIONS = 100_000

/** The corners of the box around the circle through three points. */
function aroundCircle(a: Vector, b: Vector, c: Vector): Vector[] {
  const [u, v] = [minus(b, a), minus(c, a)]
  const normal = cross(u, v)
  const offset = times(
    cross(minus(times(v, dot(u, u)), times(u, dot(v, v))), normal),
    0.5 / dot(normal, normal),
  )
  const [centre, radius] = [plus(a, offset), magnitude(offset)]
  const chord = minus(c, a)
  const side = (point: Vector): number => Math.sign(dot(cross(chord, minus(point, a)), normal))
  const extremes = [0, 1, 2].flatMap((axis) => {
    const along: Vector = [Number(axis === 0), Number(axis === 1), Number(axis === 2)]
    const inPlane = minus(along, times(normal, dot(along, normal) / dot(normal, normal)))
    const reach = times(inPlane, radius / (magnitude(inPlane) || Infinity))
    return magnitude(inPlane) < 1e-9 ? [] : [plus(centre, reach), minus(centre, reach)]
  })
  return [b, ...extremes.filter((point) => side(point) === side(b))]
}

/** Points that a curved edge stays between; `undefined` if it follows a surface. */
function hullOf(
  { type, ends, points, isThrough }: CurvedEdge,
  vertices: readonly Vector[],
): Vector[] | undefined {
  const [from, to] = ends.indices.map((index) => vertices[index!])
  if (type === 'line') return []
  if (!from || !to || !points) return undefined
  if (type === 'arc' && isThrough) return aroundCircle(from, points[0], to)
  const { min, max } = boundsOf([from, to, ...(type === 'arc' ? [] : points)].flat())!
  const reach =
    type === 'arc'
      ? magnitude(minus(to, from))
      : type === 'polyLine'
        ? 0
        : OVERSHOOT * magnitude(minus(max, min))
  return [minus(min, [reach, reach, reach]), plus(max, [reach, reach, reach])]
}

/** A blockMeshDict whose blocks are all known. */
export class BlockGeometry {
  readonly #sides = new Map<string, Side[]>()

  private constructor(
    readonly mesh: BlockMesh,
    readonly blocks: readonly SolidBlock[],
  ) {
    const curved = new Set(mesh.edges?.map(({ ends }) => faceKey(ends.indices)))
    for (const solid of blocks) {
      HEX_SIDES.forEach((order, index) => {
        const labels = order.map((corner) => solid.block.corners.indices[corner])
        const corners = order.map((corner) => solid.points[corner])
        const area = times(cross(minus(corners[2], corners[0]), minus(corners[3], corners[1])), 0.5)
        const faces = (solid.cells[0] * solid.cells[1] * solid.cells[2]) / solid.cells[index >> 1]
        const isCurved =
          mesh.isProjected || labels.some((label, i) => curved.has(faceKey([label, labels[(i + 1) % 4]])))
        const key = faceKey(labels)
        if (new Set(labels).size > 2)
          this.#sides.set(key, [
            ...(this.#sides.get(key) ?? []),
            { ...solid, index, corners, area, faces, isCurved },
          ])
      })
    }
  }

  static of(mesh: BlockMesh): BlockGeometry | undefined {
    const { vertices, blocks, scale } = mesh
    if (!vertices || !blocks?.length || !scale) return undefined
    const solids = blocks.map((block) => {
      const points = block.corners.indices.map((index) => vertices[index!] && times(vertices[index!]!, scale))
      const isSolid =
        points.length === 8 &&
        !points.includes(undefined) &&
        block.cells?.length === 3 &&
        block.cells.every((count) => count >= 1)
      return isSolid ? { block, points: points as Vector[], cells: block.cells! } : undefined
    })
    return solids.includes(undefined) ? undefined : new BlockGeometry(mesh, solids as SolidBlock[])
  }

  get cellCount(): number {
    return this.blocks.reduce((sum, { cells }) => sum + cells[0] * cells[1] * cells[2], 0)
  }

  /** A box that holds the mesh; `undefined` if a part of it follows a surface. */
  get bounds(): Bounds | undefined {
    const { edges, vertices, scale, isProjected } = this.mesh
    const hulls = edges?.map((edge) => hullOf(edge, vertices as Vector[]))
    if (!hulls || hulls.includes(undefined) || isProjected) return undefined
    const curved = hulls.flatMap((hull) => hull!.map((point) => times(point, scale!)))
    return boundsOf([...this.blocks.flatMap(({ points }) => points), ...curved].flat())
  }

  /** The sides that two blocks share. */
  get joints(): Side[][] {
    return [...this.#sides.values()].filter((sides) => sides.length === 2)
  }

  /** The sides of a patch; `undefined` if they are not known. */
  sidesOf(name: string): Side[] | undefined {
    const { patches = [], defaultPatch } = this.mesh
    const keysOf = ({ faces }: (typeof patches)[number]): string[] | undefined =>
      faces?.map(({ indices }) => faceKey(indices))
    if (name === defaultPatch?.name) {
      const claimed = new Set(patches.flatMap((patch) => keysOf(patch) ?? []))
      return [...this.#sides].flatMap(([key, sides]) =>
        sides.length === 1 && !claimed.has(key) ? sides : [],
      )
    }
    const patch = patches.find((own) => own.name === name)
    const sides = patch && keysOf(patch)?.map((key) => this.#sides.get(key)?.[0])
    return sides?.includes(undefined) ? undefined : (sides as Side[] | undefined)
  }
}

/** The mean of a block's four edges along one of its directions. */
export function meanEdge({ points }: SolidBlock, direction: number): Vector {
  const edges = HEX_EDGES.slice(4 * direction, 4 * direction + 4).map(([from, to]) =>
    minus(points[to], points[from]),
  )
  return times(edges.reduce(plus), 1 / 4)
}

/** Where the points lie along one of a block's twelve edges, from 0 to 1; `undefined` if that is not known. */
export function divisionsOf({ block, cells }: SolidBlock, edge: number): number[] | undefined {
  const [grading, count] = [block.gradings?.[edge], cells[edge >> 2]]
  return grading && count <= MOST_DIVISIONS ? divisions(grading, count) : undefined
}

/** The heights of the cells on a side, at its four corners. */
export function firstHeights(side: Side): number[] {
  const direction = side.index >> 1
  return [0, 1, 2, 3].flatMap((i) => {
    const [from, to] = HEX_EDGES[4 * direction + i]
    const at = divisionsOf(side, 4 * direction + i)
    const length = magnitude(minus(side.points[to], side.points[from]))
    return at && length > 0 ? length * (side.index % 2 === 0 ? at[1] : 1 - at.at(-2)!) : []
  })
}

/** The longest extent of some sides. */
export function lengthOf(sides: readonly Side[]): number {
  return Math.max(...spanOf(boundsOf(sides.flatMap(({ corners }) => corners).flat())!))
}
