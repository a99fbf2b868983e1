import { badBoundary } from '../../../src/check/rules/files/bad-boundary'
import { swap, testRule } from '../support'

const FILE = 'constant/polyMesh/boundary'
const shortInlet = { [FILE]: swap(/nFaces +8;/, 'nFaces 7;') }

testRule(badBoundary, {
  sound: {
    'patches that follow each other': {},
    'a mesh that a script makes anew': { ...shortInlet, Allrun: 'blockMesh' },
  },
  faulty: {
    'a gap': [
      shortInlet,
      `${FILE} at 300: warning[bad-boundary] outlet starts at face 300, but inlet ends before face 299`,
    ],
    'one name twice': [
      { [FILE]: swap('sides', 'walls') },
      `${FILE} at walls: warning[bad-boundary] There are two patches called walls`,
    ],
  },
})
