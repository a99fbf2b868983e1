import { wallFunctionLookup } from '../../../src/check/rules/flow/missing-lookup'
import { swap, testRule } from '../support'

testRule(wallFunctionLookup, {
  sound: {
    'a resolved wall': { release: 'com-1912', '0/nut': swap('nutkWallFunction', 'nutLowReWallFunction') },
    'a release in which they stand apart': {
      release: 'com-2506',
      '0/nut': swap('nutkWallFunction', 'calculated'),
    },
  },
  faulty: {
    'no wall function for nut': [
      { release: 'com-1912', '0/nut': swap('nutkWallFunction', 'calculated') },
      '0/nut at walls: error[missing-lookup] omegaWallFunction on walls takes its coefficients from a wall function of nut, and calculated is none.',
    ],
  },
})
