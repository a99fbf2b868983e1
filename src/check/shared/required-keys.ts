// Keys that a dictionary must have, where the catalogue has no type for it.
import type { KeyDefinition } from '../../catalogue/model'
import type { Entry } from '../../values/entries'
import type { Checker } from '../checker'
import type { CheckedFile } from '../files'

/** A key that must be there. If it is a dictionary, it may hold anything. */
export function required(type: string, options?: string[]): KeyDefinition {
  return { type, required: true, options, open: true }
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
