import { cross } from '../../values/mathjs'
import {
  COMPONENT_COMPARISONS,
  COMPONENT_NAMES,
  diagonal,
  inner,
  innerShape,
  outer,
  rowsOf,
  scaled,
  sumShape,
  transposed,
  zip,
  type Components,
  type Shape,
} from '../tensors'

/** The types of `#eval`. */
export type Type = 'scalar' | 'bool' | Shape

/** A value of one of those types. */
export type Value = number | boolean | Components

/** What an operator, a method or a function does to operands of certain types. */
export interface Operation {
  readonly type: Type
  readonly apply: (...args: Value[]) => Value
}

/** An operation whose operands' types have been checked by whoever chose it. */
export function operation(type: Type, apply: (...args: never[]) => Value): Operation {
  return { type, apply: apply as Operation['apply'] }
}

/** Whether a type has components. */
export function isShape(type: Type): type is Shape {
  return type !== 'scalar' && type !== 'bool'
}

/** The magnitude that keeps a divisor from zero, and below which a number is read as zero. */
export const TINY = 1e-300

const stabilised = (y: number): number => (y < 0 ? y - TINY : y + TINY)

const ON_SCALARS: Readonly<Record<string, Operation>> = {
  '+': operation('scalar', (x: number, y: number) => x + y),
  '-': operation('scalar', (x: number, y: number) => x - y),
  '*': operation('scalar', (x: number, y: number) => x * y),
  '/': operation('scalar', (x: number, y: number) => x / stabilised(y)),
  '%': operation('scalar', (x: number, y: number) => (Math.abs(y) < TINY ? 0 : x % y)),
  '<': operation('bool', (x: number, y: number) => x < y),
  '>': operation('bool', (x: number, y: number) => x > y),
  '<=': operation('bool', (x: number, y: number) => x <= y),
  '>=': operation('bool', (x: number, y: number) => x >= y),
  '==': operation('bool', (x: number, y: number) => x === y),
  '!=': operation('bool', (x: number, y: number) => x !== y),
}

const ON_BOOLS: Readonly<Record<string, Operation>> = {
  '&&': operation('bool', (p: boolean, q: boolean) => p && q),
  '||': operation('bool', (p: boolean, q: boolean) => p || q),
}

/** What a binary operator does to these types, if it applies to them. */
export function binaryOperation(operator: string, a: Type, b: Type): Operation | undefined {
  if (a === 'bool' || b === 'bool') return a === b ? ON_BOOLS[operator] : undefined
  if (a === 'scalar') {
    if (b === 'scalar') return ON_SCALARS[operator]
    return operator === '*' ? operation(b, (x: number, t: Components) => scaled(t, x)) : undefined
  }
  if (b !== 'scalar') return onShapes(operator, a, b)
  if (operator === '*') return operation(a, scaled)
  if (operator === '/') return operation(a, (t: Components, y: number) => t.map((x) => x / stabilised(y)))
  return undefined
}

function onShapes(operator: string, a: Shape, b: Shape): Operation | undefined {
  const vectors = a === 'vector' && b === 'vector'
  switch (operator) {
    case '+':
    case '-': {
      const shape = sumShape(a, b)
      const combine = ON_SCALARS[operator].apply as (x: number, y: number) => number
      return shape && operation(shape, (s: Components, t: Components) => zip(s, t, combine))
    }
    case '*':
      return vectors ? operation('tensor', outer) : undefined
    case '^':
      return vectors ? operation('vector', cross) : undefined
    case '&':
      return a === 'sphericalTensor' && a === b ? undefined : operation(innerShape(a, b), inner)
    default: {
      const compare = COMPONENT_COMPARISONS[operator]
      return operator in COMPONENT_COMPARISONS && a === b ? operation('bool', compare) : undefined
    }
  }
}

/** What `-` or `!` does to a type, if it applies to it. */
export function unaryOperation(operator: string, type: Type): Operation | undefined {
  if ((operator === '!') !== (type === 'bool')) return undefined
  if (type === 'bool') return operation(type, (p: boolean) => !p)
  return type === 'scalar'
    ? operation(type, (x: number) => -x)
    : operation(type, (t: Components) => scaled(t, -1))
}

const methods = new Map<Type, Map<string, Operation>>()

/** The methods of a type, by name. */
export function methodsOf(type: Type): ReadonlyMap<string, Operation> {
  let table = methods.get(type)
  if (table) return table
  methods.set(type, (table = new Map()))
  if (!isShape(type)) return table
  COMPONENT_NAMES[type].forEach((name, i) =>
    table.set(
      name,
      operation('scalar', (t: Components) => t[i]),
    ),
  )
  if (type !== 'vector') table.set('T', operation(type, transposed))
  if (type === 'tensor' || type === 'symmTensor') table.set('diag', operation('vector', diagonal))
  if (type === 'tensor') {
    COMPONENT_NAMES.vector.forEach((name, i) =>
      table.set(
        name,
        operation('vector', (t: Components) => rowsOf(t)[i]),
      ),
    )
  }
  return table
}
