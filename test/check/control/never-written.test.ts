import { neverWritten } from '../../../src/check/rules/control/never-written'
import { all, swap, testRule } from '../support'

const file = 'system/controlDict'
const control = (text) => ({ [file]: swap(/writeInterval.*/, text) })

testRule(neverWritten, {
  sound: {
    'a run that may converge first': {
      ...control('writeInterval 500;'),
      'system/fvSolution': swap('consistent', 'residualControl { p 1e-4; } consistent'),
    },
    'a case that has no mesh yet': { ...control('writeInterval 500;'), 'constant/polyMesh': null },
  },
  faulty: {
    'too many steps': [
      control('writeInterval 500;'),
      `${file} at writeInterval: warning[never-written] With writeInterval 500 the first results are due at 500, after endTime 100`,
    ],
    'too long a time': [
      { [file]: all(swap('timeStep', 'runTime'), swap('$endTime', '101')) },
      `${file} at writeInterval: warning[never-written]`,
    ],
    'no step at all': [
      { [file]: all(swap('$endTime', '5'), swap('100;', '0;')) },
      `${file} at endTime: warning[never-written] endTime 0 is not after the start at 0`,
    ],
  },
})
