// The C++ types that #calc computes with.
import { badExpression } from '../faults'
import { shapeOf, type Components } from '../tensors'

/** An `int`, a `double` or a `bool`; the last is 1 or 0. */
export interface Numeric {
  readonly type: 'label' | 'scalar' | 'bool'
  readonly value: number
}

/** A `literal` is a C string, which is printed without quotes and read back as tokens. */
export interface Text {
  readonly type: 'word' | 'string' | 'literal'
  readonly value: string
}

/** A vector or a tensor. `integer` is for `Vector<label>`. */
export interface Tensor {
  readonly type: 'tensor'
  readonly value: Components
  readonly integer?: boolean
}

/** A `List<T>` or a `Field<T>`. */
export interface List {
  readonly type: 'list'
  readonly value: readonly CalcValue[]
}

/** Any value in a `#calc`. */
export type CalcValue = Numeric | Text | Tensor | List

/** An `int`, which wraps at 32 bits and drops a fraction. */
export const label = (value: number): Numeric => ({ type: 'label', value: value | 0 })
/** A `double`. */
export const scalar = (value: number): Numeric => ({ type: 'scalar', value })
/** A `bool`. */
export const bool = (value: boolean): Numeric => ({ type: 'bool', value: Number(value) })
/** A vector or tensor of doubles. */
export const tensor = (value: Components): Tensor => ({ type: 'tensor', value })
/** A list. */
export const list = (value: readonly CalcValue[]): List => ({ type: 'list', value })

/** Whether a value is a number or a truth. */
export function isNumeric(value: CalcValue): value is Numeric {
  return typeof value.value === 'number'
}

/** Whether a value is text. */
export function isTextual(value: CalcValue): value is Text {
  return typeof value.value === 'string'
}

/** A value's type as OpenFOAM names it. */
export function typeName(value: CalcValue): string {
  return value.type === 'tensor' ? shapeOf(value.value) : value.type === 'literal' ? 'C string' : value.type
}

/** The number that a value converts to. */
export function numberOf(value: CalcValue): number {
  if (isNumeric(value)) return value.value
  throw badExpression(`Expected a number, but found a ${typeName(value)}.`)
}

/** The components of a value that must be a vector, or any kind of tensor. */
export function componentsOf(value: CalcValue, wanted?: 'vector' | 'tensor'): Components {
  const fits = value.type === 'tensor' && (!wanted || (value.value.length === 3) === (wanted === 'vector'))
  if (fits) return value.value
  throw badExpression(`Expected a ${wanted ?? 'vector or tensor'}, but found a ${typeName(value)}.`)
}
