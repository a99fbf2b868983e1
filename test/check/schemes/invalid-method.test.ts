import { invalidMethod } from '../../../src/check/rules/schemes/invalid-method'
import { add, swap, testRule } from '../support'
import { laminar } from '../variants'

testRule(invalidMethod, {
  sound: {
    'another method': {
      'system/fvSchemes': swap('meshWave', 'Poisson'),
      'system/fvSolution': swap(/\bp\n/, '"p|yPsi"\n'),
    },
  },
  faulty: {
    'a misspelt method': [
      { 'system/fvSchemes': swap('meshWave', 'meshWav') },
      'system/fvSchemes at meshWav: error[unknown-type]',
    ],
    'the same where no model needs it': [
      laminar({ 'system/fvSchemes': add('wallDist { method meshWav; }') }),
      'system/fvSchemes at meshWav: warning[unknown-type]',
    ],
  },
})
