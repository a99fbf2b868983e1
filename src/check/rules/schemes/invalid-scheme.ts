import type { Rule } from '../../rule'

/** The types and arguments of a scheme, against the catalogue. */
export const invalidScheme: Rule = {
  faultyScheme({ file, fault, read }, checker) {
    checker.report(file, fault, { read })
  },
}
