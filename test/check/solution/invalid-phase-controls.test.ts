import { invalidPhaseControls } from '../../../src/check/rules/solution/invalid-phase-controls'
import { block, drop, testRule } from '../support'
import { twoPhase } from '../variants'

testRule(invalidPhaseControls, {
  sound: { 'all three controls': twoPhase() },
  faulty: {
    'no cAlpha': [
      twoPhase({ 'system/fvSolution': drop('cAlpha') }),
      'system/fvSolution at alpha.oil: error[missing-entry] interFoam (alpha.oil) needs the entry cAlpha.',
    ],
    'a word for a count': [
      twoPhase({ 'system/fvSolution': block('alpha.oil', 'nAlphaCorr yes; nAlphaSubCycles 2; cAlpha 1;') }),
      'system/fvSolution at yes: error[wrong-type]',
    ],
  },
})
