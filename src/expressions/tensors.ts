// Vectors and tensors as their components, in OpenFOAM's order. The length of an array tells its shape.
import { dot, matrixProduct } from '../values/mathjs'

/** The components of a vector (3), tensor (9), symmTensor (6) or sphericalTensor (1). */
export type Components = readonly number[]

/** The names of the components of each shape. */
export const COMPONENT_NAMES = {
  vector: ['x', 'y', 'z'],
  tensor: ['xx', 'xy', 'xz', 'yx', 'yy', 'yz', 'zx', 'zy', 'zz'],
  symmTensor: ['xx', 'xy', 'xz', 'yy', 'yz', 'zz'],
  sphericalTensor: ['ii'],
} as const

/** A type that has components. */
export type Shape = keyof typeof COMPONENT_NAMES

/** Every shape. */
export const SHAPES = Object.keys(COMPONENT_NAMES) as readonly Shape[]

/** The identity tensor. */
export const IDENTITY: Components = [1, 0, 0, 0, 1, 0, 0, 0, 1]

/** How many components a shape has. */
export function widthOf(shape: Shape): number {
  return COMPONENT_NAMES[shape].length
}

/** The shape that has this many components. */
export function shapeOf(components: Components): Shape {
  return SHAPES.find((shape) => widthOf(shape) === components.length)!
}

/** The shape of a sum, if the two can be added: the kinds of tensor mix, and the fuller one wins. */
export function sumShape(a: Shape, b: Shape): Shape | undefined {
  if ((a === 'vector') !== (b === 'vector')) return undefined
  return widthOf(a) >= widthOf(b) ? a : b
}

/** The shape of `a & b`. */
export function innerShape(a: Shape, b: Shape): Shape | 'scalar' {
  if (a === 'vector' || b === 'vector') return a === b ? 'scalar' : 'vector'
  return a === 'sphericalTensor' ? b : b === 'sphericalTensor' ? a : 'tensor'
}

/** A tensor as a fuller kind, which has `width` components. */
export function widened(t: Components, width: number = 9): Components {
  if (t.length === width) return t
  if (t.length === 6) return [t[0], t[1], t[2], t[1], t[3], t[4], t[2], t[4], t[5]]
  return width === 6 ? [t[0], 0, 0, t[0], 0, t[0]] : [t[0], 0, 0, 0, t[0], 0, 0, 0, t[0]]
}

/** Two values combined component by component, in the shape of their sum. */
export function zip(a: Components, b: Components, combine: (x: number, y: number) => number): Components {
  const width = Math.max(a.length, b.length)
  const other = widened(b, width)
  return widened(a, width).map((x, i) => combine(x, other[i]))
}

/** Every component times a factor. */
export function scaled(t: Components, factor: number): Components {
  return t.map((x) => x * factor)
}

/** The three rows of any kind of tensor. */
export function rowsOf(t: Components): number[][] {
  const full = widened(t)
  return [full.slice(0, 3), full.slice(3, 6), full.slice(6)]
}

/** The diagonal of any kind of tensor. */
export function diagonal(t: Components): Components {
  const full = widened(t)
  return [full[0], full[4], full[8]]
}

/** The transpose, in the same shape. */
export function transposed(t: Components): Components {
  return t.length === 9 ? [t[0], t[3], t[6], t[1], t[4], t[7], t[2], t[5], t[8]] : t
}

/** The squared magnitude; a tensor's counts all nine components. */
export function magSqr(t: Components): number {
  const all = t.length === 3 ? t : widened(t)
  let sum = 0
  for (let i = 0; i < all.length; i++) sum += all[i] * all[i]
  return sum
}

/** The inner product `a & b`. */
export function inner(a: Components, b: Components): Components | number {
  if (a.length === 1) return scaled(b, a[0])
  if (b.length === 1) return scaled(a, b[0])
  if (a.length === 3 && b.length === 3) return dot(a, b)
  if (b.length === 3) return rowsOf(a).map((row) => dot(row, b))
  if (a.length === 3) return rowsOf(transposed(b)).map((column) => dot(a, column))
  return matrixProduct(rowsOf(a), rowsOf(b)).flat()
}

/** The outer product of two vectors. */
export function outer(a: Components, b: Components): Components {
  return a.flatMap((x) => scaled(b, x))
}

const less = (a: Components, b: Components): boolean => a.every((x, i) => x < b[i])
const same = (a: Components, b: Components): boolean => a.every((x, i) => x === b[i])

/** Comparisons of one shape: `<` and `>` must hold for every component, and `>=` and `<=` deny them. */
export const COMPONENT_COMPARISONS: Readonly<Record<string, (a: Components, b: Components) => boolean>> = {
  '<': less,
  '>': (a, b) => less(b, a),
  '<=': (a, b) => !less(b, a),
  '>=': (a, b) => !less(a, b),
  '==': same,
  '!=': (a, b) => !same(a, b),
}
