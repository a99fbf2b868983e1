// Writing for a case that shows only a range of releases.
import { describe, expect, test } from 'vitest'
import { openCase } from '../../src/entries/case'
import { memoryHost } from '../../src/entries/index'
import { failure, header, squeezed } from '../support/foamdict'

const control = (text) => ({ 'system/controlDict': header('controlDict') + text })
const RANGES = {
  com: control('// openfoam.com\n'),
  'org-8..10': {
    ...control('application simpleFoam;'),
    'constant/momentumTransport': header('momentumTransport'),
  },
  'org-11..14': control('solver incompressibleFluid;'),
}

const open = (range, files = {}) =>
  openCase('.', { host: memoryHost({ ...RANGES[range], ...files }, { cwd: '/case' }) })
const textOf = (foamCase, file) => squeezed(String(foamCase.document(file)))
const push = { type: 'meanVelocityForce', Ubar: [1, 0, 0] }

describe('what all of them read is written', () => {
  test('the older name of a key, and a key that only some need', () => {
    const foamCase = open('com')
    foamCase.turbulence.set({ simulationType: 'RAS', model: 'kEpsilon' })
    expect(textOf(foamCase, 'constant/turbulenceProperties')).toContain(
      'RAS { RASModel kEpsilon; turbulence true; }',
    )
  })

  test('into the files that the oldest reads', () => {
    const [older, newer] = [open('org-8..10'), open('org-11..14')]
    older.options.set('cap', { type: 'limitTemperature', min: 200, max: 400 })
    newer.functions.set('flow', {
      type: 'surfaceFieldValue',
      operation: 'sum',
      fields: ['phi'],
      patch: 'outlet',
    })
    expect([older.save(), newer.save()]).toEqual([['system/fvOptions'], ['system/controlDict']])
    expect(textOf(newer, 'system/controlDict')).toContain('select patch; patch outlet;')
  })
})

describe("the file's own spelling is kept", () => {
  test.each(['select all;', 'cellZone all;'])('%s', (cells) => {
    const old = `${header('fvConstraints')}cap { type limitMag; field U; max 9; ${cells} }`
    const foamCase = open('org-11..14', { 'system/fvConstraints': old })
    foamCase.options.set('push', push)
    expect(textOf(foamCase, 'system/fvConstraints')).toContain(
      `push { type meanVelocityForce; Ubar (1 0 0); ${cells} }`,
    )
  })

  test('a type that only the older releases have can be changed where the file has it', () => {
    const layer = { flowDir: [1, 0, 0], zDir: [0, 0, 1], Uref: 4, Zref: 2, z0: 0.05, zGround: 0 }
    const entries = 'flowDir (1 0 0); zDir (0 0 1); Uref 4; Zref 2; z0 uniform 0.05; zGround uniform 0;'
    const field = (
      type,
    ) => `${header('U', 'volVectorField')}dimensions [0 1 -1 0 0 0 0]; internalField uniform (0 0 0);
      boundaryField { ".*" { type ${type}; ${entries} } }`
    const change = (type) => {
      const foamCase = open('org-11..14', { '0/U': field(type) })
      foamCase.field('U').setCondition('".*"', { type: 'atmBoundaryLayerInletVelocity', ...layer, Uref: 5 })
      return textOf(foamCase, '0/U')
    }
    expect(change('atmBoundaryLayerInletVelocity')).toContain('Uref 5;')
    expect(failure(() => change('slip')).code).toBe('release-needed')
  })
})

describe('the release is asked for', () => {
  test.each([
    ['an option', 'org-11..14', (own) => own.options.set('push', push)],
    [
      'a template that only some have',
      'org-11..14',
      (own) => own.functions.include('adjustTimeStepToCombustion', { maxCo: 1 }),
    ],
    [
      'a scheme that only some have',
      'com',
      (own) =>
        own.schemes.set('gradSchemes', 'default', {
          type: 'iterativeGauss',
          interpolation: 'linear',
          nIter: 2,
        }),
    ],
  ])('%s', (_, range, change) => {
    const foamCase = open(range)
    const { code, message } = failure(() => change(foamCase))
    expect([code, foamCase.diff()]).toEqual(['release-needed', ''])
    expect(message).toMatch(/may be for any of \S+ to \S+,.*foamdict.json/)
  })

  test('but not where none could take the value', () => {
    expect(failure(() => open('com').options.set('x', { type: 'nonsense' })).code).toBe('unknown-type')
  })

  test('a pin is the answer', () => {
    const foamCase = open('org-11..14', { 'foamdict.json': '{ "release": "org-11" }' })
    foamCase.options.set('push', push)
    expect(textOf(foamCase, 'system/fvConstraints')).toContain('select all;')
  })
})
