import type { Rule } from '../../rule'
import { required, requireKeys } from '../../shared/required-keys'

/** The named dictionaries of the meshers, and the sources of sets, against the catalogue. */
export const invalidItem: Rule = {
  meshingItem({ file, kind, entry }, checker) {
    checker.judge(file, {}, (validator) => validator.typed([kind], entry, { shared: true }))
  },

  setAction({ file, action }, checker) {
    if (checker.layout.release.traits.sourceInfoApart && action.dictionary!.exact('source'))
      requireKeys(checker, file, action, 'In this release a source', { sourceInfo: required('dict') })
  },

  setSource({ file, source, owner }, checker) {
    checker.judge(file, {}, (validator) => {
      const type = validator.named(['topoSetSource'], source)
      if (type) validator.keys(type, owner, { shared: true })
    })
  },
}
