import { missingSolver } from '../../../src/check/rules/solution/missing-solver'
import { all, block, drop, swap, testRule } from '../support'
import { twoPhase } from '../variants'

testRule(missingSolver, {
  sound: {
    'no U without a momentum predictor': {
      'system/fvSolution': all(swap('U|', ''), block('SIMPLE', 'consistent yes; momentumPredictor no;')),
    },
  },
  faulty: {
    'two fields': [
      { 'system/fvSolution': swap('"(U|k|omega)"', 'U') },
      'system/fvSolution at solvers: error[missing-solver] kOmegaSST needs a linear solver for k, omega.',
    ],
    'a misspelt field': [
      { 'system/fvSolution': swap('    p\n', '    P\n') },
      'system/fvSolution at P: error[missing-solver] simpleFoam needs a linear solver for p. Is P meant to be it?',
    ],
    'the Final forms of a transient solver': [
      {
        application: 'pimpleFoam',
        'system/fvSchemes': swap('steadyState', 'localEuler'),
        'system/fvSolution': swap('SIMPLE', 'PIMPLE'),
      },
      'system/fvSolution at solvers: error[missing-solver] pimpleFoam needs a linear solver for UFinal, pFinal, kFinal, omegaFinal. The last iteration',
    ],
    'the phase fraction': [
      twoPhase({ 'system/fvSolution': drop('alpha.oil') }),
      'system/fvSolution at solvers: error[missing-solver] interFoam needs an entry for alpha.oil',
    ],
  },
})
