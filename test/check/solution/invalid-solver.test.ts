import { invalidSolver } from '../../../src/check/rules/solution/invalid-solver'
import { all, drop, swap, testRule } from '../support'

testRule(invalidSolver, {
  sound: {
    'a coupled solver': {
      'system/fvSolution': swap('solvers\n{', 'solvers { U { type coupled; solver PBiCCCG; }'),
    },
  },
  faulty: {
    'a misspelt solver': [
      { 'system/fvSolution': swap('GAMG', 'GAMB') },
      'system/fvSolution at GAMB: error[unknown-type]',
    ],
    'no smoother, said once for p and its copy': [
      { 'system/fvSolution': all(drop('smoother'), swap('"(U', 'U { $p; } "(U')) },
      'system/fvSolution at p: error[missing-entry] GAMG (p) needs the entry smoother.',
    ],
    'for a field that is not solved': [
      { 'system/fvSolution': swap('solvers\n{', 'solvers { T { solver GAMB; }') },
      'system/fvSolution at GAMB: warning[unknown-type]',
    ],
  },
})
