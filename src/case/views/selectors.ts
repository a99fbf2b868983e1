// Keys that select a model, and that releases call differently.
import type { Catalogue } from '../../catalogue/catalogue'
import type { KeyDefinition } from '../../catalogue/model'
import { otherKeyNames, otherTypeNames } from '../../catalogue/renames'
import type { Loose } from '../../writers/names'

/** A value with such keys and their models as the release has them: `transportModel Newtonian` as `viscosityModel constant`. */
export function withOwnSelectors(
  catalogue: Catalogue,
  keys: Readonly<Record<string, KeyDefinition>>,
  value: Loose,
): Loose {
  const entries = Object.entries(value).map(([name, given]) => {
    const own = Object.hasOwn(keys, name)
      ? undefined
      : Object.keys(keys).find((key) => otherKeyNames(keys[key].type, [], name).includes(key))
    if (!own || typeof given !== 'string') return [own ?? name, given]
    const family = keys[own].type
    const renamed = otherTypeNames(family, given).find((other) => catalogue.get(family, other.name))
    return [own, renamed?.name ?? given]
  })
  return Object.fromEntries(entries)
}
