// Shapes, as a weight on each face or cell: 1 inside, 0 outside, and smooth in between.
import { Fault } from '../diagnostics/error'
import { didYouMean } from '../diagnostics/suggest'
import type { Mesh } from '../mesh/mesh'
import type { Vector } from '../values/dictionary'
import { NearestFace } from './nearest-face'

/**
 * A part of the domain. Its weight fades to nothing over the distance `ramp` outside it. A sponge has its full
 * weight on the patch, and none from `thickness` away.
 */
export type Shape =
  | { readonly box: { readonly min: Vector; readonly max: Vector }; readonly ramp?: number }
  | { readonly sphere: { readonly centre: Vector; readonly radius: number }; readonly ramp?: number }
  | {
      readonly cylinder: { readonly point1: Vector; readonly point2: Vector; readonly radius: number }
      readonly ramp?: number
    }
  | { readonly cellZone: string; readonly ramp?: number }
  | { readonly sponge: { readonly patch: string; readonly thickness: number } }
  | { readonly union: readonly Shape[] }
  | { readonly intersection: readonly Shape[] }
  | { readonly outside: Shape }

/** Where values are wanted. */
export type Sites = 'faces' | 'cells'

/** The centres of a mesh's faces or cells. */
export const centresOf = (mesh: Mesh, sites: Sites): Float64Array =>
  sites === 'faces' ? mesh.faceCentres() : mesh.cellCentres()

type Distance = (point: Float64Array, site: number) => number

function demand(holds: boolean, what: string): void {
  if (!holds) throw new Fault('bad-value', `Expected ${what}.`)
}

const isVector = (value: unknown): boolean =>
  Array.isArray(value) && value.length === 3 && value.every(Number.isFinite)
const dot = (a: ArrayLike<number>, b: ArrayLike<number>): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
const minus = (a: ArrayLike<number>, b: ArrayLike<number>): number[] => [
  a[0] - b[0],
  a[1] - b[1],
  a[2] - b[2],
]

function zoneDistance(mesh: Mesh, name: string, sites: Sites): Distance {
  const zone = mesh.cellZones.find((own) => own.name === name)
  if (!zone)
    throw new Fault(
      'unknown-zone',
      `The mesh has no cell zone ${name}.${didYouMean(
        name,
        mesh.cellZones.map((own) => own.name),
      )}`,
    )
  const inside = new Uint8Array(mesh.cellCount)
  for (const cell of zone.labels) inside[cell] = 1
  const { owner, neighbour } = mesh
  const rim = Array.from(neighbour.keys()).filter((face) => inside[owner[face]] !== inside[neighbour[face]])
  const nearest = new NearestFace(mesh, rim)
  const isInside = (site: number): number =>
    sites === 'cells' ? inside[site] : inside[owner[site]] || inside[neighbour[site]]
  return (point, site) => (isInside(site) ? 0 : nearest.distance(point))
}

function patchDistance(mesh: Mesh, name: string): Distance {
  const patches = mesh.patches.filter((patch) => patch.name === name || patch.groups.includes(name))
  if (patches.length === 0)
    throw new Fault(
      'unknown-patch',
      `The mesh has no patch ${name}.${didYouMean(
        name,
        mesh.patches.map((own) => own.name),
      )}`,
    )
  const nearest = new NearestFace(
    mesh,
    patches.flatMap(({ start, size }) => Array.from({ length: size }, (_, i) => start + i)),
  )
  return (point) => nearest.distance(point)
}

/** How far outside a simple shape a point lies. */
function distanceTo(mesh: Mesh, shape: Shape, sites: Sites): Distance {
  if ('box' in shape) {
    const { min, max } = shape.box
    demand(
      isVector(min) && isVector(max) && min.every((low, i) => low <= max[i]),
      'two corners for the box, with min below max',
    )
    return (point) => Math.hypot(...min.map((low, i) => Math.max(0, low - point[i], point[i] - max[i])))
  }
  if ('sphere' in shape) {
    const { centre, radius } = shape.sphere
    demand(isVector(centre) && radius >= 0, 'a centre and a radius for the sphere')
    return (point) => Math.hypot(...minus(point, centre)) - radius
  }
  if ('cylinder' in shape) {
    const { point1, point2, radius } = shape.cylinder
    demand(
      isVector(point1) && isVector(point2) && String(point1) !== String(point2) && radius >= 0,
      'two different points and a radius for the cylinder',
    )
    const axis = minus(point2, point1)
    const length = Math.hypot(...axis)
    return (point) => {
      const offset = minus(point, point1)
      const along = dot(offset, axis) / length
      const aside = Math.sqrt(Math.max(0, dot(offset, offset) - along * along))
      return Math.hypot(Math.max(0, -along, along - length), Math.max(0, aside - radius))
    }
  }
  if ('sponge' in shape) {
    demand(shape.sponge.thickness > 0, 'a thickness above 0 for the sponge')
    return patchDistance(mesh, shape.sponge.patch)
  }
  demand(
    'cellZone' in shape,
    'a shape: box, sphere, cylinder, cellZone, sponge, union, intersection or outside',
  )
  return zoneDistance(mesh, (shape as { cellZone: string }).cellZone, sites)
}

/** Whether the weight at a point depends on nothing but the point, and not on the mesh around it. */
export function isPointwise(shape: Shape): boolean {
  demand(typeof shape === 'object' && shape !== null, 'a shape')
  if ('outside' in shape) return isPointwise(shape.outside)
  const parts = 'union' in shape ? shape.union : 'intersection' in shape ? shape.intersection : undefined
  return Array.isArray(parts) ? parts.every(isPointwise) : !('sponge' in shape || 'cellZone' in shape)
}

/** The weight of a shape on every face, or in every cell. */
export function shapeWeights(mesh: Mesh, shape: Shape, sites: Sites): Float64Array {
  demand(typeof shape === 'object' && shape !== null, 'a shape')
  if ('outside' in shape) return shapeWeights(mesh, shape.outside, sites).map((weight) => 1 - weight)
  if ('union' in shape || 'intersection' in shape) {
    const [parts, pick] = 'union' in shape ? [shape.union, Math.max] : [shape.intersection, Math.min]
    demand(Array.isArray(parts) && parts.length > 0, 'one or more shapes to combine')
    return parts
      .map((part) => shapeWeights(mesh, part, sites))
      .reduce((all, own) => all.map((weight, i) => pick(weight, own[i])))
  }
  const distance = distanceTo(mesh, shape, sites)
  const ramp = 'sponge' in shape ? shape.sponge.thickness : (shape.ramp ?? 0)
  demand(ramp >= 0, 'a ramp of 0 or more')
  const centres = centresOf(mesh, sites)
  return new Float64Array(centres.length / 3).map((_, site) => {
    const away = distance(centres.subarray(3 * site, 3 * site + 3), site)
    const near = away <= 0 ? 1 : Math.max(0, 1 - away / ramp)
    return near * near * (3 - 2 * near)
  })
}
