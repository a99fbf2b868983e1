import { notAWall } from '../../../src/check/rules/fields/not-a-wall'
import { swap, testRule } from '../support'

testRule(notAWall, {
  sound: { 'a kind of wall': { 'constant/polyMesh/boundary': swap('wall;', 'mappedWall;') } },
  faulty: {
    'on an inlet': [
      { '0/omega': swap('fixedValue', 'omegaWallFunction') },
      '0/omega at omegaWallFunction: error[not-a-wall] omegaWallFunction works only on a wall, but inlet is of type patch in the mesh.',
    ],
    'one that does not mind': [
      { release: 'com-2506', '0/k': swap('fixedValue', 'kqRWallFunction') },
      '0/k at kqRWallFunction: warning[not-a-wall]',
    ],
    'the same in v1912': [
      { release: 'com-1912', '0/k': swap('fixedValue', 'kqRWallFunction') },
      '0/k at kqRWallFunction: warning[not-a-wall]',
    ],
  },
})
