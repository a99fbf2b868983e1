import { readBlockMesh } from '../case/block-mesh'
import type { CaseLayout } from '../case/layout'
import { orUnknown } from './shared/or-unknown'

/**
 * Whether the velocity has conditions for the patches of blockMeshDict and for no others, while snappyHexMeshDict
 * would add some. Then that is left over from another case.
 */
export function fitsBlocksAlone(layout: CaseLayout): boolean {
  const [field, blocks] = [layout.fieldFile('U'), layout.blockMeshFile].map((name) =>
    name ? layout.peek(name) : undefined,
  )
  const conditions = field?.find('boundaryField')?.dictionary
  const surfaces = layout
    .peek(layout.name('system/snappyHexMeshDict'))
    ?.find('castellatedMeshControls/refinementSurfaces')
  const addsPatches = [...(surfaces?.dictionary ?? [])].some(
    ({ dictionary }) => dictionary && !dictionary.exact('faceZone'),
  )
  if (!conditions || conditions.partial || !blocks || !addsPatches) return false
  const patches = orUnknown(() => readBlockMesh(blocks))?.patches?.map(({ name }) => name) ?? []
  return conditions.size === patches.length && patches.every((name) => conditions.exact(name))
}
