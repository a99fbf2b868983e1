import { badBlock } from '../../../src/check/rules/block-mesh/bad-block'
import { swap, testRule } from '../support'
import { twoBlocks, unmeshed } from '../variants'

testRule(badBlock, {
  sound: { 'two blocks that agree on their common side': twoBlocks('(5 8 1)') },
  faulty: {
    'seven corners': [
      unmeshed(swap('6 7) core', '6) core')),
      'system/blockMeshDict at (: error[bad-block] A block has 8 vertices, but this one has 7.',
    ],
    'a face of five': [
      unmeshed(swap('(0 4 7 3)', '(0 4 7 3 2)')),
      'system/blockMeshDict at (: error[bad-block] A face has 4 vertices, but this one has 5.',
    ],
    'no cells': [
      unmeshed(swap('(20 ', '(0 ')),
      'system/blockMeshDict at (: error[bad-block] A block needs three numbers of cells',
    ],
    'two blocks that disagree': [
      twoBlocks('(5 6 1)'),
      'system/blockMeshDict at (: error[bad-block] The block has 8 faces on its side (1 2 5 6), but its neighbour has 6.',
    ],
  },
})
