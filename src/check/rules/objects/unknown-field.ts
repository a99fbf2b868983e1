import { isDerivedField } from '../../../catalogue/quantities'
import type { Checker } from '../../checker'
import type { Rule } from '../../rule'
import { fieldsAdded, functionEntries, functionsOwner } from '../../shared/function-objects'
import { fieldNames, unknownNames } from '../../shared/names'
import { remembered } from '../../shared/remembered'

/** All fields of a region but the derived ones; `undefined` if they cannot be known. */
const knownFields = remembered(({ needs, layout }: Checker): ReadonlySet<string> | undefined => {
  if (!needs?.complete) return undefined
  const [written, added] = [layout.fieldFiles(), fieldsAdded(layout)]
  return written.length > 0 && added ? new Set([...written, ...needs.fields.keys(), ...added]) : undefined
})

const MEAN = /Mean$/

/** Whether means are taken: by a function object that does, or by one that is not known. */
const takesMeans = remembered((checker: Checker): boolean => {
  const types = functionEntries(checker.layout).map((entry) => checker.typeOf(['functionObject'], entry))
  return (
    types.some(
      (type) => !type || type.roles?.includes('averages') || type.roles?.includes('makesBlendingFactor'),
    ) || functionsOwner(checker.layout)?.dictionary?.partial === true
  )
})

/** An option or a function object names a field that the case does not have. */
export const unknownField: Rule = {
  activeObject(object, checker) {
    const { file, weight } = object
    const names = fieldNames(object).filter(({ kind }) => kind === 'word')
    const means = checker.needs
      ? names.filter(
          ({ value }) => MEAN.test(value) && !takesMeans(checker) && !checker.layout.fieldFile(value),
        )
      : []
    for (const { value, at } of means)
      checker.warn(file, 'unknown-field', `There is no field ${value}: no fieldAverage makes it.`, at)
    const known = knownFields(checker)
    const plain = names.filter(({ value }) => !isDerivedField(value))
    for (const finding of known ? unknownNames(plain, known, 'field') : [])
      checker.report(file, { severity: 'warning', code: 'unknown-field', ...finding }, weight)
  },
}
