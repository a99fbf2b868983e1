// The parts that the generated types are made of.
import type { FieldValues } from '../fields/field'
import type { Vector } from '../values/dictionary'
import type { Foam } from '../values/foam'
import type { Input, InputObject } from '../values/input'

export type { Foam, Input, InputObject, Vector }

/** xx, xy, xz, yy, yz, zz. */
export type SymmTensor = readonly [number, number, number, number, number, number]
/** xx, xy, xz, yx and so on, row by row. */
export type Tensor = readonly [number, number, number, number, number, number, number, number, number]
/** A value of any field. */
export type Quantity = number | Vector | SymmTensor | Tensor | readonly [number]
/** The exponents of kg, m, s, K, mol, A and cd; those left out are 0. */
export type Exponents = readonly number[]
/** A value, bare or with its dimensions. */
export type WithDimensions<T> = T | { readonly dimensions: Exponents; readonly value: T }
/** One value for all, a function of position, or the values themselves. */
export type FieldOf<T> = T | ((position: Vector) => T) | Float64Array | FieldValues

/** Room for what the catalogue does not know. */
export interface Extra {
  /** Entries that are written as they are. Reading puts the entries that the type does not have here. */
  extra?: InputObject
}

/** The escape hatch: a dictionary that is written as it is, whatever type it names. */
export interface Unchecked {
  readonly unchecked: InputObject
  /** With this every member of a union has a `type`, so the compiler answers a misspelt one with the nearest name. */
  readonly [key: `type${string}`]: undefined
}

/** The union of some types, each with its name under the key `Selector`. */
export type Selection<Types, Selector extends string> =
  | { [Name in keyof Types]: { readonly [Key in Selector]: Name } & Types[Name] }[keyof Types]
  | (Unchecked & { readonly [Key in Selector]?: undefined })

/**
 * A selection as a writer takes it. Without the absent selector of `Unchecked`, the compiler still sees a vector
 * in `{ ...old, Ubar: [1, 0, 0] }`.
 */
export type Given<Selected> = Exclude<Selected, Unchecked> | Unchecked

/** The arguments of a scheme that has none. */
export interface NoArguments {
  readonly flux?: undefined
}

/** The union of some schemes. `ignored` holds what follows a scheme in its entry, which OpenFOAM never reads. */
export type SchemeOf<Types> = {
  [Name in keyof Types]:
    | ({ readonly type: Name; readonly ignored?: Foam } & Types[Name])
    | (object extends Types[Name] ? Name : never)
}[keyof Types]
