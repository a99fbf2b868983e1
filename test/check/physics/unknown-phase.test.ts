import { unknownPhase } from '../../../src/check/rules/physics/unknown-phase'
import { fixture } from '../../support/fixtures'
import { all, swap, testRule } from '../support'
import { bubbles } from '../variants'

const file = 'constant/phaseProperties'
const named = (name) =>
  bubbles({
    release: 'org-10',
    'system/controlDict': swap('reactingTwoPhaseEulerFoam', 'multiphaseEulerFoam'),
    'system/fvSchemes': swap(/default +none/, 'default Gauss upwind'),
    'system/fvSolution': swap('p_rghFinal', '"p_rgh.*"'),
    '0/alpha.oil': fixture('cases/bubbles/0/alpha.gas').replace('alpha.gas', 'alpha.oil'),
    [file]: all(
      swap(/drag +\(.*/, `drag { ${name} { type SchillerNaumann; residualRe 1; } }`),
      swap(/heatTransfer.*/, ''),
      swap(/blending.*/, 'blending { default { type continuous; phase oil; } }'),
    ),
  })

testRule(unknownPhase, {
  sound: { 'pairs of its phases': bubbles({}), 'an interface of them': named('gas_dispersedIn_oil') },
  faulty: {
    'a pair from another case': [
      bubbles({ [file]: swap('(gas in oil)', '(gas in water)') }),
      `${file} at water: error[unknown-phase] There is no phase water. There are gas, oil.`,
    ],
    'a misspelt interface': [
      named('gas_dispersedIn_oill'),
      `${file} at gas_dispersedIn_oill: error[unknown-phase] There is no phase oill.`,
    ],
  },
})
