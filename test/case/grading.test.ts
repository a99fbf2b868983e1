import fc from 'fast-check'
import { expect, test } from 'vitest'
import { divisions } from '../../src/case/grading'

const sizesOf = (points) => points.slice(1).map((point, i) => point - points[i])
const ratio = fc.integer({ min: 1, max: 500 }).map((own) => own / 10)

test('the last cell is the ratio times the first, and the cells fill the edge', () => {
  fc.assert(
    fc.property(ratio, fc.integer({ min: 2, max: 200 }), (given, count) => {
      const points = divisions([[1, 1, given]], count)
      const sizes = sizesOf(points)
      expect(sizes).toHaveLength(count)
      expect(points.at(-1)).toBeCloseTo(1, 12)
      expect(sizes.at(-1) / sizes[0]).toBeCloseTo(given, 6)
    }),
  )
})

test('a negative ratio is the inverse', () => {
  expect(divisions([[1, 1, -4]], 5)).toEqual(divisions([[1, 1, 0.25]], 5))
})

test('sections share the length and the cells', () => {
  const sections = [
    [1, 1, 1],
    [3, 1, 1],
  ]
  expect(divisions(sections, 4)).toEqual([0, 0.125, 0.25, 0.625, 1])
})
