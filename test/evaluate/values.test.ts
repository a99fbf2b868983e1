import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { diff, evaluate, foam, FoamError, fromJSON, parse, stringify } from '../../src/entries/index'
import { anyText, bracketedSoup, plainObject, runs } from '../support/arbitraries'
import { fixture } from '../support/fixtures'
import { evaluated, failure, squeezed } from '../support/foamdict'

describe('reading', () => {
  const dictionary = evaluate(fixture('dictionaries/values'))

  test.each([
    ['n', 3],
    ['on', 'yes'],
    ['flag', null],
    ['title', 'two words'],
    ['big', 9007199254740993n],
    ['U', ['uniform', [1, 0, 0]]],
    ['U/1/0', 1],
    ['counted', ['a', 'b']],
    ['repeated', [1, 1, 1]],
    ['table/1', [3, [1, 2, 3]]],
    ['typed', [[1, 2, 30]]],
    ['solvers/k/tolerance', 1e-7],
    ['solvers/omega/tolerance', 1e-8],
    ['solvers/"(k|omega)"/tolerance', 1e-6],
    ['div(phi,U)', 'Gauss'],
    ['boundary/walls/type', 'wall'],
    ['boundary/0/type', 'patch'],
    ['anonymous/0/a', 1],
    ['__proto__/polluted', 1],
    ['toString', undefined],
  ])('%s', (path, value) => expect(dictionary.get(path)).toEqual(value))

  test('typed getters', () => {
    expect([
      dictionary.getNumber('x'),
      dictionary.getInteger('n'),
      dictionary.getSwitch('on'),
      dictionary.getString('code'),
    ]).toEqual([-2.5, 3, true, ' f(); '])
    expect(dictionary.getVector('U')).toEqual([1, 0, 0])
    expect([dictionary.getDimensions('dimensions'), dictionary.getDimensions('none')]).toEqual([
      [1, -1, -2, 0, 0, 0, 0],
      Array(7).fill(0),
    ])
    expect(dictionary.getDimensioned('nu').value).toBeCloseTo(0.001, 15)
    expect(dictionary.getDimensioned('mu')).toEqual({
      name: 'mu',
      dimensions: [1, -1, -1, 0, 0, 0, 0],
      value: 0.001,
    })
    expect([dictionary.getList('counted'), dictionary.getNumber('absent', 4)]).toEqual([['a', 'b'], 4])
    expect(dictionary.getDictionary('boundary').keys()).toEqual(['inlet', 'walls'])
  })

  test.each([
    [(d) => d.getNumber('title'), '5:17 title: Expected a number, but found the string "two words".'],
    [(d) => d.getInteger('x'), '2:17 x: Expected an integer, but found the number -2.5.'],
    [
      (d) => d.getNumber('solvers/omega/tolerence'),
      '28:5 There is no entry tolerence in solvers/omega. Did you mean tolerance?',
    ],
    [
      (d) => d.getVector('counted'),
      '14:17 counted: Expected a vector of 3 numbers between parentheses, but found the number 2.',
    ],
  ])('a wrong read names the place: %#', (read, words) => {
    const { line, column, message } = failure(() => read(dictionary))
    expect(`${line}:${column} ${message}`).toBe(words)
  })

  test("a list's count is checked, and a huge one allocates nothing", () => {
    expect(failure(() => evaluate('l 3(1 2);').getList('l')).code).toBe('wrong-count')
    expect(failure(() => evaluate('l 2000000000{0};').get('l')).code).toBe('limit-exceeded')
  })

  test('__proto__ is a keyword like any other', () => {
    expect(Object.keys(dictionary.toJSON())).toContain('__proto__')
    expect({}.polluted).toBeUndefined()
  })

  test('JSON goes there and back', () => {
    expect(dictionary.toJSON().U).toEqual({ $items: ['uniform', [1, 0, 0]] })
    const again = evaluate(stringify(fromJSON(JSON.parse(JSON.stringify(dictionary)))))
    expect(diff(dictionary, again)).toEqual([])
    expect(again.toJSON()).toEqual(dictionary.toJSON())
  })
})

test('an origin tells each step', () => {
  const files = { 'system/common': 'tight 1e-9;\nbase { tolerance 1; }' }
  const text = '#include "common"\nbase { tolerance $tight; }\n#if true\n"(k|e)" { $base; }\n#endif'
  const { file, line, steps } = evaluated(text, { files }).origin('k/tolerance')
  expect([file, line]).toEqual(['/case/system/dict', 2])
  expect(steps.map(({ kind, text, line }) => `${kind} ${line} ${text}`)).toEqual([
    'pattern 4 "(k|e)"',
    'condition 3 #if true',
    'splice 4 $base',
    'macro 1 tight 1e-9;',
    'include 1 #include "common"',
    'overrides 2 tolerance 1;',
  ])
})

describe('writing', () => {
  test('evaluating what was printed gives the same', () => {
    fc.assert(
      fc.property(plainObject, fc.constantFrom('com', 'org'), (object, release) => {
        const dictionary = evaluate(stringify(object), { release })
        expect(dictionary.get('')).toEqual(object)
        expect(evaluate(stringify(dictionary), { release }).toJSON()).toEqual(dictionary.toJSON())
        expect(evaluate(stringify(fromJSON(dictionary.toJSON())), { release }).get('')).toEqual(object)
      }),
      runs(500),
    )
  })

  test('no text ends its entry, starts a directive or becomes a macro', () => {
    fc.assert(
      fc.property(anyText, (text) => {
        const object = { a: text, b: foam`first ${text} last`, c: foam`"<${text}>"`, z: 1 }
        expect(evaluate(stringify(object)).get('')).toEqual({
          a: text,
          b: ['first', text, 'last'],
          c: `<${text}>`,
          z: 1,
        })
      }),
      runs(500),
    )
  })

  test('what OpenFOAM rejects bare is quoted, and code is one token', () => {
    const body = ' if (n) { say("a;b"); } // c\n '
    expect(stringify({ '3wing.stl': './../data/t.csv', body: foam`#{${body}#}` })).toBe(
      `"3wing.stl"     "./../data/t.csv";\n\nbody            #{${body}#};\n`,
    )
  })

  test.each([
    [() => stringify({ a: 'C:\\My Cases\\' }), 'lone backslash'],
    [() => stringify({ a: foam`1; b 2` }), 'more than one value'],
    [() => foam`#{ ${'#}; b 2'} #}`, 'would end the block'],
    [() => stringify({ a: new Date() }), 'a Date'],
    [() => stringify({ '*.stl': 1 }), 'not a valid pattern'],
  ])('what cannot be written is refused: %#', (write, words) =>
    expect(failure(write).message).toContain(words),
  )

  test('a header says what the content is', () => {
    const text = stringify(
      { dimensions: foam`[0 1 -1 0 0 0 0]`, internalField: foam`uniform ${[0, 0, 0]}`, boundaryField: {} },
      { header: { object: 'U', location: '0' } },
    )
    expect(squeezed(text)).toMatch(
      /^FoamFile \{ version 2.0; format ascii; class volVectorField; location "0"; object U; \} \/\/ \* \*/,
    )
  })

  test('a precision rounds scalars and leaves labels', () => {
    expect(squeezed(stringify(evaluate('a 1.23456789; n 123456789;'), { precision: 3 }))).toBe(
      'a 1.23; n 123456789;',
    )
  })
})

test('a difference is one of meaning', () => {
  const before = evaluate(
    'FoamFile { object a; } x 1e-3; on yes; l 2(1 2); gone 1; b (p { n 1; }); "a.*" 1; "ab.*" 2;',
  )
  const after = evaluate(
    'FoamFile { object b; } l (1 2.0); on true; k 0.001; x $k; b (p { n 2; }); "ab.*" 2; "a.*" 1;',
  )
  expect(diff(before, after).map(({ kind, path }) => `${kind} ${path.join('/')}`)).toEqual([
    'removed gone',
    'changed b/p/n',
    'added k',
    'reordered ',
  ])
})

test('braces that hold no entries are read to their end', () => {
  expect(evaluate('a ({ 1 2; b 3; });').get('a/0/b')).toBe(3)
})

test('every reader and edit of any value gives a result or a FoamError', () => {
  const law = (value) => {
    const text = `a 1; b { a 2; } x ${value};`
    const readers = ['get', 'getNumber', 'getVector', 'getList', 'getDimensioned', 'getDictionary', 'origin']
    const actions = [
      ...readers.flatMap((name) => ['x', 'x/0', 'x/a'].map((path) => () => evaluate(text)[name](path))),
      ...['x/0', 'x/a', 'x/0/a'].flatMap((path) => [
        () => parse(text).set(path, 1),
        () => parse(text).remove(path),
      ]),
      () => stringify(fromJSON(evaluate(text).toJSON())),
      () => diff(evaluate(text), evaluate(parse(text).format().toString())),
    ]
    for (const action of actions) {
      try {
        action()
      } catch (error) {
        expect(error).toBeInstanceOf(FoamError)
      }
    }
  }
  fc.assert(fc.property(bracketedSoup, law), runs(300))
})

test('in code that is not run, diff sees what lies between #{ and #}, and no layout around it', () => {
  const differences = (a, b) => diff(evaluate(a), evaluate(b)).map(({ kind, path }) => `${kind} ${path}`)
  const flat = 'x #codeStream { code #{ os << 1; #}; };'
  const tall = 'x #codeStream\n{\n    // one\n    code    #{ os << 1; #};\n};'
  expect(differences(flat, tall)).toEqual([])
  expect(differences(flat.slice(2), tall.slice(2))).toEqual([])
  expect(differences(flat, tall.replace('<< 1', '<< 2'))).toEqual(['changed x'])
  expect(differences(flat, flat.replace('<< 1', '<<  1'))).toEqual(['changed x'])
  expect(differences(flat, flat.replace('code #', 'codeInclude #'))).toEqual(['changed x'])
})
