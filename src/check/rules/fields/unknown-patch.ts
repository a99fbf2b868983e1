import { wordOf } from '../../../case/layout'
import { suggest } from '../../../catalogue/finding'
import type { Rule } from '../../rule'
import { affordableSearches } from '../../shared/slip-search'

/** A condition is for a patch that the mesh does not have. */
export const conditionWithoutPatch: Rule = {
  boundaryField({ field, patches, bare, spare }, checker) {
    // While a patch has no condition, a spare entry is taken for a slip of it.
    if (bare.length > 0 || checker.preparation.isOpaque) return
    const names = patches.map(({ name }) => name)
    for (const [i, { keyword, at, dictionary }] of spare.entries()) {
      // An entry for the front and back of a case that has since changed does no harm.
      if (wordOf(dictionary!.exact('type')) === 'empty') continue
      const { advice, repairs } = suggest(keyword, i < affordableSearches(names.length) ? names : [], at)
      const message = `The mesh has no patch ${keyword}.${advice}`
      checker.report(field.file, { severity: 'warning', code: 'unknown-patch', message, at, ...repairs })
    }
  },
}
