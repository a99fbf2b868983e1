import { patchNames } from '../../mesh-facts'
import type { Rule } from '../../rule'
import { namesIn, unknownNames } from '../../shared/names'

/** A key names a patch that the mesh does not have. In a list, that stops nothing. */
export const unknownPatchOfKey: Rule = {
  key({ file, key: { role }, entry, weight }, checker) {
    const patches = role === 'patchName' || role === 'patchNames' ? checker.mesh.patches : undefined
    const severity = role === 'patchName' ? 'error' : 'warning'
    for (const finding of patches ? unknownNames(namesIn(entry), patchNames(patches), 'patch') : [])
      checker.report(file, { severity, code: 'unknown-patch', ...finding }, weight)
  },
}
