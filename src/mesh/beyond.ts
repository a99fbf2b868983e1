// The cells on the other side of a processor patch.
import { evaluateDecoded } from '../evaluate/evaluate'
import { decodeData } from '../fields/data-file'
import type { DecomposedMesh, Piece } from './addressing'
import type { Patch } from './boundary'

/** The rank and the patch that face a processor patch, across a cyclic one too. */
export function otherSide({ ranks }: DecomposedMesh, { rank: near, patch }: Piece): Piece | undefined {
  const rank = ranks[patch.dictionary.getInteger('neighbProcNo')]
  const cyclic = near.patches.find(({ name }) => name === patch.dictionary.get('referPatch'))
  const facesBack = ({ dictionary }: Patch): boolean =>
    dictionary.get('neighbProcNo') === near.index &&
    dictionary.get('referPatch') === cyclic?.dictionary.get('neighbourPatch')
  const other = rank?.patches.find(facesBack)
  return other && { rank, patch: other }
}

/**
 * The cell at each face of a patch that is stitched, or the one cell that all its faces have. polyMesh gives it no
 * faces; `fvMesh/polyFaces` says which face of the mesh each is a part of. Empty if that is not known.
 */
export function stitchedCells({ rank: { folders, mesh }, patch }: Piece): Int32Array {
  const path = folders.meshFile('polyFaces', 'fvMesh')
  if (!path) return new Int32Array()
  const file = folders.open(path)
  const dictionary = evaluateDecoded(decodeData(file, 0), folders.options, file.settings)
  const last = dictionary.find(['boundaryField', patch.name, 'value'])?.tokens?.at(-1)
  const listed = last?.kind === 'list' && 'numbers' in last.value ? last.value.numbers() : []
  return Int32Array.from(last?.kind === 'number' ? [last.value] : listed, (face) => mesh.owner[face])
}
