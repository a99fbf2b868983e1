import { unbuiltThermo } from '../../../src/check/rules/physics/unbuilt-thermo'
import { add, all, block, swap, testRule } from '../support'
import { started } from '../variants'

const [file, newer] = ['constant/thermophysicalProperties', 'constant/physicalProperties']
const liquid = all(
  swap(/transport +const/, 'transport sutherland'),
  swap('perfectGas', 'rhoConst'),
  block('transport', 'As 1e-6; Ts 110; } equationOfState { rho 1000;'),
)

testRule(unbuiltThermo, {
  sound: {
    'a release that compiles its own': started('fluid', { [newer]: liquid }, 'org-13'),
  },
  faulty: {
    'a combination that was not built': [
      started('buoyantSimpleFoam', { [file]: liquid }),
      `${file} at thermoType: error[unbuilt-thermo] OpenFOAM v1912 (openfoam.com) has no heRhoThermo with sutherland, hConst, rhoConst, sensibleEnthalpy together. It has the same but for transport const, or`,
    ],
    'a type that the solver does not take': [
      started('buoyantSimpleFoam', { [file]: swap('heRhoThermo', 'hePsiThermo') }),
      `${file} at hePsiThermo: error[unbuilt-thermo] buoyantSimpleFoam takes a thermo of type heRhoThermo here, and not hePsiThermo.`,
    ],
    "one that is only doubtful, under the user's library": [
      started('buoyantSimpleFoam', {
        [file]: liquid,
        'system/controlDict': add('libs ("libmyThermos.so");'),
      }),
      `${file} at thermoType: warning[unbuilt-thermo]`,
    ],
  },
})
