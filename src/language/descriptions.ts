// What the editor says of types and keys.
import type { KeyDefinition, Lookup } from '../catalogue/model'
import { part } from '../catalogue/parts'

/** The line about a type, key or directive, if there is one. */
export function describe(name: string): string | undefined {
  const meanings = part('meanings')
  return Object.hasOwn(meanings, name) ? meanings[name] : undefined
}

/** The objects that a type may look up by name while it runs. */
export function describeLookups(lookups: readonly Lookup[] = []): string | undefined {
  const names = [...new Set(lookups.flatMap(({ name }) => name ?? []))]
  return names.length > 0 ? `May look up ${names.map((name) => `\`${name}\``).join(', ')}.` : undefined
}

/** A key's type, whether it is required, and its default. */
export function describeKey({ type, required, options, default: value, defaultFrom }: KeyDefinition): string {
  const fallback = Array.isArray(value)
    ? `(${value.join(' ')})`
    : (value ?? (defaultFrom && `as ${defaultFrom}`))
  const need = required === true ? ', required' : fallback === undefined ? '' : `, default ${fallback}`
  return (options ? options.join(' | ') : type) + need
}
