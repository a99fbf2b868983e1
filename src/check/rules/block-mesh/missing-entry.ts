import type { Rule } from '../../rule'

/** A cyclic patch does not say what it is coupled to. */
export const missingNeighbour: Rule = {
  blockPatch({ file, patch: { name, type }, entry }, checker) {
    if (
      (type !== 'cyclic' && type !== 'cyclicAMI') ||
      ['neighbourPatch', 'coupleGroup'].some((key) => entry.dictionary!.exact(key))
    )
      return
    checker.error(file, 'missing-entry', `The cyclic patch ${name} needs the entry neighbourPatch.`, entry.at)
  },
}
