// How dynamicMeshDict moves a region's mesh.
import type { Catalogue } from '../catalogue/catalogue'
import { Layout, typeName } from '../catalogue/layout'
import type { CatalogueType } from '../catalogue/model'
import type { Validator } from '../catalogue/validate'
import type { Dictionary } from '../values/dictionary'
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

/** Reads a dynamicMeshDict, if there is one. */
export function motionOf(file: Dictionary | undefined, catalogue: Catalogue): Motion {
  const partOf = (owner: Entry | undefined, families: readonly string[]): MotionPart[] => {
    if (!owner?.dictionary) return []
    const type = catalogue.select(families, typeName(families[0], owner.dictionary) ?? '')
    if (type?.roles?.includes('selectsMotions')) {
      const listed = owner.dictionary.exact('solvers')?.dictionary
      const own = listed ?? (typeName('motionSolver', owner.dictionary) ? [owner] : [])
      return [{ owner, families, type }, ...[...own].flatMap((entry) => partOf(entry, ['motionSolver']))]
    }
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

/** Judges the keys of a part, and the function of a solid body in it. The kind of file has the key that names a dynamicFvMesh. */
export function judgeMotion(validator: Validator, { owner, families, type }: MotionPart): void {
  // Such a mover only hands its dictionary on to the motion solver, which is the next part.
  if (type?.family === 'meshMover' && type.roles?.includes('selectsMotion')) return
  const before = validator.findings.length
  if (families[0] !== 'dynamicFvMesh') validator.typed(families, owner, { shared: true })
  else if (type) validator.keys(type, owner, { shared: true })
  const key = type?.keys.solidBodyMotionFunction && new Layout(type, owner.dictionary!)
  const body =
    key &&
    (key.find('solidBodyMotionFunction')?.dictionary
      ? key.find('solidBodyMotionFunction')
      : (key.coeffs ?? owner))
  if (body && validator.findings.length === before)
    validator.typed(['solidBodyMotion'], body, { shared: true })
}
