import type { Rule } from '../../rule'

/** The type and keys of an option or a function object, against the catalogue. */
export const invalidObject: Rule = {
  object({ file, entry, families, weight }, checker) {
    checker.judge(file, weight, (validator) => validator.typed(families, entry))
  },
}
