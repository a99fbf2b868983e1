/** How many numbers make an item of each numeric `List<T>`, and whether they are integers. */
export const NUMERIC_TYPES = {
  scalar: { width: 1, integer: false },
  vector: { width: 3, integer: false },
  sphericalTensor: { width: 1, integer: false },
  symmTensor: { width: 6, integer: false },
  tensor: { width: 9, integer: false },
  complex: { width: 2, integer: false },
  label: { width: 1, integer: true },
  edge: { width: 2, integer: true },
  bool: { width: 1, integer: true },
} as const

/** The T of a numeric `List<T>`. */
export type NumericType = keyof typeof NUMERIC_TYPES

/** The kinds of value that fields have. */
export type ValueType = 'scalar' | 'vector' | 'sphericalTensor' | 'symmTensor' | 'tensor'

/** Whether an item of this type is written between parentheses. */
export function isBracketed(type: NumericType): boolean {
  return NUMERIC_TYPES[type].width > 1 || type === 'sphericalTensor'
}

/** A `List<T>` of numbers. A long one is not converted, nor checked, until its numbers are asked for. */
export interface NumericList {
  readonly type: NumericType
  /** As stated in the file; `numbers` checks it. */
  readonly count: number
  /** Written `N{v}`: `numbers` holds one item, which stands for all. */
  readonly repeated: boolean
  /** The components, item after item. Throws a `FoamError` where the list is malformed. */
  numbers(): Float64Array
}

/** A `List<word>` or `List<string>`. */
export interface TextList {
  readonly type: 'word' | 'string'
  readonly count: number
  readonly repeated: boolean
  readonly items: readonly string[]
}

/** The content of a `List<T>` token. */
export type CompoundList = NumericList | TextList

/** The type that has this many components between parentheses. */
export function typeOfWidth(width: number): ValueType | undefined {
  return (['vector', 'sphericalTensor', 'symmTensor', 'tensor'] as const).find(
    (type) => NUMERIC_TYPES[type].width === width,
  )
}
