import { unknownApplication } from '../../../src/check/rules/control/unknown-application'
import { add, all, swap, testRule } from '../support'

testRule(unknownApplication, {
  sound: {
    "a solver of the user's own": { 'system/controlDict': swap('simpleFoam', 'myOwnSolver') },
    'one that is two letters from a stock one': { 'system/controlDict': swap('simpleFoam', 'solids4Foam') },
    'one that is named after a stock one': { 'system/controlDict': swap('simpleFoam', 'simpleTFoam') },
    'a near name, with a library': {
      'system/controlDict': all(swap('simpleFoam', 'simplerFoam'), add('libs (mine);')),
    },
  },
  faulty: {
    'a slip': [
      { 'system/controlDict': swap('simpleFoam', 'simpleFaom') },
      'system/controlDict at simpleFaom: warning[unknown-application] simpleFaom does not come with OpenFOAM. Did you mean simpleFoam?',
    ],
  },
})
