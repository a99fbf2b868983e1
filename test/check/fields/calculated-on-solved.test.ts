import { calculatedOnSolved } from '../../../src/check/rules/fields/calculated-on-solved'
import { swap, testRule } from '../support'

testRule(calculatedOnSolved, {
  sound: { 'on a field that is derived': { '0/nut': swap('nutkWallFunction', 'calculated') } },
  faulty: {
    'on k': [
      { '0/k': swap('fixedValue', 'calculated') },
      '0/k at calculated: error[calculated-on-solved] kOmegaSST solves for k, so its condition on inlet cannot be calculated.',
    ],
  },
})
