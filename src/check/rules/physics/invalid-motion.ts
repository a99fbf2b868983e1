import { judgeMotion } from '../../../case/motion'
import { Catalogue } from '../../../catalogue/catalogue'
import type { Rule } from '../../rule'
import { namesIn } from '../../shared/names'

/** What dynamicMeshDict selects, and the function of a solid body in it, against the catalogue. */
export const invalidMotion: Rule = {
  motionPart({ file, read, ...part }, checker) {
    const entries = part.owner.dictionary!
    const hasOwnTypes = namesIn(entries.exact('motionSolverLibs') ?? entries.exact('dynamicFvMeshLibs')).some(
      ({ value }) => !Catalogue.isStockLibrary(value),
    )
    checker.judge(file, { read: read && !hasOwnTypes, owner: entries }, (validator) =>
      judgeMotion(validator, part),
    )
  },
}
