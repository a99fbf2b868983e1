// The facts of one release, while they are put together.
import type { KeyDefinition, TypeFacts } from '../../../src/catalogue/model'

type Mutable<T> = { -readonly [K in keyof T]: T[K] }

export type Key = Mutable<Omit<KeyDefinition, 'keys'>> & { keys?: Keys }
export type Keys = Record<string, Key>

/** A type. Until its inheritance is resolved, `keys` are those in which it differs from what it `extends`. */
export type Entry = Mutable<Omit<TypeFacts, 'keys'>> & {
  keys?: Keys
  /** The inherited keys that it does not have. */
  drops?: string[]
}

/** The types of each family, by name. */
export type Facts = Map<string, Map<string, Entry>>

/** An object without its empty properties. */
export function pruned<T extends object>(object: T): T {
  const isEmpty = (value: unknown): boolean =>
    value === undefined || value === null || (typeof value === 'object' && Object.keys(value).length === 0)
  return Object.fromEntries(Object.entries(object).filter(([, value]) => !isEmpty(value))) as T
}

/** A key without what says when it is needed. */
export function unconditional(key: Key): Key {
  return pruned({ ...key, when: undefined, unless: undefined, given: undefined, without: undefined })
}

/** Compares by code unit, so that the order is the same in every locale. */
export const ascending = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0)

export function sortedKeys<T>(object: Record<string, T>): Record<string, T> {
  return Object.fromEntries(Object.entries(object).sort(([a], [b]) => ascending(a, b)))
}
