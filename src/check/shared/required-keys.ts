// Keys that a dictionary must have, where the catalogue has no type for it.
import { keysOfKind } from '../../catalogue/files'
import type { KeyDefinition } from '../../catalogue/model'
import type { Entry } from '../../values/entries'
import type { Checker } from '../checker'
import type { CheckedFile } from '../files'

/** A key that must be there. If it is a dictionary, it may hold anything. */
export function required(type: string): KeyDefinition {
  return { type, required: true, open: true }
}

/** Some keys of a kind of file, which the application at hand must find there. Those that the release lacks are left out. */
export function needed({ layout }: Checker, kind: string, ...names: string[]): Record<string, KeyDefinition> {
  const keys = keysOfKind(kind, layout.release)
  // A phase may have its name after a key.
  const known = names.map((name) => [name, keys[name.split('.')[0]]] as const).filter(([, key]) => key)
  return Object.fromEntries(known.map(([name, key]) => [name, { ...key, ...required(key.type) }]))
}

/** Those of some keys that are required. */
export function onlyRequired(
  keys: Readonly<Record<string, KeyDefinition>> = {},
  except: readonly string[] = [],
): Record<string, KeyDefinition> {
  return Object.fromEntries(
    Object.entries(keys).filter(([name, key]) => key.required === true && !except.includes(name)),
  )
}

/** Judges the keys that `by` reads from a dictionary, and leaves its others alone. */
export function requireKeys(
  checker: Checker,
  file: CheckedFile,
  owner: Entry,
  by: string,
  keys: Record<string, KeyDefinition>,
): void {
  checker.judge(file, { owner: owner.dictionary }, (validator) =>
    validator.keys({ name: by, keys }, owner, { shared: true }),
  )
}
