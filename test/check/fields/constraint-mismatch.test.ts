import { constraintMismatch } from '../../../src/check/rules/fields/constraint-mismatch'
import { header, swap, testRule } from '../support'

testRule(constraintMismatch, {
  sound: {
    'a condition that overrides the constraint': {
      '0/U': swap('inlet', 'sides { type slip; patchType empty; } inlet'),
    },
  },
  faulty: {
    'another condition on an empty patch': [
      { '0/U': swap('inlet', 'sides { type slip; } inlet') },
      '0/U at slip: error[constraint-mismatch] The patch sides is of type empty, so its condition must be empty, and not slip.',
    ],
    'one of the points, which gives way': [
      {
        '0/shift': `${header('shift', 'pointScalarField')}dimensions [0 1 0 0 0]; internalField uniform 0;\nboundaryField { ".*" { type slip; } sides { type slip; } }`,
        application: 'myFoam',
      },
      '0/shift at slip: warning[constraint-mismatch]',
    ],
    'a wall function there, said once': [
      { '0/nut': swap('inlet', 'sides { type nutkWallFunction; } inlet') },
      '0/nut at nutkWallFunction: error[constraint-mismatch]',
    ],
    'symmetry on a wall': [
      { '0/U': swap('noSlip', 'symmetry') },
      '0/U at symmetry: error[constraint-mismatch] symmetry needs a patch of that type, but walls is of type wall in the mesh.',
    ],
  },
})
