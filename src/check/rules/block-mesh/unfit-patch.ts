import type { BlockGeometry, Side } from '../../../case/block-geometry'
import type { BlockPatch } from '../../../case/block-mesh'
import { wordOf } from '../../../case/layout'
import { degreesBetween, magnitude, unit } from '../../../mesh/bounds'
import type { Rule } from '../../rule'
import { shown } from '../../shared/values'

const code = 'unfit-patch'
/** The share by which the areas of two coupled patches may differ before anything is said. */
const AREA_TOLERANCE = 0.01

const total = (sides: readonly Side[], of: (side: Side) => number): number =>
  sides.reduce((sum, side) => sum + of(side), 0)

function faultOfCyclic(
  geometry: BlockGeometry,
  { name, entry }: BlockPatch,
  sides: readonly Side[],
): string | undefined {
  const other = wordOf(entry?.dictionary!.exact('neighbourPatch'))
  const theirs = other === undefined ? undefined : geometry.sidesOf(other)
  if (!theirs) return undefined
  const back = wordOf(
    geometry.mesh.patches!.find((own) => own.name === other)!.entry?.dictionary!.exact('neighbourPatch'),
  )
  if (other === name || (back && back !== name && geometry.sidesOf(back)))
    return `The neighbour of ${name} is ${other}, but that of ${other} is ${back}.`
  const faces = [sides, theirs].map((own) => total(own, (side) => side.faces))
  if (faces[0] > faces[1])
    return `The cyclic patch ${name} has ${faces[0]} faces, but ${other} has ${faces[1]}.`
  const areas = [sides, theirs].map((own) => total(own, ({ area }) => magnitude(area)))
  const isExact =
    ![...sides, ...theirs].some(({ isCurved }) => isCurved) && !entry!.dictionary!.exact('matchTolerance')
  return isExact && faces[0] === faces[1] && areas[0] > areas[1] * (1 + AREA_TOLERANCE)
    ? `The cyclic patch ${name} has an area of ${shown(areas[0])}, but ${other} has ${shown(areas[1])}.`
    : undefined
}

function faultOfPlane({ name, type }: BlockPatch, sides: readonly Side[]): string | undefined {
  const normals = sides.filter(({ area }) => magnitude(area) > 0).map(({ area }) => unit(area))
  const angle = Math.max(0, ...normals.map((normal) => degreesBetween(normal, normals[0])))
  if (angle > 1)
    return `The ${type} patch ${name} must be one plane, but its faces are at ${shown(angle)}° to each other.${type === 'wedge' ? ' Each side needs a patch of its own.' : ' symmetry takes any shape.'}`
  const isAlongAxis = normals[0]?.filter((part) => part !== 0).length === 1
  return type === 'wedge' && isAlongAxis
    ? `The wedge patch ${name} lies in a coordinate plane. The two sides must be at a small angle on either side of one.`
    : undefined
}

function faultOfEmpty({ name, entry, at }: BlockPatch, sides: readonly Side[]): string | undefined {
  const deep = sides.find(({ cells, index, area }) => cells[index >> 1] > 1 && magnitude(area) > 0)
  const why =
    entry || at
      ? `The patch ${name} is empty`
      : `The faces that no patch lists become the empty patch ${name}`
  return (
    deep &&
    `${why}, which takes the flow for 2-D, but a block has ${deep.cells[deep.index >> 1]} cells across it.`
  )
}

/** The shape of a patch does not allow its type. */
export const unfitPatch: Rule = {
  blockGeometry({ file, mesh: { patches = [], defaultPatch }, geometry }, checker) {
    // Merging may use a patch up, and other utilities may give it another type.
    const isKept =
      !checker.preparation.retypesPatches &&
      (file.dictionary.find('mergePatchPairs')?.tokens?.length ?? 0) <= 2
    for (const patch of [...patches, ...(defaultPatch ? [defaultPatch] : [])]) {
      const sides = geometry.sidesOf(patch.name)
      if (!sides?.length) continue
      const at = patch.at ?? file.dictionary.find('boundary')?.at
      const stop =
        patch.type === 'cyclic'
          ? faultOfCyclic(geometry, patch, sides)
          : patch.type === 'wedge' || patch.type === 'symmetryPlane'
            ? faultOfPlane(patch, sides)
            : undefined
      // With no other patch, the blocks are only a background that a mesher cuts the domain out of.
      const doubt =
        patch.type === 'empty' && isKept && patches.length > 0 ? faultOfEmpty(patch, sides) : undefined
      if (stop) checker.error(file, code, stop, at)
      if (doubt) checker.warn(file, code, doubt, at)
    }
  },
}
