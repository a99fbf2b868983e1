import { wordOf } from '../../../case/layout'
import type { Rule } from '../../rule'
import { required, requireKeys } from '../../shared/required-keys'

/** The values of `simulationType` that name the dictionary of a model. */
const MODELLED_TYPES = ['laminar', 'RAS', 'LES']
const SIMULATION_TYPES = [...MODELLED_TYPES, 'twoPhaseTransport']

/** The simulation type and its model, against the catalogue. */
export const invalidTurbulence: Rule = {
  turbulence({ file, by }, checker) {
    const { root, entries } = file.dictionary
    if (by) requireKeys(checker, file, root, by, { simulationType: required('enum', SIMULATION_TYPES) })
    const kind = wordOf(entries.exact('simulationType')) ?? ''
    if (!MODELLED_TYPES.includes(kind)) return
    const entry = entries.exact(kind)
    if (entry?.dictionary) {
      const weight = { read: by !== undefined || !checker.needs, owner: entry.dictionary }
      checker.judge(file, weight, (validator) => validator.typed([`${kind}Model`], entry))
    } else if (by && kind !== 'laminar')
      requireKeys(checker, file, root, `simulationType ${kind}`, { [kind]: required('dict') })
  },
}
