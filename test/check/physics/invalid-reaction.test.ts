import { invalidReaction } from '../../../src/check/rules/physics/invalid-reaction'
import { block, drop, testRule } from '../support'
import { started } from '../variants'

const file = 'constant/thermophysicalProperties'
const reacting = (change) => started('reactingFoam', { [file]: change })
const reaction = (entries) => reacting(block('reactions', `swap { ${entries} }`))

testRule(invalidReaction, {
  sound: {
    'an Arrhenius rate': reaction(
      'type irreversibleArrheniusReaction; reaction "O2 = N2"; A 1; beta 0; Ta 100;',
    ),
  },
  faulty: {
    'the name that OpenFOAM 8 has': [
      reaction('type irreversibleArrhenius; reaction "O2 = N2"; A 1; beta 0; Ta 100;'),
      `${file} at irreversibleArrhenius: error[unknown-type]`,
    ],
    'no activation temperature': [
      reaction('type irreversibleArrheniusReaction; reaction "O2 = N2"; A 1; beta 0;'),
      `${file} at swap: error[missing-entry] irreversibleArrheniusReaction (swap) needs the entry Ta.`,
    ],
    'a reader with no file': [
      reacting(drop('foamChemistryThermoFile')),
      `${file}: error[missing-entry] foamChemistryReader needs the entry foamChemistryThermoFile.`,
    ],
  },
})
