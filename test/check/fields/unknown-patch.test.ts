import { conditionWithoutPatch } from '../../../src/check/rules/fields/unknown-patch'
import { all, block, swap, testRule } from '../support'

testRule(conditionWithoutPatch, {
  sound: {
    'an entry that others copy': {
      '0/U': all(swap('inlet', 'solid { type noSlip; } inlet'), block('walls', '$solid;')),
    },
    'an empty patch that is gone': { '0/U': swap('inlet', 'frontAndBack { type empty; } inlet') },
  },
  faulty: {
    'a patch too many': [
      { '0/U': swap('inlet', 'inlet2 { type slip; } inlet') },
      '0/U at inlet2: warning[unknown-patch] The mesh has no patch inlet2. Did you mean inlet?',
    ],
  },
})
