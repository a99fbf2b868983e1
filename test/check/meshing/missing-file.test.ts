import { missingSurface } from '../../../src/check/rules/meshing/missing-file'
import { octahedron } from '../../support/surfaces'
import { testRule } from '../support'
import { snapped, withFile } from '../variants'

const [at, surface] = ['system/snappyHexMeshDict at ', 'constant/triSurface/body.stl']
const features = snapped({ castellatedMeshControls: { features: [{ file: 'body.eMesh', level: 1 }] } })

testRule(missingSurface, {
  sound: {
    'a surface that a script fetches': {
      ...snapped({}, { [surface]: null }),
      Allrun: 'cp ../body.stl constant/triSurface; snappyHexMesh',
    },
    'features that are to be extracted': {
      ...features,
      ...withFile(
        'system/surfaceFeatureExtractDict',
        'body.stl { extractionMethod extractFromSurface; includedAngle 150; }',
      ),
    },
  },
  faulty: {
    'a surface in other letters': [
      snapped({}, { [surface]: null, 'constant/triSurface/Body.stl': octahedron(0.2) }),
      `${at}body.stl: error[missing-file] There is no file body.stl in constant/triSurface. Did you mean Body.stl?`,
    ],
    'features that nothing makes': [
      features,
      `${at}"body.eMesh": error[missing-file] There is no file body.eMesh in constant/triSurface.`,
    ],
  },
})
