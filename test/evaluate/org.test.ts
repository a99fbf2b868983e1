import { describe, expect, test } from 'vitest'
import { evaluated, expanded, failure, header } from '../support/foamdict'

const org = { release: 'org' }

test.each([
  ['p { relTol 0.1; n 1; } q { relTol 0; $p; }', 'p { relTol 0.1; n 1; } q { relTol 0; n 1; }'],
  ['g { r 2; } s { t { a $g/r $!g/r $../../g/r; } }', 'g { r 2; } s { t { a 2 2 2; } }'],
  ['T.air 300; s { a $T.air; }', 'T.air 300; s { a 300; }'],
  ['x 25 [mm]; y #neg $x;', 'x 25 [mm]; y -25;'],
  ['fine on; n #if ($fine) 80 #else 10 #endif;', 'fine on; n 80;'],
  ['m a; #ifeq ($m a)\nx 1;\n#endif', 'm a; x 1;'],
  ['n 3; inlet$n;', 'n 3; inlet 3;'],
  ['#codeBlock\na #calc "3/2.0"; b #calc "2*$<scalar>a";\n#endCodeBlock', 'a 1.5; b 3;'],
])('%s', (text, result) => expect(expanded(text, org)).toBe(result))

test.each([
  ['a #eval{ 1 };', 'org', 'unsupported-syntax'],
  ['x 1; a ${x:-2};', 'org', 'unsupported-syntax'],
  ['#if true\n#endif', 'org', 'unsupported-syntax'],
  ['#if (true)\n#endif', 'org-10', 'unsupported-syntax'],
  ['s { $nothing; }', 'org', 'undefined-variable'],
  ['s { a 1; } b $s.a;', 'org-12', 'undefined-variable'],
  ['#includeModel x', 'org-10', 'unsupported-syntax'],
])('refuses %j in %s', (text, release, code) =>
  expect(failure(() => evaluated(text, { release })).code).toBe(code),
)

test('older releases scope with dots', () => {
  expect(expanded('s { a 1; } b $s.a $:s.a;', { release: 'org-7' })).toBe('s { a 1; } b 1 1;')
  expect(expanded('#inputSyntax dot\ns { a 1; } b $s.a;', { release: 'org-10' })).toBe('s { a 1; } b 1;')
})

describe('other files', () => {
  const files = {
    'system/geometry.orig': 'pipe { r 0.5; }',
    'system/wall': 'value uniform $T;',
    'system/probe': 'point <point>; fields (<names>); type probes; at ($point); line { n 1; }',
    'constant/heater': 'type heatSource; Q <power>;',
  }

  test('$file!name looks into one, or into its .orig', () =>
    expect(expanded('r $geometry!pipe/r;', { ...org, files })).toBe('r 0.5;'))

  test('an include takes arguments, which are gone afterwards', () => {
    expect(expanded('T 1; #include "wall"(T=350)', { ...org, files })).toBe('T 1; value uniform 350;')
  })

  test('a template sees its arguments', () => {
    expect(expanded('#includeFunc probe(point = (0 1 2), U, line/n=5)', { ...org, files })).toBe(
      'probe(U,point=(012),linen=5) { point (0 1 2); fields 1(U); type probes; at ((0 1 2)); line { n 5; } field U; objects 1(U); }',
    )
    expect(expanded('#includeModel heater(Q=5, name=hot)', { ...org, files })).toBe(
      'hot { type heatSource; Q 5; }',
    )
    expect(failure(() => evaluated('#includeModel heater', { ...org, files })).message).toBe(
      'The template needs the argument Q=<power>.',
    )
  })
})

describe('#calc', () => {
  const calc = (expression) =>
    expanded(
      `n 7; x 7.0; v (3 4 0); bore 80 [mm]; side left; l (1 2 4); r #calc #{ ${expression} #};`,
      org,
    ).replace(/.* r (.*);/, '$1')

  test.each([
    ['7/2', '3'],
    ['-$n / 2 + -$n % 3', '-4'],
    ['$x / 2', '3.5'],
    ['(double)$n / 2 + static_cast<int>(2.9)', '5.5'],
    ['pow(2, 3)/3 + (2^3)', '3'],
    ['abs(-2.5) + std::abs(-2.5) + mag(-1)', '5.5'],
    ['010 + 0x10', '24'],
    ['2147483647 + 1', '-2147483648'],
    ['$n > 3 && !($n == 8)', 'true'],
    ['($n > 9 ? 0.5 : 1) / 2', '0.5'],
    ['$n > 0 ? 1 : 1/0', '1'],
    ['$<scalar>bore', '0.08'],
    ['normalised(vector(0, 2, 0))*5 ^ vector(0, 0, 1)', '(5 0 0)'],
    ['$<vector>{v}.y() + $<vector>{v}[0]', '7'],
    ['Vector<label>(vector(1.9, 2.9, 3.9))', '(1 2 3)'],
    ['transform(Rz(M_PI), vector(1, 0, 0)).x()', '-1'],
    ['inv(tensor(2,0,0, 0,4,0, 0,0,8)) & vector::one', '(0.5 0.25 0.125)'],
    ['det(2*tensor::I) + tr(tensor::I)', '11'],
    ['round(1000*erf(1.0))', '843'],
    ['word($side + "Wall" + name($n))', 'leftWall7'],
    ['2*$<scalarField>l', '3(2 4 8)'],
    ['sum($<scalarField>l) / $<scalarList>{l}.size()', '2.3333333333333335'],
  ])('%s is %s', (expression, result) => expect(calc(expression)).toBe(result))

  test.each([
    ['sqrt($n)', 'ambiguous'],
    ['$n/2', '$n/2 is not defined'],
    ['$bore', 'needs a type'],
    ['1/0', 'no finite value'],
    ['2.0^2', 'pow(x, y)'],
    ['pi', 'M_PI'],
    ['sqtr(2.0)', 'Did you mean sqrt?'],
    ['2 +* 3', "found '*'"],
  ])('%s is refused', (expression, words) => expect(failure(() => calc(expression)).message).toContain(words))

  test('what only a compiler could judge stays as written', () =>
    expect(calc('besselJ(1.0)')).toBe('#calc #{ besselJ(1.0) #}'))
})

describe('the release is detected', () => {
  const banner = (version) => `/* OpenFOAM  Version:  ${version} */\n`
  test.each([
    [
      'from the files of the case',
      'a 1;',
      { 'constant/physicalProperties': '', 'system/controlDict': 'application simpleFoam;' },
      {},
      'org-10',
    ],
    ['from a solver module', 'a 1;', { 'system/controlDict': `${banner(12)}solver fluid;` }, {}, 'org-12'],
    ['from syntax before a copied banner', `${banner('v2312')}x 1; a #neg $x;`, {}, {}, 'org-14'],
    ['from the banner', `${banner('v2312')}${header('dict')}`, {}, {}, 'com-2312'],
    ['from the case before the environment', `${banner(9)}a 1;`, {}, { FOAM_API: '2406' }, 'org-9'],
    ['from the environment', 'a 1;', {}, { WM_PROJECT_VERSION: '11' }, 'org-11'],
    ['from syntax with a comment inside it', '#if/* on */(1)\na 1;\n#endif', {}, {}, 'org-14'],
    ['not from comments', '// #neg\na 1;', {}, {}, 'com-2506'],
  ])('%s', (_, text, files, env, release) => expect(evaluated(text, { files, env }).release).toBe(release))

  test('with nothing to go by, the directives of both lines work', () => {
    expect(expanded('x 2; a #neg $x; b #eval{ 2*$x }; d { n 1; } e { n 0; $d; }')).toBe(
      'x 2; a -2; b 4; d { n 1; } e { n 1; }',
    )
  })
})

test('an unclosed ${ in the name of an include gives the text that it holds', () => {
  const options = { files: { 'system/more': 'a 1;' }, env: { HERE: 'system' } }
  const text = '#include "${${FOAM_CASE}/${HERE}/more"'
  expect(expanded(text, { ...options, release: 'org-13' })).toBe('a 1;')
  expect(() => expanded(text, { ...options, release: 'com' })).toThrow()
})

test('in a pattern, a ) that closes nothing stands for itself', () => {
  const text = '"k|f)" 1;'
  expect(['k', 'f)', 'f'].map((name) => evaluated(text, org).get([name]))).toEqual([1, 1, undefined])
  expect(failure(() => evaluated(text, { release: 'com' })).message).toContain("a ')' has no '('")
})

test('in text, a name ends at a slash until paths have slashes', () => {
  const text = 'length 6; cells 3; size #calc "$length/$cells";'
  expect(evaluated(text, { release: 'org-7' }).get('size')).toBe(2)
  expect(failure(() => evaluated(text, { release: 'org-9' })).code).toBe('undefined-variable')
})

test('an entry that is given again has the first keyword on openfoam.com, and here only if it stays a dictionary', () => {
  const text = 'a 1; "a" 2; "b" 1; b 2; c { x 1; } "c" 3;\n#inputMode overwrite\nd { x 1; } "d" { y 1; }'
  expect(expanded(text, { release: 'com' })).toBe('a 2; "b" 2; c 3; d { y 1; }')
  expect(expanded(text, { release: 'org-12' })).toBe('"a" 2; b 2; "c" 3; d { y 1; }')
})

test("a keyword whose '(' is closed at once, after a space, only gets a warning", () => {
  const text = 'fluxes(\n);\nb 2;'
  expect(evaluated(text, org).get('b')).toBe(2)
  expect(failure(() => evaluated(text, { release: 'com' })).code).toBe('unbalanced-word')
})
