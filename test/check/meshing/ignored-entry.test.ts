import { idleRefinement } from '../../../src/check/rules/meshing/ignored-entry'
import { testRule } from '../support'
import { snapped } from '../variants'

const at = 'system/snappyHexMeshDict at '
const layers = (...names) =>
  snapped({
    addLayers: true,
    addLayersControls: { layers: Object.fromEntries(names.map((name) => [name, { nSurfaceLayers: 2 }])) },
  })

testRule(idleRefinement, {
  sound: {
    'layers on a surface, a region of it and a patch': layers('body', 'body_nose', 'walls', '"wing.*"'),
  },
  faulty: {
    'a surface under the name of its file': [
      snapped({ castellatedMeshControls: { refinementSurfaces: { 'body.stl': { level: [1, 1] } } } }),
      `${at}body.stl: warning[ignored-entry] snappyHexMesh passes over this. There is no geometry body.stl.`,
    ],
    'layers on a misspelt patch': [
      layers('wals'),
      `${at}wals: warning[ignored-entry] snappyHexMesh passes over this. There is no patch wals. Did you mean walls?`,
    ],
  },
})
