import { settingWithoutEquation } from '../../../src/check/rules/solution/no-equation'
import { swap, testRule } from '../support'
import { started } from '../variants'

const at = 'system/fvSolution at '
const residuals = (text) => ({
  'system/fvSolution': swap('consistent', `residualControl { ${text} } consistent`),
})

testRule(settingWithoutEquation, {
  sound: {
    'a field that a script solves for afterwards': {
      ...residuals('age 1e-4;'),
      Allrun: 'simpleFoam; simpleFoam -postProcess -func age',
    },
    'the fields of the case, and a pattern': residuals('p 1e-4; U 1e-4; "(k|epsilon|omega)" 1e-4;'),
  },
  faulty: {
    'a misspelt residual': [
      residuals('omgea 1e-4;'),
      `${at}omgea: warning[no-equation] simpleFoam has no equation for omgea, so this residual has no effect. Did you mean omega?`,
    ],
    'p where p_rgh is solved': [
      started('buoyantSimpleFoam', {
        'system/fvSolution': swap('pRefCell', 'residualControl { p 1e-4; } pRefCell'),
      }),
      `${at}p: warning[no-equation] buoyantSimpleFoam has no equation for p, so this residual has no effect. It solves for p_rgh.`,
    ],
    'a factor that is left from another model': [
      { 'system/fvSolution': swap('".*"', 'epsilon 0.7; ".*"') },
      `${at}epsilon: info[no-equation]`,
    ],
  },
})
