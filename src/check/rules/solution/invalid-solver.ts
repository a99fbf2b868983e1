import { spelledKeyword } from '../../../values/entries'
import type { Rule } from '../../rule'

/** A linear solver and its keys, against the catalogue. */
export const invalidSolver: Rule = {
  linearSolver({ file, entry, needs }, checker) {
    // Only a matrix with nothing but a diagonal takes any solver, and then no name is looked up.
    const mayBeRead = !checker.needs && !checker.layout.region && !entry.keyword.includes('rho')
    const read = needs.some(({ matrix }) => matrix) || mayBeRead
    checker.judge(file, { read }, (validator) =>
      validator.typed(['linearSolver'], { ...entry, keyword: spelledKeyword(entry) }, { partial: !read }),
    )
  },
}
