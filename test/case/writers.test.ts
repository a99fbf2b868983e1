import { describe, expect, test } from 'vitest'
import { checkCase, parseScheme, printScheme } from '../../src/entries/case'
import { foam, memoryHost } from '../../src/entries/index'
import { channelFiles, failure, header, squeezed } from '../support/foamdict'
import { FUNCTIONS, OPTIONS } from './samples'
import { bareCase, channelIn } from './support'

const added = (foamCase) => squeezed(foamCase.diff().replace(/^[^+].*$|^\+/gm, ''))

describe.each([
  ['options', OPTIONS],
  ['functions', FUNCTIONS],
])('%s', (view, samples) => {
  test.each(samples.map(([release, value, ...written]) => ({ release, value, written })))(
    '$value.type on $release is written, reads back typed, and stays',
    ({ release, value, written }) => {
      const foamCase = bareCase(release)
      foamCase[view].set('mine', value)
      for (const text of written) expect(added(foamCase)).toContain(text)
      foamCase.save()
      const read = foamCase[view].get('mine')
      expect([read.unchecked, read.extra]).toEqual([undefined, undefined])
      foamCase[view].set('mine', read).set('mine', value)
      expect(foamCase.diff()).toBe('')
    },
  )
})

test.each([
  [
    'org-14',
    'constant/fvModels',
    'type porosityForce; porosityForce { cellZone core; type DarcyForchheimer; d (1 1 1); /* m^-2 */ f (0 0 0); coordinateSystem flat; }',
  ],
  [
    'com',
    'system/fvOptions',
    'type explicitPorositySource; explicitPorositySourceCoeffs { selectionMode cellZone; cellZone core; type DarcyForchheimer; DarcyForchheimerCoeffs { d (1 1 1); /* m^-2 */ f (0 0 0); coordinateSystem flat; } }',
  ],
])('on %s, changing one coefficient keeps the way that they are laid out', (release, file, body) => {
  const text = `a { ${body} }`
  const foamCase = channelIn(release, { [file]: text })
  const old = foamCase.options.get('a')
  foamCase.options.set('a', { ...old, porosity: { ...old.porosity, d: [2, 1, 1] } })
  expect(foamCase.document(file).toString()).toBe(text.replace('(1 1 1)', '(2 1 1)'))
})

test('a function that is written as a dictionary stays one', () => {
  const text =
    'a { type fixedTemperature; cellZone all; mode uniform; temperature 1; fraction { type table; values ((0 0) (1 1)); } }'
  const foamCase = channelIn('org-14', { 'system/fvConstraints': text })
  foamCase.options.set('a', { ...foamCase.options.get('a'), temperature: 2 })
  expect(foamCase.document('system/fvConstraints').toString()).toBe(text.replace('ture 1', 'ture 2'))
})

test('an option goes to the file that its release has for it', () => {
  const files = (release) => {
    const foamCase = bareCase(release)
    foamCase.options
      .set('a', { type: 'buoyancyForce' })
      .set('b', { type: 'limitTemperature', min: 1, max: 2 })
    foamCase.functions.set('c', { type: 'yPlus' })
    return foamCase.save().sort()
  }
  expect(files('com')).toEqual(['system/controlDict', 'system/fvOptions'])
  expect(files('org-10')).toEqual(['constant/fvModels', 'system/controlDict', 'system/fvConstraints'])
  expect(files('org-14')).toEqual(['constant/fvModels', 'system/functions', 'system/fvConstraints'])
})

describe('from JavaScript, a wrong set-up is a clear error and stages nothing', () => {
  test.each([
    [{ type: 'limitVelocty', max: 1 }, 'Did you mean limitVelocity?'],
    [{ type: 'limitVelocity' }, 'max'],
    [{ type: 'limitVelocity', max: 1, maxx: 2 }, 'Did you mean max?'],
    [{ type: 'meanVelocityForce', Ubar: 1 }, 'Ubar'],
    [{ type: 'limitTurbulenceViscosity' }, '1912'],
    [
      {
        type: 'explicitPorositySource',
        cellZone: 'core',
        porosity: { type: 'DarcyForchheimer', d: [1, 1, 1] },
      },
      'DarcyForchheimer needs the entry',
    ],
    [null, 'type'],
  ])('%j', (option, words) => {
    const foamCase = bareCase('com-1912')
    expect(failure(() => foamCase.options.set('a', option)).message).toContain(words)
    expect(foamCase.diff()).toBe('')
  })
})

test('each release has just its own types', () => {
  const limit = (release) => bareCase(release).options.set('a', { type: 'limitTurbulenceViscosity' }).names()
  expect(limit('com-2306')).toEqual(['a'])
  expect(() => limit('com-2212')).toThrow(
    'OpenFOAM v2212 (openfoam.com) has no fvOption limitTurbulenceViscosity',
  )
})

test('a rename brings the key that the old name implied, and goes back only with that key', () => {
  const written = (release, option) => bareCase(release).options.set('a', option).get('a')
  expect(written('org-10', { type: 'limitVelocity', max: 3 })).toMatchObject({
    type: 'limitMag',
    field: 'U',
    max: 3,
  })
  expect(written('com-2506', { type: 'limitMag', field: 'U', max: 3 })).toEqual({
    type: 'limitVelocity',
    selectionMode: 'all',
    max: 3,
  })
  expect(() => written('com-2506', { type: 'limitMag', field: 'k', max: 3 })).toThrow(
    'has no fvOption limitMag',
  )
})

test("a user's own type is judged like any other, and unchecked writes anything", () => {
  const types = { fvOption: [{ name: 'canopyDrag', keys: { Cd: { type: 'scalar', required: true } } }] }
  const { options } = channelIn('com', {}, { types })
  expect(options.set('trees', { type: 'canopyDrag', Cd: 0.2 }).get('trees')).toEqual({
    type: 'canopyDrag',
    Cd: 0.2,
  })
  expect(failure(() => options.set('trees', { type: 'canopyDrag' })).message).toContain('Cd')
  expect(options.set('odd', { unchecked: { type: 'secret', n: 1 } }).get('odd')).toEqual({
    unchecked: { type: 'secret', n: 1 },
  })
})

test('a type that would select itself without end is an error', () => {
  const types = { LESdelta: [{ name: 'wrapped', keys: { delta: { type: 'LESdelta', required: true } } }] }
  const text = `${header('turbulenceProperties')}simulationType LES; LES { model WALE; delta wrapped; }`
  const host = memoryHost(channelFiles({ 'constant/turbulenceProperties': text }), { cwd: '/case' })
  expect(checkCase('/case', { release: 'com', types, host }).map(({ message }) => message)).toContain(
    'wrapped needs a dictionary of its own, or it selects itself without end.',
  )
})

test('#includeFunc calls are added once, listed and removed', () => {
  const { functions } = bareCase('org-14')
  functions
    .include('patchFlowRate', { patch: 'outlet' })
    .include('mag', { fields: ['U'] })
    .include('mag', { fields: ['U'] })
  expect(functions.calls()).toEqual(['patchFlowRate(patch=outlet)', 'mag(U)'])
  expect([functions.remove('mag(U)'), functions.calls().length]).toEqual([true, 1])
  expect(failure(() => functions.include('patchFlowRate')).message).toContain('patch')
})

describe('schemes', () => {
  test.each([
    [
      'divSchemes',
      'bounded Gauss linearUpwind grad(U)',
      {
        type: 'bounded',
        scheme: { type: 'Gauss', interpolation: { type: 'linearUpwind', gradient: 'grad(U)' } },
      },
    ],
    [
      'divSchemes',
      'Gauss CoBlended 1 localBlended linear limitedLinear 0.5 10 upwind',
      { interpolation: { type: 'CoBlended' } },
    ],
    ['gradSchemes', 'cellLimited Gauss linear 1', { type: 'cellLimited', scheme: { type: 'Gauss' } }],
    ['laplacianSchemes', 'Gauss linear limited corrected 0.33', { snGrad: { type: 'limited' } }],
    ['snGradSchemes', 'limited 0.5', { type: 'limited' }],
    ['ddtSchemes', 'CrankNicolson 0.9', { type: 'CrankNicolson' }],
    ['d2dt2Schemes', 'Euler', { type: 'Euler' }],
  ])('%s: %s', (section, text, shape) => {
    expect(parseScheme(section, text)).toMatchObject(shape)
    expect(printScheme(section, parseScheme(section, text))).toBe(text)
  })

  test('the scheme in force is the own one, a pattern or the default', () => {
    const { schemes } = channelIn()
    schemes.set('divSchemes', '"div\\(phi,s.*\\)"', foam`Gauss vanLeer`)
    expect(schemes.get('divSchemes', 'div(phi,s1)').interpolation.type).toBe('vanLeer')
    expect([schemes.get('divSchemes', 'div(phi,T)'), schemes.get('gradSchemes', 'grad(p)').type]).toEqual([
      undefined,
      'Gauss',
    ])
    expect(
      failure(() =>
        schemes.set('divSchemes', 'div(phi,k)', { type: 'Gauss', interpolation: 'limitedLinear' }),
      ).message,
    ).toContain('needs the argument')
  })

  test('wallDist, geometry and oversetInterpolation', () => {
    const { schemes } = channelIn('com')
    const methods = {
      wallDist: { method: 'exactDistance' },
      geometry: { type: 'highAspectRatio', minAspect: 10, maxAspect: 100 },
      oversetInterpolation: { method: 'inverseDistance' },
    }
    for (const [name, method] of Object.entries(methods))
      expect(schemes.setMethod(name, method).method(name)).toEqual(method)
    expect(schemes.setMethod('wallDist', { method: 'meshWaveAddressing' }).method('wallDist').method).toBe(
      'meshWaveAddressing',
    )
    expect(failure(() => channelIn('org').schemes.setMethod('geometry', methods.geometry)).message).toContain(
      'has no geometry',
    )
  })
})
