import { invalidAlgorithm } from '../../../src/check/rules/solution/invalid-algorithm'
import { add, block, testRule } from '../support'

testRule(invalidAlgorithm, {
  sound: {
    'a corrector': { 'system/fvSolution': block('SIMPLE', 'consistent yes; nNonOrthogonalCorrectors 1;') },
  },
  faulty: {
    'a word for a count': [
      { 'system/fvSolution': block('SIMPLE', 'consistent yes; nNonOrthogonalCorrectors one;') },
      'system/fvSolution at one: error[wrong-type]',
    ],
    "in another solver's algorithm": [
      { 'system/fvSolution': add('PISO { nCorrectors two; }') },
      'system/fvSolution at two: warning[wrong-type]',
    ],
  },
})
