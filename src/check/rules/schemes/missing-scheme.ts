import { joined } from '../../../catalogue/finding'
import type { TermNeed } from '../../needs'
import { addition } from '../../repairs'
import type { Rule } from '../../rule'
import { blameSlip, slipFor } from '../../shared/scheme-slips'

/** A scheme that will run, to offer as a start. */
function sampleFor({ section, term }: TermNeed): string {
  if (section === 'ddtSchemes') return 'Euler'
  const isConvection = section === 'divSchemes' && (term.includes('(phi') || term.includes('(rhoPhi'))
  return isConvection ? 'Gauss upwind' : 'Gauss linear'
}

/** A term that the solver asks for has no scheme. If the entry before it has swallowed it, a `;` is missing. */
export const missingScheme: Rule = {
  absentTerm({ schemes, need, section }, checker) {
    const { file } = schemes
    const { term, by } = need
    const swallower = [...section.dictionary!].find(({ tokens }) =>
      tokens?.some(({ value }, i) => i > 0 && value === term),
    )
    if (swallower) {
      const index = swallower.tokens!.findIndex(({ value }) => value === term)
      return checker.report(file, joined(swallower, index, 'error'))
    }
    const finding = {
      code: 'missing-scheme',
      message: `${by} needs a scheme for ${term} in ${need.section}, which has no default.`,
    }
    const slip = slipFor(checker, section.dictionary!, term, 'default')
    if (slip) return blameSlip(checker, schemes, slip, term, finding)
    const suggestions = addition(section, `${term} ${sampleFor(need)};`)
    checker.report(file, { severity: 'error', ...finding, at: section.at, suggestions })
  },
}
