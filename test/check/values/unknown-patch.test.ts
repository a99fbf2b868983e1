import { unknownPatchOfKey } from '../../../src/check/rules/values/unknown-patch'
import { testRule } from '../support'
import { withFile } from '../variants'

const spin = (entries) => withFile('constant/MRFProperties', `rotor { origin (0 0 0); omega 5; ${entries} }`)

testRule(unknownPatchOfKey, {
  sound: {
    'a patch and a pattern': spin('cellZone core; axis (0 0 1); nonRotatingPatches (walls ".*let");'),
  },
  faulty: {
    'a misspelt one in a list': [
      spin('cellZone core; axis (0 0 1); nonRotatingPatches (wals);'),
      'constant/MRFProperties at wals: warning[unknown-patch] There is no patch wals.',
    ],
  },
})
