import { cube } from './cube.mjs'
import { CLI, ms, row, sideBySide, TUTORIALS, wall } from './support.mjs'

const check = (dir) => wall(process.execPath, [CLI, 'check', dir])
const cases = [
  ['the pitzDaily tutorial', `${TUTORIALS}/incompressible/simpleFoam/pitzDaily`, 5],
  ['a million cells, ascii', cube(100), 10],
]
for (const [name, dir, most] of cases) {
  const [bare, ours] = sideBySide(21, wall(process.execPath, ['-e', '0']), check(dir))
  row(`\`foamdict check\`, ${name}`, ms(ours), `\`node -e 0\`, ${ms(bare)}`, ours / bare, { most })
}
