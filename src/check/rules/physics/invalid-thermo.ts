import { wordOf } from '../../../case/layout'
import { Catalogue } from '../../../catalogue/catalogue'
import { thermoParts } from '../../../catalogue/files'
import type { KeyDefinition } from '../../../catalogue/model'
import { Entries } from '../../../values/entries'
import type { Rule } from '../../rule'
import { required, requireKeys } from '../../shared/required-keys'

/** The dictionaries that a substance must hold for these parts, each with its coefficients. */
function coefficientsOf(parts: Entries, catalogue: Catalogue): Record<string, KeyDefinition> {
  const groups = thermoParts(catalogue.release).flatMap(([part, family]) =>
    Object.entries(catalogue.get(family, wordOf(parts.exact(part)) ?? '')?.keys ?? {}),
  )
  return Object.fromEntries(groups.map(([name, group]) => [name, { ...group, open: true }]))
}

/** The parts of `thermoType`, and the coefficients that they need of the mixture or of each specie. */
export const invalidThermo: Rule = {
  thermo({ file, by }, checker) {
    requireKeys(checker, file, file.dictionary.root, by, { thermoType: required('any') })
  },

  thermoType({ file, owner }, checker) {
    const words = Object.fromEntries(
      thermoParts(checker.layout.release).map(([part]) => [part, required('word')]),
    )
    requireKeys(checker, file, owner, 'thermoType', words)
  },

  substance({ file, by, holder, name, parts }, checker) {
    const substance = { ...required('dict'), keys: coefficientsOf(parts, checker.catalogue) }
    requireKeys(checker, file, holder, name === 'mixture' ? by : `For the specie ${name}, ${by}`, { [name]: substance })
  },
}
