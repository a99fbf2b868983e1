import { invalidDecomposition } from '../../../src/check/rules/control/invalid-decomposition'
import { header, testRule } from '../support'

const decomposed = (entries) => ({
  'system/decomposeParDict': `${header('decomposeParDict')}numberOfSubdomains 4; ${entries}`,
})

testRule(invalidDecomposition, {
  sound: { scotch: decomposed('method scotch;') },
  faulty: {
    'no method': [
      decomposed('coeffs { n (2 2 1); }'),
      'system/decomposeParDict: error[missing-entry] decomposeParDict needs the entry method.',
    ],
    'a stub, which a solver can read': [decomposed(''), 'system/decomposeParDict: warning[missing-entry]'],
    'a misspelt method': [
      decomposed('method scoth;'),
      'system/decomposeParDict at scoth: error[unknown-type]',
    ],
  },
})
