// Parallel runs of v1912 that are stopped, changed and taken up again.
import fs from 'node:fs'
import { expect, test } from 'vitest'
import { blend, checkCase, openCase } from '../../src/entries/case'
import { readDecomposedField, readField } from '../../src/entries/index'
import { copyChannel, foamdict, header } from '../support/foamdict'
import { describeWith, runFoam, runParallel } from '../support/programs'
import { copyTutorial } from '../support/tutorials'
import { release } from './channel'
import { apart, mean } from './support'

/** The channel after five steps on four ranks. `handlers` are those of decomposePar and of the solver. */
function stopped([first, second], format) {
  const dir = copyChannel({
    'system/controlDict': (text) =>
      text
        .replace('startTime;', 'latestTime;')
        .replace('100;', '5;')
        .replace('$endTime', '5')
        .replace('writeFormat     ascii', `writeFormat ${format}`),
    'system/decomposeParDict': `${header('decomposeParDict')}numberOfSubdomains 4; method simple; simpleCoeffs { n (2 2 1); delta 0.001; }`,
  })
  const solve = () => runParallel('simpleFoam', 4, ['-fileHandler', second], dir)
  runFoam('decomposePar', ['-fileHandler', first], dir)
  solve()
  return {
    dir,
    solve,
    reconstruct: () => runFoam('reconstructPar', ['-latestTime', '-fileHandler', second], dir),
  }
}

describeWith(['simpleFoam', 'decomposePar', 'mpirun'], 'a restart under mpirun', () => {
  test.each([
    [['uncollated', 'uncollated'], 'ascii'],
    [['collated', 'collated'], 'ascii'],
    [['uncollated', 'collated'], 'binary'],
  ])('runs with what the case model and --parallel have set: %j, %s', (handlers, format) => {
    const { dir, solve, reconstruct } = stopped(handlers, format)
    const foamCase = openCase(dir, { release })
    expect([foamCase.startTime, foamCase.fields]).toEqual(['5', ['U', 'k', 'nut', 'omega', 'p', 'phi']])
    expect(checkCase(dir, { release })).toEqual([])

    const cells = foamCase
      .mesh()
      .cellCentres()
      .filter((_, i) => i % 3 === 0)
    foamCase.control.set({ endTime: 10 })
    foamCase.field('U').setCondition('inlet', { type: 'fixedValue', value: ([, y]) => [6 + 2 * y, 0, 0] })
    foamCase.setField('T', {
      dimensions: [],
      internal: cells,
      boundary: { '".*"': { type: 'zeroGradient' } },
    })
    foamCase.functions.set('load', { type: 'readFields', fields: ['T'] })
    foamCase.functions.set('keep', {
      type: 'writeObjects',
      objects: ['T'],
      writeOption: 'anyWrite',
      writeControl: 'writeTime',
    })
    blend(foamCase, {
      fields: ['U'],
      schemes: ['linear', 'upwind'],
      factor: { sponge: { patch: 'outlet', thickness: 2 } },
    })
    foamCase.save()
    const levels = Array.from({ length: 8 }, (_, i) => 50 + i / 100)
    const set = [
      'set',
      '5/p',
      'boundaryField/outlet/value',
      `nonuniform List<scalar> 8(${levels.join(' ')})`,
      '--parallel',
    ]
    expect(foamdict(set, { cwd: dir })).toMatchObject({ status: 0, stderr: '' })
    expect(checkCase(dir, { release })).toEqual([])

    solve()
    reconstruct()
    const [U, p, T] = ['U', 'p', 'T'].map((name) => readField(`${dir}/10/${name}`))
    const wanted = Array.from({ length: 8 }, (_, i) => 6 + 2 * (-0.4375 + i / 8))
    expect(
      apart(
        U.boundary.inlet.value.values.filter((_, i) => i % 3 === 0),
        wanted,
      ),
    ).toBeLessThan(1e-9)
    expect(mean(U.internal.values, 3)).toBeCloseTo(6, 0)
    expect([...p.boundary.outlet.value.values]).toEqual(levels)
    expect(apart(T.internal.values, cells)).toBeLessThan(1e-9)
    expect(openCase(dir, { release }).field('U').internal()).toEqual(U.internal)
  })

  test('does not see an edit of 0, and check says so; a reconstructed time changes with its ranks', () => {
    const { dir, solve, reconstruct } = stopped(['uncollated', 'uncollated'], 'ascii')
    const speed = () => readDecomposedField(dir, 'U').boundary.inlet.value.values[0]
    foamdict(['set', 'system/controlDict', 'endTime', '10'], { cwd: dir })
    foamdict(['set', '0/U', 'boundaryField/inlet/value', 'uniform (3 0 0)'], { cwd: dir })
    solve()
    expect([speed(), checkCase(dir, { release })]).toMatchObject([2, [{ file: '0/U', code: 'stale-field' }]])

    reconstruct()
    const foamCase = openCase(dir, { release })
    foamCase.control.set({ endTime: 15 })
    foamCase.field('U').setCondition('inlet', { type: 'fixedValue', value: [3, 0, 0] })
    expect(foamCase.save()).toEqual([
      '10/U',
      ...[0, 1, 2, 3].map((rank) => `processor${rank}/10/U`),
      'system/controlDict',
    ])
    solve()
    expect([speed(), checkCase(dir, { release })]).toEqual([3, []])
  })

  test('goes on in a clone, with the change that was staged on the ranks', () => {
    const { dir } = stopped(['collated', 'collated'], 'binary')
    const foamCase = openCase(dir, { release })
    foamCase.control.set({ endTime: 10 })
    foamCase.field('U').setCondition('inlet', { type: 'fixedValue', value: [4, 0, 0] })
    const copy = foamCase.clone(`${dir}-copy`).dir
    runParallel('simpleFoam', 4, ['-fileHandler', 'collated'], copy)
    expect([dir, copy].map((own) => readDecomposedField(own, 'U').boundary.inlet.value.values[0])).toEqual([
      2, 4,
    ])
  })
})

describeWith(
  ['chtMultiRegionFoam', 'topoSet', 'splitMeshRegions', 'changeDictionary', 'mpirun'],
  'conjugate heat transfer',
  () => {
    const REGIONS = ['bottomWater', 'topAir', 'heater', 'leftSolid', 'rightSolid']

    test.each([
      ['ascii', 'binary'],
      ['binary', 'ascii'],
    ])('written in %s, it restarts from %s with a new condition in one region', (from, to) => {
      const dir = copyTutorial('heatTransfer/chtMultiRegionFoam/multiRegionHeater')
      const whole = openCase(dir, { release })
      whole.control.set({
        stopAt: 'nextWrite',
        writeControl: 'timeStep',
        writeInterval: 2,
        writeFormat: from,
        startFrom: 'latestTime',
      })
      whole.document('system/controlDict').remove('functions')
      for (const name of ['', ...REGIONS])
        whole
          .document(`system/${name}/decomposeParDict`)
          .set('numberOfSubdomains', 2)
          .set('method', 'simple')
          .set('simpleCoeffs', { n: [1, 1, 2], delta: 0.001 })
      whole.save()
      for (const line of ['blockMesh', 'topoSet', 'splitMeshRegions -cellZones -overwrite'])
        runFoam(line.split(' ')[0], line.split(' ').slice(1), dir)
      for (const solid of REGIONS.slice(2))
        for (const name of ['nut', 'alphat', 'epsilon', 'k', 'U', 'p_rgh'])
          fs.rmSync(`${dir}/0/${solid}/${name}`, { force: true })
      for (const name of REGIONS) runFoam('changeDictionary', ['-region', name], dir)
      runFoam('decomposePar', ['-allRegions'], dir)
      runParallel('chtMultiRegionFoam', 2, [], dir)

      expect(foamdict(['convert', '.', '--format', to], { cwd: dir })).toMatchObject({
        status: 0,
        stderr: '',
      })
      const heater = openCase(dir, { release }).region('heater')
      heater.field('T').setCondition('minY', { type: 'fixedValue', value: 444 })
      heater.save()
      expect(
        checkCase(dir, { release }).filter(
          ({ severity, code }) => severity === 'error' || code === 'stale-field',
        ),
      ).toEqual([])
      runParallel('chtMultiRegionFoam', 2, [], dir)
      const { boundary } = readDecomposedField(dir, 'T', { region: 'heater' })
      expect([openCase(dir).times.length, ...boundary.minY.value.values]).toEqual([3, 444])
    })
  },
)
