// One type that stands for the forms that it has in several releases.
import type { CatalogueType, KeyDefinition } from './model'

function union<T>(a: readonly T[] | undefined, b: readonly T[] | undefined): T[] | undefined {
  return a && b && [...new Set([...a, ...b])]
}

const NO_CONDITION = {
  when: undefined,
  unless: undefined,
  given: undefined,
  without: undefined,
  refused: undefined,
}

/** Keys that accept what either release does, spelled as the older one does. */
function eitherKeys(older: CatalogueType['keys'], newer: CatalogueType['keys']): CatalogueType['keys'] {
  const keys: Record<string, KeyDefinition> = Object.create(null)
  for (const name of new Set([...Object.keys(older), ...Object.keys(newer)])) {
    const [a, b] = [older[name], newer[name]]
    const agreed = a?.required === true && b?.required === true && a.in === b.in
    const required = agreed || (a?.required || b?.required ? 'conditional' : undefined)
    const type =
      !a || !b || a.type === b.type
        ? (a ?? b).type
        : /^(?:Patch)?Function1/.test(b.type)
          ? b.type
          : a.keys || a.type === 'enum'
            ? a.type
            : 'any'
    const both = a &&
      b && {
        options: union(a.options, b.options),
        aliases: [...(a.aliases ?? []), ...(b.aliases ?? [])],
        keys: a.keys && b.keys && eitherKeys(a.keys, b.keys),
      }
    keys[name] = { ...(a ?? b), ...both, type, required, ...NO_CONDITION }
  }
  return keys
}

/** A type that accepts what either of two does. */
export function either(older: CatalogueType, newer: CatalogueType): CatalogueType {
  const coeffs = older.coeffs &&
    newer.coeffs && {
      names: union(older.coeffs.names, newer.coeffs.names)!,
      inline: older.coeffs.inline || newer.coeffs.inline,
    }
  return {
    ...newer,
    ...older,
    aliases: [newer.name, ...(newer.aliases ?? []), ...(older.aliases ?? [])],
    valueTypes: union(older.valueTypes, newer.valueTypes),
    matrices: union(older.matrices, newer.matrices),
    open: older.open || newer.open,
    oneOf: undefined,
    coeffs: coeffs ?? older.coeffs ?? newer.coeffs,
    keys: eitherKeys(older.keys, newer.keys),
    forms: [...older.forms, ...newer.forms],
  }
}
