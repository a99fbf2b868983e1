import { wordOf } from '../../../case/layout'
import type { CatalogueType } from '../../../catalogue/model'
import type { Span } from '../../../diagnostics/source'
import type { Entries } from '../../../values/entries'
import type { Checker } from '../../checker'
import type { Rule } from '../../rule'

const code = 'missing-lookup'

/** The flux that a condition asks for and the solver does not have. */
function absentFlux({ needs, layout }: Checker, type: CatalogueType, entries: Entries): string | undefined {
  const lookup = type.lookups?.find(({ key, name }) => key === 'phi' && name)
  const name = lookup && (wordOf(entries.exact('phi')) ?? lookup.name!)
  if (!name || !needs?.made || needs.made.has(name) || name === 'none' || layout.fieldFile(name))
    return undefined
  const [, phase] = name.split('.')
  if (phase !== undefined && needs.turbulentPhases.length > 0 && !needs.turbulentPhases.includes(phase))
    return name
  // Only a phase that has its own velocity has a flux of that name.
  if (name.startsWith('phi.') && needs.application.physics === 'mixture') return name
  // Solvers have further fluxes of their phases, and some that they keep for a moment.
  return name !== 'phi' && /^(?:\w*[pP]hi[\w.]*)$/.test(name) && (!needs.complete || needs.phases.length > 0)
    ? undefined
    : name
}

/** A condition asks for a flux, a density, a thermo or a mapped patch that is not there. */
export const conditionLookup: Rule = {
  conditionOnPatch({ field: { file, name, need, read }, entry, type, at, patch, patchType }, checker) {
    const { needs } = checker
    if (!need || !needs) return
    const entries = entry.dictionary!
    const report = (message: string, where: Span | undefined = at): void =>
      checker.error(file, code, message, where, { read })
    const { physics } = needs.application
    const flux = need.solved || name === needs.alpha ? absentFlux(checker, type, entries) : undefined
    // The thermo keeps a density of its own beside the solver's.
    const density = wordOf(entries.exact('rho'))?.replace(/^thermo:/, '') ?? 'rho'
    const method = entries.exact('kappaMethod')
    if (flux) {
      const has = [...needs.made!].filter((own) => /phi/i.test(own))
      const advice =
        has.length > 0 ? `${needs.name} has ${has.join(' and ')}` : `nothing flows in ${needs.name} here`
      report(`${type.name} looks up the flux ${flux}, but ${advice}.`, entries.exact('phi')?.at ?? at)
    } else if (
      type.roles?.includes('needsMappedPatch') &&
      patchType &&
      !patchType.lineage.includes('mappedPatchBase')
    )
      report(
        `${type.name} needs a mapped patch, such as a mappedWall, but ${patch.name} is of type ${patch.type}.`,
      )
    else if (type.roles?.includes('needsThermo') && physics === 'incompressible')
      report(`${type.name} needs a compressible solver, and ${needs.name} has no thermo.`)
    else if (
      type.roles?.includes('needsDensity') &&
      needs.made &&
      !needs.made.has(density) &&
      !checker.layout.fieldFile(density)
    )
      report(
        `${type.name} looks up the density ${density}, and ${needs.name} has ${needs.made.has('rhok') ? 'only rhok' : 'none'}.`,
      )
    else if (type.keys.kappaMethod && wordOf(method) === 'solidThermo' && physics === 'thermo')
      report(`kappaMethod solidThermo is for a solid, and this is a fluid. Use fluidThermo.`, method!.at)
  },
}
