import { selectorToken } from '../../../catalogue/layout'
import type { Rule } from '../../rule'

/** A header and numberOfSubdomains. */
const STUB_SIZE = 2

/** The method of decomposeParDict and its keys, against the catalogue. */
export const invalidDecomposition: Rule = {
  decomposeParDict(file, checker) {
    const { entries, root } = file.dictionary
    const { layout } = checker
    // A solver reads only numberOfSubdomains, so a stub will do where the regions have their own, or nothing is split.
    const isStub = !selectorToken('decompositionMethod', entries) && entries.size <= STUB_SIZE
    const read =
      !isStub &&
      !layout.regions.some((region) => !layout.region && layout.exists(`system/${region}/decomposeParDict`))
    checker.judge(file, { owner: entries, read }, (validator) =>
      validator.typed(['decompositionMethod'], { ...root, keyword: 'decomposeParDict' }, { shared: true }),
    )
  },
}
