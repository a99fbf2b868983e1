import { invalidFile } from '../../../src/check/rules/files/invalid-file'
import { header, testRule } from '../support'

const level = (value) =>
  `${header('hRef', 'uniformDimensionedScalarField')}dimensions [0 1 0 0 0 0 0];\n${value}\n`

testRule(invalidFile, {
  sound: {
    'a reference height': { 'constant/hRef': level('value 0.3;') },
    'controls that a file of the installation completes': {
      ignore: ['not-checked', 'missing-etc'],
      'system/snappyHexMeshDict': `${header('snappyHexMeshDict')}#includeEtc "caseDicts/mesh/generation/snappyHexMeshDict.cfg"
        castellatedMesh on; snap on; geometry {} snapControls { explicitFeatureSnap on; }`,
    },
  },
  faulty: {
    'a value of another kind, which this solver does not read': [
      { 'constant/hRef': level('value (0 0.3 0);') },
      'constant/hRef at (: warning[wrong-type] value: Expected a number',
    ],
    'a missing key, under a solver that may read it': [
      { application: 'myFoam', 'constant/hRef': level('') },
      'constant/hRef: error[missing-entry] hRef needs the entry value.',
    ],
  },
})
