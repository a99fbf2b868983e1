import { pointOutside } from '../../../src/check/rules/values/outside-domain'
import { add, testRule } from '../support'
import { seeded, snapped } from '../variants'

const probes = (points) => ({
  'system/controlDict': add(
    `functions { at { type probes; libs (sampling); fields (p); probeLocations (${points}); } }`,
  ),
})

testRule(pointOutside, {
  sound: {
    'parcels in the mesh': seeded('(1 0 0.05) (2 0.1 0.05)'),
    'one outside that is to be passed over': seeded('(1 0 0.05) (200 0 0.05)', 'ignoreOutOfBounds yes;'),

    "snappyHexMesh's point, where no cells are removed": snapped({
      castellatedMesh: false,
      castellatedMeshControls: { locationInMesh: [4, 3, 0] },
    }),
    'probes inside': probes('(1 0 0.05) (5 0.5 0.1)'),
    'one under a curved edge': {
      ...probes('(2.5 -0.9 0.05)'),
      'constant/polyMesh': null,
      'system/blockMeshDict': add('edges (arc 0 1 (1 -0.9 0) arc 4 5 (1 -0.9 0.1));'),
    },
  },
  faulty: {
    'a parcel outside': [
      seeded('(1 0 0.05) (200 0 0.05)'),
      'constant/kinematicCloudProperties at positionsFile: error[outside-domain] The points in constant/seeds reach to (200 0 0.05)',
    ],
    'probes outside': [
      probes('(1 0 0.05) (1 0 1) (9 0 0)'),
      'system/controlDict at probeLocations: warning[outside-domain] The point (1 0 1) of probeLocations lies outside the mesh, which goes from (0 -0.5 0) to (5 0.5 0.1). So do 1 more.',
    ],
    "snappyHexMesh's point": [
      snapped({ castellatedMeshControls: { locationInMesh: [4, 3, 0] } }),
      'system/snappyHexMeshDict at locationInMesh: error[outside-domain]',
    ],
  },
})
