import { invalidFile } from '../../../src/check/rules/files/invalid-file'
import { all, header, swap, testRule } from '../support'
import { snapped } from '../variants'

const level = (value) =>
  `${header('hRef', 'uniformDimensionedScalarField')}dimensions [0 1 0 0 0 0 0];\n${value}\n`

/** A mesh with layers, whose controls have lost their count of relaxations. */
const layered = (...changes) =>
  snapped(
    { addLayers: true, addLayersControls: { layers: { walls: { nSurfaceLayers: 2 } } } },
    { 'system/snappyHexMeshDict': all(swap(/(?<=addLayersControls[^]*)nRelaxIter.*/, ''), ...changes) },
  )

testRule(invalidFile, {
  sound: {
    'a key of the layers among the quality controls': layered(
      swap(/meshQualityControls\s*\{/, 'meshQualityControls { nRelaxIter 5;'),
    ),
    'a reference height': { 'constant/hRef': level('value 0.3;') },
    'controls that a file of the installation completes': {
      ignore: ['not-checked', 'missing-etc'],
      'system/snappyHexMeshDict': `${header('snappyHexMeshDict')}#includeEtc "caseDicts/mesh/generation/snappyHexMeshDict.cfg"
        castellatedMesh on; snap on; geometry {} snapControls { explicitFeatureSnap on; }`,
    },
  },
  faulty: {
    'layers without it': [
      layered(),
      'system/snappyHexMeshDict at addLayersControls: error[missing-entry] addLayersControls needs the entry nRelaxIter',
    ],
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
