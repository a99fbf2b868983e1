import { unknownThermoPart } from '../../../src/check/rules/physics/unknown-type'
import { swap, testRule } from '../support'
import { compressible } from '../variants'

const file = 'constant/thermophysicalProperties'

testRule(unknownThermoPart, {
  sound: { 'a rare part': compressible({ [file]: swap('perfectGas', 'PengRobinsonGas') }) },
  faulty: {
    'a slip': [
      compressible({ [file]: swap('perfectGas', 'perfektGas') }),
      `${file} at perfektGas: error[unknown-type] There is no equationOfState perfektGas in thermoType. Did you mean perfectGas?`,
    ],
  },
})
