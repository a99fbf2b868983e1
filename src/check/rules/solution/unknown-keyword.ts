import { suggest } from '../../../catalogue/finding'
import type { Rule } from '../../rule'

/** `relaxationFactors` holds another dictionary than `fields` and `equations`. */
export const unknownRelaxationKind: Rule = {
  relaxationFactors({ file, entries, kinds }, checker) {
    // With neither of the two, OpenFOAM takes every entry for a number.
    const read = !kinds.some((kind) => entries.exact(kind))
    for (const { keyword, at, dictionary } of entries) {
      if (!dictionary || kinds.includes(keyword)) continue
      const { advice, repairs } = suggest(keyword, kinds, at)
      const message = `relaxationFactors holds only fields and equations.${advice}`
      checker.report(file, { severity: 'error', code: 'unknown-keyword', message, at, ...repairs }, { read })
    }
  },
}
