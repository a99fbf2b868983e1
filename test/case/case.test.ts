import fs from 'node:fs'
import { describe, expect, test } from 'vitest'
import { blend, openCase } from '../../src/entries/case'
import { readField } from '../../src/entries/index'
import { channelFiles, copyChannel, failure, header, read } from '../support/foamdict'
import { scratchFolder } from '../support/programs'
import { channelIn } from './support'

const changedLines = (foamCase) =>
  foamCase
    .diff()
    .split('\n')
    .filter((line) => /^[-+](?![-+])/.test(line))

describe('reading', () => {
  test('what a case is made of', () => {
    expect(channelIn()).toMatchObject({
      application: 'simpleFoam',
      regions: [],
      times: ['0'],
      fields: ['U', 'k', 'nut', 'omega', 'p'],
      zones: { cell: ['core'] },
      decomposition: { ranks: 0 },
    })
    expect(channelIn().turbulence.get()).toEqual({
      simulationType: 'RAS',
      model: 'kOmegaSST',
      turbulence: true,
    })
    expect(channelIn().solution.solver('omega')).toEqual({
      solver: 'PBiCGStab',
      preconditioner: 'DILU',
      tolerance: 1e-8,
      relTol: 0.1,
    })
  })

  test('before there is a mesh, patches and zones come from blockMeshDict and fields from 0.orig', () => {
    const foamCase = channelIn('com', {
      'constant/polyMesh': null,
      '0/': null,
      '0.orig/U': channelFiles()['0/U'],
    })
    expect([foamCase.patches.map(({ name }) => name), foamCase.zones.cell, foamCase.startTime]).toEqual([
      ['inlet', 'outlet', 'walls', 'sides'],
      ['core'],
      '0.orig',
    ])
    expect(foamCase.field('U').condition('inlet')).toEqual({ type: 'fixedValue', value: [2, 0, 0] })
  })

  test('a condition is found by name, then by group, then by pattern', () => {
    const p = `${header('p', 'volScalarField')}internalField uniform 0; boundaryField { inlet { type slip; } wall { type zeroGradient; } ".*" { type calculated; } }`
    const field = channelIn('com', { '0/p': p }).field('p')
    expect(['inlet', 'walls', 'outlet', 'sides'].map((patch) => field.condition(patch).type)).toEqual([
      'slip',
      'zeroGradient',
      'calculated',
      'empty',
    ])
  })

  test("openfoam.org's solver modules and regions", () => {
    const dir = scratchFolder({
      'system/controlDict': `${header('controlDict')}application foamMultiRun; regionSolvers { air fluid; wall solid; }`,
      'constant/air/momentumTransport': 'simulationType laminar;',
    })
    const foamCase = openCase(dir)
    expect([foamCase.release, foamCase.regions, foamCase.region('air').solver]).toEqual([
      expect.stringMatching(/^org/),
      ['air', 'wall'],
      'fluid',
    ])
    foamCase.region('air').turbulence.set({ simulationType: 'RAS', model: 'kEpsilon' })
    expect(foamCase.save()).toEqual(['constant/air/momentumTransport'])
  })
})

describe('changing', () => {
  test('only what differs is touched, and macros that already give the value stay', () => {
    const foamCase = channelIn()
    foamCase.control.set({ endTime: 500, deltaT: 1 })
    foamCase.solution.setSolver('p', { ...foamCase.solution.solver('p'), relTol: 0.01 })
    expect(changedLines(foamCase)).toEqual([
      '-endTime         100;    // iterations',
      '+endTime         500;    // iterations',
      '-        relTol          0.05;',
      '+        relTol          0.01;',
    ])
  })

  test('doing it all twice changes nothing', () => {
    const dir = copyChannel()
    const setUp = () => {
      const foamCase = openCase(dir)
      foamCase.turbulence
        .set({
          simulationType: 'LES',
          model: 'kEqn',
          Ck: 0.09,
          delta: { type: 'cubeRootVol', deltaCoeff: 1 },
        })
        .setWallFunctions()
      foamCase.solution.setSolver('p', {
        solver: 'GAMG',
        smoother: 'DIC',
        coarsestLevelCorr: { solver: 'PCG', preconditioner: 'DIC', relTol: 0.05 },
      })
      foamCase
        .field('U')
        .setInternal(([x]) => [x, 0, 0])
        .setCondition('inlet', { type: 'fixedValue', value: ([, y]) => [1 - 4 * y * y, 0, 0] })
      blend(foamCase, {
        fields: ['U', 'k'],
        schemes: ['linear', 'upwind'],
        factor: { sponge: { patch: 'outlet', thickness: 1 } },
        view: true,
      })
      return foamCase.save()
    }
    expect([setUp().length, setUp()]).toEqual([10, []])
  })

  test('save writes nothing if a file has changed on disk, or one cannot be written', () => {
    const dir = copyChannel()
    const staged = () => {
      const foamCase = openCase(dir)
      foamCase.control.set({ endTime: 1 })
      foamCase.transport().set('nu', 1)
      foamCase.document('constant/new/dict').set('a', 1)
      return foamCase
    }
    const first = staged()
    fs.appendFileSync(`${dir}/constant/transportProperties`, '// mine\n')
    expect(failure(() => first.save())).toMatchObject({
      file: expect.stringContaining('transportProperties'),
      message: expect.stringContaining('changed'),
    })
    const second = staged()
    fs.writeFileSync(`${dir}/constant/new`, '')
    expect(failure(() => second.save()).code).toBe('unwritable-file')
    expect(read(dir, 'system/controlDict')).toBe(channelFiles()['system/controlDict'])
  })

  test.each([
    [(c) => c.field('U').setCondition('inlt', { type: 'slip' }), 'Did you mean inlet?'],
    [(c) => c.field('U').setCondition('inlet', { type: 'fixedValue', value: 1 }), 'vector'],
    [(c) => c.field('U').setCondition('sides', { type: 'slip' }), 'must be empty'],
    [(c) => c.field('p').setInternal(new Float64Array(3)), 'the mesh has 160'],
    [(c) => c.field('p').setInternal(() => NaN), 'it gave'],
    [(c) => c.field('T'), 'no field T'],
    [(c) => c.functions.set('../x', { type: 'fieldMinMax', fields: ['p'] }), 'cannot be a name'],
    [(c) => c.options.set('a/b', { unchecked: { type: 'mine' } }), 'cannot be a name'],
    [(c) => c.control.set({ writeFormat: 'text' }), 'ascii'],
    [(c) => c.document('../other'), 'outside the case'],
  ])('a mistake stages nothing: %#', (change, words) => {
    const foamCase = channelIn()
    expect(failure(() => change(foamCase)).message).toContain(words)
    expect(foamCase.diff()).toBe('')
  })
})

describe('blend', () => {
  const schemes = ['linear', 'upwind']
  const factors = (factor) => {
    const foamCase = openCase(copyChannel())
    blend(foamCase, { fields: ['U'], schemes, factor })
    foamCase.save()
    const { values } = readField(`${foamCase.dir}/0/UBlendingFactor`).internal
    const centres = foamCase.mesh().faceCentres()
    return (x, y = 0.0625) =>
      values[
        values.findIndex((_, face) => Math.hypot(centres[3 * face] - x, centres[3 * face + 1] - y) < 1e-9)
      ]
  }
  const box = { box: { min: [0.9, -1, -1], max: [2.1, 1, 1] } }

  test.each([
    ['an expression', 'pos().x() < 2.4 ? 1 : 0', [1, 1, 0, 0]],
    ['a function', ([x]) => x / 5, [0.2, 0.4, 0.6, 0.8]],
    ['a field', { field: 'k' }, [0.015, 0.015, 0.015, 0.015]],
    ['a box with a ramp', { box: { min: [0, -1, -1], max: [1, 1, 1] }, ramp: 2 }, [0, 0.5, 1, 1]],
    ['a sphere', { sphere: { centre: [3, 0, 0], radius: 0.5 } }, [1, 1, 0, 1]],
    ['a cylinder', { cylinder: { point1: [1.5, 0, 0], point2: [3.5, 0, 0], radius: 0.2 } }, [1, 0, 0, 1]],
    ['a zone', { cellZone: 'core' }, [0, 0, 0, 0]],
    ['a sponge', { sponge: { patch: 'outlet', thickness: 2 } }, [1, 1, 1, 0.5]],
    [
      'shapes combined',
      { intersection: [box, { outside: { sphere: { centre: [1, 0, 0], radius: 0.5 } } }] },
      [1, 0, 1, 1],
    ],
  ])('by %s', (_, factor, expected) => {
    const at = factors(factor)
    expect([1, 2, 3, 4].map((x) => at(x))).toEqual(expected.map((value) => expect.closeTo(value, 9)))
  })

  test('a factor out of range, or no mesh, stages nothing', () => {
    const [meshed, bare] = [channelIn(), channelIn('com', { 'constant/polyMesh': null })]
    expect(failure(() => blend(meshed, { fields: ['U'], schemes, factor: 'pos().x()' })).message).toMatch(
      /from 0 to 1, but is 1\.\d+ at \(1/,
    )
    expect(failure(() => blend(bare, { fields: ['U'], schemes, factor: 1 })).message).toContain('blockMesh')
    expect(meshed.diff() + bare.diff()).toBe('')
  })
})

test('relaxation factors are set one by one, and solvers are listed with their patterns', () => {
  const { solution } = channelIn()
  expect(solution.setRelaxation({ fields: { p: 0.3 }, equations: { U: 0.7 } }).relaxation()).toEqual({
    fields: { p: 0.3 },
    equations: { '".*"': 0.8, U: 0.7 },
  })
  expect(failure(() => solution.setRelaxation({ fields: { p: 0 } })).message).toContain('positive factor')
  expect(solution.solverNames()).toEqual(['p', '"(U|k|omega)"'])
})
