import { invalidCondition } from '../../../src/check/rules/fields/invalid-condition'
import { block, swap, testRule } from '../support'

testRule(invalidCondition, {
  sound: {
    'a value for each face': {
      '0/p': block('outlet', 'type fixedValue; value nonuniform List<scalar> 8{0};'),
    },
    'no key that only another calls for': { '0/U': swap('zeroGradient;', 'advective;') },
    "a type from the user's library": { '0/U': block('walls', 'type porousSkin; libs (mine);') },
  },
  faulty: {
    'a misspelt type': [
      { '0/U': swap('noSlip', 'noSlp') },
      '0/U at noSlp: error[unknown-type] There is no boundary condition noSlp. Did you mean noSlip?',
    ],
    'a key is left out': [
      { '0/U': swap('zeroGradient', 'fixedGradient') },
      '0/U at outlet: error[missing-entry] fixedGradient (outlet) needs the entry gradient.',
    ],
    'a key that another calls for': [
      { '0/U': swap('zeroGradient;', 'advective; lInf 2;') },
      '0/U at outlet: error[missing-entry] advective (outlet) needs the entry fieldInf.',
    ],
    'a key that any word but the default calls for': [
      { '0/p': block('outlet', 'type totalPressure; p0 uniform 0; psi thermo:psi;') },
      '0/p at outlet: error[missing-entry] totalPressure (outlet) needs the entry gamma.',
    ],
    'values for another patch': [
      { '0/p': block('outlet', 'type fixedValue; value nonuniform List<scalar> 2(0 0);') },
      '0/p at List: error[wrong-size]',
    ],
  },
})
