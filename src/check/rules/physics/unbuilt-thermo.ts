import { wordOf } from '../../../case/layout'
import { whyUnbuilt } from '../../../catalogue/thermo'
import type { Rule } from '../../rule'

const code = 'unbuilt-thermo'

/** `thermoType` is of a type that the solver does not take, or a combination that the release was not built with. */
export const unbuiltThermo: Rule = {
  thermoType({ file, by, owner, parts, needs }, checker) {
    const { catalogue } = checker
    const type = wordOf(parts.exact('type')) ?? ''
    const weight = { read: !checker.mayHaveOwnTypes() && !catalogue.isAhead }
    const isSolid = (name: string): boolean =>
      catalogue.get('thermoModel', name)?.roles?.includes('solid') ?? false
    const taken =
      needs.thermoTypes ??
      catalogue
        .names('thermoModel')
        .filter((name) => isSolid(name) === (needs.application.physics === 'solid'))
    if (!taken.includes(type)) {
      const message = `${by} takes a thermo of type ${taken.join(' or ')} here, and not ${type}.`
      return checker.error(file, code, message, parts.exact('type')?.tokens?.[0]?.at, weight)
    }
    const why = whyUnbuilt(catalogue, (part) => wordOf(parts.exact(part)) ?? '')
    if (why) checker.error(file, code, why, owner.at, weight)
  },
}
