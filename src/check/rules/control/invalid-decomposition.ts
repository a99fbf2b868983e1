import type { Rule } from '../../rule'

/** The method of decomposeParDict and its keys, against the catalogue. */
export const invalidDecomposition: Rule = {
  decomposeParDict(file, checker) {
    const { entries, root } = file.dictionary
    checker.judge(file, { owner: entries }, (validator) =>
      validator.typed(['decompositionMethod'], { ...root, keyword: 'decomposeParDict' }, { shared: true }),
    )
  },
}
