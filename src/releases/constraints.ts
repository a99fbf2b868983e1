import type { Release } from './release'

// A * marks a type whose default condition carries a value. Each row holds from its version on.
const CONSTRAINT_TYPES = {
  com: [
    [
      1912,
      'cyclic cyclicAMI cyclicACMI* cyclicSlip empty nonuniformTransformCyclic processor* processorCyclic* symmetryPlane symmetry wedge overset',
    ],
    [
      2006,
      'cyclic cyclicAMI* cyclicACMI* cyclicSlip empty nonuniformTransformCyclic processor processorCyclic symmetryPlane symmetry wedge overset',
    ],
  ],
  org: [
    [
      7,
      'cyclic cyclicAMI cyclicACMI* cyclicSlip empty nonuniformTransformCyclic cyclicRepeatAMI processor* processorCyclic* symmetryPlane symmetry wedge',
    ],
    [
      8,
      'cyclic cyclicAMI cyclicACMI* cyclicSlip empty cyclicRepeatAMI processor* processorCyclic* symmetryPlane symmetry wedge',
    ],
    [
      9,
      'cyclic cyclicAMI cyclicACMI* cyclicSlip empty cyclicRepeatAMI processor* processorCyclic* symmetryPlane symmetry wedge internal',
    ],
    [
      10,
      'cyclic cyclicAMI cyclicSlip nonConformalCyclic* nonConformalError nonConformalProcessorCyclic* empty processor* processorCyclic* symmetryPlane symmetry wedge internal',
    ],
    [
      11,
      'cyclic cyclicSlip nonConformalCyclic* nonConformalError empty processor* processorCyclic* nonConformalProcessorCyclic* symmetryPlane symmetry wedge internal',
    ],
    [
      14,
      'cyclic cyclicSlip nonConformalCyclic nonConformalError empty processor processorCyclic nonConformalProcessorCyclic symmetryPlane symmetry wedge internal',
    ],
  ],
} as const

/** The patch types that dictate the boundary condition of every field, in a release. */
export function constraintTypes({ line, version }: Release): { type: string; valued: boolean }[] {
  const rows: readonly (readonly [number, string])[] = CONSTRAINT_TYPES[line]
  const [, names] = rows.findLast(([from]) => from <= version)!
  return names.split(' ').map((name) => ({ type: name.replace('*', ''), valued: name.endsWith('*') }))
}
