import { badRelaxationFactor } from '../../../src/check/rules/solution/bad-value'
import { swap, testRule } from '../support'

testRule(badRelaxationFactor, {
  sound: { 'no relaxation': { 'system/fvSolution': swap('0.8', '1') } },
  faulty: {
    'above 1': [
      { 'system/fvSolution': swap('0.8', '8') },
      'system/fvSolution at 8: warning[bad-value] A relaxation factor lies above 0 and up to 1, but that of .* is 8.',
    ],
    zero: [{ 'system/fvSolution': swap('0.8', '0') }, 'system/fvSolution at 0: warning[bad-value]'],
  },
})
