import type { Rule } from '../../rule'

const LIST = { type: 'list<any>', required: true }
const MESH_KEYS = { vertices: LIST, blocks: LIST }
const PATCH_KEYS = { type: { type: 'word', required: true }, faces: LIST }

/** The keys of blockMeshDict and of its patches, and their types against the catalogue. */
export const invalidBlockMesh: Rule = {
  blockMeshDict(file, checker) {
    checker.judge(file, {}, (validator) =>
      validator.keys({ name: 'blockMesh', keys: MESH_KEYS }, file.dictionary.root, { shared: true }),
    )
  },

  blockPatch({ file, patch: { name }, entry }, checker) {
    checker.judge(file, {}, (validator) =>
      validator.keys({ name, keys: PATCH_KEYS }, entry, { shared: true }),
    )
    // blockMesh writes a type that it does not know as it is.
    const token = entry.dictionary!.exact('type')?.tokens?.[0]
    if (token) checker.judge(file, { read: false }, (validator) => validator.named(['patch'], token))
  },
}
