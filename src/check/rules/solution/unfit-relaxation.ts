import type { Entry } from '../../../values/entries'
import type { Rule } from '../../rule'
import { lacksAlgorithm } from '../../shared/algorithm'
import { numberIn } from '../../shared/values'

const code = 'unfit-relaxation'

/** Relaxation that does not fit the algorithm: too little for SIMPLE, or some in the only pass of a time step. */
export const unfitRelaxation: Rule = {
  fvSolution(file, checker) {
    const { needs } = checker
    const owner = file.dictionary.find('relaxationFactors')
    const factors = owner?.dictionary
    const isFlat = factors?.size && !factors.exact('fields') && !factors.exact('equations')
    if (
      !needs?.pressure ||
      !needs.fields.has('U') ||
      isFlat ||
      factors?.partial ||
      file.dictionary.entries.partial
    )
      return
    if (lacksAlgorithm(checker, file)) return
    const factor = (kind: string, name: string): Entry | undefined =>
      factors?.exact(kind)?.dictionary?.match(name)
    const { name, pressure } = needs
    if (needs.application.algorithm === 'SIMPLE' && needs.meets('solvesFlow')) {
      const misplaced = factors?.exact('equations')?.dictionary?.exact(pressure)
      if (!factor('equations', 'U'))
        checker.warn(
          file,
          code,
          `${name} seldom converges unless U is relaxed. Give it a factor under relaxationFactors/equations.`,
          owner?.at,
        )
      else if (!factor('fields', pressure) && !needs.meets('.consistent') && !needs.meets('.transonic')) {
        const advice = misplaced
          ? `Its factor belongs under fields, and not under equations.`
          : 'Give it a factor under fields, or set consistent yes.'
        checker.warn(
          file,
          code,
          `${pressure} is not relaxed, which plain SIMPLE needs. ${advice}`,
          (misplaced ?? owner)?.at,
        )
      }
    } else if (
      needs.application.algorithm === 'PIMPLE' &&
      needs.followsTime &&
      needs.count('nOuterCorrectors', 1) === 1
    ) {
      const last = factor('equations', 'UFinal')
      if (numberIn(last)! < 1)
        checker.warn(
          file,
          code,
          `With one outer corrector, a factor of ${numberIn(last)} for UFinal leaves each step unfinished, so the flow lags behind true time.`,
          last!.at,
        )
    }
  },
}
