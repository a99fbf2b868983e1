import { describe, expect, test } from 'vitest'
import { openCase } from '../../src/entries/case'
import { memoryHost, readField, readList, readMesh, writeField } from '../../src/entries/index'
import { errorOf, header } from '../fields/support'
import { channelFiles } from '../support/foamdict'

const field = (className, internal, boundary = '') =>
  `${header(className)}dimensions [0 1 -1 0 0 0 0];\ninternalField ${internal}\nboundaryField { ${boundary} }\n`
const channel = (changes) => ({ host: memoryHost(channelFiles(changes), { cwd: '/case' }) })

describe('the value on a face of the inlet, 0.125 from its cell', () => {
  const onInlet = (className, internal, condition, changes = {}) => {
    const options = channel({
      '0/f': field(className, `uniform ${internal};`, `inlet { ${condition} }`),
      ...changes,
    })
    const mesh = readMesh('/case', options)
    const values = mesh.interpolate(readField('0/f', options))
    const [width, { start }] = [values.length / mesh.faceCount, mesh.patches[0]]
    return Array.from(values.subarray(start * width, (start + 1) * width), (x) => Number(x.toFixed(12)) + 0)
  }
  const mixed = 'type mixed; refValue uniform 10; refGradient uniform 40; valueFraction uniform 0.25;'

  test.each([
    ['volScalarField', '1', 'type fixedGradient; gradient uniform 40;', [6]],
    ['volScalarField', '1', 'type fixedGradient; gradient uniform 40; value uniform 0;', [6]],
    ['volScalarField', '1', 'type fixedGradient; gradient nonuniform List<scalar> 8(8 0 0 0 0 0 0 0);', [2]],
    ['volScalarField', '1', mixed, [7]],
    ['volScalarField', '1', 'type zeroGradient; value uniform 0;', [1]],
    ['volScalarField', '1', 'type fixedFluxPressure; gradient uniform 40; value uniform 3;', [3]],
    ['volVectorField', '(1 2 3)', 'type fixedGradient; gradient uniform (8 0 -8);', [2, 2, 2]],
    ['volVectorField', '(1 2 3)', 'type noSlip;', [0, 0, 0]],
    ['volVectorField', '(1 2 3)', 'type slip;', [0, 2, 3]],
    ['volSymmTensorField', '(1 2 3 4 5 6)', 'type symmetry;', [1, 0, 0, 4, 5, 6]],
  ])('%s %s with %s', (className, internal, condition, value) =>
    expect(onInlet(className, internal, condition)).toEqual(value),
  )

  test('a wedge turns the value of the cell as far as its side is turned', () => {
    const turned = (text) =>
      text.replace(
        /\((\S+) (\S+) (\S+)\)/g,
        (_, x, y, z) => `(${0.96 * x - 0.28 * y} ${0.28 * x + 0.96 * y} ${z})`,
      )
    const changes = { 'constant/polyMesh/points': turned }
    expect(onInlet('volVectorField', '(1 0 3)', 'type wedge;', changes)).toEqual([0.96, 0.28, 3])
  })

  test('a gradient of another length is an error', () =>
    expect(
      errorOf(() =>
        onInlet('volScalarField', '1', 'type fixedGradient; gradient nonuniform List<scalar> 1(1);'),
      ),
    ).toMatch(/^0\/f:4:17 Expected a gradient for each of the 8 faces of inlet/))
})

test('a list on a non-conformal patch, which has no faces in polyMesh, is read and passed over', () => {
  const couple = 'couple { type nonConformalCyclic; nFaces 0; startFace 668; }'
  const options = channel({
    'constant/polyMesh/boundary': (text) => text.replace('4\n(', '5\n(').replace(/^\)/m, `${couple}\n)`),
    '0/f': field(
      'volScalarField',
      'uniform 1;',
      'couple { type nonConformalCyclic; value nonuniform List<scalar> 2(5 6); }',
    ),
  })
  const [mesh, f] = [readMesh('/case', options), readField('0/f', options)]
  expect([mesh.patches[4].name, [...f.boundary.couple.value.values]]).toEqual(['couple', [5, 6]])
  expect([...mesh.interpolate(f)]).toEqual(Array(668).fill(1))
})

test('two patches of one name are named', () => {
  const options = channel({ 'constant/polyMesh/boundary': (text) => text.replace('outlet', 'inlet') })
  expect(errorOf(() => readMesh('/case', options))).toMatch(
    /boundary:\d+:5 Duplicate patch inlet: line \d+ has/,
  )
})

describe('a zonal field', () => {
  const zonal = (zones, className = 'volScalarField', value = '0') =>
    field(
      className,
      `{ type zonal; defaultValue ${value}; zones { ${zones} } }`,
      'inlet { type zeroGradient; }',
    )
  const first = 'type box; box (0 -1 -1) (0.25 1 1);'
  const countOf = (values, wanted) => values.filter((value) => value === wanted).length

  test.each([
    [first, 8],
    [`${first} select outside;`, 152],
    ['type box; min (0 -1 -1); max (0.5 1 1);', 16],
    ['type box; box (0 -1000 -1000) (500 1000 1000) [mm];', 16],
    ['type box; boxes ((0 -1 -1) (0.25 1 1) (1 -1 -1) (1.5 1 1));', 24],
    ['type sphere; centre (0.125 0 0.05); radius 0.1;', 2],
    ['type cylinder; point1 (0 0 0.05); point2 (1 0 0.05); radius 0.1;', 8],
    ['type annulus; point1 (0 0 0.05); point2 (1 0 0.05); innerRadius 0.1; outerRadius 1;', 24],
    ['type lookup; name core;', 160],
    [`type box; box (0 0 -1) (9 1 1); zone { ${first} }`, 4],
  ])('%s has %i cells', (zone, count) => {
    const { internal } = readField('0/f', {
      ...channel({ '0/f': zonal(`a { ${zone} value 1; }`) }),
      release: 'org-14',
    })
    expect([internal.uniform, countOf(internal.values, 1), countOf(internal.values, 0)]).toEqual([
      false,
      count,
      160 - count,
    ])
  })

  test('a later zone overrides an earlier one, in the case model too', () => {
    const zones = `core { type lookup; value (1 2 3); } a { ${first} value (4 5 6); }`
    const options = { ...channel({ '0/f': zonal(zones, 'volVectorField', '(0 0 0)') }), release: 'org-14' }
    const internal = openCase('/case', options).field('f').internal()
    expect([...internal.values.subarray(0, 6)]).toEqual([4, 5, 6, 1, 2, 3])
    expect(readField('0/f', options).internal).toEqual(internal)
  })

  test('all but its values can be read without a mesh', () => {
    const f = readField('/0/f', { host: memoryHost({ '/0/f': zonal(`a { ${first} value 1; }`) }) })
    expect([f.dimensions[1], f.boundary.inlet.type]).toEqual([1, 'zeroGradient'])
    expect(errorOf(() => f.internal)).toContain('There is no mesh yet.')
  })

  test.each([
    [
      zonal('a { type insideSurface; value 1; }'),
      'Only OpenFOAM works out the values of the type insideSurface',
    ],
    [
      field('volScalarField', '{ type waveAlpha; }'),
      'Only OpenFOAM works out the values of the type waveAlpha',
    ],
    [zonal('cor { type lookup; value 1; }'), 'The mesh has no cell zone cor. Did you mean core?'],
  ])('what cannot be worked out is refused: %$', (text, message) => {
    const f = readField('0/f', channel({ '0/f': text }))
    expect(errorOf(() => f.internal)).toContain(message)
  })
})

test("a cloud's field is read and written under its own class", () => {
  const text = field(
    'LagrangianVectorField',
    'nonuniform List<vector> 2((1 2 3) (4 5 6));',
    'wall { type stick; }',
  )
  const options = { host: memoryHost({ '/U': `${text}sources { inlet { type carrier; } }` }) }
  const U = readField('/U', options)
  expect([U.geometry, [...U.internal.values], U.boundary]).toEqual([
    'Lagrangian',
    [1, 2, 3, 4, 5, 6],
    { wall: { type: 'stick' } },
  ])
  writeField('/U', U, { ...options, format: 'binary' })
  const again = readField('/U', options)
  expect([again.geometry, again.internal, again.dictionary.get('sources/inlet/type')]).toEqual([
    'Lagrangian',
    U.internal,
    'carrier',
  ])
  expect(errorOf(() => readList('/U', options))).toContain('Read it with readField.')
})
