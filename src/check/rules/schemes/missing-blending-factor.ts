import { faceFieldOf } from '../../../case/blend-loading'
import { wordOf } from '../../../case/layout'
import type { Role } from '../../../catalogue/model'
import type { Entries } from '../../../values/entries'
import type { Checker } from '../../checker'
import type { Rule } from '../../rule'
import { functionsOwner } from '../../shared/function-objects'

const code = 'missing-blending-factor'

const names = (object: Entries, field: string): boolean =>
  ['fields', 'field', 'result', 'objects'].some((key) =>
    object.exact(key)?.tokens?.some(({ value }) => value === field),
  )

function whatLacks(factor: string, objects: readonly Entries[], checker: Checker): string | undefined {
  const { layout, preparation, catalogue } = checker
  const plays = (object: Entries, role: Role): boolean =>
    catalogue.get('functionObject', wordOf(object.exact('type')) ?? '')?.roles?.includes(role) ?? false
  if (objects.some((object) => plays(object, 'makesBlendingFactor'))) return undefined
  const [provider] = objects.filter(
    (object) => names(object, factor) && wordOf(object.exact('type')) !== 'writeObjects',
  )
  if (!provider) return `a function object that loads ${factor}`
  if (wordOf(provider.exact('type')) !== 'readFields') return undefined
  const runsOnce = ['executeControl', 'writeControl'].every((key) => wordOf(provider.exact(key)) === 'none')
  if (!plays(provider, 'keepsFields') && !(runsOnce && plays(provider, 'runsAtStart')))
    return `${factor} at every step, and in this release readFields does not keep it`
  const path = layout.name(`${layout.startTime}/${factor}`)
  return layout.fieldFile(factor) || preparation.makes(path) ? undefined : `the file ${path}`
}

/** `localBlended` will not find the field that says how to blend: now, or after a restart. */
export const missingBlendingFactor: Rule = {
  schemePart({ file, term, type, token }, checker) {
    const { layout } = checker
    const field = type.name === 'localBlended' && /,([\w.]+)\)$/.exec(term)?.[1]
    if (!field || !checker.needs || layout.control?.has('libs')) return
    const factor = faceFieldOf(field)
    const objects = [...(functionsOwner(layout)?.dictionary ?? [])].flatMap(
      ({ dictionary }) => dictionary ?? [],
    )
    const advice = 'foamdict blend writes all that it needs.'
    const lacking = whatLacks(factor, objects, checker)
    if (lacking) return checker.error(file, code, `localBlended needs ${lacking}. ${advice}`, token.at)
    const having = (name: string): boolean =>
      objects.some((own) => wordOf(own.exact('type')) === name && names(own, factor))
    if (
      wordOf(layout.control?.find('startFrom')) !== 'latestTime' ||
      !having('readFields') ||
      having('writeObjects')
    )
      return
    const message = `Nothing writes ${factor} with the results, so a restart will not find it. ${advice}`
    checker.report(file, { severity: 'warning', code, message, at: token.at })
  },
}
