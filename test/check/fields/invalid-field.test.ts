import { invalidField } from '../../../src/check/rules/fields/invalid-field'
import { drop, swap, testRule } from '../support'

testRule(invalidField, {
  sound: { 'a value for each cell': { '0/p': swap('uniform 0', 'nonuniform List<scalar> 160{0}') } },
  faulty: {
    'no dimensions': [
      { '0/p': drop('dimensions') },
      '0/p: error[missing-entry] p needs the entry dimensions.',
    ],
    'a vector in a scalar field': [
      { '0/p': swap('uniform 0', 'uniform (0 0 0)') },
      '0/p at (: error[wrong-type]',
    ],
    'values for another mesh': [
      { '0/p': swap('uniform 0', 'nonuniform List<scalar> 2(0 0)') },
      '0/p at List: error[wrong-size]',
    ],
  },
})
