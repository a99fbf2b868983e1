import { unknownSpecie } from '../../../src/check/rules/physics/unknown-specie'
import { block, drop, swap, testRule } from '../support'
import { started } from '../variants'

const file = 'constant/thermophysicalProperties'
const reacting = (change) => started('reactingFoam', { [file]: change })
const reaction = (entries) => reacting(block('reactions', `swap { ${entries} }`))
const rate = 'type irreversibleArrheniusReaction; A 1; beta 0; Ta 100;'

testRule(unknownSpecie, {
  sound: {
    'coefficients and exponents': reaction(`${rate} reaction "2O2^1.5 + 0.5 N2 = 2.5N2";`),
  },
  faulty: {
    'in a reaction': [
      reaction(`${rate} reaction "O2 + 2H2 = N2";`),
      `${file} at "O2 + 2H2 = N2": warning[unknown-specie] There is no specie H2.`,
    ],
    'as the inert one': [
      reacting(swap(/inertSpecie +N2/, 'inertSpecie Ar')),
      `${file} at Ar: error[unknown-specie] There is no specie Ar.`,
    ],
    'no inert one': [
      reacting(drop('inertSpecie')),
      `${file}: error[missing-entry] reactingFoam needs the entry inertSpecie.`,
    ],
  },
})
