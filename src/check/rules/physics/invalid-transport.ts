import type { Rule } from '../../rule'
import { needed, required, requireKeys } from '../../shared/required-keys'

/** The viscosity of a fluid, and the phases, densities and surface tension of a mixture, and what else an application lists. */
export const invalidTransport: Rule = {
  viscosity({ file, by }, checker) {
    requireKeys(checker, file, file.dictionary.root, by, needed(checker, 'transportProperties', 'nu'))
  },

  fluid({ file, by, owner, modelKeyword, isPhase }, checker) {
    requireKeys(checker, file, owner, by, { [modelKeyword]: required('viscosityModel') })
    if (isPhase) requireKeys(checker, file, owner, by, needed(checker, 'transportProperties', 'rho'))
  },

  entries({ file, by, kind, names, under }, checker) {
    const nested = (under?.split('/') ?? []).reduceRight(
      (keys, name) => ({ [name]: { ...required('dict'), keys } }),
      needed(checker, kind, ...names),
    )
    requireKeys(checker, file, file.dictionary.root, by, nested)
  },

  mixture({ file, by, inlinePhases, hasInterface }, checker) {
    const { root, entries } = file.dictionary
    requireKeys(checker, file, root, by, {
      ...needed(checker, 'phaseProperties', 'phases', ...(hasInterface ? ['sigma'] : [])),
      ...(entries.exact('sigma')?.dictionary && { sigma: required('dict') }),
      ...Object.fromEntries(inlinePhases.map((phase) => [phase, required('dict')])),
    })
  },
}
