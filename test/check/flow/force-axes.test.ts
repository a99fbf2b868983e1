import { forceAxes } from '../../../src/check/rules/flow/force-axes'
import { add, swap, testRule } from '../support'

const at = 'system/controlDict at '
const coefficients = (drag, lift, speed) => ({
  'system/controlDict': add(
    `functions { mine { type forceCoeffs; libs (forces); patches (walls); rho rhoInf; rhoInf 1; CofR (0 0 0); dragDir ${drag}; liftDir ${lift}; magUInf ${speed}; lRef 1; Aref 1; } }`,
  ),
})

testRule(forceAxes, {
  sound: {
    'along the stream': coefficients('(1 0 0)', '(0 1 0)', 2),
    'both turned with the stream': {
      ...coefficients('(0.985 0.174 0)', '(-0.174 0.985 0)', 2),
      '0/U': swap('($speed 0 0)', '(1.97 0.348 0)'),
    },
  },
  faulty: {
    'a stream that was turned alone': [
      { ...coefficients('(1 0 0)', '(0 1 0)', 2), '0/U': swap('($speed 0 0)', '(1.97 0.348 0)') },
      `${at}dragDir: warning[force-axes] dragDir is at 10° to the stream (1.97 0.348 0) on inlet.`,
    ],
    'lift along the stream': [
      coefficients('(1 0 0)', '(1 0 0)', 2),
      `${at}liftDir: warning[force-axes] liftDir is at 0°`,
    ],
    'the speed of another run': [
      coefficients('(1 0 0)', '(0 1 0)', 20),
      `${at}magUInf: warning[force-axes] magUInf is 20, but the stream (2 0 0) on inlet has 2, so the coefficients come out 0.01 times as large.`,
    ],
  },
})
