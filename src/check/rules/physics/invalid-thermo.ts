import { wordOf } from '../../../case/layout'
import { thermoParts } from '../../../catalogue/files'
import { coefficientsOf } from '../../../catalogue/thermo'
import { wordToken } from '../../../values/token'
import type { Rule } from '../../rule'
import { required, requireKeys } from '../../shared/required-keys'

const OF_LIQUID = ['type', 'mixture', 'energy']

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

  liquid({ file, by, owner }, checker) {
    const { root } = file.dictionary
    const parts = thermoParts(checker.layout.release).filter(([part]) => OF_LIQUID.includes(part))
    requireKeys(
      checker,
      file,
      owner,
      'thermoType',
      Object.fromEntries(parts.map(([part, family]) => [part, required(family)])),
    )
    if (wordOf(owner.dictionary!.exact('mixture')) !== 'pureMixture') return
    requireKeys(checker, file, root, by, { mixture: required('dict') })
    // The liquid is named by a keyword that has no value.
    const [first] = root.dictionary!.exact('mixture')?.dictionary ?? []
    if (first?.tokens?.length === 0 && wordOf(owner.dictionary!.exact('properties')) === 'liquid')
      checker.judge(file, {}, (validator) => validator.named(['liquid'], wordToken(first.keyword, first.at)))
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
