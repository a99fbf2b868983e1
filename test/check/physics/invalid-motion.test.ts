import { invalidMotion } from '../../../src/check/rules/physics/invalid-motion'
import { onOrg, swap, testRule } from '../support'
import { started, withFile } from '../variants'

const [file, axis] = ['constant/dynamicMeshDict', 'origin (0 0 0); axis (0 0 1);']
const moving = (text) =>
  started('pimpleFoam', {
    ...withFile(file, `dynamicFvMesh dynamicMotionSolverFvMesh; ${text}`),
    'system/fvSolution': swap('nCorrectors', 'correctPhi no; nCorrectors'),
  })

testRule(invalidMotion, {
  sound: {
    'a mover of OpenFOAM 13, whose motion solver has its coefficients apart': {
      ...onOrg('org-13'),
      ...withFile(
        file,
        `mover { type motionSolver; motionSolver solidBody; solidBodyCoeffs { cellZone all; solidBodyMotionFunction rotatingMotion; ${axis} omega 5; } }`,
      ),
    },
    'a body that turns': moving(
      `motionSolver solidBody; solidBodyMotionFunction rotatingMotion; ${axis} omega table ((0 0) (1 5));`,
    ),
    'the same, with its coefficients apart': moving(
      `motionSolver solidBody; solidBodyCoeffs { solidBodyMotionFunction rotatingMotion; rotatingMotionCoeffs { ${axis} omega 5; } }`,
    ),
  },
  faulty: {
    'one of several motions with no axis': [
      started('pimpleFoam', {
        ...withFile(
          file,
          'dynamicFvMesh dynamicMotionSolverListFvMesh; solvers { fan { motionSolver solidBody; solidBodyMotionFunction rotatingMotion; origin (0 0 0); omega 5; } }',
        ),
        'system/fvSolution': swap('nCorrectors', 'correctPhi no; nCorrectors'),
      }),
      `${file} at fan: error[missing-entry] rotatingMotion (fan) needs the entry axis`,
    ],
    'a misspelt solver': [moving('motionSolver solidBdy;'), `${file} at solidBdy: error[unknown-type]`],
    'a turn with no axis': [
      moving('motionSolver solidBody; solidBodyMotionFunction rotatingMotion; origin (0 0 0); omega 5;'),
      `${file}: error[missing-entry] rotatingMotion (dynamicMeshDict) needs the entry axis.`,
    ],
  },
})
