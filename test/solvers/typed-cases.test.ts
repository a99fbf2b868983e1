// Debian's OpenFOAM runs cases that were written in typed code alone, and each does what it was written for.
import fs from 'node:fs'
import { expect, test } from 'vitest'
import { checkCase, openCase } from 'foamdict/case'
import { readField, readList, readMesh } from '../../src/entries/index'
import { describeWith, runFoam, scratchFolder } from '../support/programs'
import { octahedron } from '../support/surfaces'
import { release } from './channel'
import * as cases from './typed-cases'

/** Builds a case, and runs some commands in it. The checker must be content before each. */
function run(build, commands, files = {}) {
  const dir = scratchFolder(files)
  const foamCase = openCase(dir, { release })
  build(foamCase)
  foamCase.save()
  build(foamCase)
  expect(foamCase.diff()).toBe('')
  for (const [program, ...args] of commands.map((command) => command.split(' '))) {
    expect(checkCase(dir).filter(({ severity }) => severity !== 'info')).toEqual([])
    runFoam(program, args, dir)
  }
  const last = `${dir}/${foamCase.times.at(-1)}`
  return { dir, last, values: (name) => [...readField(`${last}/${name}`).internal.values] }
}

const sum = (values) => values.reduce((a, b) => a + b)

describeWith(['blockMesh', 'snappyHexMesh', 'interFoam'], 'OpenFOAM v1912 runs, from an empty folder', () => {
  test('a heated room', () => {
    const { values } = run(cases.heatedRoom, ['blockMesh', 'topoSet', 'buoyantSimpleFoam'])
    const aboveStove = 4 * 16 + 3
    expect(values('T')[aboveStove]).toBeGreaterThan(290.1)
    expect(values('U')[3 * aboveStove + 1]).toBeGreaterThan(0)
    expect(Math.max(...values('alphat'))).toBeGreaterThan(0)
  })

  test('a dam break', () => {
    const water = run(cases.damBreak, ['blockMesh', 'setFields', 'interFoam']).values('alpha.water')
    expect(sum(water)).toBeCloseTo(6 * 12, 2)
    expect(water[12]).toBeGreaterThan(0.5)
  })

  test('two regions', () => {
    const { values } = run(cases.conjugate, [
      'blockMesh -region gas',
      'blockMesh -region steel',
      'chtMultiRegionFoam',
    ])
    expect(Math.max(...values('gas/T'))).toBeGreaterThan(330)
    expect(Math.min(...values('steel/T'))).toBeLessThan(400)
  })

  test('snappyHexMesh around a body', () => {
    const commands = ['blockMesh', 'surfaceFeatureExtract', 'snappyHexMesh -overwrite', 'simpleFoam']
    const { dir, values } = run(cases.roundBody, commands, {
      'constant/triSurface/body.stl': octahedron(0.7),
    })
    const volume = sum([...readMesh(dir).cellVolumes()])
    expect(5 * 3 * 3 - volume).toBeCloseTo((4 / 3) * 0.7 ** 3, 1)
    expect(Math.max(...values('p'))).toBeGreaterThan(0.1)
  })

  test('a moving mesh', () => {
    const { last, values } = run(cases.movingMesh, ['blockMesh', 'pimpleFoam'])
    expect(readList(`${last}/polyMesh/points`).values[1]).toBeCloseTo(0.05 * Math.sin(1), 4)
    expect(values('U').at(-8)).toBeGreaterThan(0.1)
  })

  test('waves', () => {
    const water = run(cases.waves, ['blockMesh', 'setFields', 'interFoam']).values('alpha.water')
    const depths = Array.from(
      { length: 40 },
      (_, x) => 0.04 * sum(water.filter((_, cell) => cell % 40 === x)),
    )
    expect(Math.max(...depths) - Math.min(...depths)).toBeGreaterThan(0.03)
    expect(depths.at(-1)).toBeCloseTo(0.4, 2)
  })

  test('a particle cloud', () => {
    const { last } = run(cases.cloud, ['blockMesh', 'icoUncoupledKinematicParcelFoam'])
    const velocities = readList(`${last}/lagrangian/kinematicCloud/U`)
    expect(fs.existsSync(`${last}/lagrangian/kinematicCloud/positions`)).toBe(true)
    expect(velocities.count).toBeGreaterThan(15)
    expect(Math.min(...velocities.values)).toBeLessThan(-0.3)
  })
})
