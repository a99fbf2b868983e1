// The example case, decomposed for 100 and for 1,000 ranks of 16 cells each.
import fs from 'node:fs'
import { editFile, foam, writeDictionary } from 'foamdict'
import { channel, CLI, cold, ms, ROOT, row, run, sideBySide, wall } from './support.mjs'

function decomposed(ranks, handler) {
  const dir = channel(`ranks-${ranks}-${handler}`)
  editFile(`${dir}/system/blockMeshDict`, (blocks) =>
    blocks.set('blocks', foam`(hex (0 1 2 3 4 5 6 7) ${[2 * ranks, 8, 1]} simpleGrading (1 1 1))`),
  )
  const simpleCoeffs = { n: [ranks / 2, 2, 1], delta: 1e-9 }
  writeDictionary(`${dir}/system/decomposeParDict`, {
    numberOfSubdomains: ranks,
    method: 'simple',
    simpleCoeffs,
  })
  fs.rmSync(`${dir}/constant/polyMesh`, { recursive: true })
  run('blockMesh', [], dir)
  run('decomposePar', ['-fileHandler', handler], dir)
  return dir
}

/** Each round sets another value, so that it has something to write. */
let round = 0

const viewing = (dir) => () =>
  cold(`const own = require(${JSON.stringify(`${ROOT}/dist/case.cjs`)}).openCase(${JSON.stringify(dir)})
    const field = own.field('p').setCondition('walls', { type: 'fixedValue', value: ([x]) => x + ${++round} })
    field.setInternal(new Float64Array(own.mesh().cellCount).map((_, i) => i + ${round})).internal()
    own.save()`).ms
const command = (line) => (dir) => () => wall(process.execPath, [CLI, ...line().split(' ')], dir)()

const WORK = {
  'A condition, a list, a read and `save`': viewing,
  '`foamdict set --parallel`': command(() => `set 0/U boundaryField/inlet/note=${++round} --parallel`),
  '`foamdict check`': command(() => 'check'),
}

for (const handler of ['uncollated', 'collated']) {
  const dirs = [100, 1000].map((ranks) => decomposed(ranks, handler))
  for (const [name, measure] of Object.entries(WORK)) {
    const [few, many] = sideBySide(3, ...dirs.map(measure))
    row(`${name}, 1,000 ranks, ${handler}`, ms(many), `100 ranks, ${ms(few)}`, many / few, { most: 10 })
  }
}
