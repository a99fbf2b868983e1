import fs from 'node:fs'
import { readField } from 'foamdict'
import { cube } from './cube.mjs'
import { cold, ms, PEAK, ROOT, row, run, short, sideBySide, timed, wall } from './support.mjs'

const [ascii, binary] = [cube(100), cube(100, 'binary')]
const megabytes = (file) => fs.statSync(file).size / 1e6
const reading = (dir) => `f.readField('${dir}/0/U')`
const tool = (...args) => wall('foamDictionary', [...args, '-entry', 'dimensions'], ascii)

const [read, theirRead] = sideBySide(7, () => cold(reading(ascii)).ms, tool('0/U'))
row(
  `Read a million vectors, ascii (${short(megabytes(`${ascii}/0/U`))} MB)`,
  ms(read),
  `foamDictionary, ${ms(theirRead)}`,
  theirRead / read,
  { least: 3 },
)

const here = (action) => () => timed(() => action(`${binary}/0/U`))
const [raw, bytes] = sideBySide(101, here(readField), here(fs.readFileSync))
row('Read them, binary', ms(raw), `\`readFileSync\`, ${ms(bytes)}`, raw / bytes, { most: 1.5 })

const rewrite = () => (
  fs.copyFileSync(`${ascii}/0/U`, `${ascii}/copy`),
  tool('copy', '-set', '[0 1 0 0 0 0 0]')() - tool('0/U')()
)
const writing = () => (
  fs.rmSync(`${ascii}/ours`, { force: true }),
  cold(`f.writeField('${ascii}/ours', U, { precision: 6 })`, `const U = ${reading(binary)}`).ms
)
const [written, theirWrite] = sideBySide(5, writing, rewrite)
row('Write them, ascii, six digits', ms(written), `foamDictionary, ${ms(theirWrite)}`, theirWrite / written, {
  least: 1,
})

const volumes = (dir) => wall(process.execPath, ['-e', `require('${ROOT}').readMesh('.').cellVolumes()`], dir)
for (const [format, dir] of Object.entries({ ascii, binary })) {
  const [ours, theirs] = sideBySide(9, volumes(dir), wall('postProcess', ['-func', 'writeCellVolumes'], dir))
  row(
    `Read a million cells and compute volumes, ${format}`,
    ms(ours),
    `postProcess, ${ms(theirs)}`,
    theirs / ours,
    { least: 2 },
  )
}

const bare = Number(run(process.execPath, ['-p', PEAK]))
const RESULT = 24
for (const [format, dir] of Object.entries({ ascii, binary })) {
  const over = cold(reading(dir)).mb - bare
  row(`Peak memory of the ${format} read, over bare Node`, '', `the result, ${RESULT} MB`, over, {
    most: megabytes(`${dir}/0/U`) + RESULT + 30,
    unit: ' MB',
  })
}

const whole = (dir) => () => cold(`f.readMesh('${dir}').cellVolumes(); ${reading(dir)}`).ms
const [small, large] = sideBySide(3, whole(cube(46)), whole(ascii))
row('Mesh and field of a million cells', ms(large), `97,336 cells, ${ms(small)}`, large / small, { most: 12 })
