import { badStartingValue } from '../../../src/check/rules/flow/bad-value'
import { all, block, swap, testRule } from '../support'
import { compressible, withFile } from '../variants'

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
    'a pressure of 0 that is not absolute': {},
    'a temperature that setFields is to give': compressible({
      '0/T': swap('300', '0'),
      ...withFile('system/setFieldsDict', 'defaultFieldValues (volScalarFieldValue T 300); regions ();'),
    }),
  },
  faulty: {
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
