import { invalidControl } from '../../../src/check/rules/control/invalid-control'
import { add, all, drop, swap, testRule } from '../support'
import { twoPhase } from '../variants'

testRule(invalidControl, {
  sound: {
    'no startTime for a restart': {
      'system/controlDict': all(swap('startTime;', 'latestTime;'), drop('startTime')),
    },
  },
  faulty: {
    'no startTime to start from': [
      { 'system/controlDict': swap('startTime       0;', '') },
      'system/controlDict: error[missing-entry] controlDict needs the entry startTime.',
    ],
    'a misspelt option': [
      { 'system/controlDict': swap('timeStep', 'timeSteps') },
      'system/controlDict at timeSteps: error[unknown-option]',
    ],
    'a limit that a steady solver does not read': [
      { 'system/controlDict': add('maxCo high;') },
      'system/controlDict at high: warning[unknown-type]',
    ],
    'no limit for the interface': [
      twoPhase({ 'system/controlDict': drop('maxAlphaCo') }),
      'system/controlDict: error[missing-entry] controlDict needs the entry maxAlphaCo.',
    ],
  },
})
