import { wordOf } from '../../../case/layout'
import { Catalogue } from '../../../catalogue/catalogue'
import { describeRelease } from '../../../releases/release'
import type { Rule } from '../../rule'

const code = 'unbuilt-thermo'
/** The parts that name a physics in the catalogue, in order. */
const PHYSICS = ['transport', 'thermo', 'equationOfState', 'energy']
const MOST_OFFERED = 4

/** The built combinations that differ least from some parts, each as the parts to change. */
function nearestBuilt(catalogue: Catalogue, given: readonly string[], holder: string): string[] {
  const changes = catalogue
    .names('thermoPackage')
    .filter((name) => catalogue.get('thermoPackage', name)!.builtFor!.includes(holder))
    .map((name) => name.split(' ').flatMap((own, i) => (own === given[i] ? [] : `${PHYSICS[i]} ${own}`)))
  const fewest = Math.min(...changes.map(({ length }) => length))
  return changes.filter(({ length }) => length === fewest).map((own) => own.join(' with ')).slice(0, MOST_OFFERED)
}

/** `thermoType` is of a type that the solver does not take, or a combination that the release was not built with. */
export const unbuiltThermo: Rule = {
  thermoType({ file, by, owner, parts, needs }, checker) {
    const { catalogue } = checker
    const [type, mixture, ...physics] = ['type', 'mixture', ...PHYSICS].map((part) => wordOf(parts.exact(part)) ?? '')
    const weight = { read: !checker.mayHaveOwnTypes() && !catalogue.isAhead }
    const isSolid = (name: string): boolean => catalogue.get('thermoModel', name)?.roles?.includes('solid') ?? false
    const taken = needs.thermoTypes ?? catalogue.names('thermoModel').filter((name) => isSolid(name) === (needs.application.physics === 'solid'))
    if (!taken.includes(type)) {
      const message = `${by} takes a thermo of type ${taken.join(' or ')} here, and not ${type}.`
      return checker.error(file, code, message, parts.exact('type')?.tokens?.[0]?.at, weight)
    }
    const holder = `${type} ${mixture}`
    if (catalogue.names('thermoPackage').length === 0 || catalogue.get('thermoPackage', physics.join(' '))?.builtFor!.includes(holder)) return
    const offers = nearestBuilt(catalogue, physics, holder)
    const what = offers.length > 0 ? `${physics.join(', ')} together. It has the same but for ${offers.join(', or ')}` : `the mixture ${mixture}`
    checker.error(file, code, `${describeRelease(catalogue.release)} has no ${type} with ${what}.`, owner.at, weight)
  },
}
