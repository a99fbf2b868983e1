// The example case as a cube with some cells on each side, and a velocity with real digits.
import fs from 'node:fs'
import { editFile, foam, readField, writeField } from 'foamdict'
import { channel, run, SCRATCH } from './support.mjs'

export function cube(side, format = 'ascii') {
  const name = `cube-${side}-${format}`
  if (fs.existsSync(`${SCRATCH}/${name}`)) return `${SCRATCH}/${name}`
  const dir = channel(name)
  editFile(`${dir}/system/controlDict`, (control) =>
    control.set('writeFormat', format).set('writePrecision', 6),
  )
  editFile(`${dir}/system/blockMeshDict`, (blocks) =>
    blocks
      .set('blocks', foam`(hex (0 1 2 3 4 5 6 7) ${[side, side, side]} simpleGrading (2 3 4))`)
      .set('boundary/sides/type', 'symmetry'),
  )
  fs.rmSync(`${dir}/constant/polyMesh`, { recursive: true })
  run('blockMesh', [], dir)
  const internal = new Float64Array(3 * side ** 3).map((_, i) => Math.sin(i) * 3)
  writeField(`${dir}/0/U`, { ...readField(`${dir}/0/U`), internal }, { format, precision: 8 })
  return dir
}
