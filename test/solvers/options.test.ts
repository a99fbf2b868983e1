// Each option is said once, and has the effect that physics gives it in every installation.
import fs from 'node:fs'
import { expect, test } from 'vitest'
import { openCase } from '../../src/entries/case'
import { openFlow } from '../support/flows'
import { describeInstallations } from '../support/installations'
import { mean, solve, solved } from './support'

const source = (field, explicit, more) => ({
  type: 'semiImplicitSource',
  volumeMode: 'specific',
  sources: { [field]: { explicit } },
  ...more,
})
const brake = source('U', [-2, 0, 0], {})
const porous = (porosity) => ({
  type: 'explicitPorositySource',
  cellZone: 'core',
  porosity: { ...porosity, coordinateSystem: { origin: [0, 0, 0], e1: [1, 0, 0], e2: [0, 1, 0] } },
})
const disk = {
  cellZone: 'core',
  diskDir: [-1, 0, 0],
  Cp: 0.3,
  Ct: 0.5,
  diskArea: 0.6,
  upstreamPoint: [0.2, 0.4, 0.3],
}

const rise = (field) => (run, base) => mean(run.values(field)) - mean(base.values(field))
const least = (field) => (run) => Math.min(...run.values(field))
const fastest = (run) =>
  Math.max(...Array.from({ length: 72 }, (_, i) => Math.hypot(...run.values('U').subarray(3 * i, 3 * i + 3))))
const cellsAt = (field, value) => (run) =>
  run.values(field).filter((own) => Math.abs(own - value) < 1e-9).length

// The duct is 3 m long, and its second half, with 36 of the 72 cells, is the core. The flow is about 1 m/s.
const EFFECTS = {
  'a force on all cells raises the pressure by half its sum': [brake, rise('p'), 2.9, 3.3],
  'a force on a zone': [{ ...brake, cellZone: 'core' }, rise('p'), 2, 2.4],
  'a force in the words of the oldest releases': [
    {
      type: 'vectorSemiImplicitSource',
      selectionMode: 'all',
      volumeMode: 'specific',
      injectionRateSuSp: { U: [[-2, 0, 0], 0] },
    },
    rise('p'),
    2.9,
    3.3,
  ],
  'a fixed value holds in its zone alone': [
    { type: 'fixedValue', cellZone: 'core', fieldValues: { k: 0.25 } },
    cellsAt('k', 0.25),
    35,
    37,
  ],
  'a limit to the velocity': [{ type: 'limitVelocity', max: 0.9 }, fastest, 0.8999, 0.9001],
  'the same as limitMag': [{ type: 'limitMag', field: 'U', max: 0.9 }, fastest, 0.8999, 0.9001],
  "the manual's filter": [
    porous({ type: 'DarcyForchheimer', d: [5e3, 5e3, 5e3], f: [0, 0, 0] }),
    rise('p'),
    0.05,
    0.06,
  ],
  'a power law': [porous({ type: 'powerLaw', C0: 1, C1: 2 }), rise('p'), 1, 1.3],
  'an actuation disk': [
    { type: 'actuationDiskSource', ...disk },
    (...runs) => Math.abs(rise('p')(...runs)),
    0.2,
    0.6,
  ],
  'a heater of 100 kW, in 2 kg of air for 0.02 s': [
    source('h', 1e5, { volumeMode: 'absolute' }),
    rise('T'),
    0.9,
    1.4,
    'buoyant',
  ],
  'a temperature from a table': [
    {
      type: 'fixedTemperatureConstraint',
      mode: 'uniform',
      cellZone: 'core',
      temperature: {
        type: 'table',
        values: [
          [0, 300],
          [0.04, 304],
        ],
      },
    },
    cellsAt('T', 302),
    35,
    37,
    'buoyant',
  ],
  'a limit to the temperature': [
    { type: 'limitTemperature', min: 303, max: 400 },
    least('T'),
    302.99,
    303.02,
    'buoyant',
  ],
}

describeInstallations('options', (installation) => {
  const bases = {}
  const baseOf = (flow = 'incompressible') =>
    (bases[flow] ??= solved(installation, () => {}, flow).then((run) => {
      const kept = { p: run.values('p'), T: flow === 'buoyant' && run.values('T') }
      return { values: (name) => kept[name] }
    }))

  test.each(Object.entries(EFFECTS))('%s', async (_, [option, measure, min, max, flow]) => {
    const run = await solved(installation, (foamCase) => foamCase.options.set('mine', option), flow)
    const found = measure(run, await baseOf(flow))
    expect(found).toBeGreaterThan(min)
    expect(found).toBeLessThan(max)
  })

  test('the sources of an old fvOptions go on acting beside a new one', async () => {
    const { release } = installation
    const first = openFlow('incompressible', release)
    first.options.set('old', brake)
    fs.renameSync(`${first.dir}/${first.save()[0]}`, `${first.dir}/constant/fvOptions`)
    const foamCase = openCase(first.dir, { release })
    foamCase.options.set('new', brake).set('cap', { type: 'limitVelocity', max: 9 })
    expect(foamCase.options.names()).toEqual(['old', 'new', 'cap'])
    expect(rise('p')(await solve(installation, foamCase), await baseOf())).toBeCloseTo(6.2, 0)
  })
})
