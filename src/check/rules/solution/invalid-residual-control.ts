import { spelledKeyword } from '../../../values/entries'
import type { Rule } from '../../rule'

/** The residuals of PIMPLE's outer loop are dictionaries, and those that end a run are numbers. */
export const invalidResidualControl: Rule = {
  residualControl({ file, owner, key, needs }, checker) {
    for (const entry of key.keys ? owner.dictionary! : []) {
      if (entry.dictionary) continue
      const message = `In ${needs.algorithm}, ${owner.keyword} takes a dictionary for each field: ${spelledKeyword(entry)} { tolerance ${entry.tokens![0]?.value ?? 0}; relTol 0; }.`
      checker.error(file, 'wrong-type', message, entry.at)
    }
  },
}
