import { densityLookup } from '../../../src/check/rules/objects/missing-lookup'
import { add, testRule, withOption } from '../support'
import { compressible } from '../variants'

const forces = (more) => ({
  'system/controlDict': add(
    `functions { mine { type forces; libs (forces); patches (walls); CofR (0 0 0); ${more} } }`,
  ),
})

testRule(densityLookup, {
  sound: {
    'a reference density': forces('rho rhoInf; rhoInf 1;'),
    'a compressible solver': compressible(forces('')),
  },
  faulty: {
    'no density': [
      forces(''),
      'system/controlDict at mine: error[missing-lookup] forces looks up the density rho, and simpleFoam has none.',
    ],
    'its keyword of long ago': [
      forces('rhoName rhoInf; rhoInf 1;'),
      'system/controlDict at rhoName: error[missing-lookup]',
    ],
    'a limit on a temperature that is not there': [
      withOption('type limitTemperature; selectionMode all; min 200; max 400;'),
      'system/fvOptions at mine: error[missing-lookup] limitTemperature needs a compressible solver',
    ],
  },
})
