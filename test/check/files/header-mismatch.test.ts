import { headerMismatch } from '../../../src/check/rules/files/header-mismatch'
import { swap, testRule } from '../support'
import { twoPhase } from '../variants'

testRule(headerMismatch, {
  sound: {
    'a field of the class dictionary': { '0/p': swap('volScalarField', 'dictionary') },
    'a phase fraction that goes by its kind': twoPhase({
      '0/alpha.oil': swap('alpha.oil', 'alpha'),
    }),
  },
  faulty: {
    'a field of another type': [
      { '0/U': swap('volVectorField', 'volScalarField') },
      '0/U at volScalarField: error[header-mismatch] U is a volVectorField',
    ],
    'a dictionary of another class': [
      { 'system/fvSchemes': swap('dictionary', 'list') },
      'system/fvSchemes at list: error[header-mismatch] The class of fvSchemes must be dictionary',
    ],
    'a copy of another field': [
      { '0/nut': swap('nut;', 'k;') },
      '0/nut at k: info[header-mismatch] The header says object k, but the file is nut.',
    ],
  },
})
