import { wordOf } from '../../../case/layout'
import { keysOfKind } from '../../../catalogue/files'
import type { Rule } from '../../rule'
import { required, requireKeys } from '../../shared/required-keys'

/** The simulation type and its model, against the catalogue. */
export const invalidTurbulence: Rule = {
  turbulence({ file, by }, checker) {
    const { root, entries } = file.dictionary
    const { simulationType, ...models } = keysOfKind('turbulenceProperties', checker.layout.release)
    if (by) requireKeys(checker, file, root, by, { simulationType })
    const kind = wordOf(entries.exact('simulationType')) ?? ''
    if (
      kind === 'twoPhaseTransport' &&
      by &&
      !checker.layout.release.traits.modelForEachPhase &&
      checker.needs!.application.physics !== 'thermoMixture'
    )
      checker.error(
        file,
        'unknown-option',
        `${by} has one model for all phases, so simulationType cannot be ${kind}.`,
        entries.exact('simulationType')!.at,
      )
    if (!Object.hasOwn(models, kind)) return
    const entry = entries.exact(kind)
    if (entry?.dictionary) {
      const weight = { read: by !== undefined || !checker.needs, owner: entry.dictionary }
      checker.judge(file, weight, (validator) => validator.typed([models[kind].type], entry))
    } else if (by && kind !== 'laminar')
      requireKeys(checker, file, root, `simulationType ${kind}`, { [kind]: required('dict') })
  },
}
