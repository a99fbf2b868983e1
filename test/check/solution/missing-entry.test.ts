import { missingControls } from '../../../src/check/rules/solution/missing-entry'
import { drop, swap, testRule } from '../support'
import { laminar } from '../variants'

testRule(missingControls, {
  sound: {
    "no algorithm for the user's solver": { application: 'myOwnSolver', 'system/fvSolution': drop('SIMPLE') },
  },
  faulty: {
    'misspelt solvers': [
      { 'system/fvSolution': swap('solvers', 'solvrs') },
      'system/fvSolution at solvrs: error[missing-entry] fvSolution needs the dictionary solvers.',
    ],
    'another algorithm': [
      laminar({ 'system/fvSolution': swap('PISO', 'PIMPLE') }),
      'system/fvSolution at PIMPLE: error[missing-entry] icoFoam takes its controls from a dictionary PISO, and not from PIMPLE.',
    ],
    'no SIMPLE, which openfoam.com does without': [
      { release: 'com-2506', 'system/fvSolution': drop('SIMPLE') },
      'system/fvSolution: warning[missing-entry] simpleFoam takes its controls from a dictionary SIMPLE.',
    ],
  },
})
