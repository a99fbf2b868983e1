import { invalidThermo } from '../../../src/check/rules/physics/invalid-thermo'
import { all, block, drop, testRule } from '../support'
import { compressible } from '../variants'

const file = 'constant/thermophysicalProperties'

testRule(invalidThermo, {
  sound: {
    'a perfect gas': compressible(),
    'a liquid by its name': compressible({
      [file]: all(block('thermoType', 'properties liquid;'), drop('molWeight')),
    }),
  },
  faulty: {
    'no thermoType': [
      compressible({ [file]: drop('thermoType') }),
      `${file}: error[missing-entry] rhoSimpleFoam needs the entry thermoType.`,
    ],
    'a part is left out': [
      compressible({ [file]: drop('equationOfState') }),
      `${file} at thermoType: error[missing-entry] thermoType needs the entry equationOfState.`,
    ],
    'a coefficient is left out': [
      compressible({ [file]: drop('Pr') }),
      `${file} at transport: error[missing-entry] transport needs the entry Pr.`,
    ],
  },
})
