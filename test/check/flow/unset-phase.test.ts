import { unsetPhase } from '../../../src/check/rules/flow/unset-phase'
import { swap, testRule } from '../support'
import { twoPhase, withFile } from '../variants'

const dry = { '0/alpha.oil': swap('uniform 1', 'uniform 0') }

testRule(unsetPhase, {
  sound: {
    'a phase that flows in': twoPhase(),
    'one that setFields is to set': twoPhase({
      ...dry,
      ...withFile(
        'system/setFieldsDict',
        'regions (boxToCell { box (0 -1 0) (1 0 1); fieldValues (volScalarFieldValue alpha.oil 1); });',
      ),
    }),
  },
  faulty: {
    'nothing brings it': [
      twoPhase(dry),
      '0/alpha.oil at internalField: warning[unset-phase] alpha.oil is 0 everywhere, and neither a patch nor setFieldsDict brings any oil.',
    ],
    'setFields sets only the velocity': [
      twoPhase({
        ...dry,
        ...withFile('system/setFieldsDict', 'defaultFieldValues (volVectorFieldValue U (1 0 0));'),
      }),
      '0/alpha.oil at internalField: warning[unset-phase]',
    ],
  },
})
