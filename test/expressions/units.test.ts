import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { resolveRelease } from '../../src/releases/release'
import {
  describeDimensions,
  formatDimensions,
  parseDimensions,
  readQuantity,
  sameDimensions,
} from '../../src/values/dimensions'
import { TokenReader } from '../../src/values/reader'
import { faultOf, tokens } from './support'

const read = (text, release, table = 'units') => parseDimensions(text, resolveRelease(release), table)
const exponents = (...args) => formatDimensions(read(...args).dimensions)
const quantity = (text, release, type = 'scalar') =>
  readQuantity(new TokenReader(tokens(text)), type, resolveRelease(release))

describe('dimensions', () => {
  test.each([
    ['', 'com', '[0 0 0 0 0 0 0]'],
    ['0 2 -1 0 0', 'com', '[0 2 -1 0 0 0 0]'],
    ['1 0.5 - 2 0 0 1 0', 'org', '[1 0.5 -2 0 0 1 0]'],
    ['Pa', 'com', '[1 -1 -2 0 0 0 0]'],
    ['kg m^-1 s^-3', 'org-10', '[1 -1 -3 0 0 0 0]'],
    ['J / kg / K', 'com', '[0 2 -2 -1 0 0 0]'],
    ['kg / m s', 'com', '[1 -1 1 0 0 0 0]'],
    ['kg / ( m s )^2', 'com', '[1 -2 -2 0 0 0 0]'],
    ['length*velocity', 'org', '[0 2 -1 0 0 0 0]'],
    ['volume^-1', 'org', '[0 -3 0 0 0 0 0]'],
    ['magneticFluxPressure', 'org', '[1 1 -3 0 0 -1 0]'],
    ['velocity / s', undefined, '[0 1 -2 0 0 0 0]'],
  ])('[%s] in %s', (text, release, expected) => {
    expect(exponents(text, release, 'dimensions')).toBe(expected)
  })

  test.each([
    ['0 1 -1', 'com', 'dimensions', 'bad-dimensions', /found 3/],
    ['1 / s', 'com', 'units', 'bad-dimensions', /s\^-1/],
    ['m /', 'com', 'units', 'bad-dimensions', /after '\/'/],
    ['m^', 'com', 'units', 'bad-dimensions', /number after/],
    ['( m', 'com', 'units', 'bad-dimensions', /not closed/],
    ['m )', 'com', 'units', 'bad-dimensions', /closes nothing/],
    ['km^999', 'com', 'units', 'bad-dimensions', /too large/],
    ['m / s', 'org', 'dimensions', 'unknown-unit', /is a unit/],
    ['length', 'org', 'units', 'unknown-unit', /names a dimension/],
    ['bar', 'com', 'units', 'unknown-unit', /openfoam.org/],
    ['velocty', 'org', 'dimensions', 'unknown-unit', /Did you mean velocity/],
    ['W / m2', 'org', 'units', 'unknown-unit', /Did you mean m\^2/],
    ['pa', 'com', 'units', 'unknown-unit', /Did you mean Pa/],
    ['constructor', 'com', 'units', 'unknown-unit', /not a known unit/],
  ])('[%s] is refused in %s', (text, release, table, code, message) => {
    expect(faultOf(() => read(text, release, table))).toMatchObject({
      code,
      message: expect.stringMatching(message),
    })
  })

  test('what is written reads back', () => {
    const set = fc.array(fc.integer({ min: -8, max: 8 }), { minLength: 7, maxLength: 7 })
    const law = fc.property(set, (whole) => {
      const dimensions = whole.map((n) => n / 2)
      expect(read(formatDimensions(dimensions).slice(1, -1), 'com').dimensions).toEqual(dimensions)
      const described = describeDimensions(dimensions)
      fc.pre(!described.startsWith('1/') && described !== 'dimensionless')
      expect(sameDimensions(read(described).dimensions, dimensions)).toBe(true)
    })
    fc.assert(law, { seed: 1 })
  })

  test.each(['m/s', 'Pa', 'm^2/s^2', 'kg/(m s)', 'W/(m K)'])('%s is described as written', (text) => {
    expect(describeDimensions(read(text, 'com').dimensions)).toBe(text)
  })
})

describe('units', () => {
  const [lb, ft, inch] = [0.45359237, 0.3048, 0.0254]
  const lbf = 32.174049 * lb * ft
  test.each([
    ['kg', { g: 1e-3, lb }],
    ['kmol', { mol: 1e-3, lbmol: lb }],
    ['K', { R: 1 / 1.8 }],
    ['m', { um: 1e-6, mm: 1e-3, cm: 1e-2, km: 1e3, in: inch, ft, yd: 3 * ft, mi: 5280 * ft }],
    ['m^3', { l: 1e-3, ml: 1e-6 }],
    ['s', { us: 1e-6, ms: 1e-3, min: 60, hr: 3600 }],
    ['', { rad: 1, deg: Math.PI / 180, rot: 2 * Math.PI, '%': 0.01 }],
    ['Hz', { rpm: Math.PI / 30 }],
    ['Pa', { kPa: 1e3, MPa: 1e6, bar: 1e5, atm: 101325, psi: lbf / inch ** 2 }],
    ['N', { pdl: lb * ft, lbf }],
    ['J', { cal: 4.184, kcal: 4184, 'V A s': 1 }],
    ['m^2/s', { cSt: 1e-6 }],
    ['Pa s', { cP: 1e-3 }],
    ['(kmol/m^3)^-0.5/s', { '(mol/cm^3)^-0.5/s': 1000 ** -0.5 }],
  ])('multiples of [%s]', (standard, factors) => {
    for (const [name, factor] of Object.entries(factors)) {
      expect(exponents(name, 'org'), name).toBe(exponents(standard, 'org'))
      expect(read(name, 'org').factor / factor, name).toBeCloseTo(1, 14)
    }
  })

  test("a mole is com's when the release is not known", () => {
    expect([undefined, 'com', 'org'].map((release) => read('mol', release).factor)).toEqual([1, 1, 1e-3])
  })

  test('a quantity has a name, dimensions and units where they are given', () => {
    const length = [0, 1, 0, 0, 0, 0, 0]
    expect(quantity('3', 'com')).toEqual({ components: [3] })
    expect(quantity('L [ cm] 25', 'com')).toEqual({ name: 'L', dimensions: length, components: [0.25] })
    expect(quantity('( 1 2 0 ) [ km]', 'org', 'vector')).toEqual({
      dimensions: length,
      components: [1e3, 2e3, 0],
    })
    expect(faultOf(() => quantity('25 [ mm]', 'com')).message).toMatch(/only before/)
    expect(faultOf(() => quantity('[ m] 25 [ mm]', 'org')).message).toMatch(/both before and after/)
    expect(faultOf(() => quantity('high', 'com')).message).toMatch(/the word high/)
  })
})
