import { HEX_SIDES } from '../../../case/block-mesh'
import { measureFaces } from '../../../mesh/geometry'
import type { Rule } from '../../rule'

const SIDES = {
  offsets: Int32Array.from({ length: 7 }, (_, i) => 4 * i),
  values: Int32Array.from(HEX_SIDES.flat()),
}

/** How many sides of a block face outwards, and how many inwards. One that has collapsed does neither. */
function orientation(points: Float64Array): { outward: number; inward: number; isFlat: boolean } {
  const { centres, sizes } = measureFaces(points, SIDES, false)
  const middle = [0, 1, 2].map(
    (axis) => points.filter((_, i) => i % 3 === axis).reduce((sum, x) => sum + x) / 8,
  )
  const heights = HEX_SIDES.map((_, side) =>
    middle.reduce((sum, x, axis) => sum + sizes[3 * side + axis] * (centres[3 * side + axis] - x), 0),
  )
  const tiny = 1e-9 * Math.max(...heights.map(Math.abs))
  const largest = Math.max(...sizes.map(Math.abs))
  return {
    outward: heights.filter((height) => height > tiny).length,
    inward: heights.filter((height) => height < -tiny).length,
    isFlat: largest > 0 && heights.every((height) => Math.abs(height) < 1e-12 * largest ** 1.5),
  }
}

/** The corners of a block are in such an order that sides of it face inwards. */
export const insideOutBlock: Rule = {
  block({ file, mesh, block: { corners } }, checker) {
    const { dictionary } = file
    const points = corners.indices.slice(0, 8).map((index) => mesh.vertices?.[index!])
    if (!points.every((point) => point !== undefined)) return
    const { outward, inward, isFlat } = orientation(Float64Array.from(points.flat()))
    if (inward === 0 && !isFlat) return
    // Curved edges may well set right a block that is twisted between its corners.
    const isCurved = ['edges', 'faces'].some((key) => (dictionary.find(key)?.tokens?.length ?? 0) > 2)
    if ((isCurved && outward > 0) || dictionary.get('checkFaceCorrespondence') === false) return
    const advice = isFlat
      ? 'is flat: its vertices lie in one plane'
      : outward === 0
        ? 'is inside out: its first four vertices must go anticlockwise as seen from its last four'
        : 'is twisted: some of its sides face inwards'
    checker.error(file, 'inside-out-block', `The block ${advice}.`, corners.at)
  },
}
