import { missingCondition } from '../../../src/check/rules/fields/missing-condition'
import { all, drop, swap, testRule } from '../support'

testRule(missingCondition, {
  sound: {
    'a group': { '0/U': swap('walls', 'wall') },
    'a pattern': { '0/U': swap('walls', '"wall.*"') },
    'none for an empty patch': { '0/U': swap(/#includeEtc.*/, '') },
  },
  faulty: {
    'no entry': [
      { '0/U': drop('walls') },
      '0/U at boundaryField: error[missing-condition] U has no condition for the patch walls. Add one to boundaryField.',
    ],
    'two patches': [
      { '0/p': all(drop('inlet'), drop('walls')) },
      '0/p at boundaryField: error[missing-condition] p has no condition for the patch inlet.',
      '0/p at boundaryField: error[missing-condition] p has no condition for the patch walls.',
    ],
    'a misspelt patch': [
      { '0/U': swap('outlet', 'outlett') },
      '0/U at outlett: error[missing-condition] U has no condition for the patch outlet. Is outlett meant to be it?',
    ],
  },
})
