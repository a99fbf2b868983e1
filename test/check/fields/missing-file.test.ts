import { missingOnRanks } from '../../../src/check/rules/fields/missing-file'
import { rankFiles } from '../../support/ranks'
import { block, testRule } from '../support'

const ranks = rankFiles({ ranks: 2 })
const without = (...names) =>
  Object.fromEntries(Object.entries(ranks).filter(([name]) => !names.includes(name)))

testRule(missingOnRanks, {
  sound: {
    'every rank has every field': ranks,
    'a script is still to decompose': {
      ...without('processor0/0/k', 'processor1/0/k'),
      Allrun: 'decomposePar -force',
    },
  },
  faulty: {
    'mapped values with no data': [
      { '0/U': block('inlet', 'type timeVaryingMappedFixedValue; offset (0 0 0);') },
      '0/U at timeVaryingMappedFixedValue: error[missing-file]',
    ],
    'one rank lacks a field': [
      without('processor1/0/k'),
      'processor1/0/k: error[missing-file] kOmegaSST needs the file processor1/0/k. Other ranks have it',
    ],
    'all lack it': [
      without('processor0/0/k', 'processor1/0/k'),
      'processor0/0/k: error[missing-file] kOmegaSST needs the file processor0/0/k. The ranks lag behind 0/k: run decomposePar -fields. 1 more rank has the same.',
    ],
  },
})
