import { unfitRelaxation } from '../../../src/check/rules/solution/unfit-relaxation'
import { add, all, drop, swap, testRule } from '../support'
import { started } from '../variants'

const file = 'system/fvSolution'
const relaxed = add('relaxationFactors { equations { ".*" 0.7; } }')

testRule(unfitRelaxation, {
  sound: {
    'SIMPLEC, which leaves the pressure alone': {},
    'a pattern under outer correctors': started('pimpleFoam', {
      [file]: all(relaxed, swap('nCorrectors', 'nOuterCorrectors 10; nCorrectors')),
    }),
  },
  faulty: {
    'no factor for U': [
      { [file]: swap('".*"', 'k') },
      `${file} at relaxationFactors: warning[unfit-relaxation] simpleFoam seldom converges unless U is relaxed.`,
    ],
    'the pressure among the equations': [
      { [file]: all(drop('consistent'), swap('".*"', 'p 0.3; ".*"')) },
      `${file} at p: warning[unfit-relaxation] p is not relaxed, which plain SIMPLE needs. Its factor belongs under fields`,
    ],
    'a pattern in the only pass': [
      started('pimpleFoam', { [file]: relaxed }),
      `${file} at ".*": warning[unfit-relaxation] With one outer corrector, a factor of 0.7 for UFinal`,
    ],
  },
})
