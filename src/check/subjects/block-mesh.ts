// blockMeshDict: its blocks, the faces of its patches, and the patches themselves.
import {
  blockSides,
  readBlockMesh,
  type Block,
  type BlockMesh,
  type BlockPatch,
  type Corners,
  type CurvedEdge,
} from '../../case/block-mesh'
import { BlockGeometry } from '../../case/block-geometry'
import { isError, type Diagnostic } from '../../diagnostics/diagnostic'
import { FoamError } from '../../diagnostics/error'
import type { Entry } from '../../values/entries'
import type { Checker } from '../checker'
import type { CheckedFile } from '../files'
import { firstFaults, inspect } from '../inspect'

/** A blockMeshDict, with what has been read from it. */
export interface Plan {
  readonly file: CheckedFile
  readonly mesh: BlockMesh
}

/** What the rules for blockMeshDict are shown. */
export interface BlockMeshSubjects {
  blockMeshDict: CheckedFile
  /** The vertices of a block or of a patch's face. Only the first rule that reports is heard. */
  corners: Plan & { corners: Corners; of: 'block' | 'face' }
  /** A block whose corners are all vertices. Only the first rule that reports is heard. */
  block: Plan & { block: Block }
  /** The sides of all blocks, if no fault has been found in a block or in the corners of a face. */
  blockSides: Plan & { blocks: readonly Block[]; sides: ReturnType<typeof blockSides> }
  /** One of `edges`. Only the first rule that reports is heard. */
  edge: Plan & { edge: CurvedEdge }
  /** The shape of the mesh, if no fault has been found in its blocks, faces or edges. */
  blockGeometry: Plan & { geometry: BlockGeometry }
  /** An entry of `boundary`, with the names of all. */
  blockPatch: Plan & { patch: BlockPatch; entry: Entry; names: ReadonlySet<string> }
}

function isFaultyBlock(checker: Checker, plan: Plan, block: Block): boolean {
  const { corners } = block
  if (firstFaults(checker, 'corners', { ...plan, corners, of: 'block' }).length > 0) return true
  // Where code makes the vertices, a name among them cannot be looked up.
  const isResolved = corners.indices.every((index) => index !== undefined && index >= 0)
  return isResolved && firstFaults(checker, 'block', { ...plan, block }).length > 0
}

function visitShape(checker: Checker, plan: Plan, blocks: readonly Block[]): void {
  const before = checker.diagnostics.length
  inspect(checker, 'blockSides', { ...plan, blocks, sides: blockSides(blocks) })
  for (const edge of plan.mesh.edges ?? []) firstFaults(checker, 'edge', { ...plan, edge })
  // Without its scale a mesh still has its shape.
  const geometry =
    checker.diagnostics.length === before && BlockGeometry.of({ ...plan.mesh, scale: plan.mesh.scale ?? 1 })
  if (geometry) inspect(checker, 'blockGeometry', { ...plan, geometry })
}

function visitPlan(checker: Checker, plan: Plan): void {
  const { blocks, patches = [] } = plan.mesh
  // Two numbers are a block and one of its sides.
  const faces = patches.flatMap((patch) => patch.faces ?? []).filter(({ indices }) => indices.length !== 2)
  const faulty = [
    ...(blocks ?? []).filter((block) => isFaultyBlock(checker, plan, block)),
    ...faces.flatMap((corners) => firstFaults(checker, 'corners', { ...plan, corners, of: 'face' })),
  ]
  if (blocks && faulty.length === 0) visitShape(checker, plan, blocks)
  const names = new Set(patches.map(({ name }) => name))
  for (const patch of patches)
    if (patch.entry) inspect(checker, 'blockPatch', { ...plan, patch, entry: patch.entry, names })
}

/** Visits a region's blockMeshDict. */
export function visitBlockMesh(checker: Checker): void {
  const file = checker.open(checker.layout.blockMeshFile)
  if (!file) return
  inspect(checker, 'blockMeshDict', file)
  try {
    visitPlan(checker, { file, mesh: readBlockMesh(file.dictionary) })
  } catch (error) {
    if (!(error instanceof FoamError)) throw error
    const severity = checker.isReadAsItIs(file) ? 'error' : 'warning'
    checker.diagnostics.push(
      ...error.diagnostics.map((own): Diagnostic => (isError(own) ? { ...own, severity } : own)),
    )
  }
}
