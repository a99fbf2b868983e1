import { wordToken } from '../../../values/token'
import type { Rule } from '../../rule'
import { unknownNames } from '../../shared/names'

/** A refinement or a layer is for a name that no geometry or patch has. */
export const idleRefinement: Rule = {
  idleRefinements({ file, entries, known, noun }, checker) {
    const names = entries.map(({ keyword, at }) => wordToken(keyword, at))
    for (const finding of unknownNames(names, known, noun))
      checker.report(file, {
        severity: 'warning',
        code: 'ignored-entry',
        ...finding,
        message: `snappyHexMesh passes over this. ${finding.message}`,
      })
  },
}
