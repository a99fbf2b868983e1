import { isDerivedField } from '../../../catalogue/quantities'
import type { Rule } from '../../rule'
import { withoutEquation } from '../../shared/equations'
import { fieldNames } from '../../shared/names'

/** An option is for a field that the case has, but that has no equation. */
export const sourceWithoutEquation: Rule = {
  activeObject(object, checker) {
    if (object.type.family === 'functionObject' || object.weight.read === false) return
    // A name that is no field at all is reported as that.
    const names = fieldNames(object).filter(
      ({ value, kind }) => kind === 'word' && (checker.needs?.fields.has(value) || isDerivedField(value)),
    )
    for (const { value, at } of names) {
      const finding = withoutEquation(checker, 'source', value, at)
      if (finding) checker.report(object.file, { ...finding, code: 'no-equation', severity: 'warning' })
    }
  },
}
