// Where a region's mesh lies, from its points or from blockMeshDict before there are any.
import { BlockGeometry } from '../case/block-geometry'
import { readBlockMesh } from '../case/block-mesh'
import { openData } from '../fields/data-file'
import { listOf } from '../fields/list'
import { boundsOf, type Bounds } from '../mesh/bounds'
import type { Checker } from './checker'
import { orUnknown } from './shared/or-unknown'
import { remembered } from './shared/remembered'
import { shownVector } from './shared/values'

/** The blocks of the mesh that the solver will see, or of the one that is refined to make it. */
export const blocksOf: (checker: Checker) => BlockGeometry | undefined = remembered((checker: Checker) => {
  const { layout, preparation, files, mesh } = checker
  const file = layout.blockMeshFile ? files.get(layout.blockMeshFile) : undefined
  if (!file || file.broken || preparation.movesPoints || preparation.edits(layout.blockMeshFile!))
    return undefined
  const geometry = orUnknown(() => BlockGeometry.of(readBlockMesh(file.dictionary)))
  const isFromElsewhere =
    layout.boundaryFile && !preparation.changesCells && mesh.cellCount !== geometry?.cellCount
  return isFromElsewhere ? undefined : geometry
})

/** A box that holds the mesh; `undefined` if none is known. The points are read only if there are no blocks. */
export const domainOf: (checker: Checker) => Bounds | undefined = remembered((checker: Checker) => {
  const { layout, preparation, files } = checker
  const { boundaryFile } = layout
  if (!boundaryFile || preparation.remakesMesh) return blocksOf(checker)?.bounds
  if (preparation.movesPoints) return undefined
  const path = `${layout.dir}/${boundaryFile.replace(/boundary(?=[^/]*$)/, 'points')}`
  const read = (): Float64Array =>
    listOf(openData(path, { ...files.options, host: layout.host })).values as Float64Array
  return (!preparation.changesCells && blocksOf(checker)?.bounds) || orUnknown(() => boundsOf(read()))
})

/** The box around the mesh that snappyHexMesh starts from. */
export function backgroundOf(checker: Checker): Bounds | undefined {
  return checker.layout.blockMeshFile ? blocksOf(checker)?.bounds : undefined
}

/** Such as `from (0 0 0) to (1 1 0.1)`. */
export const shownBounds = ({ min, max }: Bounds): string => `from ${shownVector(min)} to ${shownVector(max)}`
