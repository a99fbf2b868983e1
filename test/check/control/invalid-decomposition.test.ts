import { invalidDecomposition } from '../../../src/check/rules/control/invalid-decomposition'
import { header, testRule } from '../support'

const decomposed = (entries) => ({
  'system/decomposeParDict': `${header('decomposeParDict')}numberOfSubdomains 4; ${entries}`,
})

testRule(invalidDecomposition, {
  sound: { scotch: decomposed('method scotch;') },
  faulty: {
    'no method': [
      decomposed(''),
      'system/decomposeParDict: error[missing-entry] decomposeParDict needs the entry method.',
    ],
    'a misspelt method': [
      decomposed('method scoth;'),
      'system/decomposeParDict at scoth: error[unknown-type]',
    ],
  },
})
