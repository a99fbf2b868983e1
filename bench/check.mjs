import fs from 'node:fs'
import { openCase } from 'foamdict/case'
import { cube } from './cube.mjs'
import { CLI, ms, row, SCRATCH, sideBySide, TUTORIALS, wall } from './support.mjs'

/** A closed ball of some triangles, as ascii STL. */
function ball(rings) {
  const corner = (i, j) => {
    const [down, round] = [(Math.PI * i) / rings, (2 * Math.PI * (j % rings)) / rings]
    const across = i % rings === 0 ? 0 : 0.04 * Math.sin(down)
    const point = [1 + across * Math.cos(round), across * Math.sin(round), 0.05 + 0.04 * Math.cos(down)]
    return `      vertex ${point.map((value) => value.toExponential(6)).join(' ')}\n`
  }
  const facet = (...corners) =>
    `  facet normal 0 0 0\n    outer loop\n${corners.join('')}    endloop\n  endfacet\n`
  const facets = Array.from({ length: rings ** 2 }, (_, n) => {
    const [i, j] = [Math.floor(n / rings), n % rings]
    const [a, b, c, d] = [corner(i, j), corner(i + 1, j), corner(i + 1, j + 1), corner(i, j + 1)]
    return facet(a, b, c) + facet(a, c, d)
  })
  return `solid ball\n${facets.join('')}endsolid ball\n`
}

/** A copy of a case, with snappyHexMesh set to refine inside a surface of 50 MB. */
function withSurface(from) {
  const dir = `${SCRATCH}/surface`
  fs.cpSync(from, dir, { recursive: true })
  fs.mkdirSync(`${dir}/constant/triSurface`)
  fs.writeFileSync(`${dir}/constant/triSurface/ball.stl`, ball(350))
  const foamCase = openCase(dir, { release: 'com-1912' })
  foamCase.view('snappyHexMeshDict').set({
    geometry: { 'ball.stl': { type: 'triSurfaceMesh', name: 'ball' } },
    castellatedMeshControls: {
      refinementRegions: { ball: { mode: 'inside', levels: [[1, 1]] } },
      locationInMesh: [0.21, 0.013, 0.052],
    },
  })
  foamCase.save()
  return dir
}

const check = (dir) => wall(process.execPath, [CLI, 'check', dir])
const cases = [
  ['the pitzDaily tutorial', `${TUTORIALS}/incompressible/simpleFoam/pitzDaily`, 6],
  ['a million cells, ascii', cube(100), 10],
  ['the same and a 50 MB surface', withSurface(cube(100)), 20],
]
for (const [name, dir, most] of cases) {
  const [bare, ours] = sideBySide(21, wall(process.execPath, ['-e', '0']), check(dir))
  row(`\`foamdict check\`, ${name}`, ms(ours), `\`node -e 0\`, ${ms(bare)}`, ours / bare, { most })
}
