import { unknownZone } from '../../../src/check/rules/objects/unknown-zone'
import { testRule, withOption } from '../support'

const limitIn = (zone, more = '') =>
  withOption(`type limitVelocity; selectionMode cellZone; cellZone ${zone}; max 9; ${more}`)

testRule(unknownZone, {
  sound: {
    'a zone of the mesh': limitIn('core'),
    'a zone of a block': { ...limitIn('core'), 'constant/polyMesh': null },
    'an option that is turned off': limitIn('fan', 'active no;'),
  },
  faulty: {
    'a slip': [
      limitIn('kore'),
      'system/fvOptions at kore: error[unknown-zone] There is no cell zone kore. Did you mean core?',
    ],
    'before there is a mesh': [
      { ...limitIn('fan'), 'constant/polyMesh': null },
      'system/fvOptions at fan: error[unknown-zone] There is no cell zone fan. There is core.',
    ],
  },
})
