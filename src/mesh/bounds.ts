// Boxes around points, and sums with single vectors.
import type { Vector } from '../values/dictionary'

/** A box along the axes. */
export interface Bounds {
  readonly min: Vector
  readonly max: Vector
}

const byAxis = (value: (axis: number) => number): Vector => [value(0), value(1), value(2)]

export const plus = (a: Vector, b: Vector): Vector => byAxis((axis) => a[axis] + b[axis])
export const minus = (a: Vector, b: Vector): Vector => byAxis((axis) => a[axis] - b[axis])
export const times = (a: Vector, factor: number): Vector => byAxis((axis) => a[axis] * factor)
export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
export const magnitude = (a: Vector): number => Math.hypot(...a)
export const unit = (a: Vector): Vector => times(a, 1 / magnitude(a))
export const cross = (a: Vector, b: Vector): Vector =>
  byAxis((axis) => a[(axis + 1) % 3] * b[(axis + 2) % 3] - a[(axis + 2) % 3] * b[(axis + 1) % 3])

/** The angle between two directions, in degrees. */
export function degreesBetween(a: Vector, b: Vector): number {
  return (Math.atan2(magnitude(cross(a, b)), dot(a, b)) * 180) / Math.PI
}

/** The box around some points, given as x y z x y z ...; `undefined` if there are none. */
export function boundsOf(points: ArrayLike<number>): Bounds | undefined {
  const [min, max] = [Infinity, -Infinity].map((far): [number, number, number] => [far, far, far])
  for (let axis = 0; axis < 3; axis++) {
    for (let i = axis; i < points.length; i += 3) {
      if (points[i] < min[axis]) min[axis] = points[i]
      if (points[i] > max[axis]) max[axis] = points[i]
    }
  }
  return min.every(Number.isFinite) ? { min, max } : undefined
}

export const spanOf = ({ min, max }: Bounds): Vector => minus(max, min)

/** Whether two boxes meet, but for rounding. A point is a box too. */
export function meets(a: Bounds, b: Bounds): boolean {
  const slack = 1e-9 * magnitude(spanOf(b))
  return [0, 1, 2].every((axis) => a.min[axis] <= b.max[axis] + slack && a.max[axis] >= b.min[axis] - slack)
}

/** Whether one box has all of another in it. */
export function holds(outer: Bounds, inner: Bounds): boolean {
  return [0, 1, 2].every((axis) => outer.min[axis] <= inner.min[axis] && outer.max[axis] >= inner.max[axis])
}
