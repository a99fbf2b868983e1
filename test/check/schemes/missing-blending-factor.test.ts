import { missingBlendingFactor } from '../../../src/check/rules/schemes/missing-blending-factor'
import { add, all, header, onOrg, swap, testRule, withFunction } from '../support'

const blended = { 'system/fvSchemes': swap('linearUpwind grad(U)', 'localBlended linear upwind') }
const loaded = withFunction('type readFields; fields (UBlendingFactor);')
const factor = `${header('UBlendingFactor', 'surfaceScalarField')}dimensions [0 0 0 0 0 0 0]; internalField uniform 1; boundaryField { }`

testRule(missingBlendingFactor, {
  sound: {
    'a factor that is loaded': { ...blended, ...loaded, '0/UBlendingFactor': factor },
    'a library that may make it': { ...blended, 'system/controlDict': add('libs (mine);') },
  },
  faulty: {
    'nothing loads it': [
      { ...blended, '0/UBlendingFactor': factor },
      'system/fvSchemes at localBlended: error[missing-blending-factor] localBlended needs a function object that loads UBlendingFactor.',
    ],
    'a restart, for which nothing writes it': [
      {
        ...blended,
        '0/UBlendingFactor': factor,
        'system/controlDict': all(
          loaded['system/controlDict'],
          swap(/startFrom +startTime/, 'startFrom latestTime'),
        ),
      },
      'system/fvSchemes at localBlended: warning[missing-blending-factor] Nothing writes UBlendingFactor with the results',
    ],
    ...Object.fromEntries(
      ['org-7', 'org-9'].map((release) => [
        `a plain readFields, which ${release} does not keep loaded`,
        [
          {
            ...onOrg(release),
            ...blended,
            ...loaded,
            '0/UBlendingFactor': factor,
          },
          'system/fvSchemes at localBlended: error[missing-blending-factor] localBlended needs UBlendingFactor at every step',
        ],
      ]),
    ),
    'no file to load': [
      { ...blended, ...loaded },
      'system/controlDict at UBlendingFactor: warning[unknown-field]',
      'system/fvSchemes at localBlended: error[missing-blending-factor] localBlended needs the file 0/UBlendingFactor.',
    ],
  },
})
