import { keysOfKind } from '../../../catalogue/files'
import type { Rule } from '../../rule'
import { requireKeys } from '../../shared/required-keys'

/** The keys of `constant/g`. */
export const invalidGravity: Rule = {
  gravity({ file }, checker) {
    requireKeys(checker, file, file.dictionary.root, 'g', keysOfKind('g', checker.layout.release))
  },
}
