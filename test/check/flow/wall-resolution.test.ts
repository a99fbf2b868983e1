import { wallResolution } from '../../../src/check/rules/flow/wall-resolution'
import { swap, testRule } from '../support'

const fine = {
  'system/blockMeshDict': swap('simpleGrading (1 1 1)', 'simpleGrading (1 ((1 1 1000) (1 1 0.001)) 1)'),
}

testRule(wallResolution, {
  sound: {
    'a function that holds at any y+': {
      ...fine,
      '0/nut': swap('nutkWallFunction', 'nutUSpaldingWallFunction'),
    },
  },
  faulty: {
    'the logarithmic law in the sublayer': [
      fine,
      '0/nut at walls: warning[wall-resolution] nutkWallFunction wants y+ from 30 up, and on walls it will be about 0.',
    ],
  },
})
