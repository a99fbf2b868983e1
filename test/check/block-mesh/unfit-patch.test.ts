import { unfitPatch } from '../../../src/check/rules/block-mesh/unfit-patch'
import { all, block, swap, testRule } from '../support'
import { unmeshed } from '../variants'

const file = 'system/blockMeshDict'
const cyclic = (change = (text) => text) =>
  unmeshed(
    all(
      block('inlet', 'type cyclic; neighbourPatch outlet; faces ((0 4 7 3));'),
      block('outlet', 'type cyclic; neighbourPatch inlet; faces ((1 2 6 5));'),
      change,
    ),
  )

testRule(unfitPatch, {
  sound: {
    'two cyclic halves': cyclic(),
    'a symmetry patch in two planes': unmeshed(swap('type            wall', 'type symmetry')),
    'a background with no patch at all': unmeshed(
      all(swap('Across 1)', 'Across 4)'), swap(/boundary[^]*\);/, 'boundary ();')),
    ),
  },
  faulty: {
    'cyclic halves of two sizes': [
      cyclic(swap('($length $top    0.1)', '($length 2 0.1)')),
      `${file} at outlet: error[unfit-patch] The cyclic patch outlet has an area of`,
    ],
    'cyclic halves with other counts': [
      unmeshed(
        all(
          block('inlet', 'type cyclic; neighbourPatch walls; faces ((0 4 7 3));'),
          block('walls', 'type cyclic; neighbourPatch inlet; faces ((0 1 5 4) (3 7 6 2));'),
        ),
      ),
      `${file} at walls: error[unfit-patch] The cyclic patch walls has 40 faces, but inlet has 8.`,
    ],
    'both sides of a wedge in one patch': [
      unmeshed(swap('type            empty', 'type wedge')),
      `${file} at sides: error[unfit-patch] The wedge patch sides must be one plane, but its faces are at 180°`,
    ],
    'a wedge with no angle': [
      unmeshed(block('inlet', 'type wedge; faces ((0 4 7 3));')),
      `${file} at inlet: error[unfit-patch] The wedge patch inlet lies in a coordinate plane.`,
    ],
    'cells across an empty patch': [
      unmeshed(swap('Across 1)', 'Across 3)')),
      `${file} at sides: warning[unfit-patch] The patch sides is empty, which takes the flow for 2-D, but a block has 3 cells across it.`,
    ],
    'a forgotten face': [
      unmeshed(swap('(3 7 6 2)', '')),
      `${file} at boundary: warning[unfit-patch] The faces that no patch lists become the empty patch defaultFaces`,
    ],
  },
})
