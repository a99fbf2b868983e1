import { inletTurbulence } from '../../../src/check/rules/flow/inlet-turbulence'
import { all, block, swap, testRule } from '../support'

testRule(inletTurbulence, {
  sound: {
    'zeroGradient where the flow leaves': {
      '0/U': all(
        block('outlet', 'type fixedValue; value uniform (2 0 0);'),
        block('inlet', 'type zeroGradient;'),
      ),
    },
  },
  faulty: {
    'no level at the inlet': [
      { '0/k': block('inlet', 'type zeroGradient;') },
      '0/k at inlet: warning[inlet-turbulence] The flow comes in through inlet, and zeroGradient gives it no k of its own.',
    ],
    'per cent for a fraction': [
      { 'system/parameters': swap('0.05', '5') },
      '0/k at value: warning[inlet-turbulence] k 150 at 2 m/s on inlet is an intensity of 500%.',
    ],
  },
})
