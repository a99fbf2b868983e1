import { outOfRange } from '../../../src/check/rules/values/bad-value'
import { block, swap, testRule } from '../support'
import { compressible, started, withFile } from '../variants'

const spin = (entries) => withFile('constant/MRFProperties', `rotor { origin (0 0 0); omega 5; ${entries} }`)

testRule(outOfRange, {
  sound: {
    'a turn about an axis': spin('cellZone core; axis (0 0 1);'),
  },
  faulty: {
    'an axis of no length': [
      spin('cellZone core; axis (0 0 0);'),
      'constant/MRFProperties at axis: error[bad-value] rotor needs axis to be other than 0, but it is (0 0 0).',
    ],
    'a Prandtl number of 0': [
      started('buoyantBoussinesqSimpleFoam', { 'constant/transportProperties': swap('0.71', '0') }),
      'constant/transportProperties at Pr: error[bad-value]',
    ],
    'a negative heat capacity': [
      compressible({ 'constant/thermophysicalProperties': swap('1000', '-1000') }),
      'constant/thermophysicalProperties at Cp: error[bad-value] thermodynamics needs Cp to be above 0, but it is -1000.',
    ],
    'per cent for a fraction': [
      { '0/k': block('inlet', 'type turbulentIntensityKineticEnergyInlet; intensity 5; value uniform 1;') },
      '0/k at intensity: error[bad-value]',
    ],
  },
})
