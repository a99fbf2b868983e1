import { invalidTurbulence } from '../../../src/check/rules/physics/invalid-turbulence'
import { all, drop, swap, testRule } from '../support'

const file = 'constant/turbulenceProperties'

testRule(invalidTurbulence, {
  sound: { 'laminar, with no dictionary': { [file]: all(swap('RAS;', 'laminar;'), drop('RAS')) } },
  faulty: {
    'a misspelt type': [{ [file]: swap('RAS;', 'RANS;') }, `${file} at RANS: error[unknown-option]`],
    'a misspelt model': [
      { [file]: swap('kOmegaSST', 'kOmegaST') },
      `${file} at kOmegaST: error[unknown-type]`,
    ],
    'no dictionary for the type': [
      { [file]: swap('RAS;', 'LES;') },
      `${file}: error[missing-entry] simulationType LES needs the entry LES.`,
    ],
  },
})
