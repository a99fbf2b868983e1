import { wordOf } from '../../../case/layout'
import type { Catalogue } from '../../../catalogue/catalogue'
import { thermoParts } from '../../../catalogue/files'
import type { KeyDefinition } from '../../../catalogue/model'
import type { Entries } from '../../../values/entries'
import type { Rule } from '../../rule'
import { required, requireKeys } from '../../shared/required-keys'

/** The dictionaries that `mixture` must hold for these parts, each with its coefficients. */
function coefficientsOf(parts: Entries, catalogue: Catalogue): Record<string, KeyDefinition> {
  const groups = thermoParts(catalogue.release).flatMap(([part, family]) =>
    Object.entries(catalogue.get(family, wordOf(parts.exact(part)) ?? '')?.keys ?? {}),
  )
  return Object.fromEntries(groups.map(([name, group]) => [name, { ...group, open: true }]))
}

/** The parts of `thermoType`, and the coefficients that they need in a pure mixture. */
export const invalidThermo: Rule = {
  thermo({ file, by }, checker) {
    requireKeys(checker, file, file.dictionary.root, by, { thermoType: required('any') })
  },

  thermoType({ file, by, owner, parts }, checker) {
    const words = Object.fromEntries(
      thermoParts(checker.layout.release).map(([part]) => [part, required('word')]),
    )
    requireKeys(checker, file, owner, 'thermoType', words)
    if (wordOf(parts.exact('mixture')) !== 'pureMixture') return
    const mixture = { ...required('dict'), keys: coefficientsOf(parts, checker.catalogue) }
    requireKeys(checker, file, file.dictionary.root, by, { mixture })
  },
}
