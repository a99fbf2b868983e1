import { invalidPhaseControls } from '../../../src/check/rules/solution/invalid-phase-controls'
import { drop, swap, testRule } from '../support'
import { twoPhase } from '../variants'

testRule(invalidPhaseControls, {
  sound: { 'all three controls': twoPhase() },
  faulty: {
    'no cAlpha': [
      twoPhase({ 'system/fvSolution': drop('cAlpha') }),
      'system/fvSolution at alpha.oil: error[missing-entry] interFoam (alpha.oil) needs the entry cAlpha.',
    ],
    'a word for a count': [
      twoPhase({ 'system/fvSolution': swap('nAlphaCorr 1', 'nAlphaCorr yes') }),
      'system/fvSolution at yes: error[wrong-type]',
    ],
  },
})
