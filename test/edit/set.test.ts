import { describe, expect, test } from 'vitest'
import { evaluate, foam, memoryHost, parse, stringify } from '../../src/entries/index'
import { failure } from '../support/foamdict'

const open = (text, { files = {}, ...options } = {}) =>
  parse(text, {
    file: '/case/system/dict',
    host: memoryHost({ 'system/dict': text, ...files }, { cwd: '/case' }),
    ...options,
  })
const set = (text, path, value, options?) => open(text, options).set(path, value).toString()
const removed = (text, path, options?) => {
  const document = open(text, options)
  expect(document.remove(path)).toBe(true)
  return document.toString()
}

describe('set changes the value and nothing else', () => {
  test.each([
    ['endTime   100; // seconds\n', 'endTime', 500, 'endTime   500; // seconds\n'],
    ['a /* why */ 1 /* unit */ ;', 'a', 2, 'a /* why */ 2 /* unit */ ;'],
    ['v ( 1   2 /* y */ 3 );', 'v', [1, 5, 3], 'v ( 1   5 /* y */ 3 );'],
    ['v (1 /* x */ 2 3);', 'v', 7, 'v 7 /* x */;'],
    ['tolerance 1e-07;', 'tolerance', 1e-7, 'tolerance 1e-07;'],
    ['x 1;\r\ny $x;\r\n', 'x', 0.1 + 0.2, 'x 0.30000000000000004;\r\ny $x;\r\n'],
    ['flag;', 'flag', true, 'flag true;'],
    ['s { div(phi,U) Gauss linear; }', 's/div(phi,U)', foam`Gauss upwind`, 's { div(phi,U) Gauss upwind; }'],
    ['alpha.water { n 1; }', 'alpha.water/n', 2, 'alpha.water { n 2; }'],
    ['"(k|omega)" { n 1; }', '"(k|omega)"/n', 2, '"(k|omega)" { n 2; }'],
    ['"a/b" { n 1; }', ['"a/b"', 'n'], 2, '"a/b" { n 2; }', { release: 'org' }],
    [
      'boundary ( inlet { type patch; } );',
      'boundary/inlet/type',
      'wall',
      'boundary ( inlet { type wall; } );',
    ],
    [
      '2 ( in { type patch; } out { type patch; } )',
      'out/type',
      'wall',
      '2 ( in { type patch; } out { type wall; } )',
    ],
    ['vertices ((0 0 0) (1 0 0));', 'vertices/1/2', 4, 'vertices ((0 0 0) (1 0 4));'],
    ['blocks ( hex (0 1) (20 20 1) );', 'blocks/2', [40, 40, 1], 'blocks ( hex (0 1) (40 40 1) );'],
    ['l 2(a b);', 'l/2', 'c', 'l 3(a b c);'],
    ['a 1;\na 2;\n', 'a', 3, 'a 1;\na 3;\n'],
    ['s { a 1; }\ns { b 2; }\n', 's/a', 3, 's { a 3; }\ns { b 2; }\n'],
    ['#if false\na 1;\n#else\na 2;\n#endif\n', 'a', 3, '#if false\na 1;\n#else\na 3;\n#endif\n'],
    ['#if true\na 1;\n#else\na 2;\n#endif\n', 'a', 3, '#if true\na 3;\n#else\na 2;\n#endif\n'],
    ['s\n{\n    a 1; // note\n    b 2;\n}\n', 's', { a: 5, c: 3 }, 's\n{\n    a 5; // note\n    c 3;\n}\n'],
  ])('%j: %s', (text, path, value, expected, options?) =>
    expect(set(text, path, value, typeof options === 'object' ? options : {})).toBe(expected),
  )
})

describe('a new entry looks like its neighbours', () => {
  test('in indentation and value column', () => {
    expect(set('s\n{\n  solver    PCG;\n  relTol    0;\n}\n', 's/maxIter', 9)).toBe(
      's\n{\n  solver    PCG;\n  relTol    0;\n  maxIter   9;\n}\n',
    )
    expect(set('s\n{\n\tsolver\t\tPCG;\n}\n', 's/n', 9)).toMatch(/\n\tn\t+9;\n}/)
  })

  test('above the closing divider, with its parents, in the line ends of the file', () => {
    const divider = '// ************************************************************************* //\r\n'
    expect(
      set(`a               1;\r\n\r\nb               2;\r\n\r\n${divider}`, 'PIMPLE/nCorrectors', 2),
    ).toBe(
      `a               1;\r\n\r\nb               2;\r\n\r\nPIMPLE\r\n{\r\n    nCorrectors     2;\r\n}\r\n\r\n${divider}`,
    )
  })

  test('outside a comment that ends the file', () =>
    expect(evaluate(set('a 1; // last', 'b', 2)).toJSON()).toEqual({ a: 1, b: 2 }))
})

describe('what is shared is overridden, not changed', () => {
  test('an include', () => {
    const files = { 'system/common': 'n 4; s { a 1; b 2; }' }
    expect(set('#include "common"\n', 'n', 8, { files })).toMatch(/^#include "common"\n+n +8;\n$/)
    expect(
      open('n 1;\n#include "common"\n', { files }).set('n', 8).set('s/a', 3).evaluate().toJSON(),
    ).toEqual({ n: 8, s: { a: 3, b: 2 } })
  })

  test.each(['com', 'org-10', 'org'])('a splice and a pattern, on %s', (release) => {
    const text = 'p { solver PCG; relTol 0.1; }\npFinal { $p; }\n"(k|omega)" { solver smooth; relTol 0.1; }\n'
    const document = open(text, { release }).set('pFinal/relTol', 0).set('k/relTol', 0.5)
    const values = document.evaluate()
    expect(['p', 'pFinal', 'k', 'omega'].map((name) => values.get(`${name}/relTol`))).toEqual([
      0.1, 0, 0.5, 0.1,
    ])
    expect(values.get('k/solver')).toBe('smooth')
    expect(document.toString()).toContain('"(k|omega)" { solver smooth; relTol 0.1; }')
  })

  test('under #inputMode protect', () => {
    const files = { 'system/common': 'n 4;' }
    expect(open('#inputMode protect\n#include "common"\n', { files }).set('n', 8).evaluate().get('n')).toBe(8)
  })
})

describe('an edit that cannot be made says why, and changes nothing', () => {
  test.each([
    ['a 1;', (d) => d.set('a/b', 1), 'a is a value, not a dictionary'],
    ['l (1 2);', (d) => d.set('l/5', 1), 'has no item 5'],
    ['v (1 2); l $v;', (d) => d.set('l/0', 3), 'comes through $v'],
    ['a 1;', (d) => d.set('a', foam`$nothing`), 'not defined'],
    ['a {', (d) => d.set('b', 1), 'closed'],
    ['"k.*" 1;', (d) => d.remove('kk'), 'matched by the pattern'],
    ['a 1; b 2;', (d) => d.rename('a', 'b'), 'already is an entry b'],
    ['a 1;', (d) => d.rename('z', 'b'), 'no entry z'],
  ])('%s', (text, edit, words) => {
    const document = open(text)
    expect(failure(() => edit(document)).message).toContain(words)
    expect(document.toString()).toBe(text)
  })
})

describe('remove leaves no hole', () => {
  test.each([
    ['a 1;\nb 2;\nc 3;\n', 'b', 'a 1;\nc 3;\n'],
    ['a 1;\n\nb\n{\n    x 1;\n}\n\nc 3;\n', 'b', 'a 1;\n\nc 3;\n'],
    ['s\n{\n    a 1;\n\n    b 2;\n}\n', 's/b', 's\n{\n    a 1;\n}\n'],
    ['s { a 1; b 2; }', 's/a', 's { b 2; }'],
    ['a 1;\r\nb 2; // keep\r\n', 'b', 'a 1;\r\n// keep\r\n'],
    ['a 1;\nb 2;\na 3;\n', 'a', 'b 2;\n'],
    ['l 3(a b c);', 'l/1', 'l 2(a c);'],
    ['2\n(\n    in { n 1; }\n    out { n 2; }\n)\n', 'in', '1\n(\n    out { n 2; }\n)\n'],
  ])('%j: %s', (text, path, expected) => expect(removed(text, path)).toBe(expected))

  test('what an include gives is taken out with #remove', () => {
    expect(removed('#include "common"\n', 'n', { files: { 'system/common': 'n 4;' } })).toMatch(
      /#remove n\n$/,
    )
  })

  test('what is not there is no error', () => expect(open('a 1;').remove('b/c')).toBe(false))
})

test('rename keeps the value in its column, and variables follow', () => {
  expect(
    open('U0          1;\ns { v ($U0 ${U0} $../U0 $U01); }\n', { env: { U01: '2' } })
      .rename('U0', 'Uinlet')
      .toString(),
  ).toBe('Uinlet      1;\ns { v ($Uinlet ${Uinlet} $../Uinlet $U01); }\n')
})

test('append adds statements to a dictionary', () => {
  expect(
    open('functions\n{\n}\n')
      .append('functions', foam`#sinclude "probes"`)
      .toString(),
  ).toBe('functions\n{\n    #sinclude "probes"\n}\n')
})

describe('what users of other tools reported', () => {
  test('a keyword or value that OpenFOAM rejects bare is quoted', () => {
    expect(stringify({ '3wing.stl': { file: './../data/t.csv' } })).toBe(
      '"3wing.stl"\n{\n    file            "./../data/t.csv";\n}\n',
    )
  })

  test('verbatim code stays one token', () => {
    const code = '#{ if (n) { say("a;b"); } // c\n #}'
    expect(set('', 'body', foam`#{ if (n) { say("a;b"); } // c\n #}`)).toContain(`${code};`)
  })

  test('ten edits change only the value', () => {
    const document = open('a 1;\nb 2;')
    for (let i = 0; i < 10; i++) document.set('b', i * 111)
    expect(document.toString()).toBe('a 1;\nb 999;')
  })

  test('an entry after a comment stays outside it', () => {
    expect(set('s {\n a 1; // note\n b 2;\n}', 's/b', 3)).toBe('s {\n a 1; // note\n b 3;\n}')
  })

  test('a second edit does not use stale offsets', () => {
    expect(
      open('s{ d (1 1 1); f (0 0 0); c{ o 1; } }')
        .set('s/d', [100, 200, 300])
        .set('s/f', [0, 0, -9.81])
        .toString(),
    ).toBe('s{ d (100 200 300); f (0 0 -9.81); c{ o 1; } }')
  })
})
