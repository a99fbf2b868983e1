import { gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { isNumber } from '../../grammar/dictionary/scan'
import { evaluate, FoamError, memoryHost, parse, stringify } from '../../src/entries/index'
import { runs, tokenSoup } from '../support/arbitraries'
import { brief, evaluated, expanded } from '../support/foamdict'

const RELEASES = [undefined, 'com', 'com-1912', 'org', 'org-7', 'org-10'] as const

test('a number is what JavaScript reads as a decimal one, but for a plus before it', () => {
  const law = (text, after) =>
    isNumber(text + after, 0, text.length) === (text[0] !== '+' && !Number.isNaN(Number(text)))
  const characters = fc.string({ unit: fc.constantFrom(...'0159+-.eE'), minLength: 1, maxLength: 6 })
  fc.assert(fc.property(characters, characters, law), runs(3000))
})

describe('any input', () => {
  test('parses, and gives back its bytes', () => {
    const bytes = fc.oneof(
      fc.uint8Array({ maxLength: 200 }),
      tokenSoup.map((text) => new TextEncoder().encode(text)),
    )
    fc.assert(
      fc.property(bytes, fc.constantFrom(...RELEASES), (input, release) => {
        const document = parse(input, { release })
        expect(document.toBytes()).toEqual(input)
        for (const { line, column } of document.diagnostics)
          expect(Math.min(line, column)).toBeGreaterThanOrEqual(1)
      }),
      runs(1500),
    )
  })

  test('keeps every other byte through an edit, whatever its comments hold', () => {
    fc.assert(
      fc.property(
        fc.uint8Array({ min: 11, maxLength: 40 }).filter((bytes) => !bytes.includes(13)),
        (comment) => {
          const file = (value) => Buffer.concat([Buffer.from('//'), comment, Buffer.from(`\na ${value};`)])
          expect(Buffer.from(parse(file(1)).set('a', 2).toBytes())).toEqual(file(2))
        },
      ),
      runs(300),
    )
  })

  test('evaluates, or throws a FoamError and nothing else', () => {
    fc.assert(
      fc.property(tokenSoup, fc.constantFrom(...RELEASES), (text, release) => {
        const options = { release, file: '/dict', host: memoryHost({ '/dict': text }) }
        try {
          const dictionary = evaluate(`a 1; b { a 2; }\n${text}`, options)
          expect(typeof stringify(dictionary)).toBe('string')
          JSON.stringify(dictionary)
        } catch (error) {
          if (!(error instanceof FoamError)) throw error
          expect(
            evaluate(`a 1; b { a 2; }\n${text}`, { ...options, tolerant: true }).diagnostics.length,
          ).toBeGreaterThan(0)
        }
      }),
      runs(4000),
    )
  })
})

describe('one mistake gives one diagnostic, and the rest is still read', () => {
  test.each([
    ['a { b 1 }\nlast 2;', '1:7 error missing-semicolon'],
    ['a\n{\n    b 1;\n\nlast 2;', '2:1 error unclosed-bracket'],
    ['a { b 1; } }\nlast 2;', '1:12 error unmatched-bracket'],
    ['a (1 2 3;\nlast 2;', '1:3 error unclosed-bracket'],
    ['a 1 2);\nlast 2;', '1:6 error unmatched-bracket'],
    ['a "open;\nlast 2;', '1:3 error unclosed-string'],
    ['a 1.2.3;\nlast 2;', '1:3 error bad-number'],
    ["a 'x';\nlast 2;", '1:3 error unexpected-token'],
    ['= 3;\nlast 2;', '1:1 error expected-keyword'],
    ['#endif\nlast 2;', '1:1 error unmatched-conditional'],
    ['div(phi, U) Gauss;\nlast 2;', '1:1 error unbalanced-word'],
    ['last 2;\nnu [0 2 -1 0 0 0 0] 0.5', '2:21 error missing-semicolon'],
    ['last 2;\nflag', '2:1 error missing-semicolon'],
  ])('%j', (text, diagnostic) => {
    expect(brief(parse(text, { release: 'com' }).diagnostics)).toEqual([diagnostic])
    expect(evaluated(text, { release: 'com', tolerant: true }).get('last')).toBe(2)
  })

  test("a template's marks", () => {
    expect(parse('a { <!--(\n b 1; }\nc 2;').diagnostics.map(({ code }) => code)).toContain('unbalanced-word')
  })
})

test.each([
  ['a 1; /* b 2;', 'com', '1:6 warning unclosed-comment'],
  ['a 1\nb 2;', 'com', '1:3 warning missing-semicolon'],
  ['a (1 2};', 'com', '1:7 warning mismatched-bracket'],
  ['a { b 1;', 'org', '1:3 warning unclosed-bracket'],
])('what OpenFOAM lets pass is a warning: %j', (text, release, diagnostic) => {
  expect(brief(parse(text, { release }).diagnostics)).toEqual([diagnostic])
})

test.each([
  ['div((mu*dev2(T(grad(W))))) Gauss linear;'],
  ['div((a*dev2(grad(W).T()))) Gauss linear; laplacian((1|A(W)),q) Gauss linear corrected;'],
  ['watch (W.component(2));'],
  ['cache { grad(W); } flag;'],
  ['default CrankNicolson ocCoeff { type scale; value 0.8; };'],
])('reads and prints %s', (text) => {
  expect(expanded(text)).toBe(text)
})

describe('files as people save them', () => {
  const text = '// note\ns\n{\n    code #{\n x;\n#};\n    title "a\\\nb";\n    n (1 -2);\n}\n'
  const comment = (...bytes) =>
    Buffer.concat([Buffer.from('// '), Buffer.from(bytes), Buffer.from(`\n${text}`)])
  test.each(
    Object.entries({
      'a byte-order mark': Buffer.from(`\uFEFF${text}`),
      CRLF: Buffer.from(text.replaceAll('\n', '\r\n')),
      'bare CR': Buffer.from(text.replaceAll('\n', '\r')),
      'UTF-16 LE': Buffer.from(`\uFEFF${text}`, 'utf16le'),
      'UTF-16 BE': Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
      'UTF-16 with no mark': Buffer.from(text, 'utf16le'),
      'Latin-1': comment(0xb0, 0x43, 0xe9),
      GBK: comment(0xc8, 0xeb, 0xbf, 0xda, 0xd1, 0x5c),
      tabs: Buffer.from(text.replaceAll('    ', '\t')),
      'no last newline': Buffer.from(text.trimEnd()),
      gzip: gzipSync(text),
    }),
  )('%s', (_, bytes) => {
    expect(evaluate(bytes).toJSON()).toEqual(evaluate(text).toJSON())
    expect(parse(bytes).diagnostics).toEqual([])
    const document = parse(bytes).set('s/n', [3, -2]).set('s/n', [1, -2])
    expect(Buffer.from(document.toBytes())).toEqual(bytes)
  })

  test.each([
    ['a \u22125;', 'U+2212', '-5'],
    ['a\u00A05;', 'U+00A0', 'a 5'],
    ['a \u201Cx\u201D;', 'U+201C', '"x"'],
  ])('a pasted character is named: %s', (pasted, codePoint, mended) => {
    const [diagnostic] = parse(pasted).diagnostics
    expect(diagnostic.message).toContain(codePoint)
    expect(diagnostic.fix.edits[0].text).toBe(mended)
    expect(parse(`// ${pasted}\nb "${pasted}";`).diagnostics).toEqual([])
  })
})
