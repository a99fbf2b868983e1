import { faceKey } from '../../../case/block-mesh'
import type { Rule } from '../../rule'

/** A face of a patch is no outer side of a block, or is in a patch already. */
export const badFace: Rule = {
  blockSides({ file, mesh: { patches = [] }, sides }, checker) {
    const owners = new Map<string, string>()
    // The two halves of an ACMI interface lie on the same faces.
    const isShared = patches.some(({ type }) => type === 'cyclicACMI')
    for (const { name, faces = [] } of patches) {
      for (const { indices, tokens, at } of faces.filter((face) => new Set(face.indices).size > 2)) {
        const key = faceKey(indices)
        const report = (fault: string): void =>
          checker.error(
            file,
            'bad-face',
            `The face (${tokens.map(({ value }) => value).join(' ')}) ${fault}.`,
            at,
          )
        if (!sides.has(key)) report(`of ${name} is no side of any block`)
        else if (sides.get(key)!.blocks > 1)
          report(`of ${name} lies between two blocks, and not on the boundary`)
        else if (owners.has(key) && !isShared) report(`is in ${owners.get(key)} already`)
        owners.set(key, name)
      }
    }
  },
}
