import { Catalogue } from '../../../catalogue/catalogue'
import { Layout } from '../../../catalogue/layout'
import type { Rule } from '../../rule'
import { namesIn } from '../../shared/names'

/** What dynamicMeshDict selects, and the function of a solid body in it, against the catalogue. */
export const invalidMotion: Rule = {
  motionPart({ file, read, owner, families, type }, checker) {
    const entries = owner.dictionary!
    const hasOwnTypes = namesIn(entries.exact('motionSolverLibs') ?? entries.exact('dynamicFvMeshLibs')).some(({ value }) => !Catalogue.isStockLibrary(value))
    checker.judge(file, { read: read && !hasOwnTypes, owner: entries }, (validator) => {
      // The kind of file has the key that names a dynamicFvMesh.
      if (families[0] !== 'dynamicFvMesh') validator.typed(families, owner, { shared: true })
      else if (type) validator.keys(type, owner, { shared: true })
      const body = type?.keys.solidBodyMotionFunction?.type === 'word' && (new Layout(type, entries).coeffs ?? owner)
      if (body && validator.findings.length === 0) validator.typed(['solidBodyMotion'], body, { shared: true })
    })
  },
}
