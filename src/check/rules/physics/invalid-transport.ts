import type { Rule } from '../../rule'
import { required, requireKeys } from '../../shared/required-keys'

const QUANTITY = required('dimensioned<scalar>')

/** The viscosity of a fluid, and the phases, densities and surface tension of a mixture. */
export const invalidTransport: Rule = {
  viscosity({ file, by }, checker) {
    requireKeys(checker, file, file.dictionary.root, by, { nu: QUANTITY })
  },

  fluid({ file, by, owner, modelKeyword, isPhase }, checker) {
    requireKeys(checker, file, owner, by, { [modelKeyword]: required('viscosityModel') })
    if (isPhase) requireKeys(checker, file, owner, by, { rho: QUANTITY })
  },

  mixture({ file, by, inlinePhases }, checker) {
    const { root, entries } = file.dictionary
    requireKeys(checker, file, root, by, {
      phases: required('list<word>'),
      sigma: entries.exact('sigma')?.dictionary ? required('dict') : QUANTITY,
      ...Object.fromEntries(inlinePhases.map((phase) => [phase, required('dict')])),
    })
  },
}
