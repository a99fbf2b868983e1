import { invalidThermo } from '../../../src/check/rules/physics/invalid-thermo'
import { drop, testRule } from '../support'
import { compressible, withFile } from '../variants'

const file = 'constant/thermophysicalProperties'

const liquid = (name) =>
  compressible(
    withFile(
      'constant/thermophysicalProperties',
      `thermoType { type heRhoThermo; mixture pureMixture; properties liquid; energy sensibleEnthalpy; } mixture { ${name}; }`,
    ),
  )

testRule(invalidThermo, {
  sound: {
    'a liquid that OpenFOAM has data for': liquid('H2O'),

    'a perfect gas': compressible(),
  },
  faulty: {
    'one that it has none for': [
      liquid('H20'),
      'constant/thermophysicalProperties at H20: error[unknown-type] There is no liquid H20.',
    ],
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
