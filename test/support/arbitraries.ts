import fc from 'fast-check'

/** The settings of every property test: the same cases on every run, unless SEED and RUNS ask for others. */
export const runs = (count: number) => ({
  seed: Number(process.env.SEED ?? 20261219),
  numRuns: count * Number(process.env.RUNS ?? 1),
})

const PIECES = [
  ...[
    'a',
    'b',
    'div(phi,U)',
    'f(',
    '"(a|b)"',
    '"',
    '1',
    '-',
    '2.5e-3',
    '1.2.3',
    '3',
    'List<scalar>',
    'List<word>',
    'uniform',
    'FoamFile',
    'format binary;',
  ],
  ...[
    '{',
    '}',
    '(',
    ')',
    '[',
    ']',
    ';',
    ';',
    ' ',
    ' ',
    '\n',
    '\r\n',
    '\t',
    '//',
    '/*',
    '*/',
    '#{',
    '#}',
    '\\',
    "'",
    ',',
    '=',
    '\u2212',
    '\u{1F600}',
    '\0',
  ],
  ...[
    '$a',
    '$b',
    '${',
    '${{',
    '}}',
    '$',
    '$../a',
    '$:a',
    '$!a',
    '${a:-1}',
    '$<a:-1>',
    '$<scalar>a',
    '#',
    '#if',
    '#ifeq',
    '#elif',
    '#else',
    '#endif',
    'true',
  ],
  ...[
    '#eval',
    '#calc',
    '#neg',
    '#word',
    '#remove',
    '#include',
    '#includeFunc',
    '#inputMode',
    '#default',
    '#codeStream',
    '#codeBlock',
    '"dict"',
    '"1/0"',
    '"$a"',
  ],
]

/** Text made of the language's own tokens in any order. */
export const tokenSoup = fc
  .array(fc.oneof(fc.constantFrom(...PIECES), fc.constant(' ')), { maxLength: 40, size: 'max' })
  .map((pieces) => pieces.join(''))

/** Any text that an OpenFOAM string can hold. */
export const anyText = fc
  .oneof(
    fc.string({ unit: 'grapheme', maxLength: 8 }),
    tokenSoup.map((text) => text.slice(0, 12)),
  )
  .filter(
    (text) =>
      !/[\0\r]|\p{Cs}/u.test(text) &&
      !/\\(["\n]|$)/.test(text.replaceAll('\\\\', '')) &&
      !/^(true|false)$/.test(text),
  )

export const keyword = fc.constantFrom(
  'a',
  'b',
  'c',
  'solver',
  'div(phi,U)',
  'alpha.water',
  '__proto__',
  'constructor',
)

const scalar = fc.oneof(
  fc.integer(),
  fc
    .double({ noNaN: true, min: -1e200, max: 1e200 })
    .filter((x) => Math.abs(x) > 1e-200 && Math.abs(x) < 2 ** 53),
  fc.boolean(),
  anyText,
)

/** A value that is not a dictionary. */
export const leafValue = fc.oneof(
  scalar,
  scalar,
  fc.array(fc.oneof(scalar, fc.array(scalar, { maxLength: 3 })), { maxLength: 12 }),
)

/** Nested plain objects. */
export const plainObject = fc.letrec((tie) => ({
  object: fc
    .array(fc.tuple(keyword, fc.oneof({ maxDepth: 3 }, leafValue, tie('object'))), { maxLength: 5 })
    .map((pairs) => Object.fromEntries(pairs)),
})).object

/** A value of any tokens whose brackets match, so that it gets past the parser. */
export const bracketedSoup = fc.letrec((tie) => ({
  value: fc
    .array(fc.oneof({ maxDepth: 3 }, tie('atom'), tie('atom'), tie('atom'), tie('group')), { maxLength: 5 })
    .map((parts) => parts.join(' ')),
  atom: fc.constantFrom(
    'a',
    'type',
    '"s"',
    '0',
    '2',
    '-',
    '1.5',
    '[',
    ']',
    '[0 1]',
    'uniform',
    'table',
    '$a',
    '$b',
    '#{ c #}',
    ',',
    'true',
  ),
  group: fc
    .tuple(
      fc.constantFrom('()', '()', '{}'),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.constantFrom('', '2'),
    )
    .map(([[open, close], inner, count]) => `${count}${open}${inner.join('; ')}${close}`),
})).value
