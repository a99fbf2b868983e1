import type { Rule } from '../../rule'

/** The named dictionaries of the meshers, and the sources of sets, against the catalogue. */
export const invalidItem: Rule = {
  meshingItem({ file, kind, entry }, checker) {
    const type = checker.catalogue.get('dictionaryItem', kind)!
    checker.judge(file, {}, (validator) => validator.keys({ ...type, name: entry.keyword }, entry, { shared: true }))
  },

  setSource({ file, source, owner }, checker) {
    checker.judge(file, {}, (validator) => {
      const type = validator.named(['topoSetSource'], source)
      if (type) validator.keys(type, owner, { shared: true })
    })
  },
}
