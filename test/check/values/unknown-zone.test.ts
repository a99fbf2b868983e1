import { unknownZoneOfKey } from '../../../src/check/rules/values/unknown-zone'
import { testRule } from '../support'
import { withFile } from '../variants'

const spin = (entries) => withFile('constant/MRFProperties', `rotor { origin (0 0 0); omega 5; ${entries} }`)

testRule(unknownZoneOfKey, {
  sound: {
    'a zone that topoSet is to make': {
      ...spin('cellZone fan; axis (0 0 1);'),
      ...withFile(
        'system/topoSetDict',
        'actions ({ name fan; type cellZoneSet; action new; source zoneToCell; zone core; });',
      ),
    },
  },
  faulty: {
    'a misspelt one': [
      spin('cellZone cor; axis (0 0 1);'),
      'constant/MRFProperties at cor: error[unknown-zone] There is no cell zone cor. Did you mean core?',
    ],
  },
})
