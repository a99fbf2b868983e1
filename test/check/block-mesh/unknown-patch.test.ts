import { unknownNeighbour } from '../../../src/check/rules/block-mesh/unknown-patch'
import { all, swap, testRule } from '../support'
import { unmeshed } from '../variants'

const coupledTo = (name) =>
  unmeshed(
    all(swap('patch;', `cyclic; neighbourPatch ${name};`), swap('patch;', 'cyclic; neighbourPatch inlet;')),
  )

testRule(unknownNeighbour, {
  sound: { 'two patches that name each other': coupledTo('outlet') },
  faulty: {
    'a slip': [
      coupledTo('outlte'),
      'system/blockMeshDict at outlte: error[unknown-patch] There is no patch outlte. Did you mean outlet?',
    ],
  },
})
