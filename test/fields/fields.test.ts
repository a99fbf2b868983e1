import fs from 'node:fs'
import path from 'node:path'
import { gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { editFile, memoryHost, readField, readHeader, readList, writeField } from '../../src/entries/index'
import { runs } from '../support/arbitraries'
import { foamdict } from '../support/foamdict'
import { scratchFolder } from '../support/programs'
import { bytes, errorOf, field, header, raw } from './support'

const on = (files) => ({ host: memoryHost(files, { cwd: '/case' }) })
const WIDTHS = { scalar: 1, vector: 3, sphericalTensor: 1, symmTensor: 6, tensor: 9 }

describe('reading', () => {
  test.each([
    ['volScalarField', 'uniform 2', [2]],
    ['volVectorField', 'nonuniform List<vector> 1((1 2 30))', [1, 2, 30]],
    ['surfaceScalarField', 'nonuniform List<scalar> 3{0.5}', [0.5, 0.5, 0.5]],
    ['pointVectorField', 'nonuniform List<vector> 2{(1 2 3)}', [1, 2, 3, 1, 2, 3]],
    ['volSphericalTensorField', 'nonuniform List<sphericalTensor> 2((1) (2))', [1, 2]],
    ['volScalarField', 'nonuniform 0()', []],
    ['volScalarField', 'nonuniform List<scalar> 4(nan inf -inf -0)', [NaN, Infinity, -Infinity, -0]],
  ])('%s %s', (className, internal, values) => {
    expect([...readField('f', on({ f: field(className, internal) })).internal.values]).toEqual(values)
  })

  test('boundary values, with macros and includes around them', () => {
    const text = field(
      'volVectorField',
      'uniform ($u 0 0)',
      'in { type mixed; value $internalField; valueFraction nonuniform List<scalar> 2(0 1); }',
    ).replace('dimensions', '#include "u"\ndimensions')
    const { in: inlet } = readField('U', on({ U: text, u: 'u 4;' })).boundary
    expect([inlet.type, [...inlet.value.values], [...inlet.valueFraction.values]]).toEqual([
      'mixed',
      [4, 0, 0],
      [0, 1],
    ])
  })

  test.each([
    ['LSB;label=64;scalar=64', 'BigInt64', 'Float64', true],
    ['MSB;label=32;scalar=32', 'Int32', 'Float32', false],
  ])('bare binary lists, with arch %s', (arch, label, scalar, little) => {
    const list = (className, data) => [
      ...readList('l', on({ l: bytes(header(className, 'binary', arch), '2\n(', data, ')\n') })).values,
    ]
    expect(list('labelList', raw(label, [7, -1], little))).toEqual([7, -1])
    expect(list('scalarList', raw(scalar, [0.5, 41], little))).toEqual([0.5, 41])
  })
})

test('what is written reads back, bit for bit, in every format', () => {
  const law = (type, geometry, format, gzip, numbers) => {
    const values = Float64Array.from(numbers.slice(0, numbers.length - (numbers.length % WIDTHS[type])))
    const options = on({})
    const boundary = { '"in.*"': { type: 'fixedValue', value: values } }
    writeField(
      '0/f',
      { type, geometry, dimensions: [0, 1], internal: values, boundary },
      { ...options, format, gzip },
    )
    const read = readField('0/f', options)
    expect([read.type, read.geometry, read.internal.values, read.boundary['"in.*"'].value.values]).toEqual([
      type,
      geometry,
      values,
      values,
    ])
  }
  const some = (...values) => fc.constantFrom(...values)
  fc.assert(
    fc.property(
      some(...Object.keys(WIDTHS)),
      some('vol', 'surface', 'point'),
      some('ascii', 'binary'),
      fc.boolean(),
      fc.array(fc.double(), { maxLength: 400, size: 'max' }),
      law,
    ),
    runs(150),
  )
})

test('a precision rounds as toPrecision does', () => {
  const law = (numbers, precision) => {
    const options = on({})
    writeField(
      'f',
      { dimensions: [], internal: Float64Array.from(numbers), boundary: {} },
      { ...options, precision },
    )
    const found = readField('f', options).internal.values
    // An exact tie goes to the even digit, as in C, where toPrecision goes up.
    const isTie = (x) =>
      /^-?\d\.?\d*50*e/.test(x.toExponential(60)) &&
      x.toExponential(60).replace(/^-|\.|0*e.*/g, '').length === precision + 1
    numbers.forEach((x, i) => isTie(x) || expect(found[i] + 0).toBe(Number(x.toPrecision(precision)) + 0))
  }
  const number = fc
    .tuple(fc.integer(), fc.integer({ min: -40, max: 30 }))
    .map(([digits, power]) => Number(`${digits}e${power}`))
  fc.assert(fc.property(fc.array(number, { minLength: 50 }), fc.integer({ min: 1, max: 12 }), law), runs(100))
})

describe('bulk lists are left alone', () => {
  const odd = `15000\n(\n${'1.50  \n'.repeat(14999)}not-a-number\n)`

  test('by an edit of a condition, and by a read of the header', () => {
    const text = field('volScalarField', `nonuniform List<scalar> ${odd}`, 'in { type slip; }')
    const file = path.join(scratchFolder({ p: text }), 'p')
    editFile(file, (document) => document.set('boundaryField/in/type', 'noSlip'))
    expect(fs.readFileSync(file, 'utf8')).toBe(text.replace('slip', 'noSlip'))
    expect(readHeader(file).class).toBe('volScalarField')
    expect(foamdict(['get', file, 'boundaryField/in/type'])).toMatchObject({ stdout: 'noSlip\n', stderr: '' })
    expect(errorOf(() => readField(file))).toMatch(/p:15004:1 .*not-a-number/)
  })

  test('in a binary file too', () => {
    const content = (type) =>
      bytes(
        header('volScalarField', 'binary'),
        'internalField nonuniform List<scalar> 2(',
        Buffer.from(');}"/*\r\n\xff\xfe\0 #{$a', 'latin1'),
        `);\nboundaryField { in { type ${type}; } }`,
      )
    const file = path.join(scratchFolder({ p: content('slip') }), 'p')
    editFile(file, (document) => document.set('boundaryField/in/type', 'noSlip'))
    expect(fs.readFileSync(file)).toEqual(content('noSlip'))
  })
})

describe('bad input', () => {
  const whole = field('volVectorField', `nonuniform List<vector> 3000\n(\n${'(1 2 3)\n'.repeat(3000)})`)
  const zipped = gzipSync(whole)

  test.each([
    ['a truncated list', whole.slice(0, 9000), /^U:\d+:\d+ .*3000/],
    ['a wrong count', whole.replace('3000', '3001'), /^U:4:1 .*3001.*3000/],
    ['a count that no memory holds', whole.replace('3000', '2000000000'), /^U:4:1 .*2000000000.*3000/],
    ['a short vector', whole.replace('(1 2 3)\n)', '(1 2)\n)'), /^U:3004:5 .*3 numbers in item 2999/],
    ['a list of another type', whole.replace('volVector', 'volScalar'), /^U:3:\d+ Expected a List<scalar>/],
    ['a truncated gzip', zipped.subarray(0, zipped.length - 20), /^U:1:1 .*gzip/],
    ['a corrupt gzip', bytes(zipped.subarray(0, 40), 'garbage', zipped.subarray(47)), /^U:1:1 .*gzip/],
    ['a gzip that inflates on and on', gzipSync(Buffer.alloc(200 * 2 ** 20, ' ')), /^U:1:1 .*inflate/],
  ])('%s', (_, U, expected) => expect(errorOf(() => readField('U', on({ U })))).toMatch(expected))

  test('a field that does not fit its type is not written', () => {
    const options = on({})
    expect(
      errorOf(() =>
        writeField(
          'U',
          { type: 'vector', dimensions: [], internal: new Float64Array(4), boundary: {} },
          options,
        ),
      ),
    ).toContain('multiple of 3')
    expect(options.host.stat('/case/U')).toBeUndefined()
  })
})
