import { invalidGravity } from '../../../src/check/rules/physics/invalid-gravity'
import { drop, header, swap, testRule } from '../support'
import { twoPhase } from '../variants'

testRule(invalidGravity, {
  sound: { 'a g that the solver does not read': { 'constant/g': header('g') } },
  faulty: {
    'a number for the vector': [
      twoPhase({ 'constant/g': swap('(0 -9.81 0)', '9.81') }),
      'constant/g at 9.81: error[wrong-type]',
    ],
    'no dimensions': [
      twoPhase({ 'constant/g': drop('dimensions') }),
      'constant/g: error[missing-entry] g needs the entry dimensions.',
    ],
  },
})
