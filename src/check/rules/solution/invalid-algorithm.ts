import type { Rule } from '../../rule'

/** The keys of `SIMPLE`, `PISO` and their kin, against the catalogue. */
export const invalidAlgorithm: Rule = {
  fvSolution(file, checker) {
    const { catalogue, needs } = checker
    for (const name of catalogue.names('algorithm')) {
      const entry = file.dictionary.entries.match(name)
      if (!entry?.dictionary) continue
      checker.judge(file, { read: needs?.algorithm === name }, (validator) =>
        validator.keys(catalogue.get('algorithm', name)!, entry),
      )
    }
  },
}
