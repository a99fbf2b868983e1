// Each function object is said once, and gives what the written fields say it should in every installation.
import fs from 'node:fs'
import { expect, test } from 'vitest'
import { isIn, setCarried } from '../support/flows'
import { describeInstallations } from '../support/installations'
import { apart, solved } from './support'

const sum = (values) => values.reduce((a, b) => a + b, 0)
const last = (run) => run.table().column(run.table().names.at(-1)).at(-1)

/** The integral of k over the cells from one on. The core starts at 36. */
const integral = (first) => (run) =>
  sum(run.values('k').map((k, cell) => (cell < first ? 0 : k * run.mesh.cellVolumes()[cell])))

function fluxWeighted(run) {
  const { start } = run.mesh.patches.find(({ name }) => name === 'outlet')
  const fluxes = run.field('phi').boundary.outlet.value.values
  return sum(fluxes.map((flux, i) => flux * run.values('k')[run.mesh.owner[start + i]])) / sum(fluxes)
}

const volume = { type: 'volFieldValue', operation: 'volIntegrate', fields: ['k'] }
const flux = { type: 'surfaceFieldValue', operation: 'sum', fields: ['phi'] }
const weighted = { type: 'surfaceFieldValue', patch: 'outlet', weightField: 'phi', fields: ['k'] }

/** A function object, and the last value of its table. */
const VALUES = {
  'no selection means all cells': [volume, integral(0)],
  'a zone': [{ ...volume, cellZone: 'core' }, integral(36)],
  'a zone as a region': [{ ...volume, regionType: 'cellZone', name: 'core' }, integral(36)],
  'a patch': [{ ...flux, patch: 'outlet' }, () => 0.6],
  'a patch as a region': [{ ...flux, regionType: 'patch', name: 'inlet' }, () => -0.6],
  'a patch that is selected': [{ ...flux, select: 'patch', patch: 'outlet' }, () => 0.6],
  'an average with a weight': [{ ...weighted, operation: 'average' }, fluxWeighted],
  'a weighted average': [{ ...weighted, operation: 'weightedAverage' }, fluxWeighted],
  'a probe': [
    { type: 'probes', fields: ['k'], probeLocations: [[0.01, 0.01, 0.01]] },
    (run) => run.values('k')[0],
  ],
}

const coefficients = {
  type: 'forceCoeffs',
  patches: ['floor'],
  rho: 'rhoInf',
  rhoInf: 1,
  magUInf: 1,
  lRef: 1,
  Aref: 1,
}

describeInstallations('function objects', (installation) => {
  const running = (functionObject, change = () => {}, flow?) =>
    solved(
      installation,
      (foamCase) => (change(foamCase), foamCase.functions.set('mine', functionObject)),
      flow,
    )
  const longer = (foamCase) => foamCase.control.set({ endTime: 0.04 })

  test.each(Object.entries(VALUES))('%s', async (_, [functionObject, wanted]) => {
    const run = await running(functionObject)
    expect(last(run)).toBeCloseTo(wanted(run), 8)
  })

  test('an average starts when it is told to', async () => {
    const run = await running({ type: 'fieldAverage', fields: ['k'], timeStart: 0.03 }, longer)
    const [third, fourth] = [run.values('k', 0.03), run.values('k')]
    expect(
      apart(
        run.values('kMean'),
        third.map((k, i) => (k + fourth[i]) / 2),
      ),
    ).toBeLessThan(1e-10)
  })

  test('a table ends when it is told to, and is written as often', async () => {
    const times = async (timing) =>
      [...(await running({ ...volume, ...timing }, longer)).table().column('Time')].filter(Boolean)
    expect(await times({ timeEnd: 0.02 })).toEqual([0.01, 0.02])
    expect(await times({ writeInterval: 2 })).toEqual([0.02, 0.04])
  })

  test('the axes of a force may be given in three ways', async () => {
    const axes = { e1: [1, 0, 0], e3: [0, 1, 0] }
    const ways = [
      { CofR: [0, 0, 0], dragDir: axes.e1, liftDir: axes.e3 },
      { origin: [0, 0, 0], ...axes },
      { coordinateSystem: { origin: [0, 0, 0], rotation: { type: 'axes', ...axes } } },
    ]
    for (const way of ways) {
      const run = await running({ ...coefficients, ...way })
      const areas = run.mesh.faceAreas()
      const { start, size } = run.mesh.patches.find(({ name }) => name === 'floor')
      const pushes = Array.from(
        { length: size },
        (_, i) => areas[3 * (start + i) + 1] * run.values('p')[run.mesh.owner[start + i]],
      )
      expect(run.table().column('Cl').at(-1)).toBeCloseTo(2 * sum(pushes), 2)
      expect(run.table().column('Cd').at(-1)).toBeGreaterThan(1e-3)
    }
  })

  test('a plane cuts where its point is', async () => {
    const cut = { type: 'cuttingPlane', point: [1.1, 0, 0], normal: [1, 0, 0] }
    const run = await running({
      type: 'surfaces',
      surfaceFormat: 'raw',
      interpolationScheme: 'cell',
      fields: ['k'],
      surfaces: { cut },
    })
    const rows = fs.readFileSync(run.output(), 'utf8').match(/^[^#\n]+$/gm)
    expect(new Set(rows.map((row) => parseFloat(row).toFixed(6)))).toEqual(new Set(['1.100000']))
  })

  test('a scalar diffuses as fast as it is told to', async () => {
    const spread = async (more) => {
      const dye = (foamCase) => setCarried(foamCase, 's', [], 0.5)
      const values = (await running({ type: 'scalarTransport', field: 's', ...more }, dye)).values('s')
      return Math.max(...values) - Math.min(...values)
    }
    expect(await spread({ D: 1e4 })).toBeLessThan(0.02)
    expect(await spread({})).toBeGreaterThan(0.2)
  })

  test('a hot floor gives heat', async () => {
    const run = await running({ type: 'wallHeatFlux', patches: ['floor'] }, undefined, 'buoyant')
    expect(Math.min(...run.field('wallHeatFlux').boundary.floor.value.values.map(Math.abs))).toBeGreaterThan(
      1,
    )
  })

  test('a template, by either name of its argument', async () => {
    for (const name of ['patch', 'name']) {
      const run = await solved(installation, ({ functions }) =>
        functions.include('patchAverage', { [name]: 'inlet', fields: ['k'] }),
      )
      expect(last(run)).toBeCloseTo(0.01, 9)
    }
  })

  test.runIf(isIn('com', installation.release))('a scalar has sources of its own', async () => {
    const dye = { type: 'semiImplicitSource', volumeMode: 'specific', sources: { s: { explicit: 10 } } }
    const run = await running({ type: 'scalarTransport', field: 's', fvOptions: { dye } }, (foamCase) =>
      setCarried(foamCase, 's', [], 0),
    )
    expect(Math.max(...run.values('s'))).toBeGreaterThan(0.09)
  })
})
