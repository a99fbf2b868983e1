// Debian's solvers run what the writers wrote.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { describe, expect, test } from 'vitest'
import { checkCase, openCase } from '../../src/entries/case'
import { foam, readField, readTable } from '../../src/entries/index'
import { copyChannel, foamdict, read, ROOT } from '../support/foamdict'
import { describeWith, runFoam, scratchFolder } from '../support/programs'

const release = 'com-1912'
const mean = (values, width = 1) =>
  values.reduce((sum, value, i) => sum + (i % width === 0 ? value : 0), 0) / (values.length / width)

/** Changes the channel, and runs it for some iterations. */
function solved(change, dir = copyChannel()) {
  const foamCase = openCase(dir, { release })
  foamCase.control.set({ endTime: 20 })
  change(foamCase)
  foamCase.save()
  expect(checkCase(dir, { release }).filter(({ severity }) => severity === 'error')).toEqual([])
  const log = runFoam(foamCase.application, [], dir)
  const values = (name) => readField(`${dir}/20/${name}`).internal.values
  return { dir, log, values, table: (name) => readTable(`${dir}/postProcessing/${name}`) }
}

/** The channel with warm air, for what needs an energy equation. */
function warm(foamCase) {
  const [fixed, free] = [(value) => ({ type: 'fixedValue', value }), { type: 'zeroGradient' }]
  foamCase.control.set({ application: 'rhoSimpleFoam' })
  foamCase.turbulence.set({ simulationType: 'laminar' })
  foamCase.setField('T', {
    dimensions: [0, 0, 0, 1],
    internal: 300,
    boundary: { inlet: fixed(300), walls: fixed(310), outlet: free },
  })
  foamCase.setField('p', {
    dimensions: [1, -1, -2],
    internal: 1e5,
    boundary: { inlet: free, walls: free, outlet: fixed(1e5) },
  })
  foamCase
    .document('constant/thermophysicalProperties')
    .set('thermoType', {
      type: 'heRhoThermo',
      mixture: 'pureMixture',
      transport: 'const',
      thermo: 'hConst',
      equationOfState: 'rhoConst',
      specie: 'specie',
      energy: 'sensibleEnthalpy',
    })
    .set('mixture', {
      specie: { molWeight: 29 },
      equationOfState: { rho: 1.2 },
      thermodynamics: { Cp: 1000, Hf: 0 },
      transport: { mu: 0.01, Pr: 0.7 },
    })
  for (const term of ['div(phi,h)', 'div(phi,K)'])
    foamCase.schemes.set('divSchemes', term, foam`bounded Gauss upwind`)
  foamCase.schemes.set('divSchemes', 'div(((rho*nuEff)*dev2(T(grad(U)))))', foam`Gauss linear`)
  foamCase.solution.setSolver('h', foamCase.solution.solver('U'))
}

describeWith(
  ['blockMesh', 'simpleFoam', 'rhoSimpleFoam', 'icoFoam', 'decomposePar', 'mpirun'],
  'with OpenFOAM v1912',
  () => {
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
      for (const [section, scheme] of Object.entries(defaults))
        foamCase.schemes.set(section, 'default', scheme)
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
        foamCase.schemes.set(
          'divSchemes',
          'div(phi,epsilon)',
          foamCase.schemes.get('divSchemes', 'div(phi,k)'),
        )
        foamCase.solution.setSolver('epsilon', foamCase.solution.solver('k'))
      })
      expect(log).toMatch(/Cmu +0\.085;[^]*Solving for epsilon/)
      expect(readField(`${dir}/20/U`).boundary.inlet.value.values[0]).toBeCloseTo(
        3 * (1 - 4 * 0.4375 ** 2),
        9,
      )
    })

    describe('options', () => {
      const disk = {
        cellZone: 'core',
        diskDir: [-1, 0, 0],
        Cp: 0.3,
        Ct: 0.5,
        diskArea: 0.1,
        upstreamPoint: [0.1, 0.01, 0.05],
      }
      const porous = (porosity) => ({
        type: 'explicitPorositySource',
        cellZone: 'core',
        porosity: { ...porosity, coordinateSystem: { origin: [0, 0, 0], e1: [1, 0, 0], e2: [0, 1, 0] } },
      })
      const pressure = (run) => mean(run.values('p'))
      const hottest = (run) => Math.max(...run.values('T'))
      const gravity = (foamCase) =>
        foamCase
          .document('constant/g')
          .set('FoamFile/class', 'uniformDimensionedVectorField')
          .set('dimensions', foam`[0 1 -2 0 0 0 0]`)
          .set('value', [-1, 0, 0])

      // Without an option the mean pressure is below 0.2 and the temperature stays from 300 to 310.
      test.each([
        [
          { type: 'semiImplicitSource', volumeMode: 'specific', sources: { U: { explicit: [-2, 0, 0] } } },
          pressure,
          4,
          6,
        ],
        [
          { type: 'fixedValue', cellZone: 'core', fieldValues: { k: 0.25 } },
          (run) => mean(run.values('k')),
          0.249,
          0.251,
        ],
        [{ type: 'limitVelocity', max: 1.5 }, (run) => Math.max(...run.values('U')), 1, 1.5001],
        [porous({ type: 'DarcyForchheimer', d: [1e4, 0, 0], f: [0, 0, 0] }), pressure, 4, 6],
        [porous({ type: 'powerLaw', C0: 1, C1: 2 }), pressure, 8, 12],
        [
          { type: 'meanVelocityForce', Ubar: [2, 0, 0] },
          (run) => run.log.match(/Pressure gradient source/g).length,
          20,
          100,
        ],
        [
          { type: 'patchMeanVelocityForce', Ubar: [2, 0, 0], patch: 'outlet' },
          (run) => run.log.match(/Pressure gradient source/g).length,
          20,
          100,
        ],
        [{ type: 'actuationDiskSource', ...disk }, (run) => Math.abs(pressure(run)), 0.5, 5],
        [
          { type: 'radialActuationDiskSource', ...disk, coeffs: [1, 0, 0] },
          (run) => Math.abs(pressure(run)),
          0.5,
          5,
        ],
        [
          { type: 'semiImplicitSource', volumeMode: 'absolute', sources: { h: { explicit: 24e3 } } },
          hottest,
          380,
          500,
          warm,
        ],
        [
          {
            type: 'fixedTemperatureConstraint',
            mode: 'uniform',
            temperature: {
              type: 'table',
              values: [
                [0, 300],
                [40, 400],
              ],
            },
          },
          hottest,
          349.9,
          350.1,
          warm,
        ],
        [{ type: 'limitTemperature', min: 320, max: 400 }, hottest, 319.9, 320.1, warm],
        [
          { type: 'buoyancyForce' },
          (run) => pressure(run) - 1e5,
          3,
          4.5,
          (foamCase) => (warm(foamCase), gravity(foamCase)),
        ],
      ])('%j', (option, measure, least, most, prepare?) => {
        const found = measure(
          solved((foamCase) => (prepare?.call?.(null, foamCase), foamCase.options.set('mine', option))),
        )
        expect(found).toBeGreaterThan(least)
        expect(found).toBeLessThan(most)
      })
    })

    describe('function objects', () => {
      const walls = { patches: ['walls'], rho: 'rhoInf', rhoInf: 1 }
      const coefficients = { type: 'forceCoeffs', ...walls, magUInf: 2, lRef: 1, Aref: 0.5 }
      const last = (file, column) => (run) => run.table(`mine/${file}`).column(column).at(-1)
      const written = (name) => (run) => readField(`${run.dir}/20/${name}`).boundary.walls.value.values[0]
      const size = (pattern) => (run) =>
        fs
          .readdirSync(`${run.dir}/postProcessing`, { recursive: true })
          .filter((name) => pattern.test(name))
          .map((name) => fs.statSync(`${run.dir}/postProcessing/${name}`).size)[0]
      const heat = {
        type: 'heatTransferCoeff',
        field: 'T',
        patches: ['walls'],
        result: 'htc',
        writeControl: 'writeTime',
      }

      test.each([
        [{ type: 'forces', ...walls, CofR: [0, 0, 0] }, last('force.dat', 'total_x'), 1e-3, 0.1],
        [
          { ...coefficients, CofR: [0, 0, 0], dragDir: [1, 0, 0], liftDir: [0, 1, 0] },
          last('coefficient.dat', 'Cd'),
          1e-3,
          0.1,
        ],
        [
          { ...coefficients, origin: [0, 0, 0], e1: [-1, 0, 0], e3: [0, 1, 0] },
          last('coefficient.dat', 'Cd'),
          -0.1,
          -1e-3,
        ],
        [
          {
            ...coefficients,
            coordinateSystem: { origin: [0, 0, 0], rotation: { type: 'axes', e1: [0, 1, 0], e3: [1, 0, 0] } },
          },
          last('coefficient.dat', 'Cl'),
          1e-3,
          0.1,
        ],
        [
          { type: 'fieldAverage', fields: ['U'], writeControl: 'writeTime' },
          (run) => mean(run.values('UMean'), 3),
          1.9,
          2.1,
        ],
        [
          { type: 'fieldMinMax', fields: ['U'], location: false },
          (run) => Number(run.log.match(/(?<=min\/max\(mag\(U\)\) = \S+ )\S+/g).at(-1)),
          2,
          3,
        ],
        [
          {
            type: 'surfaceFieldValue',
            regionType: 'patch',
            name: 'outlet',
            operation: 'sum',
            fields: ['phi'],
          },
          last('surfaceFieldValue.dat', 'sum(phi)'),
          0.199,
          0.201,
        ],
        [
          {
            type: 'volFieldValue',
            regionType: 'cellZone',
            name: 'core',
            operation: 'volAverage',
            fields: ['U'],
          },
          last('volFieldValue.dat', 'volAverage(U)_x'),
          1.9,
          2.1,
        ],
        [
          { type: 'runTimeControl', conditions: { enough: { type: 'maxDuration', duration: 5 } } },
          (run) => run.log.match(/^Time = /gm).length,
          4,
          9,
        ],
        [{ type: 'probes', fields: ['U'], probeLocations: [[1.1, 0.01, 0.05]] }, last('U', '0_x'), 1.9, 2.2],
        [
          {
            type: 'surfaces',
            surfaceFormat: 'raw',
            interpolationScheme: 'cell',
            fields: ['p'],
            surfaces: { skin: { type: 'patch', patches: ['wall.*'] } },
          },
          size(/p_skin\.raw/),
          500,
          1e5,
        ],
        [
          {
            type: 'streamlines',
            fields: ['U'],
            lifeTime: 100,
            setFormat: 'raw',
            trackForward: true,
            writeControl: 'writeTime',
            seedSampleSet: { type: 'cloud', axis: 'xyz', points: [[0.1, 0.01, 0.05]] },
          },
          size(/track0_U/),
          500,
          1e5,
        ],
        [{ type: 'solverInfo', fields: ['p'] }, last('solverInfo.dat', 'p_initial'), 0, 1],
        [{ type: 'yPlus', writeControl: 'writeTime' }, written('yPlus'), 10, 200],
        [
          {
            type: 'scalarTransport',
            field: 's',
            schemesField: 'k',
            D: 1e-3,
            fvOptions: {
              dye: { type: 'semiImplicitSource', volumeMode: 'specific', sources: { s: { explicit: 1 } } },
            },
          },
          (run) => Math.max(...run.values('s')),
          2,
          4,
          (foamCase) =>
            foamCase.setField('s', {
              dimensions: [],
              internal: 0,
              boundary: {
                inlet: { type: 'fixedValue', value: 0 },
                '"(outlet|walls)"': { type: 'zeroGradient' },
              },
            }),
        ],
        [
          { type: 'wallHeatFlux', patches: ['walls'], writeControl: 'writeTime' },
          written('wallHeatFlux'),
          500,
          5000,
          warm,
        ],
        [
          { ...heat, htcModel: 'fixedReferenceTemperature', TRef: 300 },
          (run) => Math.abs(written('htc')(run)),
          50,
          500,
          warm,
        ],
      ])('%j', (functionObject, measure, least, most, prepare?) => {
        const found = measure(
          solved(
            (foamCase) => (prepare?.call?.(null, foamCase), foamCase.functions.set('mine', functionObject)),
          ),
        )
        expect(found).toBeGreaterThan(least)
        expect(found).toBeLessThan(most)
      })
    })

    describe.each(['in serial', 'after decomposePar'])('blend, %s', (how) => {
      const velocity = (prepare) => {
        const dir = copyChannel()
        const foamCase = openCase(dir, { release })
        foamCase.control.set({ endTime: 10 })
        foamCase.field('U').setCondition('inlet', { type: 'fixedValue', value: ([, y]) => [2 + 2 * y, 0, 0] })
        foamCase
          .document('system/decomposeParDict')
          .set('numberOfSubdomains', 2)
          .set('method', 'simple')
          .set('simpleCoeffs', { n: [2, 1, 1], delta: 0.001 })
        if (typeof prepare === 'string')
          foamCase.schemes.set('divSchemes', 'div(phi,U)', {
            type: 'bounded',
            scheme: { type: 'Gauss', interpolation: prepare },
          })
        foamCase.save()
        if (Array.isArray(prepare))
          expect(
            foamdict(['blend', dir, '--field', 'U', '--schemes', 'linear', 'upwind', ...prepare]).stdout,
          ).toMatch(/of 348 faces|%/)
        if (how === 'in serial') runFoam('simpleFoam', [], dir)
        else {
          runFoam('decomposePar', [], dir)
          runFoam(
            'mpirun',
            ['--allow-run-as-root', '--oversubscribe', '-np', '2', 'simpleFoam', '-parallel'],
            dir,
          )
          runFoam('reconstructPar', [], dir)
        }
        return readField(`${dir}/10/U`).internal.values
      }
      const apart = (a, b) => Math.max(...a.map((x, i) => Math.abs(x - b[i])))

      test('1 and 0 are the two schemes, and a sponge is neither', () => {
        const [linear, upwind, one, zero, sponge] = [
          'linear',
          'upwind',
          ['--factor', '1'],
          ['--factor', '0'],
          ['--sponge', 'outlet', '4'],
        ].map(velocity)
        expect(Math.max(apart(one, linear), apart(zero, upwind))).toBeLessThan(1e-9)
        expect(Math.min(apart(sponge, linear), apart(sponge, upwind))).toBeGreaterThan(1e-5)
      })
    })
  },
)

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
