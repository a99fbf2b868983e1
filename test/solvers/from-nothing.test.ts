// Debian's solvers run what the writers wrote.
import { spawnSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { checkCase, openCase } from '../../src/entries/case'
import { foam, readField, readTable } from '../../src/entries/index'
import { copyChannel, read, ROOT } from '../support/foamdict'
import { describeWith, runFoam, scratchFolder } from '../support/programs'
import { release, solved } from './channel'

describeWith(['blockMesh', 'simpleFoam', 'icoFoam'], 'with OpenFOAM v1912', () => {
  test('a case built from an empty folder', () => {
    const dir = scratchFolder()
    const foamCase = openCase(dir, { release })
    foamCase.control.set({
      application: 'icoFoam',
      startFrom: 'startTime',
      startTime: 0,
      stopAt: 'endTime',
      endTime: 1,
      deltaT: 0.05,
      writeControl: 'runTime',
      writeInterval: 1,
    })
    foamCase
      .document('system/blockMeshDict')
      .set(
        'vertices',
        [0, 0.1].flatMap((z) => [
          [0, 0, z],
          [1, 0, z],
          [1, 1, z],
          [0, 1, z],
        ]),
      )
      .set('blocks', foam`(hex (0 1 2 3 4 5 6 7) (8 8 1) simpleGrading (1 1 1))`)
      .set('boundary', [
        { belt: { type: 'wall', faces: [[0, 1, 5, 4]] } },
        {
          flat: {
            type: 'empty',
            faces: [
              [0, 3, 2, 1],
              [4, 5, 6, 7],
            ],
          },
        },
      ])
      .set('defaultPatch', { name: 'walls', type: 'wall' })
    foamCase.transport().set('nu', 0.05)
    foamCase.setField('U', {
      dimensions: [0, 1, -1],
      internal: [0, 0, 0],
      boundary: {
        belt: {
          type: 'uniformFixedValue',
          uniformValue: {
            type: 'table',
            values: [
              [0, [0, 0, 0]],
              [2, [2, 0, 0]],
            ],
          },
        },
        walls: { type: 'noSlip' },
      },
    })
    foamCase.setField('p', {
      dimensions: [0, 2, -2],
      internal: 0,
      boundary: { wall: { type: 'zeroGradient' } },
    })
    const linear = { type: 'Gauss', interpolation: 'linear' }
    const defaults = {
      ddtSchemes: { type: 'CrankNicolson', ocCoeff: 0.9 },
      gradSchemes: linear,
      divSchemes: linear,
      laplacianSchemes: { ...linear, snGrad: 'orthogonal' },
      interpolationSchemes: 'linear',
      snGradSchemes: 'orthogonal',
    }
    for (const [section, scheme] of Object.entries(defaults)) foamCase.schemes.set(section, 'default', scheme)
    foamCase.solution
      .setSolver('"p.*"', {
        solver: 'GAMG',
        smoother: 'DIC',
        tolerance: 1e-8,
        coarsestLevelCorr: { solver: 'PCG', preconditioner: 'DIC', relTol: 0.05 },
      })
      .setSolver('U', { solver: 'smoothSolver', smoother: 'symGaussSeidel' })
      .setAlgorithm('PISO', { nCorrectors: 2, pRefCell: 0, pRefValue: 0 })
    foamCase.save()
    expect(checkCase(dir, { release })).toEqual([])
    for (const program of ['blockMesh', 'icoFoam']) runFoam(program, [], dir)
    const { internal, boundary } = readField(`${dir}/1/U`)
    expect(boundary.belt.value.values[0]).toBeCloseTo(1, 9)
    expect(internal.values[3 * 4]).toBeGreaterThan(0.4)
  })

  test('a parabolic inlet, and another turbulence model with its wall functions', () => {
    const { dir, log } = solved((foamCase) => {
      foamCase
        .field('U')
        .setCondition('inlet', { type: 'fixedValue', value: ([, y]) => [3 * (1 - 4 * y * y), 0, 0] })
      foamCase.turbulence
        .set({ simulationType: 'RAS', model: 'kEpsilon', Cmu: 0.085, printCoeffs: true })
        .setWallFunctions()
      foamCase.schemes.set('divSchemes', 'div(phi,epsilon)', foamCase.schemes.get('divSchemes', 'div(phi,k)'))
      foamCase.solution.setSolver('epsilon', foamCase.solution.solver('k'))
    })
    expect(log).toMatch(/Cmu +0\.085;[^]*Solving for epsilon/)
    expect(readField(`${dir}/20/U`).boundary.inlet.value.values[0]).toBeCloseTo(3 * (1 - 4 * 0.4375 ** 2), 9)
  })
})

describeWith('simpleFoam', "the first two of the manual's jobs for people who come from Fluent", () => {
  test('the inlet grows, and the heater goes off once it is warm', () => {
    const [profile, thermostat] = [...read(ROOT, 'docs/fluent.md').matchAll(/^```js\n([^]*?)^```/gm)].map(
      ([, code]) => code,
    )
    const dir = copyChannel()
    const script = `${profile}${thermostat}`.replace("'.'", JSON.stringify(dir))
    expect(
      spawnSync(process.execPath, ['--input-type=module', '-e', script], { cwd: ROOT, encoding: 'utf8' })
        .stderr,
    ).toBe('')
    runFoam('simpleFoam', [], dir)
    const hottest = readTable(`${dir}/postProcessing/sensor`).column('max(T)')
    expect(readField(`${dir}/100/U`).boundary.inlet.value.values[0]).toBeCloseTo(3 - 12 * 0.4375 ** 2, 9)
    expect([Math.max(...hottest) > 302, hottest.at(-1) < 300.1]).toEqual([true, true])
  })
})
