import { badVertex } from '../../../src/check/rules/block-mesh/bad-vertex'
import { all, swap, testRule } from '../support'
import { unmeshed } from '../variants'

testRule(badVertex, {
  sound: {
    'a vertex by its name': unmeshed(
      all(swap('vertices\n(', 'vertices ( name origin'), swap('hex (0', 'hex (origin')),
    ),
  },
  faulty: {
    'in a block': [
      unmeshed(swap('6 7) core', '6 8) core')),
      'system/blockMeshDict at 8: error[bad-vertex] There is no vertex 8: they go from 0 to 7.',
    ],
    'in a face': [
      unmeshed(swap('(0 4 7 3)', '(origin 4 7 3)')),
      'system/blockMeshDict at origin: error[bad-vertex]',
    ],
  },
})
