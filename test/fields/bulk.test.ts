import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { Source } from '../../src/diagnostics/source'
import { joinBytes, sameBytes } from '../../src/host/bytes'
import { cutPayloads } from '../../src/bulk/cut'
import { payloadNumbers } from '../../src/bulk/numbers'
import type { NumericType } from '../../src/values/compound-list'
import { bytes, errorOf, header, raw } from './support'

const text = (part: Uint8Array) => Buffer.from(part).toString('latin1')
const scalars = '0.125\n'.repeat(20000)
const vectors = '(1 2.5 -3e-2)\n'.repeat(10000)

/** The file with a * for each list that was cut. */
function outline(...parts: (string | Uint8Array)[]) {
  const file = bytes(...parts)
  const cut = cutPayloads(file)
  if (!cut) return undefined
  const pieces = cut.segments.flatMap((segment, i) => [segment, cut.payloads[i]?.bytes ?? new Uint8Array()])
  expect(sameBytes(joinBytes(pieces), file)).toBe(true)
  const shown = cut.segments.map(text).join('*')
  return shown.replace(/^FoamFile[^}]*}\n/, '') + (cut.truncated ? ` ${cut.truncated}` : '')
}

describe('cutting ascii lists', () => {
  test.each([
    ['scalars', `a List<scalar> 20000\n(${scalars});`, 'a List<scalar> 20000\n(*);'],
    ['vectors', `a List<vector> 10000(${vectors})\n; b (1 2);`, 'a List<vector> 10000(*)\n; b (1 2);'],
    ['no count', `a List<vector> (${vectors});`, 'a List<vector> (*);'],
    ['no type', `a 10001(${vectors}(nan -inf 0));`, 'a 10001(*);'],
    ['a comment inside', `a List<vector> 10000(// );\n${vectors}/* ) */);`, 'a List<vector> 10000(*);'],
    ['a list around it', `a (List<vector> 10000(${vectors}));`, 'a (List<vector> 10000(*));'],
    ['no semicolon', `a List<vector> 10000(${vectors})\nb { c 1; }`, 'a List<vector> 10000(*)\nb { c 1; }'],
    ['faces', `${header('faceList')}9000(${'4(0 1 2 3)\n'.repeat(9000)})\n// end`, '9000(*)\n// end'],
  ])('%s', (_, file, expected) => expect(outline(file)).toBe(expected))

  test.each([
    ['a small file', 'a List<vector> 1((1 2 30));'],
    ['a comment', `/* a List<scalar> 20000(${scalars}); */`],
    ['a verbatim block', `code #{ 20000(${scalars}) #};`],
    ['a string', `a "20000(${'1 '.repeat(40000)})";`],
    ['words', `a 20001(${scalars} wall);`],
    ['a macro', `a 20001(${scalars} $x);`],
  ])('leaves %s alone', (_, file) => expect(outline(file)).toBeUndefined())

  test('says how far a truncated list got', () => {
    expect(outline(`a List<vector> 20000(${vectors}(1 2`)).toBe(
      "a List<vector> 20000(* Expected 20000 items and ')', but found the end of the file after 10000 items.",
    )
    expect(outline(`a List<scalar> 20000(${scalars};`)).toContain("found ';' after 20000 items")
  })
})

describe('cutting binary lists', () => {
  const tricky = bytes(');"/*#{(')

  test('goes by the type and the count, whatever the bytes spell', () => {
    const file = [
      header('volScalarField', 'binary'),
      'a List<scalar> \n1\n(',
      tricky,
      '); b List<label> 0; c 2(a b);',
    ]
    expect(outline(...file)).toBe('a List<scalar> \n1\n(*); b List<label> 0; c 2(a b);')
  })

  test('goes by the class for bare lists', () => {
    const compact = header('faceCompactList', 'binary')
    expect(outline(compact, '2(', raw('Int32', [0, 3]), ')\n3(', raw('Int32', [41, 1, 2]), ')')).toBe(
      '2(*)\n3(*)',
    )
    const plain = header('faceList', 'binary')
    expect(outline(plain, '2(\n2(', tricky, ')\n0\n)')).toBe('2(*)')
    expect(outline(header('labelList', 'binary', 'LSB;label=64;scalar=64'), '1(', tricky, ')')).toBe('1(*)')
    expect(outline(header('Cloud<passiveParticle>', 'binary'), '1(\n(', new Uint8Array(44), ')\n)')).toBe(
      '1(*)',
    )
  })

  test('reports a short list, a wrong count and an unknown arch', () => {
    const start = header('scalarField', 'binary')
    expect(outline(start, '2(', tricky)).toContain('the end of the file after 8 of the 16 bytes')
    expect(outline(start, '1(', tricky, 'more)')).toContain("is no ')'")
    expect(outline(header('scalarField', 'binary', 'scalar=128'), '1(', tricky, ')')).toContain(
      '"scalar=128"',
    )
  })

  test('never throws, and loses no byte', () => {
    const pieces = [
      '(',
      ')',
      '{',
      '}',
      '3',
      '0',
      ' ',
      '\n',
      '"',
      '\\',
      '/*',
      '//',
      '#{',
      ';',
      'List<vector>',
      'x',
    ]
    const classes = ['faceList', 'faceCompactList', 'Cloud', 'decomposedBlockData', 'volScalarField']
    const body = fc.array(fc.constantFrom(...pieces), { maxLength: 40 })
    const property = fc.property(fc.constantFrom(...classes), body, (name, parts) => {
      outline(header(name, 'binary'), ...parts)
    })
    fc.assert(property, { seed: 1, numRuns: 2000 })
  })
})

describe('converting', () => {
  const source = new Source('U', 'a 1;\nb 2 (x)')
  const at = { source, start: 9, end: 12 }
  const convert = (list: string, type: NumericType = 'scalar', count?: number) =>
    Array.from(payloadNumbers({ bytes: bytes(list) }, type, count, at))

  test('every decimal is what Number makes of it', () => {
    const digits = (maxLength: number) =>
      fc.string({ unit: fc.constantFrom(...'0123456789'), minLength: 1, maxLength })
    const exponent = fc.oneof(
      fc.constant(''),
      fc.integer({ min: -340, max: 310 }).map((e) => `e${e}`),
    )
    const decimal = fc
      .tuple(fc.constantFrom('', '-'), digits(12), fc.option(digits(20)), exponent)
      .map(([sign, whole, fraction, power]) => `${sign}${whole}${fraction ? `.${fraction}` : ''}${power}`)
    const printed = fc
      .tuple(fc.double({ noNaN: true, noDefaultInfinity: true }), fc.integer({ min: 1, max: 25 }))
      .map(([value, precision]) => value.toPrecision(precision))
    const property = fc.property(
      fc.array(fc.oneof(decimal, printed), { minLength: 100, maxLength: 100 }),
      (list) => {
        expect(convert(list.join(' ') + '\n')).toEqual(list.map(Number))
      },
    )
    fc.assert(property, { seed: 1, numRuns: 200 })
  })

  test('halfway cases, extremes and odd spellings', () => {
    const list = ['9007199254740993', '9007199254740992.5', '9007199254740993.0000000001', '1e23', '8.5e22']
    list.push(
      '2.2250738585072011e-308',
      '4.9e-324',
      '1.7976931348623157e308',
      '1e400',
      '-0',
      '-0.0e5',
      '.5',
      '5.',
    )
    list.push('+5', '1E+2', '1e00000005', `0.${'0'.repeat(400)}1e401`, '1'.repeat(320))
    expect(convert(`${list.join('\r\n')}\t`)).toEqual(list.map(Number))
    expect(convert('nan -nan inf -inf Infinity 1')).toEqual([NaN, NaN, Infinity, -Infinity, Infinity, 1])
    expect(convert('(1 2/**/3)( 4 5 6 ) // x', 'vector', 2)).toEqual([1, 2, 3, 4, 5, 6])
    expect(convert('true 0 off 1', 'bool')).toEqual([1, 0, 0, 1])
  })

  test.each([
    ['1 2 x', 'scalar', 3, "U:2:10 Expected a number in item 2, but found 'x'."],
    ['\n1\n 1.2.3 ', 'scalar', 2, "U:4:2 Expected a number in item 1, but found '1.2.3'."],
    ['1e 2 ', 'scalar', 2, "U:2:6 Expected a number in item 0, but found '1e'."],
    ['1-2 ', 'scalar', 2, "U:2:6 Expected a number in item 0, but found '1-2'."],
    ['\n(1 2)\n(3 4 5 6)', 'vector', 2, "U:3:5 Expected 3 numbers in item 0, but found ')'."],
    [
      '(1 2 3 4)',
      'vector',
      1,
      "U:2:13 Expected ')' after the 3 numbers of a vector in item 0, but found '4'.",
    ],
    ['1 2 3 ', 'vector', 1, "U:2:6 Expected the '(' of a vector in item 0, but found '1'."],
    ['1 2.5 ', 'label', 2, "U:2:8 Expected an integer, but found '2.5'."],
    ['1 2 3 ', 'scalar', 2, 'U:2:5 The list is said to have 2 items, but has 3.'],
    ['1 2 3 ', 'scalar', 1e15, 'U:2:5 The list is said to have 1000000000000000 items, but has 3.'],
  ] as const)('%j as %s', (list, type, count, expected) => {
    expect(errorOf(() => convert(list, type, count))).toBe(expected)
  })

  test.each([true, false])('raw numbers of every width (little-endian: %s)', (littleEndian) => {
    const read = (kind: Parameters<typeof raw>[0], type: NumericType, size: 4 | 8, values: number[]) => {
      const arch = { labelBytes: size, scalarBytes: size, littleEndian }
      const payload = { bytes: bytes('x', raw(kind, values, littleEndian)).subarray(1), arch }
      expect(Array.from(payloadNumbers(payload, type, undefined, at))).toEqual(values)
    }
    read('Float64', 'vector', 8, [0.1, NaN, -Infinity])
    read('Float32', 'scalar', 4, [0.5, -3])
    read('Int32', 'label', 4, [-1, 7])
    read('BigInt64', 'label', 8, [-1, 2 ** 40])
  })
})
