import { badFace } from '../../../src/check/rules/block-mesh/bad-face'
import { swap, testRule } from '../support'
import { twoBlocks, unmeshed } from '../variants'

testRule(badFace, {
  sound: { 'a face that starts at another corner': unmeshed(swap('(0 4 7 3)', '(7 3 0 4)')) },
  faulty: {
    'across the block': [
      unmeshed(swap('(0 4 7 3)', '(0 4 6 2)')),
      'system/blockMeshDict at (: error[bad-face] The face (0 4 6 2) of inlet is no side of any block.',
    ],
    'between two blocks': [
      twoBlocks('(5 8 1)', swap('(8 9 11 10)', '(1 2 6 5)')),
      'system/blockMeshDict at (: error[bad-face] The face (1 2 6 5) of outlet lies between two blocks',
    ],
    'in two patches': [
      unmeshed(swap('(1 2 6 5)', '(0 4 7 3)')),
      'system/blockMeshDict at (: error[bad-face] The face (0 4 7 3) is in inlet already.',
    ],
  },
})
