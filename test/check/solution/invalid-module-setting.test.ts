import { invalidModuleSetting } from '../../../src/check/rules/solution/invalid-module-setting'
import { header, onOrg, swap, testRule } from '../support'

/** The example as a module of openfoam.org runs it. */
const modular = (release, changes) => ({
  ...onOrg(release),
  'system/controlDict': swap('application     simpleFoam', 'solver incompressibleFluid'),
  'system/blockMeshDict': null,
  'constant/transportProperties': null,
  'constant/physicalProperties': `${header('physicalProperties')}viscosityModel constant; nu 1e-5;`,
  ...changes,
})
const limited = swap('consistent', 'pMinFactor 0.5; consistent')

testRule(invalidModuleSetting, {
  sound: {
    'a pressure limit where the solver takes one': { 'system/fvSolution': limited },
    'a module without any': modular('org-11'),
  },
  faulty: {
    'a pressure limit that has become a constraint': [
      modular('org-11', { 'system/fvSolution': limited }),
      'system/fvSolution at pMinFactor: error[refused-entry] incompressibleFluid stops the run if it is given pMinFactor.',
    ],
  },
})
