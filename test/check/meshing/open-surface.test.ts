import { openSurface } from '../../../src/check/rules/meshing/open-surface'
import { asciiStl, octahedronFacets } from '../../support/surfaces'
import { testRule } from '../support'
import { snapped } from '../variants'

const refined = (mode, facets) =>
  snapped(
    { castellatedMeshControls: { refinementRegions: { body: { mode, levels: [[0.1, 1]] } } } },
    { 'constant/triSurface/body.stl': asciiStl(octahedronFacets(0.3).slice(0, facets)) },
  )

testRule(openSurface, {
  sound: {
    'inside a closed surface': refined('inside', 8),
    'near an open one': refined('distance', 7),
  },
  faulty: {
    'inside one with a hole': [
      refined('inside', 7),
      'system/snappyHexMeshDict at mode: error[open-surface] constant/triSurface/body.stl is not closed, so nothing is inside it.',
    ],
  },
})
