// What the steps that fit a typed value to a release share.
import type { CatalogueType } from '../../catalogue/model'
import type { Loose } from '../names'

/** Changes a typed value in place. `name` is that of its entry. */
export type Step = (type: CatalogueType, spec: Loose, name: string) => void

/** Removes some keys, and gives the first value that was there. */
export function take(spec: Loose, ...keys: string[]): unknown {
  const value = keys.map((key) => spec[key]).find((own) => own !== undefined)
  for (const key of keys) delete spec[key]
  return value
}

/** The values that a writer supplies for the required keys that are not given. */
export function supplied(keys: CatalogueType['keys'], spec: Loose): Loose {
  const lacking = Object.entries(keys).filter(
    ([name, { required, supplied: own, aliases = [] }]) =>
      (required === true || own?.always) &&
      own?.value !== undefined &&
      [name, ...aliases].every((key) => spec[key] === undefined),
  )
  return Object.fromEntries(lacking.map(([name, key]) => [name, key.supplied!.value]))
}
