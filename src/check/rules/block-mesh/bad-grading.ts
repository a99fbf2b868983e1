import { divisionsOf, type Side } from '../../../case/block-geometry'
import { HEX_EDGES, HEX_SIDES } from '../../../case/block-mesh'
import { flattened } from '../../../values/groups'
import type { Rule } from '../../rule'
import { shown } from '../../shared/values'

const code = 'bad-grading'
const NAMES = ['simpleGrading', 'edgeGrading']
/** blockMesh merges two points that are closer than this share of the smallest cell. */
const MERGE_SHARE = 0.32

/** The points along an edge of a block, from its vertex with the lower number. */
function alongEdges(side: Side): Map<string, number[]> {
  const { indices } = side.block.corners
  const isOnSide = (ends: number[]): boolean => ends.every((end) => HEX_SIDES[side.index].includes(end))
  const edges = HEX_EDGES.flatMap((ends, edge): [string, number[]][] => {
    const [from, to] = ends.map((end) => indices[end]!)
    const points = isOnSide(ends) && from !== to ? divisionsOf(side, edge) : undefined
    return points
      ? [
          [
            from < to ? `${from} to ${to}` : `${to} to ${from}`,
            from < to ? points : points.map((at) => 1 - at).reverse(),
          ],
        ]
      : []
  })
  return new Map(edges)
}

function mismatchOf(ours: readonly number[], theirs: readonly number[]): string | undefined {
  if (ours.length !== theirs.length)
    return `one has ${ours.length - 1} cells and the other ${theirs.length - 1}`
  const smallest = ours.slice(1).reduce((least, at, i) => Math.min(least, at - ours[i]), 1)
  const isApart = ours.some((at, i) => Math.abs(at - theirs[i]) > MERGE_SHARE * smallest)
  return isApart
    ? `their gradings differ: the first cells take ${shown(100 * ours[1])}% and ${shown(100 * theirs[1])}% of it`
    : undefined
}

/** A grading is malformed, or two blocks divide an edge of their common side differently. */
export const badGrading: Rule = {
  block({ file, block: { corners, rest, gradings } }, checker) {
    const [first] = rest.length > 0 ? flattened(rest[0].parts) : []
    const at = first?.at ?? corners.at
    if (!gradings || rest.length > 2 || (rest.length > 0 && rest.at(-1)!.kind !== 'list'))
      checker.error(
        file,
        code,
        `A block ends with ${NAMES[0]} and 3 ratios in brackets, or ${NAMES[1]} and 12.`,
        at,
      )
    else if (gradings.some((grading) => grading.some(([length, , ratio]) => length === 0 || ratio === 0)))
      checker.error(file, code, 'A ratio or a length of 0 makes cells that have no size.', at, {
        read: false,
      })
  },

  blockGeometry({ file, geometry }, checker) {
    for (const [ours, theirs] of geometry.joints) {
      const others = alongEdges(theirs)
      for (const [edge, points] of alongEdges(ours)) {
        const mismatch = others.has(edge) && mismatchOf(points, others.get(edge)!)
        if (mismatch)
          return checker.error(
            file,
            code,
            `Two blocks meet along the edge from ${edge}, but ${mismatch}.`,
            theirs.block.corners.at,
          )
      }
    }
  },
}
