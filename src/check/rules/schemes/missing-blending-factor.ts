import { wordOf } from '../../../case/layout'
import type { Entries } from '../../../values/entries'
import type { Checker } from '../../checker'
import type { Rule } from '../../rule'
import { functionsOwner } from '../../shared/function-objects'

const typeOf = (object: Entries): string => wordOf(object.exact('type')) ?? ''

function whatLacks(factor: string, { layout, preparation, catalogue }: Checker): string | undefined {
  const objects = [...(functionsOwner(layout)?.dictionary ?? [])].flatMap(({ dictionary }) =>
    dictionary ? [dictionary] : [],
  )
  const names = (object: Entries, key: string): boolean =>
    object.exact(key)?.tokens?.some(({ value }) => value === factor) ?? false
  const provides = (object: Entries): boolean =>
    catalogue.get('functionObject', typeOf(object))?.roles?.includes('makesBlendingFactor') ||
    ['fields', 'field', 'result'].some((key) => names(object, key))
  if (!objects.some(provides)) return `a readFields function object that loads ${factor}`
  const isRead = objects.some((object) => typeOf(object) === 'readFields' && names(object, 'fields'))
  const path = layout.name(`${layout.startTime}/${factor}`)
  return isRead && !layout.fieldFile(factor) && !preparation.makes(path) ? `the file ${path}` : undefined
}

/** `localBlended` will not find the field that says how to blend. */
export const missingBlendingFactor: Rule = {
  schemePart({ file, term, type, token }, checker) {
    const field = type.name === 'localBlended' && /,([\w.]+)\)$/.exec(term)?.[1]
    if (!field || !checker.needs || checker.layout.control?.has('libs')) return
    const lacking = whatLacks(`${field}BlendingFactor`, checker)
    if (!lacking) return
    const message = `localBlended needs ${lacking}. foamdict blend writes all that it needs.`
    checker.error(file, 'missing-blending-factor', message, token.at)
  },
}
