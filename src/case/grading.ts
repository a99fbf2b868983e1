// How the cells along an edge of a block grow.

/** A part of an edge: its share of the length, its share of the cells, and its last cell's size over its first's. */
export type Section = readonly [length: number, cells: number, ratio: number]

/** The sections of one edge, in order. */
export type Grading = readonly Section[]

/** Where the points of an edge lie, from 0 to 1. */
export function divisions(grading: Grading, count: number): number[] {
  const [length, cells] = [0, 1].map((part) => grading.reduce((sum, section) => sum + section[part], 0))
  const counts = grading.map((section) => Math.floor((count * section[1]) / cells + 0.5))
  // The section with the most cells makes up for the rounding.
  const largest = grading.findIndex((section) => section[1] === Math.max(...grading.map((own) => own[1])))
  counts[largest] += count - counts.reduce((sum, own) => sum + own)
  const points = [0]
  let start = 0
  grading.forEach(([share, , given], i) => {
    const [own, ratio] = [counts[i], given < 0 ? -1 / given : given]
    const growth = own > 1 ? ratio ** (1 / (own - 1)) : 1
    for (let cell = 1; cell <= own; cell++)
      points.push(
        start + (share / length) * (growth === 1 ? cell / own : (1 - growth ** cell) / (1 - growth ** own)),
      )
    start += share / length
  })
  return points
}
