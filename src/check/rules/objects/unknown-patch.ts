import { patchNames } from '../../mesh-facts'
import type { Rule } from '../../rule'
import { namesIn, selectedNames, unknownNames } from '../../shared/names'

const code = 'unknown-patch'

/** An option or a function object names a patch that the mesh does not have. In a list, that stops nothing. */
export const unknownPatch: Rule = {
  activeObject(object, checker) {
    const { patches } = checker.mesh
    if (!patches) return
    const { file, weight } = object
    for (const finding of unknownNames(selectedNames(object, 'patch'), patchNames(patches), 'patch'))
      checker.report(file, { severity: 'error', code, ...finding }, { read: object.namesStop })
    for (const finding of unknownNames(namesIn(object.find('patches')), patchNames(patches), 'patch'))
      checker.report(file, { severity: 'warning', code, ...finding }, weight)
  },
}
