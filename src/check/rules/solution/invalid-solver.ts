import { spelledKeyword } from '../../../values/entries'
import type { Rule } from '../../rule'
import { required, requireKeys } from '../../shared/required-keys'

const OF_ANY_SOLVER = { solver: required('word'), tolerance: { type: 'scalar' }, relTol: { type: 'scalar' } }

/** A linear solver and its keys, against the catalogue. */
export const invalidSolver: Rule = {
  linearSolver({ file, entry, needs }, checker) {
    // Only a matrix with nothing but a diagonal takes any solver, and then no name is looked up.
    const mayBeRead = !checker.needs && !checker.layout.region && !entry.keyword.includes('rho')
    const read = needs.some(({ diagonal }) => !diagonal) || mayBeRead
    if (needs.length > 0 && !read) return requireKeys(checker, file, entry, needs[0].by, OF_ANY_SOLVER)
    checker.judge(file, { read }, (validator) =>
      validator.typed(['linearSolver'], { ...entry, keyword: spelledKeyword(entry) }, { partial: !read }),
    )
  },
}
