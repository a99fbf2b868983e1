import { invalidRelaxation } from '../../../src/check/rules/solution/invalid-relaxation'
import { swap, testRule } from '../support'

testRule(invalidRelaxation, {
  sound: { 'a table': { 'system/fvSolution': swap('0.8', 'table ((0 0.5) (10 0.9))') } },
  faulty: {
    'two numbers': [
      { release: 'com-1912', 'system/fvSolution': swap('0.8', '0.8 0.9') },
      'system/fvSolution at 0.9: error[excess-value]',
    ],
    'for a field that is not relaxed so': [
      { release: 'com-1912', 'system/fvSolution': swap('equations', 'fields { U 0.8 0.9; } equations') },
      'system/fvSolution at 0.9: warning[excess-value]',
    ],
  },
})
