import { invalidTransport } from '../../../src/check/rules/physics/invalid-transport'
import { drop, swap, testRule } from '../support'
import { bubbles, laminar, twoPhase } from '../variants'

const file = 'constant/transportProperties'

testRule(invalidTransport, {
  sound: { 'a bare viscosity for icoFoam': laminar(), 'two phases': twoPhase() },
  faulty: {
    'a limit of the blending for one phase': [
      bubbles({
        'constant/phaseProperties': swap(
          'type none; continuousPhase oil;',
          'type linear; minFullyContinuousAlpha.gas 0.7; minPartlyContinuousAlpha.gas 0.3; minFullyContinuousAlpha.oil 0.7;',
        ),
      }),
      'constant/phaseProperties at default: error[missing-entry] default needs the entry minPartlyContinuousAlpha.oil.',
    ],
    'one of many phases': [
      twoPhase({
        application: 'multiphaseInterFoam',
        'constant/transportProperties': (text) =>
          text.replace(
            /phases[^]*/,
            'phases (oil { transportModel Newtonain; nu 1e-4; rho 900; }); sigmas ();',
          ),
        'system/fvSolution': swap('alpha.oil', '"alpha.*"'),
      }),
      'constant/transportProperties at Newtonain: error[unknown-type]',
    ],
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
