// The parts of `thermoType`: their coefficients, and the combinations that a release was built with.
import { describeRelease } from '../releases/release'
import type { Catalogue } from './catalogue'
import { thermoParts } from './files'
import type { KeyDefinition } from './model'

/** The name that `thermoType` gives for one of its parts. */
export type Parts = (part: string) => string

/** The parts that name a physics in the catalogue, in order. */
const PHYSICS = ['transport', 'thermo', 'equationOfState', 'energy']
const MOST_OFFERED = 4

/** The dictionaries that a substance must hold for some parts, each with its coefficients. */
export function coefficientsOf(catalogue: Catalogue, parts: Parts): Record<string, KeyDefinition> {
  const groups = thermoParts(catalogue.release).flatMap(([part, family]) =>
    Object.entries(catalogue.get(family, parts(part))?.keys ?? {}),
  )
  return Object.fromEntries(groups.map(([name, group]) => [name, { ...group, open: true }]))
}

/** The built combinations that differ least from a physics, each as the parts to change. */
function nearestBuilt(catalogue: Catalogue, physics: readonly string[], holder: string): string[] {
  const changes = catalogue
    .names('thermoPackage')
    .filter((name) => catalogue.get('thermoPackage', name)!.builtFor!.includes(holder))
    .map((name) => name.split(' ').flatMap((own, i) => (own === physics[i] ? [] : `${PHYSICS[i]} ${own}`)))
  const fewest = Math.min(...changes.map(({ length }) => length))
  return changes
    .filter(({ length }) => length === fewest)
    .map((own) => own.join(' with '))
    .slice(0, MOST_OFFERED)
}

/** Why a release cannot give a combination; `undefined` if it was built with it, or compiles its own. */
export function whyUnbuilt(catalogue: Catalogue, parts: Parts): string | undefined {
  const [physics, holder] = [PHYSICS.map(parts), `${parts('type')} ${parts('mixture')}`]
  const isBuilt = catalogue.get('thermoPackage', physics.join(' '))?.builtFor!.includes(holder)
  if (isBuilt || catalogue.names('thermoPackage').length === 0) return undefined
  const offers = nearestBuilt(catalogue, physics, holder)
  const what =
    offers.length > 0
      ? `${physics.join(', ')} together. It has the same but for ${offers.join(', or ')}`
      : `the mixture ${parts('mixture')}`
  return `${describeRelease(catalogue.release)} has no ${parts('type')} with ${what}.`
}
