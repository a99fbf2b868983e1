import { describe, expect, test } from 'vitest'
import { brief, evaluated, expanded, failure } from '../support/foamdict'

const com = { release: 'com' }

describe.each(
  Object.entries({
    merging: [
      ['n 1; s { a 1; } n 2; s { b 2; }', 'n 2; s { a 1; b 2; }'],
      ['#inputMode overwrite\ns { a 1; } s { b 2; }', 's { b 2; }'],
      ['a 1; #default a $nothing; #default b 2;', 'a 1; b 2;'],
      ['d { a 1; s { x 1; } } e { a 0; s { y 2; } $d; }', 'd { a 1; s { x 1; } } e { a 1; s { y 2; x 1; } }'],
      ['d { s { x 1; } } e { $d; s { x 2; } }', 'd { s { x 1; } } e { s { x 2; } }'],
      ['"(a|b)" { x 1; } c { $a; }', '"(a|b)" { x 1; } c { x 1; }'],
      ['"a/b/c" 1; s { "/t" 2; }', 'a { b { c 1; } } t 2; s { }'],
      ['a 1; tmp1 2; tmp2 3; #remove (a "tmp.*")\nb 4;', 'b 4;'],
      ['k inlet; $k { a 1; }', 'k inlet; inlet { a 1; }'],
    ],
    scoping: [
      ['a 1; s { a 2; t { x $a $..a $...a $:a; } }', 'a 1; s { a 2; t { x 2 2 1 1; } }'],
      [
        's { alpha.water { n 3; } } x $s.alpha.water.n $s/alpha.water/n;',
        's { alpha.water { n 3; } } x 3 3;',
      ],
      ['size 1; l (b { size 2; c $size; });', 'size 1; l ( b { size 2; c 1; } );'],
      ['i 2; n2 7; x ${n$i};', 'i 2; n2 7; x 7;'],
    ],
    fallbacks: [
      ['e; a ${e:-1} ${no:-(1 2)} ${no:--9.81};', 'e; a 1 (1 2) -9.81;'],
      ['x 1; e; a ${x:+on}; b ${e:+on};', 'x 1; e; a on; b;'],
    ],
    negation: [
      ['x 2.5; xmin -$x; v (-$x 0 -${x}); back -$xmin;', 'x 2.5; xmin -2.5; v (-2.5 0 -2.5); back 2.5;'],
    ],
    conditions: [
      ['n 0; #if $n\na 1;\n#elif ${{ $n < 1 }}\na 2;\n#else\na 3;\n#endif', 'n 0; a 2;'],
      ['m kOmega; #ifeq $m "k.*"\na 1;\n#endif', 'm kOmega; a 1;'],
      ['#if false\nbroken { (\n#endif\na 1;', 'a 1;'],
    ],
    expressions: [
      [
        'r 2; a #eval{ 7/$r }; b ${{ $r > 1 ? 10 : 20 }}; c #eval "pow($r, 10)";',
        'r 2; a 3.5; b 10; c 1024;',
      ],
      [
        'U (1 2 2); m #eval{ mag($[(vector) U]) }; n #eval{ $[(vector) U] ^ vector(0,0,1) };',
        'U (1 2 2); m 3; n (2 -1 0);',
      ],
      ['n 7; a #calc "$n/2"; L 1.0; b #calc "$L/2";', 'n 7; a 3; L 1; b 0;'],
      ['i 3; #word "patch$i" 1; w #word { a $i };', 'i 3; patch3 1; w a3;'],
    ],
    lists: [
      [
        'a List<scalar> (1 2); b List<vector> 2{(0 0 1)}; c 3{0.5};',
        'a List<scalar> 2(1 2); b List<vector> 2{(0 0 1)}; c 3{0.5};',
      ],
      ['2 ( a { n 1; } b { n 2; } )', '2 ( a { n 1; } b { n 2; } )'],
      ['big 9007199254740993; third #eval{ 1/3 };', 'big 9007199254740993; third 0.3333333333333333;'],
    ],
  }),
)('%s', (_, rows) => {
  test.each(rows)('%s', (text, result) => expect(expanded(text, com)).toBe(result))
})

test.each([
  ['speed 1;\na $sped;', '2:3 undefined-variable', 'Did you mean $speed?'],
  ['a 1; b $a*2;', '1:8 undefined-variable', 'arithmetic in an expression'],
  ['s { a 1; b $/s/a; }', '1:12 undefined-variable', '$/s/a'],
  ['a #eval{ 1 +\n sqrt(-1) };', '2:2 bad-expression', 'sqrt(-1)'],
  ['r 1; a #eval{ $r * $rr };', '1:20 undefined-variable', '$rr'],
  ['#inclde "x"', '1:1 unknown-directive', 'Did you mean #include?'],
  ['"*.stl" 1;', '1:1 bad-pattern', "write '.*'"],
  ['a 1; b { $a; }', '1:10 not-a-dictionary', '$a is a value'],
  ['a List<scalar> 3(1 2);', '1:16 wrong-count', '3 items'],
  ['a #neg $b;', '1:3 unsupported-syntax', 'has no #neg'],
  ['#inputMode error\na 1; a 2;', '2:6 duplicate-keyword', 'given again'],
])('refuses %j', (text, place, words) => {
  const { line, column, code, message } = failure(() => evaluated(text, com))
  expect(`${line}:${column} ${code}`).toBe(place)
  expect(message).toContain(words)
})

test('v1912 lacks what came later, and says so', () => {
  const old = { release: 'com-1912' }
  for (const text of ['a ${{ 1 }};', 'a ${b:-1};', 'a #word "b";'])
    expect(failure(() => evaluated(text, old)).code).toBe('unsupported-syntax')
  expect(brief(evaluated('x 1; y -$x;', old).diagnostics)).toEqual(['1:8 warning detached-sign'])
})

test('$<name:-default> is read, with a warning, and does not clash with a typed variable', () => {
  const dictionary = evaluated('v (3 4 0); a $<n:-5>; b #calc "mag($<vector>v)";', { release: 'org' })
  expect([dictionary.get('a'), dictionary.get('b')]).toEqual([5, 5])
  expect(dictionary.diagnostics.map(({ message }) => message)).toEqual([
    'OpenFOAM itself reads only the spelling with braces: ${n:-5}.',
  ])
})

test('the environment comes after entries, and is not expanded again', () => {
  expect(
    expanded('N 1; a $N $CORES $FOAM_CASENAME $RAW;', { ...com, env: { N: '2', CORES: '(4 2)', RAW: '$N' } }),
  ).toBe('N 1; a 1 (4 2) case $N;')
})

test('code stays as written, with a warning, and cannot be read as a value', () => {
  const code = '#codeStream { code #{ os << 1; #}; }'
  const dictionary = evaluated(`a ${code}; b #eval{ $a + 1 };\n${code}\nc 1;`, com)
  expect(expanded(`a ${code};\n${code}\nc 1;`, com)).toBe(`a ${code}; ${code} c 1;`)
  expect(dictionary.diagnostics.map(({ code }) => code)).toEqual(Array(3).fill('unevaluated-code'))
  expect(failure(() => dictionary.getNumber('a')).message).toContain(
    '#codeStream, which foamdict does not run',
  )
  expect(dictionary.getNumber('c')).toBe(1)
})

describe('includes', () => {
  const files = {
    'system/one': 'a 1;',
    'system/sub/two': '#include "three"',
    'system/sub/three': 'b 2;',
    'constant/é x': 'c 3;',
    'system/value': '(1 2); ignored',
    'system/bad': '\nd $nothing;',
  }

  test('are relative to the file that has them, and a `;` after one is harmless', () => {
    expect(
      expanded(
        's { #include "one";\n#include "sub/two"\n#include "<constant>/é x"\n#sinclude "none"\nv #include "value"; }',
        { ...com, files },
      ),
    ).toBe('s { a 1; b 2; c 3; v (1 2); }')
    expect(expanded('#include "${PWD}/one"', { ...com, files, env: { PWD: '/case/system' } })).toBe('a 1;')
  })

  test('an error shows the line and the chain', () => {
    expect(() => evaluated('#include "bad"', { ...com, files })).toThrow(
      [
        '/case/system/bad:2:3 error[undefined-variable] $nothing is not defined.',
        '  2 | d $nothing;',
        '    |   ^^^^^^^^',
        '  included from /case/system/dict:1:1',
      ].join('\n'),
    )
  })

  test('a missing file is one error, not one for each of its variables', () => {
    expect(
      brief(evaluated('#include "onw"\nb $a; c 1;', { ...com, files, tolerant: true }).diagnostics),
    ).toEqual(['1:10 error missing-include'])
  })

  test('the constraint types need no installation', () => {
    expect(
      evaluated('internalField uniform 0; b { #includeEtc "caseDicts/setConstraintTypes" }', com).get(
        'b/wedge/type',
      ),
    ).toBe('wedge')
  })

  test('#includeFunc finds a template below etc, and sets its arguments', () => {
    const etc = { '/of/etc/caseDicts/postProcessing/fields/mag': 'type mag; field none;' }
    expect(
      expanded('#includeFunc mag(U,log=on)', { ...com, files: etc, env: { WM_PROJECT_DIR: '/of' } }),
    ).toBe('mag(U,log=on) { type mag; field U; fields 1(U); log on; }')
  })
})
