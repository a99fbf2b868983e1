// The other names that a type or key goes by.
import { kinOf } from './families'
import { part, type Rename } from './parts'

/** Stands in a name for the type of the fields that an option acts on: `scalar`, `vector` and so on. */
export const RANK = '<rank>'

/** Another name, with the keys that must be given under it and those that it implies. */
export interface OtherName {
  readonly name: string
  readonly gained: Readonly<Record<string, string>>
  readonly implied: Readonly<Record<string, string>>
}

/** The renames that change nothing but a name, and maybe add a key, for the types or keys of a family. */
function plainRenames(kind: Rename['kind'], family: string): Rename[] {
  const kin = kinOf(family)
  return part('renames').filter(
    (row) => row.kind === kind && !row.reshaped && row.families?.some((own) => kin.includes(own)),
  )
}

/** All the names that renames lead to from one, forwards and backwards, nearest first. */
function reachable(rows: readonly Rename[], start: string): OtherName[] {
  const found: OtherName[] = [{ name: start, gained: {}, implied: {} }]
  for (const { name, gained, implied } of found) {
    for (const { from, to, adds } of rows) {
      const isNew = (other: string): boolean => !found.some((own) => own.name === other)
      if (from === name && isNew(to)) found.push({ name: to, gained: { ...gained, ...adds }, implied })
      if (to === name && isNew(from)) found.push({ name: from, gained, implied: { ...implied, ...adds } })
    }
  }
  return found.slice(1)
}

/** What a type is called in other releases. */
export function otherTypeNames(family: string, name: string): OtherName[] {
  return reachable(plainRenames('type', family), name)
}

/** What a key of a type is called in other releases. */
export function otherKeyNames(family: string, lineage: readonly string[], key: string): string[] {
  const rows = plainRenames('key', family).filter(
    ({ types }) => types?.some((own) => lineage.includes(own)) ?? true,
  )
  return reachable(rows, key).map(({ name }) => name)
}
