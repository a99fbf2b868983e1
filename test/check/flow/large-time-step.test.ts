import { largeTimeStep } from '../../../src/check/rules/flow/large-time-step'
import { add, all, swap, testRule } from '../support'
import { started } from '../variants'

const step = (text, more = {}) =>
  started('pimpleFoam', { 'system/controlDict': swap('0.0025', text), ...more })

testRule(largeTimeStep, {
  sound: {
    'a step that is adjusted': step('1; adjustTimeStep yes; maxCo 1'),
    'iterations of a steady solver': {
      'system/controlDict': all(swap(/deltaT +1/, 'deltaT 50'), swap('$endTime', '1')),
    },
    'outer correctors': step('1', {
      'system/fvSolution': swap('nCorrectors', 'nOuterCorrectors 20; nCorrectors'),
    }),
  },
  faulty: {
    'a hundred cells in a step': [
      step('1'),
      'system/controlDict at deltaT: warning[large-time-step] deltaT 1 gives a Courant number of about 100, with 2 m/s in cells of 0.02 m. For 1, take 0.01.',
    ],
    millimetres: [
      started('icoFoam', { 'system/blockMeshDict': add('scale 0.001;') }),
      'system/controlDict at deltaT: warning[large-time-step] deltaT 0.0025 gives a Courant number of about 250',
    ],
  },
})
