import type { CasePatch } from '../../../case/context'
import { replacement } from '../../../diagnostics/diagnostic'
import { nearest } from '../../../diagnostics/suggest'
import { addition } from '../../repairs'
import type { Rule } from '../../rule'
import { affordableSearches } from '../../shared/slip-search'

/** A condition to offer where the patch forces none. */
const likelyType = (field: string, { groups }: CasePatch): string =>
  field === 'U' && groups.includes('wall') ? 'noSlip' : 'zeroGradient'

/** A patch has no condition. An entry that names no patch may be its misspelt one. */
export const missingCondition: Rule = {
  boundaryField({ field: { file, name, read }, owner, bare, spare }, checker) {
    if (owner.dictionary!.partial) return
    const unclaimed = new Map(spare.map((entry) => [entry.keyword, entry]))
    for (const [i, patch] of bare.entries()) {
      const mostEdits = Math.max(1, Math.min(3, patch.name.length >> 1))
      const candidates = i < affordableSearches(spare.length) ? unclaimed.keys() : []
      const slip = unclaimed.get(nearest(patch.name, candidates, mostEdits) ?? '')
      if (slip) unclaimed.delete(slip.keyword)

      const isForced = checker.catalogue.get('patch', patch.type)?.constraint
      const type = isForced ? patch.type : likelyType(name, patch)
      const [added] = addition(owner, `${patch.name}\n{\n    type            ${type};\n}`)
      const renamed = slip?.at && replacement(`Write ${patch.name}`, slip.at, patch.name)
      const fix = renamed ?? (isForced ? added : undefined)
      const suggestions = !fix && added ? [added] : undefined

      const advice = slip ? `Is ${slip.keyword} meant to be it?` : 'Add one to boundaryField.'
      const message = `${name} has no condition for the patch ${patch.name}. ${advice}`
      const { at } = slip ?? owner
      checker.report(
        file,
        { severity: 'error', code: 'missing-condition', message, at, fix, suggestions },
        { read },
      )
    }
  },
}
