// Edits in a draft, held to the same edits in the whole file.
import fc from 'fast-check'
import { afterEach, expect, test, vi } from 'vitest'
import { Draft } from '../../src/edit/draft'
import { Revision } from '../../src/edit/revision'
import { setting } from '../../src/edit/set'
import { addingCall, removingCall } from '../../src/edit/statements'
import { Foam, memoryHost, parse, stringify } from '../../src/entries/index'
import { segmentsOf } from '../../src/values/path'
import { runs } from '../support/arbitraries'
import { withAndWithoutDrafts } from '../support/drafts'

afterEach(() => vi.restoreAllMocks())

const FILES = {
  'system/common': 'a { x 1; } e 5;',
  'system/probe': 'type probes; fields (p);',
  'system/mode': '#inputMode protect',
}
const weighted = (...pairs) => fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })))
const name = fc.constantFrom(...'abcdefgh', 'aLongKeywordOfManyLetters')
const key = fc.constantFrom('x', 'y', 'z')
const pattern = fc.constantFrom('"(a|b)"', '"[b-e]"', '"c"')
const macro = fc.constantFrom(
  '$top',
  '$top',
  '$a',
  '$x',
  '$late',
  '$../a/x',
  '$s/a/x',
  '${e:-2}',
  '$:top',
  '$HOME',
)
const value = weighted([8, fc.constantFrom('1', '2', 'word', '(1 2 3)', '\n(\n  1\n  2\n  )')], [1, macro])
const gap = weighted(
  [10, fc.constantFrom('\n    ', '\n    ', '\n\n    ')],
  [3, fc.constantFrom(' ', '\n', '\n\t', ' // note\n  ', '\n  /* é */ ', '\n\n    // note\n    ')],
)
const joined = (statement, maxLength) =>
  fc.array(fc.tuple(gap, statement), { maxLength, size: 'max' }).map((all) => all.flat().join(''))
const primitive = (keyword) =>
  fc.tuple(keyword, fc.constantFrom(' ', '    ', '\t'), value).map((parts) => `${parts.join('')};`)
const block = (keyword, body) =>
  fc
    .tuple(keyword, fc.constantFrom(' ', '\n    '), body, gap, fc.constantFrom('', '', '', '', ';'))
    .map(([own, before, inside, after, stray]) => `${own}${before}{${inside}${after}}${stray}`)
/** A comment that makes a dictionary long enough to be held in parts. */
const long = (body) => body.map((text) => ` /*${'.'.repeat(400)}*/${text}`)
const oddity = fc.constantFrom(
  ...[
    '#include "common"',
    '#includeFunc probe',
    '#includeFunc missing',
    '#remove a',
    '#remove "[ab]"',
    '$a;',
    '$base;',
  ],
  ...[
    '#default a 9;',
    '#overwrite b { y 1; }',
    '"a/x" 4;',
    '$name { x 1; }',
    '#include "mode"',
    '#inputMode merge',
  ],
  ...['\n#if true\n a 7;\n#else\n b 8;\n#endif\n', '#include "missing"', '"../top" 6;'],
)
const inner = joined(weighted([12, primitive(key)], [1, oddity]), 3)
const entry = (deeper) =>
  weighted(
    [8, primitive(name)],
    [8, block(name, inner)],
    [1, block(pattern, inner)],
    [2, oddity],
    [1, deeper],
  )
const section = long(joined(entry(block(name, long(inner))), 5))
const file = fc
  .tuple(
    fc.constantFrom('', '\uFEFF', 'FoamFile\n{\n  format ascii;\n}\n', 'FoamFile { format binary; }\n'),
    weighted(
      [
        8,
        fc
          .tuple(joined(entry(oddity), 2), block(fc.constant('s'), section), joined(entry(oddity), 2))
          .map(([before, own, after]) => `top 3;\nname b;\nbase { x 1; }${before}\n${own}${after}\nlate 4;`),
      ],
      [1, fc.constant(`top 3;\ns {/*${'.'.repeat(400)}*/ a { x 1; } b 2; }`)],
      [1, long(joined(block(name, inner), 4)).map((body) => `(\n first { x 1; }${body}\n)`)],
    ),
    fc.constantFrom('', '\n', '\n\n// *********** //\n'),
    fc.constantFrom('\n', '\n', '\r\n'),
  )
  .map(([head, body, tail, lineBreak]) => (head + body + tail).replaceAll('\n', lineBreak))

const holder = fc.constantFrom(['s'], ['s'], ['s'], [], [], ['s', 'a'])
const path = fc
  .tuple(
    holder,
    weighted([12, name], [1, pattern], [1, fc.constantFrom('top', 's', 'late')]),
    fc.array(key, { maxLength: 1 }),
  )
  .map(([within, own, rest]) => [...within, own, ...rest])
const leaf = weighted(
  [5, fc.constantFrom(1, 2, 'word', '€', [1, 2, 4], Array(40).fill(1))],
  [2, macro.map((text) => new Foam(text))],
  [
    1,
    fc
      .constantFrom('{ x 1; }', '{ $a; y 2; }', '1 // note', 'List<scalar> 1(2)', '{ #inputMode error }')
      .map((text) => new Foam(text)),
  ],
)
const call = fc.constantFrom('probe', 'probe(U)', 'missing')
const edit = weighted(
  [
    10,
    fc.tuple(
      fc.constant('set'),
      path,
      weighted([2, leaf], [1, fc.dictionary(key, leaf, { noNullPrototype: true })]),
    ),
  ],
  [4, fc.tuple(fc.constant('remove'), path)],
  [1, fc.tuple(fc.constant('rename'), path, fc.oneof(name, pattern))],
  [
    1,
    fc.tuple(
      fc.constant('append'),
      holder,
      oddity.map((text) => new Foam(text)),
    ),
  ],
  [2, fc.tuple(fc.constantFrom('addCall', 'removeCall'), holder, call)],
  [1, fc.constant(['undo'])],
  [1, fc.tuple(fc.constant('rewriteInclude'), fc.constantFrom('a { y 2; }', 'a { x 7; } e 6;'))],
)

/** Keywords and values in order, with no places. */
const plain = (entries) =>
  Array.from(entries, ({ keyword, pattern, tokens, dictionary, failed }) => [
    keyword,
    Boolean(pattern),
    Boolean(failed),
    dictionary ? plain(dictionary) : tokens.map(({ value }) => value.type ?? value),
  ])

function open(text, release?) {
  const host = memoryHost(FILES, { cwd: '/case', env: { HOME: '/home' } })
  const document = parse(text, { file: '/case/system/dict', host, release })
  const undos = []
  document.onChange = (undo) => undos.push(undo)
  const actions = {
    // As a case takes a change back.
    undo() {
      undos.pop()?.()
      document.forget()
    },
    addCall: (path, text) => document.apply(addingCall(segmentsOf(path), text)),
    removeCall: (path, text) => document.apply(removingCall(segmentsOf(path), text)),
    rewriteInclude(content) {
      host.writeFiles([{ path: 'system/common', content: new TextEncoder().encode(content) }])
      // An evaluation lasts until the next edit.
      document.forget()
    },
  }
  return { host, document, act: (kind, ...args) => (actions[kind] ?? document[kind].bind(document))(...args) }
}

test('an edit gives the same text, meaning and errors in a draft as in the whole file', () => {
  const attempt = vi.spyOn(Draft.prototype, 'attempt')
  const law = (text, release, edits) =>
    withAndWithoutDrafts((record) => {
      const { document, act } = open(text, release)
      for (const one of edits) {
        record(() => act(...one) === true)
        record(() => [document.toString(), document.changed, plain(document.meaning.entries)])
      }
    })
  // Some edits come in runs at one path.
  const run = fc
    .tuple(path, fc.array(edit, { minLength: 1, maxLength: 4 }))
    .map(([own, all]) =>
      all.map(([kind, ...args]) =>
        /^(set|remove|rename)$/.test(kind) ? [kind, own, args[1]] : [kind, ...args],
      ),
    )
  const edits = fc.array(run, { minLength: 4, maxLength: 10, size: 'max' }).map((all) => all.flat())
  fc.assert(fc.property(file, fc.constantFrom('com', 'org', 'org-7'), edits, law), runs(80))
  const made = attempt.mock.results.filter(({ value }) => typeof value === 'function')
  expect(made.length).toBeGreaterThan(attempt.mock.results.length / 4)
})

const patches = (count, body = '{\n        type slip;\n        value $internalField;\n    }') =>
  Array.from({ length: count }, (_, i) => `    w${i} ${body}\n`).join('')
const field = (inside) => `internalField uniform 0;\nboundaryField\n{\n${inside}}\n`

test.each([
  ['values are set', field(patches(40)), (i) => ['set', `boundaryField/w${i}/type`, 'noSlip']],
  ['blocks are replaced', field(patches(40)), (i) => ['set', `boundaryField/w${i}`, { type: 'a', n: i }]],
  [
    'blocks are added',
    field(patches(8)),
    (i) => ['set', `boundaryField/n${i}`, { value: new Foam('$internalField') }],
  ],
  [
    'a pattern is overridden',
    field(`${patches(8)}    "n.*" { type slip; }\n`),
    (i) => ['set', `boundaryField/n${i}/n`, i],
  ],
  ['blocks are removed', field(patches(50, '{ type slip; };')), (i) => ['remove', `boundaryField/w${i}`]],
  ['blocks are renamed', field(patches(40)), (i) => ['rename', `boundaryField/w${i}`, `v${i}`]],
  ['a file grows from nothing', '', (i) => ['set', `key${i}`, i]],
  ['one line grows', 'functions {}', (i) => ['set', `functions/f${i}`, { type: 'probes' }]],
  ['calls are added', 'functions\n{\n}\n', (i) => ['addCall', 'functions', `probe(f${i})`]],
  [
    'a list of patches is changed',
    `40\n(\n${patches(40, '{ type patch; }')})\n`,
    (i) => ['set', `w${i}/type`, 'wall'],
  ],
])('the whole file is not gone through for each edit when %s', (_, text, editOf) => {
  const edited = vi.spyOn(Revision.prototype, 'edited')
  const { act } = open(text)
  for (let i = 0; i < 40; i++) act(...editOf(i))
  const inWhole = edited.mock.contexts.filter((revision) => revision.constructor === Revision)
  expect(edited.mock.calls.length).toBeGreaterThanOrEqual(40)
  expect(inWhole.length).toBeLessThan(6)
})

test('a draft does not outlive a change to an included file', () => {
  const { document, host } = open(`#include "common"\n${field(patches(10))}`)
  for (let i = 0; i < 6; i++) document.set(`boundaryField/w${i}/n`, new Foam('$e'))
  host.writeFiles([{ path: 'system/common', content: new TextEncoder().encode('a { x 1; } f 5;') }])
  expect(() => document.set('boundaryField/w7/n', new Foam('$e'))).toThrow('$e is not defined')
  expect(document.set('boundaryField/w7/n', new Foam('$f')).meaning.get('boundaryField/w7/n')).toBe(5)
})

test('an edit that is repeated on dictionaries of one text gives what it gives on each', () => {
  const body = fc.constantFrom(
    '{ x 1; }',
    '{\n      x $top; // why\n      z 1;\n    }',
    '{ x $w1/x; }',
    '{ $base; }',
  )
  const other = fc.constantFrom('top 1;', 'base { y 1; }', '"(top|base)" { x 5; }', '#inputMode protect')
  const statements = fc.array(fc.tuple(gap, weighted([9, body], [1, other])), { minLength: 6, maxLength: 9 })
  const wanted = fc.constantFrom({ x: 3 }, { x: 3, y: new Foam('$top') }, { x: new Foam('$../w2/x') })
  // An entry that has its value through a macro stays, as it does for the typed writers.
  const suffices = (old, _, value) => old?.tokens?.[0]?.value === value
  const law = (all, values, changeAt) =>
    withAndWithoutDrafts((record) => {
      const inside = all.map(([lead, own], i) => lead + (own[0] === '{' ? `w${i} ${own}` : own)).join('')
      const { document } = open(`top 3;\nbase { x 2; }\ns {/*${'.'.repeat(400)}*/${inside}\n}\n`)
      for (let i = 0; i < 3; i++) document.remove('nothing')
      for (const i of all.keys()) {
        if (i === changeAt) document.set('top', 4)
        const value = values[i % values.length]
        const edit = setting(segmentsOf(`s/w${i}`), value, suffices)
        record(() => [
          document.apply({ ...edit, signature: stringify(value) }),
          document.toString(),
          plain(document.meaning.entries),
        ])
      }
    })
  fc.assert(
    fc.property(statements, fc.array(wanted, { minLength: 1, maxLength: 2 }), fc.nat(20), law),
    runs(40),
  )
})
