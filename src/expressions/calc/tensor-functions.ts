// The constructors, functions and methods of vectors, tensors and lists in #calc.
import { cross, dot } from '../../values/mathjs'
import { badExpression, unsupportedCode } from '../faults'
import * as tensors from '../tensors'
import type { Components } from '../tensors'
import { binary } from './operators'
import * as V from './values'
import type { CalcValue } from './values'

interface TensorFunction {
  readonly arity: readonly number[]
  readonly apply: (...args: CalcValue[]) => CalcValue
}

function constructor(shape: tensors.Shape, integer: boolean = false): TensorFunction {
  const width = tensors.widthOf(shape)
  const apply = (...args: CalcValue[]): CalcValue => {
    const given = args.flatMap((arg) => (arg.type === 'tensor' ? arg.value : V.numberOf(arg)))
    const value =
      args.length === 1 && shape === 'tensor' && given.length === 6 ? tensors.widened(given) : given
    if (value.length !== width)
      throw badExpression(`A ${shape} has ${width} components, not ${value.length}.`)
    return { type: 'tensor', value: integer ? value.map(Math.trunc) : value, integer }
  }
  return { arity: shape === 'tensor' ? [1, 3, 9] : [1, width], apply }
}

const result = (value: Components | number): CalcValue =>
  typeof value === 'number' ? V.scalar(value) : V.tensor(value)

const of = (f: (t: Components) => Components | number, wanted?: 'vector' | 'tensor'): TensorFunction => ({
  arity: [1],
  apply: (value) => result(f(V.componentsOf(value, wanted))),
})

const pairwise = (f: (x: number, y: number) => number): TensorFunction => ({
  arity: [2],
  apply: (a, b) => V.tensor(tensors.zip(V.componentsOf(a), V.componentsOf(b), f)),
})

/** A right-handed rotation about one axis. */
const rotation = (axis: number): TensorFunction => ({
  arity: [1],
  apply(angle) {
    const [sin, cos] = [Math.sin(V.numberOf(angle)), Math.cos(V.numberOf(angle))]
    const [i, j] = [(axis + 1) % 3, (axis + 2) % 3]
    const matrix = [...tensors.IDENTITY]
    ;[matrix[4 * i], matrix[3 * i + j], matrix[3 * j + i], matrix[4 * j]] = [cos, -sin, sin, cos]
    return V.tensor(matrix)
  },
})

const trace = (t: Components): number => tensors.diagonal(t).reduce((x, y) => x + y)
const upper = (t: Components): Components => [t[0], t[1], t[2], t[4], t[5], t[8]]
const plusTransposed = (t: Components, sign: number): Components =>
  tensors.zip(tensors.widened(t), tensors.transposed(t), (x, y) => x + sign * y)

function determinant(t: Components): number {
  const [a, b, c] = tensors.rowsOf(t)
  return dot(a, cross(b, c))
}

function inverse(t: Components): Components {
  const [a, b, c] = tensors.rowsOf(t)
  const full = tensors.scaled(
    tensors.transposed([...cross(b, c), ...cross(c, a), ...cross(a, b)]),
    1 / determinant(t),
  )
  return t.length === 9 ? full : t.length === 6 ? upper(full) : [full[0]]
}

function transform(rotate: CalcValue, value: CalcValue): CalcValue {
  const turned = binary('&', rotate, value)
  const components = V.componentsOf(value)
  if (components.length === 3) return turned
  const full = V.componentsOf(
    binary('&', turned, V.tensor(tensors.transposed(V.componentsOf(rotate, 'tensor')))),
  )
  return V.tensor(components.length === 6 ? upper(full) : full)
}

/** By name. */
export const TENSOR_FUNCTIONS: ReadonlyMap<string, TensorFunction> = new Map([
  ...tensors.SHAPES.map((shape) => [shape, constructor(shape)] as const),
  ...Object.entries({
    ...{ point: constructor('vector'), 'Vector<scalar>': constructor('vector') },
    ...{ labelVector: constructor('vector', true), 'Vector<label>': constructor('vector', true) },
    normalised: of((v) => tensors.scaled(v, 1 / (Math.sqrt(tensors.magSqr(v)) || 1)), 'vector'),
    cmptProduct: of((t) => t.reduce((x, y) => x * y)),
    cmptSum: of((t) => t.reduce((x, y) => x + y)),
    cmptAv: of((t) => t.reduce((x, y) => x + y) / t.length),
    ...{ cmptMax: of((t) => Math.max(...t)), cmptMin: of((t) => Math.min(...t)) },
    ...{ cmptSqr: of((t) => t.map((x) => x * x)), cmptMag: of((t) => t.map(Math.abs)) },
    ...{ cmptMultiply: pairwise((x, y) => x * y), cmptDivide: pairwise((x, y) => x / y) },
    ...{ tr: of(trace, 'tensor'), det: of(determinant, 'tensor'), inv: of(inverse, 'tensor') },
    symm: of((t) => upper(tensors.scaled(plusTransposed(t, 1), 0.5)), 'tensor'),
    twoSymm: of((t) => upper(plusTransposed(t, 1)), 'tensor'),
    skew: of((t) => tensors.scaled(plusTransposed(t, -1), 0.5), 'tensor'),
    dev: of((t) => tensors.zip(t, [trace(t) / 3], (x, y) => x - y), 'tensor'),
    ...{ Rx: rotation(0), Ry: rotation(1), Rz: rotation(2) },
    transform: { arity: [2], apply: transform },
  }),
])

function item<T>(items: readonly T[], index: CalcValue): T {
  const found = items[Math.trunc(V.numberOf(index))]
  if (found !== undefined) return found
  throw badExpression(`The index ${index.value} is not between 0 and ${items.length - 1}.`)
}

/** `value.name(args)`, or `value[i]` for the name `[]`. */
export function callMethod(value: CalcValue, name: string, args: readonly CalcValue[]): CalcValue {
  const indexed = (name === '[]' || name === 'component') && args.length === 1
  if (value.type === 'tensor') {
    const component = value.integer ? V.label : V.scalar
    const names: readonly string[] = tensors.COMPONENT_NAMES[tensors.shapeOf(value.value)]
    if (indexed) return component(item(value.value, args[0]))
    if (names.includes(name)) return component(value.value[names.indexOf(name)])
    if (value.value.length > 3 && name === 'T') return V.tensor(tensors.transposed(value.value))
    if (value.value.length > 3 && /^[xyz]$/.test(name))
      return V.tensor(tensors.rowsOf(value.value)['xyz'.indexOf(name)])
  } else if (V.isNumeric(value))
    throw badExpression(`A ${value.type} has no ${name === '[]' ? 'items' : `method ${name}()`}.`)
  else if (name === 'size') return V.label(value.value.length)
  else if (name === 'empty') return V.bool(value.value.length === 0)
  else if (value.type === 'list') {
    if (indexed) return item(value.value, args[0])
    if (name === 'first' || name === 'last')
      return item(value.value, V.label(name === 'last' ? value.value.length - 1 : 0))
  }
  throw unsupportedCode(`The method ${name}() of a ${V.typeName(value)} is not one that foamdict knows.`)
}
