import type { Rule } from '../../rule'
import { required, requireKeys } from '../../shared/required-keys'

const GRAVITY_KEYS = { dimensions: required('dimensions'), value: required('vector') }

/** The keys of `constant/g`. */
export const invalidGravity: Rule = {
  gravity({ file }, checker) {
    requireKeys(checker, file, file.dictionary.root, 'g', GRAVITY_KEYS)
  },
}
