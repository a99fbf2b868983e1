import { missingHeader } from '../../../src/check/rules/files/missing-header'
import { add, drop, testRule } from '../support'

testRule(missingHeader, {
  sound: {
    'a fragment that is included': {
      'system/extras': 'a 1;',
      'system/controlDict': add('#include "extras"'),
    },
  },
  faulty: {
    'no header': [{ 'system/fvSchemes': drop('FoamFile') }, 'system/fvSchemes at d: error[missing-header]'],
    'an entry before it': [
      { 'system/fvSchemes': (text) => `a 1;\n${text}` },
      'system/fvSchemes at a: error[missing-header]',
    ],
  },
})
