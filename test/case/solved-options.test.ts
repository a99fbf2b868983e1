import { expect, test } from 'vitest'
import { foam } from '../../src/entries/index'
import { describeWith } from '../support/programs'
import { mean, solved, warm } from './solving'

describeWith(['simpleFoam', 'rhoSimpleFoam'], 'each option shows its effect in a v1912 solver', () => {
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
