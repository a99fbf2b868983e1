import { wrongCount } from '../../../src/check/rules/control/wrong-count'
import { rankFiles } from '../../support/ranks'
import { header, testRule } from '../support'

const decomposed = (entries) => ({ 'system/decomposeParDict': header('decomposeParDict') + entries })

testRule(wrongCount, {
  sound: {
    'as many parts as subdomains': decomposed('numberOfSubdomains 4; method simple; coeffs { n (2 2 1); }'),
    'an n that the method does not read': decomposed(
      'numberOfSubdomains 4; method scotch; coeffs { n (2 1 1); }',
    ),
  },
  faulty: {
    'too few parts': [
      decomposed('numberOfSubdomains 4; method simple; coeffs { n (2 1 1); }'),
      'system/decomposeParDict at 4: error[wrong-count] n (2 1 1) makes 2 parts, but numberOfSubdomains is 4.',
    ],
    'other ranks than there are': [
      { ...rankFiles({ ranks: 3 }), ...decomposed('numberOfSubdomains 4; method scotch;') },
      'system/decomposeParDict at 4: warning[wrong-count] numberOfSubdomains is 4, but the case is decomposed for 3.',
    ],
  },
})
