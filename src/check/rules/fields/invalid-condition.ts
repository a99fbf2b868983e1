import { spelledKeyword } from '../../../values/entries'
import type { Rule } from '../../rule'
import type { Condition } from '../../subjects/boundary'

/** How long the lists of a condition must be, if it is for just one patch. */
function sizeOf({ family, patches }: Condition): { count: number; of: string } | undefined {
  if (family !== 'patchField' || patches.length !== 1) return undefined
  const [{ size: count, name, type }] = patches
  return count === undefined || type === 'empty' ? undefined : { count, of: `${name} has ${count} faces` }
}

/** The type and keys of a boundary condition against the catalogue, and its lists against its patch. */
export const invalidCondition: Rule = {
  condition(condition, checker) {
    const { field, entry, family } = condition
    const around = { valueType: field.valueType, size: sizeOf(condition) }
    checker.judge(field.file, { read: field.read, owner: entry.dictionary }, (validator) =>
      validator.typed([family], { ...entry, keyword: spelledKeyword(entry) }, around),
    )
  },
}
