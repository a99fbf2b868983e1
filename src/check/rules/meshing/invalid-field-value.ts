import { suggest } from '../../../catalogue/finding'
import { isText } from '../../../values/token'
import type { Rule } from '../../rule'
import { unknownNames } from '../../shared/names'
import { numberIn } from '../../shared/values'

const VALUE_TYPES = ['scalar', 'vector', 'sphericalTensor', 'symmTensor', 'tensor'] as const
const kindOf = (geometry: string, type: string): string =>
  `${geometry}${type[0].toUpperCase()}${type.slice(1)}FieldValue`
const KINDS = new Map(
  ['vol', 'area'].flatMap((geometry) => VALUE_TYPES.map((type) => [kindOf(geometry, type), type])),
)

/** What setFields is to set: its kind, its field and its value. It passes over a field that is not there. */
export const invalidFieldValue: Rule = {
  fieldValue({ file, kind, name, value }, checker) {
    const { layout, preparation } = checker
    const type = KINDS.get(String(kind.value))
    if (!type || !value) {
      const { advice, repairs } = suggest(String(kind.value), type ? [] : KINDS.keys(), kind.at)
      const message = `Each value to set is given as its kind, its field and the value: volScalarFieldValue T 300.${advice}`
      return checker.report(file, { severity: 'error', code: 'wrong-type', message, at: kind.at, ...repairs })
    }
    checker.judge(file, {}, (validator) => validator.value({ type }, value, {}))
    if (
      name?.value === 'T' &&
      numberIn(value)! <= 0 &&
      checker.needs?.application.physics?.startsWith('thermo')
    )
      checker.error(
        file,
        'bad-value',
        `${checker.needs.name} takes T as absolute, in kelvin.`,
        value.tokens![0].at,
      )
    const fields =
      String(kind.value).startsWith('vol') && !preparation.isOpaque && layout.regions.length === 0
        ? layout.fieldFiles()
        : []
    if (fields.length === 0 || !isText(name) || preparation.makes(`${layout.startTime}/${name.value}`)) return
    for (const finding of unknownNames(
      [name],
      new Set(fields.map((own) => own.replace(/\.(?:orig|org)$/, ''))),
      'field',
    ))
      checker.report(file, { severity: 'warning', code: 'unknown-field', ...finding })
  },
}
