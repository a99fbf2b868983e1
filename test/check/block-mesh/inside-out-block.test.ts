import { insideOutBlock } from '../../../src/check/rules/block-mesh/inside-out-block'
import { swap, testRule } from '../support'
import { unmeshed } from '../variants'

const corners = (order) => swap('0 1 2 3 4 5 6 7', order)

testRule(insideOutBlock, {
  sound: { 'a block that starts at another corner': unmeshed(corners('1 2 3 0 5 6 7 4')) },
  faulty: {
    'no thickness': [
      unmeshed((text) => text.replaceAll(' 0.1)', ' 0)')),
      'system/blockMeshDict at (: error[inside-out-block] The block is flat',
    ],
    'top and bottom swapped': [
      unmeshed(corners('4 5 6 7 0 1 2 3')),
      'system/blockMeshDict at (: error[inside-out-block] The block is inside out',
    ],
    'two corners swapped': [
      unmeshed(corners('4 5 2 3 0 1 6 7')),
      'system/blockMeshDict at (: error[inside-out-block] The block is twisted',
    ],
  },
})
