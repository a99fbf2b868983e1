import { badHeader } from '../../../src/check/rules/files/bad-header'
import { all, drop, swap, testRule } from '../support'

testRule(badHeader, {
  sound: { 'no version, in a release that needs none': { release: 'com-2506', '0/p': drop('version') } },
  faulty: {
    'no version in v1912': [
      { release: 'com-1912', '0/p': drop('version') },
      '0/p at FoamFile: error[bad-header] The header needs version.',
    ],
    'no class and no object': [
      { 'system/fvSchemes': all(drop('class'), drop('object')) },
      'system/fvSchemes at FoamFile: error[bad-header] The header needs class and object.',
    ],
    'a misspelt format': [
      { release: 'com-1912', '0/p': swap('ascii', 'asci') },
      '0/p at asci: warning[bad-header] The format must be ascii or binary. Did you mean ascii?',
    ],
    'two values': [
      { release: 'com-1912', '0/p': swap('2.0', '2.0 1') },
      '0/p at version: error[bad-header] version takes one value.',
    ],
  },
})
