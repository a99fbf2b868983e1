import { unknownPatch } from '../../../src/check/rules/objects/unknown-patch'
import { testRule, withFunction } from '../support'
import { snapped } from '../variants'

const shearOn = (patches) => withFunction(`type wallShearStress; patches (${patches});`)

testRule(unknownPatch, {
  sound: {
    'a patch, a group and a pattern': shearOn('walls wall "w.*"'),
    'a patch that snappyHexMesh may make': {
      ...shearOn('hull'),
      ...snapped(),
    },
  },
  faulty: {
    'in a list': [
      shearOn('wals'),
      'system/controlDict at wals: warning[unknown-patch] There is no patch wals. Did you mean walls?',
    ],
    'a pattern that matches none': [
      shearOn('"hull.*"'),
      'system/controlDict at "hull.*": warning[unknown-patch] There is no patch hull.*. There are inlet, outlet, walls, wall, sides, empty.',
    ],
    'the one that is selected': [
      withFunction(
        'type surfaceFieldValue; regionType patch; name exit; operation sum; fields (phi); writeFields no;',
      ),
      'system/controlDict at exit: warning[unknown-patch] There is no patch exit.',
    ],
  },
})
