// The other names that a type or key goes by.
import type { Catalogue } from './catalogue'
import { kinOf } from './families'
import type { CatalogueType } from './model'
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

/** In words, what a release has in the place of a type, or of a key of a type, if that takes more than a name. */
function reshapedAs(
  kind: 'type' | 'key',
  family: string,
  name: string,
  has: (other: string) => boolean,
): string {
  const rows = part('renames').filter(
    (row) => row.kind === kind && row.reshaped && row.families?.some((own) => kinOf(family).includes(own)),
  )
  const row = rows.find(({ from, to }) => (from === name && has(to)) || (to === name && has(from)))
  if (!row) return ''
  return row.from === name ? ` It has ${row.to} instead. ${row.reshaped}` : ` It has ${row.from} instead.`
}

/** What a release has in the place of a type that it lacks; empty if nothing is known. */
export function typeInstead(catalogue: Catalogue, families: readonly string[], name: string): string {
  const has = (other: string): boolean => catalogue.select(families, other) !== undefined
  const renamed = otherTypeNames(families[0], name).find((other) => has(other.name))
  return renamed ? ` It has ${renamed.name} instead.` : reshapedAs('type', families[0], name, has)
}

/** What a type has in the place of a key that it lacks; empty if nothing is known. */
export function keyInstead({ family = '', keys }: Partial<CatalogueType>, name: string): string {
  return reshapedAs('key', family, name, (other) => Object.hasOwn(keys!, other))
}
