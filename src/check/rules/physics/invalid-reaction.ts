import { wordToken } from '../../../values/token'
import type { Rule } from '../../rule'

/** The type and keys of a reaction and of what reads it, in the releases whose types the catalogue has. */
export const invalidReaction: Rule = {
  chemistryReader({ file }, checker) {
    const { root, entries } = file.dictionary
    const name = entries.exact('chemistryReader')?.tokens?.[0] ?? wordToken('chemkinReader')
    checker.judge(file, {}, (validator) => {
      const type = validator.named(['chemistryReader'], name)
      if (type) validator.keys(type, root, { shared: true })
    })
  },

  reaction({ file, entry }, checker) {
    if (checker.catalogue.names('reaction').length > 0)
      checker.judge(file, {}, (validator) => validator.typed(['reaction'], entry))
  },
}
