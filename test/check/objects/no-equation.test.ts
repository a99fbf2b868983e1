import { sourceWithoutEquation } from '../../../src/check/rules/objects/no-equation'
import { testRule, withOption } from '../support'
import { compressible } from '../variants'

const source = (field) =>
  withOption(
    `type scalarSemiImplicitSource; selectionMode all; volumeMode absolute; sources { ${field} (1 0); }`,
  )

testRule(sourceWithoutEquation, {
  sound: {
    'heat on the energy': compressible(source('h')),
  },
  faulty: {
    'heat on the temperature': [
      compressible(source('T')),
      'system/fvOptions at T: warning[no-equation] rhoSimpleFoam has no equation for T, so this source has no effect. It solves for h.',
    ],
    'the other form of energy': [compressible(source('e')), 'system/fvOptions at e: warning[no-equation]'],
  },
})
