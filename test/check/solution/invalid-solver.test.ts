import { invalidSolver } from '../../../src/check/rules/solution/invalid-solver'
import { all, drop, swap, testRule } from '../support'
import { started } from '../variants'

testRule(invalidSolver, {
  sound: {
    'any name for a diagonal matrix': started('rhoCentralFoam', {
      'system/fvSolution': swap('diagonal', 'PCG'),
    }),

    'a coupled solver': {
      'system/fvSolution': swap('solvers\n{', 'solvers { U { type coupled; solver PBiCCCG; }'),
    },
  },
  faulty: {
    'none for one': [
      started('rhoCentralFoam', { 'system/fvSolution': swap(/solver +diagonal;/, '') }),
      'system/fvSolution at rhoU: error[missing-entry] rhoCentralFoam (rhoU) needs the entry solver.',
    ],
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
