import { staleField } from '../../../src/check/rules/fields/stale-field'
import { rankFiles, RESTART } from '../../support/ranks'
import { swap, testRule } from '../support'
import { resultsAt } from '../variants'

const slipping = { '0/U': swap('noSlip', 'slip') }

testRule(staleField, {
  sound: {
    'ranks that say the same': rankFiles(),
    'a serial restart that is no older than 0': { ...resultsAt('100'), ...RESTART },
  },
  faulty: {
    'a change after decomposePar': [
      { ...rankFiles(), ...slipping },
      '0/U at type: warning[stale-field] The solver will read processor0/0/U, which lags behind: it has another type on walls. Run decomposePar -fields',
    ],
    'ranks that end before the case': [
      { ...rankFiles(), ...resultsAt('100'), ...RESTART },
      'system/controlDict at startFrom: warning[stale-field] The case starts from 100, but its ranks lag behind: they end at 0.',
    ],
  },
})
