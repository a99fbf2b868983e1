import { nearest } from '../../../diagnostics/suggest'
import type { Rule } from '../../rule'
import { lacksAlgorithm, needsAlgorithm } from '../../shared/algorithm'
import { required, requireKeys } from '../../shared/required-keys'

/** fvSolution lacks `solvers`, the dictionary that steers the application, or a count of a phase's equation. */
export const missingControls: Rule = {
  fvSolution(file, checker) {
    const { needs, catalogue, layout } = checker
    const { entries } = file.dictionary
    if (!needs || entries.partial) return
    if (!entries.exact('solvers')?.dictionary && needs.solvers.length > 0) {
      const slip = entries.exact(nearest('solvers', entries.keywords()) ?? '')
      checker.error(file, 'missing-entry', 'fvSolution needs the dictionary solvers.', slip?.at)
    }

    if (!lacksAlgorithm(checker, file)) return
    const { name, algorithm } = needs
    const given = catalogue.names('algorithm').find((own) => entries.exact(own))
    const other = entries.exact(given ?? nearest(algorithm, entries.keywords()) ?? '')
    const message = `${name} takes its controls from a dictionary ${algorithm}${other ? `, and not from ${other.keyword}` : ''}.`
    // Then it is the application that is out of date, and another solver has been started by hand.
    const hasRun = given !== undefined && layout.hasResults
    checker.error(file, 'missing-entry', message, other?.at, { read: needsAlgorithm(checker) && !hasRun })
  },

  controls({ file, entry, need: { by, counts } }, checker) {
    const keys = Object.fromEntries(counts.map((name) => [name, required('label')]))
    if (entry?.dictionary) requireKeys(checker, file, entry, by, keys)
  },
}
