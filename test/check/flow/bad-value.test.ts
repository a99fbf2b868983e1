import { badStartingValue } from '../../../src/check/rules/flow/bad-value'
import { all, block, swap, testRule } from '../support'
import { bubbles, compressible, started, withFile } from '../variants'

const thermo = 'constant/thermophysicalProperties'
const terms = '(3.5 0 0 0 0 -1000 3)'
const janaf = all(
  swap('hConst', 'janaf'),
  swap(/transport +const/, 'transport sutherland'),
  swap(/mu +2e-5;/, 'As 1.5e-6; Ts 110;'),
  block('thermodynamics', `Tlow 200; Thigh 5000; Tcommon 1000; highCpCoeffs ${terms}; lowCpCoeffs ${terms};`),
)

testRule(badStartingValue, {
  sound: {
    'a phase of particles with no viscosity': bubbles({ [`${thermo}.oil`]: swap('mu 0.02', 'mu 0') }),

    'a pressure of 0 that is not absolute': {},
    'a temperature that setFields is to give': compressible({
      '0/T': swap('300', '0'),
      ...withFile('system/setFieldsDict', 'defaultFieldValues (volScalarFieldValue T 300); regions ();'),
    }),
  },
  faulty: {
    'a gas with none': [
      bubbles({ [`${thermo}.gas`]: swap('mu 2e-5', 'mu 0') }),
      `${thermo}.gas at mu: error[bad-value] mu is 0`,
    ],
    'the dissipation of one phase': [
      bubbles({ '0/epsilon.oil': swap('1e-3', '0') }),
      '0/epsilon.oil at internalField: error[bad-value] epsilon.oil is 0 in the cells',
    ],
    'a pressure of phases that is not absolute': [
      bubbles({ '0/p_rgh': swap('1e5', '0') }),
      '0/p_rgh at internalField: error[bad-value] p_rgh is 0 in the cells',
    ],
    'a temperature of 0 as the start of a condition': [
      compressible({
        '0/T': swap(
          'sides',
          'outlet { type externalWallHeatFluxTemperature; mode flux; q uniform 5; kappaMethod fluidThermo; value uniform 0; } sides',
        ),
      }),
      '0/T at value: error[bad-value] T starts at 0 on outlet',
    ],
    'waves with no gravity': [
      started('interFoam', {
        '0/U': swap('fixedValue', 'waveVelocity'),
        'constant/g': swap('-9.81', '0'),
        ...withFile(
          'constant/waveProperties',
          'inlet { alpha alpha.water; waveModel shallowWaterAbsorption; nPaddle 1; }',
        ),
      }),
      'constant/g at value: error[bad-value] There is no gravity',
    ],
    'degrees Celsius': [
      compressible({ '0/T': swap('300', '0') }),
      '0/T at internalField: error[bad-value] T is 0 in the cells, but rhoSimpleFoam takes it as absolute, in kelvin.',
    ],
    'a gauge pressure in a gas': [
      compressible({ '0/p': swap(/uniform 1[\de]+/, 'uniform 0') }),
      '0/p at internalField: error[bad-value] p is 0 in the cells',
    ],
    'a temperature that the coefficients do not reach': [
      compressible({ '0/T': swap('300', '20'), [thermo]: janaf }),
      '0/T at internalField: warning[bad-value] T is 20 K in the cells, but the janaf coefficients hold from 200 to 5000 K.',
    ],
    'no dissipation': [
      { '0/omega': swap(/#eval\{.*\}/, '0') },
      '0/omega at internalField: error[bad-value] omega is 0 in the cells, and kOmegaSST divides by it.',
    ],
    'no viscosity under a wall function': [
      { 'constant/transportProperties': swap('1e-4', '0') },
      'constant/transportProperties at nu: error[bad-value] nu is 0, and nutkWallFunction on walls divides by the viscosity.',
    ],
  },
})
