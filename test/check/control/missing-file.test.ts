import { missingStartTime } from '../../../src/check/rules/control/missing-file'
import { all, swap, testRule } from '../support'
import { resultsAt } from '../variants'

testRule(missingStartTime, {
  sound: {
    'a time that is there': {
      ...resultsAt('50'),
      'system/controlDict': all(swap('startTime       0', 'startTime 50'), swap('$endTime', '10')),
    },
    'a time that a script may make': {
      'system/controlDict': all(swap('startTime       0', 'startTime 50'), swap('$endTime', '10')),
      Allrun: 'mapFields ../coarse',
    },
  },
  faulty: {
    'a time that is not there': [
      { 'system/controlDict': all(swap('startTime       0', 'startTime 50'), swap('$endTime', '10')) },
      'system/controlDict at 50: error[missing-file] There is no folder for the start time 50. There are 0.',
    ],
  },
})
