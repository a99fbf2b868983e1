// How dynamicMeshDict moves a region's mesh.
import type { CaseLayout } from '../case/layout'
import type { Catalogue } from '../catalogue/catalogue'
import { typeName } from '../catalogue/layout'
import type { CatalogueType } from '../catalogue/model'
import type { Entry } from '../values/entries'

/** A dictionary that selects a kind of mesh, a mover or a motion solver. */
export interface MotionPart {
  readonly owner: Entry
  readonly families: readonly string[]
  /** Missing if it is not known. */
  readonly type?: CatalogueType
}

export interface Motion {
  readonly parts: readonly MotionPart[]
  /** Whether the mesh is known to move or change. */
  readonly moves: boolean
}

/** The dictionaries that select something in OpenFOAM 10 and later. From 14 on a motion solver is a mover itself. */
const SECTIONS = { mover: ['meshMover', 'motionSolver'], topoChanger: ['topoChanger'] }

/** Reads a region's dynamicMeshDict, if it has one. */
export function motionOf(layout: CaseLayout, catalogue: Catalogue): Motion {
  const file = layout.peek(layout.name('constant/dynamicMeshDict'))
  const partOf = (owner: Entry | undefined, families: readonly string[]): MotionPart[] => {
    if (!owner?.dictionary) return []
    const type = catalogue.select(families, typeName(families[0], owner.dictionary) ?? '')
    if (!type?.roles?.includes('selectsMotion')) return [{ owner, families, type }]
    const nested = owner.dictionary.exact('motionSolver')
    return [{ owner, families, type }, ...partOf(nested?.dictionary ? nested : owner, ['motionSolver'])]
  }
  const parts =
    catalogue.names('meshMover').length > 0
      ? Object.entries(SECTIONS).flatMap(([name, families]) => partOf(file?.find(name), families))
      : partOf(file && { ...file.root, keyword: 'dynamicMeshDict' }, ['dynamicFvMesh'])
  return { parts, moves: parts.some(({ type }) => type && !type.roles?.includes('standsStill')) }
}
