import { missingPressureReference } from '../../../src/check/rules/fields/missing-pressure-reference'
import { block, swap, testRule } from '../support'
import { compressible } from '../variants'

const closed = { '0/p': swap('fixedValue', 'zeroGradient') }

testRule(missingPressureReference, {
  sound: {
    'a reference cell': {
      ...closed,
      'system/fvSolution': block('SIMPLE', 'consistent yes; pRefCell 0; pRefValue 0;'),
    },
    'a compressible flow': compressible(closed),
  },
  faulty: {
    'no reference': [
      closed,
      'system/fvSolution at SIMPLE: error[missing-pressure-reference] No patch fixes the level of p, so SIMPLE needs pRefCell and pRefValue.',
    ],
    'a point with no value': [
      { ...closed, 'system/fvSolution': block('SIMPLE', 'consistent yes; pRefPoint (1 0 0);') },
      'system/fvSolution at SIMPLE: error[missing-pressure-reference] No patch fixes the level of p, so SIMPLE needs pRefValue.',
    ],
  },
})
