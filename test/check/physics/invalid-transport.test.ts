import { invalidTransport } from '../../../src/check/rules/physics/invalid-transport'
import { drop, swap, testRule } from '../support'
import { laminar, twoPhase } from '../variants'

const file = 'constant/transportProperties'

testRule(invalidTransport, {
  sound: { 'a bare viscosity for icoFoam': laminar(), 'two phases': twoPhase() },
  faulty: {
    'no viscosity': [
      laminar({ [file]: drop('nu') }),
      `${file}: error[missing-entry] icoFoam needs the entry nu.`,
    ],
    'a misspelt model': [
      { [file]: swap('Newtonian', 'Newtonain') },
      `${file} at Newtonain: error[unknown-type]`,
    ],
    'no surface tension': [
      twoPhase({ [file]: drop('sigma') }),
      `${file}: error[missing-entry] interFoam needs the entry sigma.`,
    ],
    'a phase with no dictionary': [
      twoPhase({ [file]: swap(/oil\s*\{[^}]*\}/, '') }),
      `${file}: error[missing-entry] interFoam needs the entry oil.`,
    ],
    'a phase with no density': [
      twoPhase({ [file]: drop('rho') }),
      `${file} at oil: error[missing-entry] interFoam (oil) needs the entry rho.`,
    ],
  },
})
