// Typed code names a type or key in any release's words. This finds the words of the release at hand.
import { Catalogue } from '../catalogue/catalogue'
import { kinOf } from '../catalogue/families'
import { shapeOfValue } from '../catalogue/kinds'
import type { CatalogueType } from '../catalogue/model'
import { otherKeyNames, otherTypeNames, RANK } from '../catalogue/renames'
import { NUMERIC_TYPES } from '../values/compound-list'
import { isInputObject } from '../values/input'

/** A typed value as loose data. */
export type Loose = Record<string, unknown>

/** The rank of the fields that an option acts on, as far as its values show. */
export function rankOf(spec: Loose): string {
  const [first] = Object.values((spec.sources ?? spec.injectionRateSuSp ?? spec.fieldValues ?? {}) as Loose)
  const value =
    spec.injectionRateSuSp && Array.isArray(first) ? first[0] : isInputObject(first) ? first.explicit : first
  const inner = isInputObject(value)
    ? (value.value ?? (value.values as unknown[][] | undefined)?.[0]?.[1])
    : value
  return shapeOfValue(inner) ?? ([spec.field, spec.fields].flat().includes('U') ? 'vector' : 'scalar')
}

/** `scalarCodedSource` as the table of renames has it. */
function unranked(name: string): string {
  const rank = Object.keys(NUMERIC_TYPES).find(
    (own) => name.startsWith(own) && /^[A-Z]/.test(name.slice(own.length)),
  )
  return rank ? RANK + name.slice(rank.length) : name
}

/** The type that a name stands for in a release, and the keys as that type takes them. */
export function resolveType(
  catalogue: Catalogue,
  families: readonly string[],
  name: string,
  spec: Loose,
): { type: CatalogueType; spec: Loose } | undefined {
  const own = catalogue.select(families, name)
  if (own) return { type: own, spec }
  const others = [...new Set([name, unranked(name)])].flatMap((start) => otherTypeNames(families[0], start))
  const aliases = kinOf(families[0]).flatMap(
    (family) => Catalogue.everything(catalogue.release).get(family, name)?.aliases ?? [],
  )
  for (const other of [...others, ...aliases.map((alias) => ({ name: alias, gained: {}, implied: {} }))]) {
    const type = catalogue.select(families, other.name.replace(RANK, rankOf(spec)))
    // The older type does just one of the things that the newer one can.
    if (!type || Object.entries(other.implied).some(([key, value]) => spec[key] !== value)) continue
    const kept = Object.entries(spec).filter(([key]) => !Object.hasOwn(other.implied, key))
    return { type, spec: { ...other.gained, ...Object.fromEntries(kept) } }
  }
  return undefined
}

/** Gives each key that a type does not have the name under which it has it. */
export function renameKeys({ family, lineage, keys }: CatalogueType, spec: Loose): void {
  const isRead = (name: string): boolean =>
    name in keys || Object.values(keys).some(({ aliases }) => aliases?.includes(name))
  for (const from of Object.keys(spec).filter(
    (name) => name !== 'extra' && spec[name] !== undefined && !isRead(name),
  )) {
    const to = otherKeyNames(family, lineage, from).find((name) => isRead(name) && spec[name] === undefined)
    if (to) [spec[to], spec[from]] = [spec[from], undefined]
  }
}

/** The `libs` entry that a type needs, if it needs one. Every release reads this spelling. */
export function libraryOf({ lib, listsLibrary }: CatalogueType): string[] | undefined {
  return lib && listsLibrary ? [`lib${lib}.so`] : undefined
}
