import { pressureStep } from '../../../src/check/rules/flow/pressure-step'
import { swap, testRule } from '../support'

testRule(pressureStep, {
  sound: {
    'the same high level everywhere': { '0/p': (text) => text.replaceAll('uniform 0', 'uniform 1e5') },
  },
  faulty: {
    'atmospheric inside, and gauge at the outlet': [
      { '0/p': swap('uniform 0', 'uniform 1e5') },
      '0/p at internalField: warning[pressure-step] p starts at 100000, but is 0 on outlet: a step of 50000 times the dynamic pressure.',
    ],
  },
})
