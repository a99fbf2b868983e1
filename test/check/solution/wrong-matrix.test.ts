import { wrongMatrix } from '../../../src/check/rules/solution/wrong-matrix'
import { all, block, swap, testRule } from '../support'

testRule(wrongMatrix, {
  sound: {
    'a solver for either symmetry': {
      'system/fvSolution': block('p', 'solver PBiCGStab; preconditioner DIC;'),
    },
  },
  faulty: {
    'a solver, and not also its preconditioner': [
      { 'system/fvSolution': all(swap('PBiCGStab', 'PCG'), swap('DILU', 'DIC')) },
      'system/fvSolution at PCG: error[wrong-matrix] PCG is for symmetric matrices, but that of U is asymmetric. Use PBiCGStab.',
    ],
    'a smoother': [
      { 'system/fvSolution': swap('GaussSeidel', 'DILU') },
      'system/fvSolution at DILU: error[wrong-matrix] DILU is for asymmetric matrices, but that of p is symmetric. Use DIC.',
    ],
  },
})
