import { missingDataFile } from '../../../src/check/rules/values/missing-file'
import { block, testRule } from '../support'
import { seeded } from '../variants'

const table = {
  release: 'com-1912',
  '0/U': block(
    'inlet',
    'type flowRateInletVelocity; volumetricFlowRate { type tableFile; file "<constant>/flow.dat"; }',
  ),
}

testRule(missingDataFile, {
  sound: {
    'a table that is there': { ...table, 'constant/flow.dat': '((0 1) (1 2))' },
    'one that a script writes': { ...table, Allrun: 'python3 ramp.py > constant/flow.dat; simpleFoam' },
  },
  faulty: {
    'the points of parcels': [
      seeded(),
      'constant/kinematicCloudProperties at "seeds": error[missing-file] manualInjection needs the file constant/seeds.',
    ],
    'one under another name': [
      { ...table, 'constant/flow.data': '((0 1))' },
      '0/U at "<constant>/flow.dat": error[missing-file] tableFile needs the file constant/flow.dat. Did you mean flow.data?',
    ],
  },
})
