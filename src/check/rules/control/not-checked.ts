import type { Checker } from '../../checker'
import type { Rule } from '../../rule'

const WITHOUT_APPLICATION = 'its fields, schemes and solvers'

/** In words, what is not known of the program that solves one region. */
function gapsOf(checker: Checker): string[] {
  const { needs, program, catalogue, layout, preparation } = checker
  if (preparation.hasNoFieldsYet || (!layout.region && layout.regions.length > 0 && !needs)) return []
  if (!needs) {
    if (catalogue.get('application', program ?? '')?.kind === 'utility') return []
    return [
      program
        ? `${program} is not known: ${WITHOUT_APPLICATION} were not checked.`
        : 'No application is named: the fields, schemes and solvers that it needs were not checked.',
    ]
  }
  const named = needs.readsTurbulence && !needs.turbulence ? needs.modelName : undefined
  // A name that selects nothing is a fault of its own.
  const isModel =
    named &&
    named.family !== 'laminarModel' &&
    (catalogue.get(named.family, named.name) || checker.mayHaveOwnTypes())
  const gaps = [...needs.unchecked, ...(isModel ? [`what ${named.name} needs`] : [])]
  return gaps.length > 0 ? [`${needs.name} is known in part. Not checked: ${gaps.join('; ')}.`] : []
}

/** One note of what could not be checked, so that silence is not taken for soundness. */
export const notChecked: Rule = {
  regions(checkers, checker) {
    const file = checker.open('system/controlDict')
    const message = [...new Set(checkers.flatMap(gapsOf))].join(' ')
    const at = (file?.dictionary.find('solver') ?? file?.dictionary.find('application'))?.at
    if (file && message) checker.report(file, { severity: 'info', code: 'not-checked', message, at })
  },
}
