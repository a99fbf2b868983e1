import { unknownRelaxationKind } from '../../../src/check/rules/solution/unknown-keyword'
import { swap, testRule } from '../support'

testRule(unknownRelaxationKind, {
  sound: { 'the old flat form': { 'system/fvSolution': swap(/equations\s*\{[^}]*\}/, 'p 0.3; U 0.7;') } },
  faulty: {
    'the only dictionary': [
      { 'system/fvSolution': swap('equations', 'equation') },
      'system/fvSolution at equation: error[unknown-keyword] relaxationFactors holds only fields and equations. Did you mean equations?',
    ],
    'beside a sound one': [
      { 'system/fvSolution': swap('equations', 'field { p 0.3; } equations') },
      'system/fvSolution at field: warning[unknown-keyword]',
    ],
  },
})
