import { missingNeighbour } from '../../../src/check/rules/block-mesh/missing-entry'
import { swap, testRule } from '../support'
import { unmeshed } from '../variants'

testRule(missingNeighbour, {
  sound: { 'a couple group': unmeshed(swap(/patch;/g, 'cyclic; coupleGroup ends;')) },
  faulty: {
    'no neighbour': [
      unmeshed(swap('patch;', 'cyclic;')),
      'system/blockMeshDict at inlet: error[missing-entry] The cyclic patch inlet needs the entry neighbourPatch.',
    ],
  },
})
