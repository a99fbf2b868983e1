import { wordOf } from '../../../case/layout'
import type { Rule } from '../../rule'
import { isOn } from '../../shared/values'

/** An option or a function object asks for a thermo or a density that the solver does not have. */
export const densityLookup: Rule = {
  activeObject({ file, entry, type, weight, find }, checker) {
    const { needs, layout } = checker
    const { physics } = needs?.application ?? {}
    if (
      type.roles?.includes('needsThermo') &&
      (physics === 'incompressible' || physics === 'mixture') &&
      weight.read !== false
    )
      return checker.error(
        file,
        'missing-lookup',
        `${type.name} needs a compressible solver, and ${needs!.name} has no thermo.`,
        entry.at,
      )
    if (
      !type.roles?.includes('needsDensity') ||
      !needs?.made ||
      needs.made.has('rho') ||
      entry.dictionary!.partial
    )
      return
    const name = wordOf(find('rho')) ?? 'rho'
    if (
      name === 'rhoInf' ||
      needs.made.has(name) ||
      layout.fieldFile(name) ||
      isOn(find('directForceDensity'), false)
    )
      return
    const old = entry.dictionary!.exact('rhoName')
    const message = `${type.name} looks up the density ${name}, and ${needs.name} has none. Give it rho rhoInf; and a value for rhoInf.${old ? ' rhoName is no longer read.' : ''}`
    checker.error(file, 'missing-lookup', message, (find('rho') ?? old ?? entry).at)
  },
}
