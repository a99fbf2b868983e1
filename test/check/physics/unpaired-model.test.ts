import { unpairedModel } from '../../../src/check/rules/physics/unpaired-model'
import { swap, testRule } from '../support'
import { bubbles } from '../variants'

const mixed = bubbles({
  'constant/turbulenceProperties.oil': swap('kEpsilon', 'mixtureKEpsilon'),
  'system/fvSchemes': swap('div(phi,alpha.gas)', '"div.phim,.*" Gauss upwind; div(phi,alpha.gas)'),
  'system/fvSolution': swap('(k|epsilon).oil', '(k|epsilon)m'),
})

testRule(unpairedModel, {
  sound: { 'a model for one phase alone': bubbles() },
  faulty: {
    'one for the mixture, beside a laminar phase': [
      mixed,
      'constant/turbulenceProperties.oil at RASModel: error[unpaired-model] mixtureKEpsilon is for both phases, but gas has Stokes.',
    ],
  },
})
