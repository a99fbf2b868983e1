import type { Rule } from '../../rule'
import { withoutEquation } from '../../shared/equations'

const code = 'no-equation'

/** A relaxation factor or a residual is for a field that has no equation. */
export const settingWithoutEquation: Rule = {
  relaxationFactor({ file, entry: { keyword, pattern, at }, kind }, checker) {
    const finding = pattern || kind === 'fields' ? undefined : withoutEquation(checker, 'factor', keyword, at)
    if (finding) checker.report(file, { ...finding, code })
  },

  residualControl({ file, owner }, checker) {
    for (const { keyword, pattern, at } of owner.dictionary!) {
      const finding = pattern ? undefined : withoutEquation(checker, 'residual', keyword, at)
      if (finding) checker.report(file, { ...finding, code })
    }
  },
}
