import { isDerivedField } from '../../../catalogue/quantities'
import type { Checker } from '../../checker'
import type { Rule } from '../../rule'
import { fieldsAdded } from '../../shared/function-objects'
import { namesIn, unknownNames } from '../../shared/names'
import { remembered } from '../../shared/remembered'

/** All fields of a region but the derived ones; `undefined` if they cannot be known. */
const knownFields = remembered(({ needs, layout }: Checker): ReadonlySet<string> | undefined => {
  if (!needs?.complete) return undefined
  const [written, added] = [layout.fieldFiles(), fieldsAdded(layout)]
  return written.length > 0 && added ? new Set([...written, ...needs.fields.keys(), ...added]) : undefined
})

/** An option or a function object names a field that the case does not have. */
export const unknownField: Rule = {
  activeObject({ file, type, weight, find }, checker) {
    const known = knownFields(checker)
    if (!known) return
    const names = Object.entries(type.keys)
      .flatMap(([name, { role }]) => (role === 'fieldNames' ? namesIn(find(name)) : []))
      .filter(({ value, kind }) => kind === 'word' && !isDerivedField(value))
    for (const finding of unknownNames(names, known, 'field'))
      checker.report(file, { severity: 'warning', code: 'unknown-field', ...finding }, weight)
  },
}
