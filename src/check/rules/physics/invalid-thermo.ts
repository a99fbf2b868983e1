import { wordOf } from '../../../case/layout'
import { thermoParts } from '../../../catalogue/files'
import { coefficientsOf } from '../../../catalogue/thermo'
import type { Rule } from '../../rule'
import { required, requireKeys } from '../../shared/required-keys'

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
    const substance = {
      ...required('dict'),
      keys: coefficientsOf(checker.catalogue, (part) => wordOf(parts.exact(part)) ?? ''),
    }
    requireKeys(checker, file, holder, name === 'mixture' ? by : `For the specie ${name}, ${by}`, {
      [name]: substance,
    })
  },
}
