import { invalidBlockMesh } from '../../../src/check/rules/block-mesh/invalid-block-mesh'
import { drop, swap, testRule } from '../support'
import { unmeshed } from '../variants'

testRule(invalidBlockMesh, {
  sound: { 'a patch of another type': unmeshed(swap('wall;', 'symmetry;')) },
  faulty: {
    'no blocks': [
      unmeshed(drop('blocks')),
      'system/blockMeshDict: error[missing-entry] blockMesh needs the entry blocks.',
    ],
    'a patch with no faces': [
      unmeshed(drop('faces')),
      'system/blockMeshDict at inlet: error[missing-entry] inlet needs the entry faces.',
    ],
    'a misspelt type': [
      unmeshed(swap('wall;', 'wal;')),
      'system/blockMeshDict at wal: warning[unknown-type]',
    ],
  },
})
