import { wordOf } from '../../../case/layout'
import { suggest } from '../../../catalogue/finding'
import type { Checker } from '../../checker'
import type { Rule } from '../../rule'
import { remembered } from '../../shared/remembered'
import { affordableSearches } from '../../shared/slip-search'

/** For each name, the first field that has it. */
const said = remembered<Checker, Map<string, string>>(() => new Map())

/** A condition is for a patch that the mesh does not have. In further fields the same name is only a note. */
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
      const severity =
        said(checker).has(keyword) && said(checker).get(keyword) !== field.name ? 'info' : 'warning'
      if (severity === 'warning') said(checker).set(keyword, field.name)
      checker.report(field.file, { severity, code: 'unknown-patch', message, at, ...repairs })
    }
  },
}
