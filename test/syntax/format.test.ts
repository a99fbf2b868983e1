import fc from 'fast-check'
import { expect, test } from 'vitest'
import { tokenizeLeaves } from '../../grammar/dictionary'
import { format, parse, stringify } from '../../src/entries/index'
import { resolveRelease } from '../../src/releases/release'
import { plainObject, runs, tokenSoup } from '../support/arbitraries'
import { failure } from '../support/foamdict'

test('lays out keywords, braces and short lists', () => {
  expect(format('FoamFile{format ascii;}\n  a   ( 1  0 0 ) ;s{b 1;t{}\n\n\n\n"(k|e)" $b;};')).toBe(
    [
      'FoamFile',
      '{',
      '    format      ascii;',
      '}',
      'a               (1 0 0);',
      's',
      '{',
      '    b               1;',
      '    t',
      '    {}',
      '',
      '    "(k|e)"         $b;',
      '};',
      '',
    ].join('\n'),
  )
})

test('keeps comments, blank lines and hand-laid rows', () => {
  const rows = [
    'vertices (',
    '( 0   0 0)  ( 1 0 0) // floor',
    '',
    '  (-1 0.5 0)',
    ');',
    '',
    '// next',
    'b 1; /* why */',
  ]
  expect(format(rows.join('\n'))).toBe(
    [
      'vertices',
      '(',
      '    ( 0   0 0)  ( 1 0 0) // floor',
      '',
      '      (-1 0.5 0)',
      ');',
      '',
      '// next',
      'b               1; /* why */',
      '',
    ].join('\n'),
  )
})

test('lays out the dictionaries inside a list, and keeps those on one line', () => {
  expect(format('boundary\n(\ninlet {\ntype patch;\n}\nwalls { type wall; }\n);')).toBe(
    'boundary\n(\n    inlet\n    {\n        type            patch;\n    }\n    walls { type wall; }\n);\n',
  )
})

test('keeps line ends, a byte-order mark, code and conditions', () => {
  expect(format('\uFEFF#if $a\r\n  code #{\r\n  x;\r\n#};\r\n#endif')).toBe(
    '\uFEFF#if $a\r\ncode            #{\r\n  x;\r\n#};\r\n#endif\r\n',
  )
})

test('refuses a broken file', () => {
  expect(failure(() => format('a { b 1;', { release: 'com' })).code).toBe('unclosed-bracket')
})

test('changes no token and no comment, and settles in one pass', () => {
  const blank = fc.constantFrom(
    ' ',
    '  ',
    '\t',
    '\n',
    '\n\n\n',
    '\n      ',
    ' // c\n',
    ' /* c */ ',
    '\n/* c\n d */\n',
  )
  const scattered = fc
    .tuple(plainObject, fc.infiniteStream(blank))
    .map(([object, blanks]) =>
      stringify(object).replace(/"(?:\\[^]|[^"\\])*"|[ \n]+/g, (piece) =>
        piece[0] === '"' ? piece : blanks.next().value,
      ),
    )
  const essence = (text) => {
    const { comments } = parse(text, { release: 'com' }).revision.file.tree
    return [
      tokenizeLeaves(text, resolveRelease('com').traits).leaves.map((leaf) => leaf.text),
      comments.map(({ start, end }) => text.slice(start, end)),
    ]
  }
  fc.assert(
    fc.property(fc.oneof(scattered, tokenSoup), (text) => {
      fc.pre(!parse(text, { release: 'com' }).diagnostics.some(({ severity }) => severity === 'error'))
      const once = format(text, { release: 'com' })
      expect(essence(once)).toEqual(essence(text))
      expect(format(once, { release: 'com' })).toBe(once)
    }),
    runs(1000),
  )
})
