import { Checker } from '../../checker'
import type { Rule } from '../../rule'

const WITHOUT_APPLICATION = 'its fields, schemes and solvers'

/** In words, what is not known of the program that solves one region. */
function gapsOf({ needs, program, catalogue, layout, preparation }: Checker): string[] {
  if (preparation.hasNoFieldsYet || (!layout.region && layout.regions.length > 0 && !needs)) return []
  if (!needs) {
    if (catalogue.get('application', program ?? '')?.kind === 'utility') return []
    return [
      program
        ? `${program} is not known: ${WITHOUT_APPLICATION} were not checked.`
        : 'No application is named: the fields, schemes and solvers that it needs were not checked.',
    ]
  }
  const isModelUnknown =
    needs.readsTurbulence &&
    needs.modelName !== undefined &&
    !needs.turbulence &&
    needs.modelName.family !== 'laminarModel'
  const gaps = [...needs.unchecked, ...(isModelUnknown ? [`what ${needs.modelName!.name} needs`] : [])]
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
