import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { ExpressionParser } from '../../grammar/expression/parser'
import { compileFieldExpression, EVAL_FUNCTIONS, evaluateExpression } from '../../src/expressions/eval'
import { resolveRelease } from '../../src/releases/release'
import { faultOf, show } from './support'

const run = (text, { release = 'com', ...options } = {}) =>
  show(evaluateExpression(text, { release: resolveRelease(release), maxDepth: 200, ...options }))

test('the grammar is unambiguous', () => {
  expect(new ExpressionParser(true).getSerializedGastProductions().map((rule) => rule.name)).toContain(
    'operand',
  )
})

describe('#eval', () => {
  test.each([
    ['', ''],
    ['1 + 1;', '2.0'],
    ['7/2', '3.5'],
    ['20 - 2*3 - 8/4/2', '13.0'],
    ['(1 + 2)*3 + (4 - 1) % 2', '10.0'],
    ['-7 % 3 + 5 % 0', '-1.0'],
    ['1 - -.5 + 1.e1', '11.5'],
    ['0/0', '0.0'],
    ['1/0', '1e+300'],
    ['floor(pow(10, 23)/1e23)', '1.0'],
    ['round(-2.5) + round(0.49999999999999994)', '-3.0'],
    ['vector(sign(0), pos(0) + neg(0), pos0(0) + neg0(0))', '( 1.0 0.0 2.0 )'],
    ['degToRad(180) - 180*degToRad() + Zero + time()', '0.0'],
    ['1 < 2 && !(2 <= 1) || false', '1'],
    ['bool(0.5) || !bool(-0.6)', '0'],
    ['3*mag(1 != 2)', '3.0'],
    ['1 > 2 ? 10 : 2 > 3 ? 20 : 30', '30.0'],
    ['true ? false ? 1 : 2 : 3', '2.0'],
    ['vector::y ^ vector::z', '( 1.0 0.0 0.0 )'],
    ['vector(1, 2, 3) + vector::x & vector(2, 0, 1)', '7.0'],
    ['-vector(1, 2, 3).z()', '-3.0'],
    ['(vector(1, 2, 0)*vector(0, 0, 3)).T().z()', '( 3.0 6.0 0.0 )'],
    ['vector(1, 0, 0) & tensor(1,2,3, 4,5,6, 7,8,9)', '( 1.0 2.0 3.0 )'],
    ['(tensor::I - sphericalTensor(3)).diag()/2', '( -1.0 -1.0 -1.0 )'],
    ['magSqr(sphericalTensor(2)) + symmTensor(1,2,3,4,5,6).yz()', '17.0'],
    ['min(vector(1, 5, 3), vector(4, 2, 3))', '( 1.0 2.0 3.0 )'],
    ['vector(1, 2, 3) < vector(2, 3, 3)', '0'],
    ['vector(1, 2, 3) >= vector(2, 3, 3)', '1'],
    ['vector(rand(), rand(3), 0)', '( 0.7499019802412 0.8636733734902 0.0 )'],
  ])('%s is %s', (text, expected) => {
    expect(run(text)).toBe(expected)
  })

  test.each([
    ['2*‸pi', /Write pi\(\)/],
    ['‸abs(-1)', /Write mag\(x\)/],
    ['1 + ‸sqrtt(2)', /Did you mean sqrt/],
    ['2*‸length', /write \$length/],
    ['‸on ? 1 : 0', /\(bool\)/],
    ['‸constructor(1)', /no function/],
    ['2‸^3', /pow\(x, y\)/],
    ['2*‸*3', /pow\(x, y\)/],
    ['‸+1', /no unary \+/],
    ['‸* 2', /Expected a value, but found '\*'/],
    ['2 *‸ ', /Expected a value, but the expression ends/],
    ['(1 + 2‸', /Expected '\)'/],
    ['1 + 2‸)', /closes nothing/],
    ['1 ‸2', /Expected an operator/],
    ['mag((3 ‸4 0))', /\$\[\(vector\) name\]/],
    ['1 ‸= 1', /write ==/],
    ['1 ‸\u2212 2', /U\+2212/],
    ['(1 < 2) ‸+ 1', /mag\(b\)/],
    ['true ‸== true', /a bool and a bool/],
    ['‸1 ? 2 : 3', /bool\(x\)/],
    ['true ? 1 : ‸vector::x', /this one a vector/],
    ['true ? ‸true : false', /cannot be bools/],
    ['‸vector(1, 2)', /vector\(x, y, z\) cannot be called with \(scalar, scalar\)/],
    ['vector::x.‸xx()', /It has .x\(\) .y\(\) .z\(\)/],
    ['‸pos()', /no argument/],
    ['rand(‸1 + 1)', /seed/],
    ['true ? 1 : ‸sqrt(-1)', /sqrt\(-1\) has no finite value/],
    ['1e200‸*1e200', /no finite value/],
    ['‸1e301', /beyond/],
  ])('%s is refused', (marked, message) => {
    expect(faultOf(() => run(marked.replace('‸', '')))).toEqual({
      code: 'bad-expression',
      message: expect.stringMatching(message),
      offset: marked.indexOf('‸'),
    })
  })

  test.each(['1;', 'vector::x', 'time()'])('v1912 has no %s', (text) => {
    expect(faultOf(() => run(text, { release: 'com-1912' })).message).toMatch(/v1912/)
  })

  test('a width makes a list, and reductions run over it', () => {
    expect(run('sum(2) + average(1)', { width: 3 })).toBe('3 { 7.0 }')
    expect(run('vector::x', { width: 2e9 })).toBe('2000000000 { ( 1.0 0.0 0.0 ) }')
    expect(run('rand() < 2', { width: 2 })).toBe('2 { 1 }')
    expect(run('round(10*rand())', { width: 3 })).toBe('3 ( 7.0 9.0 8.0 )')
    expect(run('sum(round(10*rand())) - min(round(10*rand()))', { width: 3 })).toBe('3 { 17.0 }')
  })

  test('every function that an editor offers can be called as its signature says', () => {
    for (const { name, signature } of EVAL_FUNCTIONS) {
      expect(run(name + signature.slice(name.length).replace(/\w+/g, '1')), name).toMatch(/\d/)
    }
  })
})

describe('limits', () => {
  test.each([
    ['(', ')'],
    ['mag(', ')'],
    ['true ? ', ' : 0'],
  ])('%s nests up to the limit', (open, close) => {
    const nested = (depth) => open.repeat(depth) + '1' + close.repeat(depth)
    expect(run(nested(200))).toBe('1.0')
    expect(faultOf(() => run(nested(201))).code).toBe('limit-exceeded')
    expect(faultOf(() => run(nested(50_000), { maxDepth: Infinity })).code).toBe('limit-exceeded')
  })

  test('flat chains have no limit', () => {
    const n = 100_000
    expect(run('2*3 + '.repeat(n) + '0')).toBe('600000.0')
    expect(run('-'.repeat(n) + '1')).toBe('1.0')
    expect(run('false ? 0 : '.repeat(n) + '1')).toBe('1.0')
    expect(run(`tensor::I${'.T()'.repeat(n)}.xx()`)).toBe('1.0')
    expect(compileFieldExpression('pos().x() + '.repeat(n) + '0')(2, 0, 0)).toBe(2 * n)
  })

  test.each(['rand()', 'sum(rand())'])('%s over a huge width is refused', (text) => {
    expect(faultOf(() => run(text, { width: 2e9 })).code).toBe('limit-exceeded')
  })

  test('any text gives tokens or a fault within it', () => {
    const piece = fc.constantFrom(
      ...'1 .5 1e300 ( ) , . ? : ; - ! * / & ^ < == && x T vector::x tensor::I min sum rand true $ é'.split(
        ' ',
      ),
    )
    const law = fc.property(fc.array(piece), (pieces) => {
      const text = pieces.join(' ')
      try {
        expect(run(text)).not.toMatch(/NaN|Infinity/)
      } catch (error) {
        expect(error.code).toBe('bad-expression')
        expect(error.offset).toBeLessThanOrEqual(text.length)
      }
    })
    fc.assert(law, { seed: 1, numRuns: 2000 })
  })
})

describe('field expressions', () => {
  test('pos() is the position, and pos(x) the sign', () => {
    const step = compileFieldExpression('pos().x() < 2.5 ? 1 : pos(pos().y())*7')
    expect([step.type, step(2, 0, 0), step(3, 1, 0), step(3, -1, 0)]).toEqual(['scalar', 1, 7, 0])
    const swirl = compileFieldExpression('vector(0, 0, 2) ^ pos()')
    expect([swirl.type, swirl(1, 3, 5)]).toEqual(['vector', [-6, 2, 0]])
    expect(compileFieldExpression('mag(pos()) < 1')(0, 0.5, 0)).toBe(1)
  })

  test('types are checked at once, and values where they arise', () => {
    expect(faultOf(() => compileFieldExpression('pos() + 1')).offset).toBe(6)
    expect(faultOf(() => compileFieldExpression('max(pos().x())')).message).toMatch(/every point/)
    expect(faultOf(() => compileFieldExpression('log(pos().x())')(0, 1, 1)).message).toMatch(/log\(0\)/)
    expect(compileFieldExpression('pos().x() > 0 ? log(pos().x()) : -1')(0, 1, 1)).toBe(-1)
  })
})
