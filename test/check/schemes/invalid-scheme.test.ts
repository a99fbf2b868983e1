import { invalidScheme } from '../../../src/check/rules/schemes/invalid-scheme'
import { swap, testRule } from '../support'

testRule(invalidScheme, {
  sound: {
    'a limiter with its coefficient': {
      'system/fvSchemes': swap('linearUpwind grad(U)', 'limitedLinearV 1'),
    },
    'a variable': { 'system/fvSchemes': swap('div(phi,k) ', 'mine anything; div(phi,k)') },
  },
  faulty: {
    'a misspelt type': [
      { 'system/fvSchemes': swap('upwind', 'upwnd') },
      'system/fvSchemes at upwnd: error[unknown-type]',
    ],
    'a vector scheme on a scalar': [
      { 'system/fvSchemes': swap('upwind', 'limitedLinearV 1') },
      'system/fvSchemes at limitedLinearV: error[wrong-rank]',
    ],
    'in a term that is not read': [
      { 'system/fvSchemes': swap('div(phi,k) ', 'div(phi,T) Gauss upwnd; div(phi,k)') },
      'system/fvSchemes at upwnd: warning[unknown-type]',
    ],
  },
})
