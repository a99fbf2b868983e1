import { noWayOut } from '../../../src/check/rules/flow/no-way-out'
import { all, block, swap, testRule } from '../support'
import { laminar } from '../variants'

const closed = (outlet) => ({
  '0/U': block('outlet', outlet),
  '0/p': block('outlet', 'type zeroGradient;'),
  'system/fvSolution': swap('consistent', 'pRefCell 0; pRefValue 0; consistent'),
})

testRule(noWayOut, {
  sound: {
    'as much out as in': closed('type fixedValue; value uniform (2 0 0);'),
    'a lid that slides': laminar({
      '0/U': all(block('inlet', 'type fixedValue; value uniform (0 1 0);'), block('outlet', 'type noSlip;')),
    }),
  },
  faulty: {
    'a wall for an outlet': [
      closed('type noSlip;'),
      '0/U at inlet: error[no-way-out] 0.2 m³/s more flows in than out through inlet, and no other patch lets it through.',
    ],
    'too little out': [
      closed('type fixedValue; value uniform (1 0 0);'),
      '0/U at inlet: error[no-way-out] 0.1 m³/s more flows in than out through inlet, outlet',
    ],
    'a fixed pressure, with which the solver goes on': [
      { '0/U': block('outlet', 'type noSlip;') },
      '0/U at inlet: warning[no-way-out]',
    ],
  },
})
