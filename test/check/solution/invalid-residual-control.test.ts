import { invalidResidualControl } from '../../../src/check/rules/solution/invalid-residual-control'
import { swap, testRule } from '../support'
import { started } from '../variants'

const residuals = (text, release) =>
  started(
    'pimpleFoam',
    { 'system/fvSolution': swap('nCorrectors', `residualControl { ${text} } nCorrectors`) },
    release,
  )

testRule(invalidResidualControl, {
  sound: {
    'dictionaries on openfoam.com': residuals('p { tolerance 1e-4; relTol 0; }', 'com-1912'),
    'numbers on openfoam.org, where they end the run': residuals('p 1e-4;', 'org-10'),
  },
  faulty: {
    'numbers on openfoam.com': [
      residuals('p 1e-4;', 'com-1912'),
      'system/fvSolution at p: error[wrong-type] In PIMPLE, residualControl takes a dictionary for each field: p { tolerance 0.0001; relTol 0; }.',
    ],
  },
})
