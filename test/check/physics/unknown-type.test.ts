import { unknownThermoPart } from '../../../src/check/rules/physics/unknown-type'
import { swap, testRule } from '../support'
import { compressible } from '../variants'

const file = 'constant/thermophysicalProperties'

testRule(unknownThermoPart, {
  sound: { 'another part': compressible({ [file]: swap('hePsiThermo', 'heRhoThermo') }) },
  faulty: {
    'a slip': [
      compressible({ [file]: swap('perfectGas', 'perfektGas') }),
      `${file} at perfektGas: error[unknown-type] There is no equationOfState perfektGas in thermoType. Did you mean perfectGas?`,
    ],
  },
})
