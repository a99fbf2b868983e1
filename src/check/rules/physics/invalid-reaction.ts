import type { Rule } from '../../rule'

/** The type and keys of a reaction, in the releases whose types the catalogue has. */
export const invalidReaction: Rule = {
  reaction({ file, entry }, checker) {
    if (checker.catalogue.names('reaction').length > 0) checker.judge(file, {}, (validator) => validator.typed(['reaction'], entry))
  },
}
