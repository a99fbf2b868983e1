import type { Rule } from '../../rule'

const FIELD_KEYS = {
  dimensions: { type: 'dimensions', required: true },
  internalField: { type: 'field<Type>', required: true },
  boundaryField: { type: 'dict', required: true, open: true },
}

/** The three entries of a field, and the size of its internalField against the mesh. */
export const invalidField: Rule = {
  field({ file, name, geometry, valueType, mesh, read }, checker) {
    const count = geometry === 'vol' ? mesh.cellCount : undefined
    const size = count === undefined ? undefined : { count, of: `the mesh has ${count} cells` }
    checker.judge(file, { read }, (validator) =>
      validator.keys({ name, keys: FIELD_KEYS }, file.dictionary.root, { valueType, size, shared: true }),
    )
  },
}
