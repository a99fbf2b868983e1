import { optionHomes } from '../../../case/options'
import type { OnPatch } from '../../flow'
import type { Rule } from '../../rule'
import { numberIn } from '../../shared/values'

/** Whether a condition can bring no other value than the one inside. */
function keepsValue({ type, entry, fixed }: OnPatch, inside: number): boolean {
  const given = fixed ?? (type?.name === 'inletOutlet' ? entry.dictionary!.exact('inletValue') : undefined)
  return given
    ? numberIn(given) === inside
    : type?.name === 'zeroGradient' || type?.roles?.includes('closed') === true
}

/** A meshed domain is full of one phase, and nothing brings the other. */
export const unsetPhase: Rule = {
  flow(flow, checker) {
    const { needs, fields } = flow
    const { alpha, phases } = needs
    const inside = numberIn(flow.internal(alpha))
    if (
      needs.application.physics !== 'mixture' ||
      (inside !== 0 && inside !== 1) ||
      !fields.get(alpha)!.mesh.patches
    )
      return
    if (!checker.layout.isMeshed) return
    const hasSources = optionHomes(checker.layout).some(({ file }) => checker.layout.exists(file))
    if (
      checker.preparation.setsValuesOf(alpha) ||
      hasSources ||
      !flow.conditions(alpha).every((own) => keepsValue(own, inside))
    )
      return
    const message = `${alpha} is ${inside} everywhere, and neither a patch nor setFieldsDict brings any ${phases[inside]}.`
    checker.warn(fields.get(alpha)!.file, 'unset-phase', message, flow.internal(alpha)!.at)
  },
}
