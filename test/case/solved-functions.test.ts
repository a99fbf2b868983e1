import fs from 'node:fs'
import { expect, test } from 'vitest'
import { readField } from '../../src/entries/index'
import { describeWith } from '../support/programs'
import { mean, solved, warm } from './solving'

describeWith(
  ['simpleFoam', 'rhoSimpleFoam'],
  'each function object shows its effect in a v1912 solver',
  () => {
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
  },
)
