import { keysOfKind } from '../../../catalogue/files'
import type { Rule } from '../../rule'

/** The three entries of a field, and the size of its internalField against the mesh. */
export const invalidField: Rule = {
  field({ file, name, geometry, valueType, mesh, read }, checker) {
    const count = geometry === 'vol' ? mesh.cellCount : undefined
    const size = count === undefined ? undefined : { count, of: `the mesh has ${count} cells` }
    const keys = keysOfKind('field', checker.layout.release)
    checker.judge(file, { read }, (validator) =>
      validator.keys({ name, keys }, file.dictionary.root, { valueType, size, shared: true }),
    )
  },
}
