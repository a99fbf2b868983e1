import { badEdge } from '../../../src/check/rules/block-mesh/bad-edge'
import { add, testRule } from '../support'
import { unmeshed } from '../variants'

const file = 'system/blockMeshDict'
const ball = 'geometry { ball { type sphere; origin (2.5 9 0); radius 9.8; } }'
const edges = (text, more = '') => unmeshed(add(`edges (${text});\n${more}`))

testRule(badEdge, {
  sound: {
    'an arc': edges('arc 0 1 (2.5 -0.7 0)'),
    'a spline and a line': edges('spline 0 1 ((1 -0.6 0) (4 -0.6 0)) line 2 3'),
    'a projection': edges('project 0 1 (ball)', ball),
  },
  faulty: {
    'a misspelt type': [
      edges('splin 0 1 ((1 -0.6 0))'),
      `${file} at splin: error[unknown-type] There is no type of edge splin. Did you mean spline?`,
    ],
    'a point for a list': [
      edges('spline 0 1 (1 -0.6 0)'),
      `${file} at spline: error[bad-edge] spline takes a list of points`,
    ],
    'a surface without brackets': [
      edges('project 0 1 ball', ball),
      `${file} at project: error[bad-edge] project takes a list of surfaces after its two vertices, such as (ball).`,
    ],
    'a surface that is not there': [
      edges('project 0 1 (bal)', ball),
      `${file} at project: error[bad-edge] There is no surface bal in geometry.`,
    ],
    'a straight arc': [
      edges('arc 0 1 (2.5 -0.5 0)'),
      `${file} at arc: error[bad-edge] The arc's three points lie on a line`,
    ],
    'a diagonal': [
      edges('arc 0 2 (2.5 0.3 0)'),
      `${file} at arc: error[bad-edge] No block has an edge from 0 to 2.`,
    ],
  },
})
