import { badGrading } from '../../../src/check/rules/block-mesh/bad-grading'
import { add, all, swap, testRule } from '../support'
import { twoBlocks, unmeshed } from '../variants'

const file = 'system/blockMeshDict'
const graded = (text) => unmeshed(swap('simpleGrading (1 1 1)', text))
const walled = all(swap('type            empty', 'type wall'), add('defaultPatch { name rest; type wall; }'))
const second = (text) =>
  twoBlocks('(4 8 1)', all(walled, swap('(4 8 1) simpleGrading (1 1 1)', `(4 8 1) ${text}`)))

testRule(badGrading, {
  sound: {
    sections: graded('simpleGrading (((0.2 0.5 4) (0.8 0.5 1)) 1 1)'),
    'another grading along the joint only': second('simpleGrading (5 1 1)'),
  },
  faulty: {
    'two ratios': [
      graded('simpleGrading (1 1)'),
      `${file} at simpleGrading: error[bad-grading] A block ends with simpleGrading and 3 ratios`,
    ],
    'a ratio of 0': [
      graded('simpleGrading (0 1 1)'),
      `${file} at simpleGrading: warning[bad-grading] A ratio or a length of 0`,
    ],
    'another grading across the joint': [
      second('simpleGrading (1 4 1)'),
      `${file} at (: error[bad-grading] Two blocks meet along the edge from 1 to 2, but their gradings differ: the first cells take 12.5% and 5.65% of it.`,
    ],
    'as many faces, but turned': [
      twoBlocks('(4 1 8)', walled),
      `${file} at (: error[bad-grading] Two blocks meet along the edge from 1 to 2, but one has 8 cells and the other 1.`,
    ],
  },
})
