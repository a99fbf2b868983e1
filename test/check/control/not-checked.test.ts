import { notChecked } from '../../../src/check/rules/control/not-checked'
import { drop, swap, testRule } from '../support'

const at = 'system/controlDict at application: info[not-checked] '
const solver = (name) => ({ ignore: [], 'system/controlDict': swap('simpleFoam', name) })

testRule(notChecked, {
  sound: {
    'a known solver': { ignore: [] },
    'a mesher': solver('blockMesh'),
  },
  faulty: {
    "a solver of the user's own": [
      solver('myFoam'),
      `${at}myFoam is not known: its fields, schemes and solvers were not checked.`,
    ],
    'no solver': [
      { ignore: [], 'system/controlDict': drop('application') },
      'system/controlDict: info[not-checked] No application is named',
    ],
    'one that is known in part': [
      solver('adjointShapeOptimizationFoam'),
      `${at}adjointShapeOptimizationFoam is known in part. Not checked: its adjoint equations.`,
    ],
    'a model whose needs are not known': [
      { ignore: [], 'constant/turbulenceProperties': swap('kOmegaSST', 'qZeta') },
      `${at}simpleFoam is known in part. Not checked: what qZeta needs.`,
    ],
  },
})
