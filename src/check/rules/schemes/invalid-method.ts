import { methodFamilies } from '../../../catalogue/files'
import type { Rule } from '../../rule'

/** The dictionaries of fvSchemes that name a method, such as `wallDist`, against the catalogue. */
export const invalidMethod: Rule = {
  fvSchemes({ file }, checker) {
    const { needs, catalogue } = checker
    for (const [name, family] of Object.entries(methodFamilies())) {
      const entry = file.dictionary.entries.exact(name)
      if (!entry?.dictionary || catalogue.names(family).length === 0) continue
      const mayBeRead = (needs?.mayReadOtherFiles ?? true) && entry.dictionary.size > 0
      const read = name !== 'wallDist' || needs?.wallDist !== undefined || mayBeRead
      checker.judge(file, { read }, (validator) => validator.typed([family], entry))
    }
  },
}
