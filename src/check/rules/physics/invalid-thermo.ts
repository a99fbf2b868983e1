import { wordOf } from '../../../case/layout'
import type { KeyDefinition } from '../../../catalogue/model'
import type { Release } from '../../../releases/release'
import type { Entries } from '../../../values/entries'
import { THERMO_PARTS } from '../../applications'
import type { Rule } from '../../rule'
import { required, requireKeys } from '../../shared/required-keys'

/** The dictionaries that `mixture` must hold for these parts, each with its coefficients. */
function coefficientsOf(parts: Entries, { line }: Release): Record<string, KeyDefinition> {
  const wanted: Record<string, Record<string, KeyDefinition>> = {}
  for (const [part, values] of Object.entries(THERMO_PARTS)) {
    const value = wordOf(parts.exact(part)) ?? ''
    for (const path of Object.hasOwn(values, value) ? values[value] : []) {
      const [group, key] = path.split('/')
      wanted[group] = { ...wanted[group], [key]: required(key.endsWith('Coeffs') ? 'any' : 'scalar') }
    }
  }
  // openfoam.org takes other keys in the place of these two.
  if (line === 'com' && wanted.thermodynamics && !wanted.thermodynamics.Tlow)
    wanted.thermodynamics.Hf = required('scalar')
  if (line === 'com' && wanted.transport?.mu) wanted.transport.Pr = required('scalar')
  return Object.fromEntries(
    Object.entries(wanted).map(([group, keys]) => [group, { ...required('dict'), keys }]),
  )
}

/** The parts of `thermoType`, and the coefficients that they need in a pure mixture. */
export const invalidThermo: Rule = {
  thermo({ file, by }, checker) {
    requireKeys(checker, file, file.dictionary.root, by, { thermoType: required('any') })
  },

  thermoType({ file, by, owner, parts }, checker) {
    const words = Object.fromEntries(Object.keys(THERMO_PARTS).map((part) => [part, required('word')]))
    requireKeys(checker, file, owner, 'thermoType', words)
    if (wordOf(parts.exact('mixture')) !== 'pureMixture') return
    const mixture = { ...required('dict'), keys: coefficientsOf(parts, checker.layout.release) }
    requireKeys(checker, file, file.dictionary.root, by, { mixture })
  },
}
