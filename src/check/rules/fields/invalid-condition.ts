import { spelledKeyword } from '../../../values/entries'
import type { Checker } from '../../checker'
import type { Rule } from '../../rule'
import type { Condition } from '../../subjects/boundary'

/** How long the lists of a condition must be, if it is for just one patch. */
function sizeOf(
  { family, patches }: Condition,
  { catalogue }: Checker,
): { count: number; of: string } | undefined {
  if (family !== 'patchField' || patches.length !== 1) return undefined
  const [{ size: count, name, type }] = patches
  const isStitched = catalogue.get('patch', type)?.roles?.includes('stitched')
  return count === undefined || type === 'empty' || isStitched
    ? undefined
    : { count, of: `${name} has ${count} faces` }
}

/** The type and keys of a boundary condition against the catalogue, and its lists against its patch. */
export const invalidCondition: Rule = {
  condition(condition, checker) {
    const { field, entry, family } = condition
    const around = {
      valueType: field.valueType,
      size: sizeOf(condition, checker),
      isOwnerSide: () => condition.patches.some(({ name }) => checker.layout.isOwnerSide(name)),
    }
    checker.judge(field.file, { read: field.read, owner: entry.dictionary }, (validator) =>
      validator.typed([family], { ...entry, keyword: spelledKeyword(entry) }, around),
    )
  },
}
