import { conditionLookup } from '../../../src/check/rules/fields/missing-lookup'
import { block, swap, testRule } from '../support'
import { bubbles, started } from '../variants'

const outlet = (more) => ({ '0/k': block('outlet', `type inletOutlet; inletValue uniform 1; ${more}`) })

const backflow = (flux) => `type inletOutlet; phi ${flux}; inletValue uniform 1; value uniform 1;`

testRule(conditionLookup, {
  sound: {
    'the flux of a phase': bubbles({ '0/k.oil': block('outlet', backflow('phi.oil')) }),

    'the density of the thermo': started('rhoSimpleFoam', {
      '0/p': block('outlet', 'type prghPressure; rho thermo:rho; p uniform 1e5; value uniform 1e5;'),
    }),
    'the flux of the solver': outlet(''),
    'the mass flux of two phases': started('interFoam', {
      '0/alpha.water': swap('inletOutlet;', 'inletOutlet; phi rhoPhi;'),
    }),
  },
  faulty: {
    'that of another case': [
      bubbles({ '0/k.oil': block('outlet', backflow('phi.water')) }),
      '0/k.oil at phi: error[missing-lookup] inletOutlet looks up the flux phi.water',
    ],
    'a flux that is not there': [
      outlet('phi rhoPhi;'),
      '0/k at phi: error[missing-lookup] inletOutlet looks up the flux rhoPhi, but simpleFoam has phi.',
    ],
    'a density in an incompressible case': [
      { '0/p': block('outlet', 'type prghPressure; p uniform 0; value uniform 0;') },
      '0/p at prghPressure: error[missing-lookup] prghPressure looks up the density rho, and simpleFoam has none.',
    ],
    'a mapped condition on a plain patch': [
      { '0/k': block('inlet', 'type mapped; average 0; setAverage no; value uniform 1;') },
      '0/k at mapped: error[missing-lookup] mapped needs a mapped patch',
    ],
    'a compressible wall function under Boussinesq': [
      started('buoyantBoussinesqSimpleFoam', {
        '0/alphat': swap('alphatJayatillekeWallFunction', 'compressible::alphatWallFunction'),
      }),
      '0/alphat at compressible::alphatWallFunction: error[missing-lookup]',
    ],
  },
})
