// Lists that a file does not mark, on their way between ascii and binary.
import { expect, test } from 'vitest'
import fc from 'fast-check'
import { keyShapes } from '../../src/catalogue/key-shapes'
import { memoryHost, readField } from '../../src/entries/index'
import { conversionWrites, obstacleTo } from '../../src/fields/convert'
import { openData } from '../../src/fields/data-file'
import { copyChannel, foamdict, header, read } from '../support/foamdict'
import { describeWith, runFoam, scratchFolder } from '../support/programs'

const inFormat = (format, text) => text.replace('format ascii', `format ${format}`)
const field = (entries, top = '') =>
  `${header('T', 'volScalarField')}${top}dimensions [0 0 0 1 0 0 0];\ninternalField uniform 300;\nboundaryField { walls { ${entries} } }\n`
const layers = (text) => `type externalWallHeatFluxTemperature; ${text}`
const raw = (...numbers) => Buffer.from(Float64Array.from(numbers).buffer).toString('latin1')

/** A file after a conversion, or why it stays as it is. */
function converted(text, format, files = {}) {
  const host = memoryHost({
    T: Buffer.from(inFormat(format === 'ascii' ? 'binary' : 'ascii', text), 'latin1'),
    ...files,
  })
  const conversion = { format, shapesOf: keyShapes, release: 'com-1912' }
  const obstacle = obstacleTo(openData('/T', { host }), conversion)
  if (obstacle) return { obstacle: obstacle.message }
  host.writeFiles(conversionWrites(openData('/T', { host }), conversion))
  return { host, text: Buffer.from(host.readFile('/T')).toString('latin1') }
}

test.each([
  [layers('kappaLayers 0();'), 'kappaLayers 0;'],
  [layers('kappaLayers 2(5 6);'), `kappaLayers List<scalar>\n2\n(${raw(5, 6)});`],
  [layers('kappaLayers (5 6);'), `kappaLayers List<scalar>\n2\n(${raw(5, 6)});`],
  [layers('kappaLayers 2{5};'), `kappaLayers List<scalar>\n2\n(${raw(5, 5)});`],
  [layers('k 5; kappaLayers 2($k 6);'), 'kappaLayers ($k 6);'],
  ['type mine; value nonuniform 0();', 'value nonuniform 0;'],
  ['type mine; other nonuniform 1((1 2 3));', `other nonuniform List<vector>\n1\n(${raw(1, 2, 3)});`],
  [
    'type mine; names 2(a b); axis (0 0 1); speed table 2((0 1) (1 2));',
    'names 2(a b); axis (0 0 1); speed table 2((0 1) (1 2));',
  ],
  ['type uniformFixedValue; uniformValue table; uniformValueCoeffs { values 1((0 1)); }', 'values 1((0 1));'],
  ['type turbulentDigitalFilterInlet; randomBox 2(2(1 2) 3{0});', 'randomBox ((1 2) (0 0 0));'],
  ['type exprFixedValue; globalScopes 0();', 'globalScopes ();'],
])('to binary: %j', (entries, expected) => {
  expect(converted(field(entries), 'binary').text).toContain(expected)
})

test.each([
  [layers('kappaLayers 0; emissivity 0;'), 'kappaLayers 0(); emissivity 0;'],
  ['type mine; value nonuniform 0;', 'value nonuniform 0();'],
  ['type mine; value nonuniform List<scalar> 0;', 'value nonuniform List<scalar> 0();'],
  ['type uniformFixedValue; uniformValue { type sine; t0 0; }', 't0 0;'],
  [`type fixedNormalInletOutletVelocity; normalVelocity { ${layers('kappaLayers 0;')} }`, 'kappaLayers 0();'],
])('to ascii: %j', (entries, expected) => {
  expect(converted(field(entries, 'level 0;\n'), 'ascii').text).toMatch(
    new RegExp(`level 0;[^]*${expected.replace(/[()]/g, '\\$&')}`),
  )
})

test('the type of a condition may come through a macro', () => {
  expect(
    converted(
      field('$layered; kappaLayers 0();', 'layered { type externalWallHeatFluxTemperature; }\n'),
      'binary',
    ).text,
  ).toContain('kappaLayers 0;')
})

test.each([
  ['labelList', '2{-2147483648}'],
  ['volScalarField', 'marks List<label> 2(-2147483648 -2147483648);'],
])('the smallest label, which OpenFOAM writes for none: %s', (className, text) => {
  expect(converted(`${header('T', className)}${text}`, 'binary').text).toContain('(\0\0\0\x80\0\0\0\x80)')
})

test('an empty zone, both ways', () => {
  const zones = (empty) =>
    `${header('faceZones', 'regIOobject')}1(cut { type faceZone; faceLabels ${empty}; flipMap ${empty}; })\n`
  expect(converted(zones('0()'), 'binary').text).toContain('faceLabels 0; flipMap 0;')
  expect(converted(zones('0'), 'ascii').text).toBe(zones('0()'))
})

test.each([
  ['binary', 'type mine; weights 2(5 6);', 'weights is a list of a type that is not known'],
  ['binary', 'type mine; weights 0();', 'weights is a list of a type that is not known'],
  [
    'binary',
    layers('#include "layers"\nkappaLayers $shared;'),
    'kappaLayers gets a counted list through a macro',
  ],
  ['ascii', 'type mine; weights 0;', 'weights may be the number 0 or an empty list'],
  ['ascii', `type mine; weights 2(${raw(5, 6)});`, 'raw bytes with no type'],
])('a file is kept from %s for %j', (format, entries, why) => {
  expect(converted(field(entries), format, { layers: 'shared 2(5 6);' }).obstacle).toContain(why)
})

test('a list has the same numbers after the way there and back', () => {
  const numbers = fc.array(fc.double({ min: 1e-9, max: 1e9, noNaN: true }), { maxLength: 15 })
  const law = fc.property(numbers, fc.boolean(), (list, isCounted) => {
    const text = `${isCounted ? list.length : ''}(${list.join(' ')})`
    const { host } = converted(
      converted(field(layers(`kappaLayers ${text}; value nonuniform ${text};`)), 'binary').text.replace(
        'binary',
        'ascii',
      ),
      'ascii',
    )
    const { dictionary, boundary } = readField('/T', { host })
    expect([
      [...dictionary.getList('boundaryField/walls/kappaLayers')],
      [...boundary.walls.value.values],
    ]).toEqual([list, list])
  })
  fc.assert(law, { seed: 1, numRuns: 40 })
})

test('convert says which file it keeps, converts the others, and still compresses it', () => {
  const cwd = scratchFolder({
    '0/T': field('type mine; weights 2(5 6);'),
    '0/p': field('type zeroGradient;'),
    'system/controlDict': '',
  })
  expect(foamdict(['convert', '.', '--format', 'binary'], { cwd })).toEqual({
    status: 0,
    stdout: 'Converted 1 file.\n',
    stderr: expect.stringMatching(/^0\/T:4:36 warning\[format-kept\] weights .* the file stays ascii\./),
  })
  expect([read(cwd, '0/T'), read(cwd, '0/p')]).toEqual([
    field('type mine; weights 2(5 6);'),
    expect.stringContaining('format binary'),
  ])
  expect(foamdict(['convert', '0/T', '--format', 'binary', '--gzip'], { cwd }).stdout).toBe(
    'Converted 1 file.\n',
  )
  expect(readField(`${cwd}/0/T`).dictionary.get('FoamFile/format')).toBe('ascii')
})

describeWith('postProcess', 'v1912', () => {
  test('reads layers and an empty zone in either format', () => {
    const walls = layers(
      'mode coefficient; Ta 300; h uniform 1; kappaMethod fluidThermo; thicknessLayers 2{0.1}; kappaLayers 2(5 6); value uniform 300;',
    )
    const cwd = copyChannel({
      '0/T': field(walls).replace('{ walls', '{ sides { type empty; } ".*" { type zeroGradient; } walls'),
      'constant/polyMesh/cellZones': `${header('cellZones', 'regIOobject')}1(none { type cellZone; cellLabels 0(); })`,
      'system/controlDict': (text) => `${text}libs ("libcompressibleTurbulenceModels.so");\n`,
    })
    for (const format of ['binary', 'ascii']) {
      expect(foamdict(['convert', '.', '--format', format], { cwd })).toMatchObject({ status: 0, stderr: '' })
      expect(runFoam('postProcess', ['-func', 'mag(T)'], cwd)).toContain('writing field: mag(T)')
    }
  })
})
