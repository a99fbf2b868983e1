import { shapeOutside } from '../../../src/check/rules/meshing/outside-domain'
import { octahedron } from '../../support/surfaces'
import { testRule } from '../support'
import { snapped, withFile } from '../variants'

const surface = 'constant/triSurface/body.stl'
const box = (corners) =>
  withFile(
    'system/topoSetDict',
    `actions ({ name a; type cellSet; action new; source boxToCell; box ${corners}; });`,
  )

testRule(shapeOutside, {
  sound: {
    'a surface in millimetres that is scaled': snapped(
      { geometry: { 'body.stl': { type: 'triSurfaceMesh', name: 'body', scale: 0.001 } } },
      { [surface]: octahedron(200) },
    ),
    'a box after the mesh has been moved': {
      ...box('(20 0 0) (21 1 1)'),
      Allrun: 'blockMesh; transformPoints -translate "(20 0 0)"; topoSet',
    },
  },
  faulty: {
    'a surface in millimetres': [
      snapped({}, { [surface]: octahedron(200) }),
      'system/snappyHexMeshDict at body.stl: warning[outside-domain] The mesh goes from (0 -0.5 0) to (5 0.5 0.1), but body goes from (-200 -200 -200) to (200 200 200), all round it.',
    ],
    'a box beside the mesh': [
      box('(20 0 0) (21 1 1)'),
      'system/topoSetDict at boxToCell: warning[outside-domain] boxToCell selects nothing: it goes from (20 0 0) to (21 1 1), and the mesh goes from (0 -0.5 0)',
    ],
    'the same, with only the points to go by': [
      { ...box('(20 0 0) (21 1 1)'), 'system/blockMeshDict': null },
      'system/topoSetDict at boxToCell: warning[outside-domain]',
    ],
    'corners in the wrong order': [
      box('(2 1 1) (1 -1 0)'),
      'system/topoSetDict at boxToCell: warning[outside-domain] boxToCell selects nothing: it goes from (2 1 1) to (1 -1 0), and its lowest corner must come first.',
    ],
  },
})
