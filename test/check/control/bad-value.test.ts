import { badWriteInterval } from '../../../src/check/rules/control/bad-value'
import { all, swap, testRule } from '../support'

testRule(badWriteInterval, {
  sound: {
    'a short interval of time': {
      'system/controlDict': all(swap('timeStep', 'runTime'), swap('$endTime', '0.5')),
    },
  },
  faulty: {
    'half a step': [
      { 'system/controlDict': swap('$endTime', '0.5') },
      'system/controlDict at 0.5: error[bad-value] With writeControl timeStep, writeInterval counts steps',
    ],
  },
})
