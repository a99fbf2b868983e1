import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { evaluate, evaluateFile } from '../../src/entries/index'
import { CLI, evaluated, failure } from '../support/foamdict'
import { scratchFolder } from '../support/programs'

const times = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('\n')

describe('what passes a limit is refused, in a heap of 512 MB', () => {
  test.each(
    Object.entries({
      'nested dictionaries': { dict: 'a {'.repeat(100_000) },
      'nested lists': { dict: `a ${'('.repeat(201)}${')'.repeat(201)};` },
      'nested conditions': { dict: '#if true\n'.repeat(5000) + '#endif\n'.repeat(5000) },
      'a nested expression': { dict: `a #eval{ ${'('.repeat(5000)}1${')'.repeat(5000)} };` },
      'a nested #calc': { dict: `a #calc "${'('.repeat(5000)}1${')'.repeat(5000)}";` },
      'nested variables': {
        dict: `a a; b ${'${'.repeat(5000)}a${'}'.repeat(5000)};`.replace('${${', '${ ${'),
      },
      'nesting built by macros': { dict: `a0 1;\n${times(300, (i) => `a${i + 1} ($a${i});`)}` },
      'nesting built by splices': {
        dict: `a0 { x 1; }\n${times(300, (i) => `a${i + 1} { s { $a${i}; } }`)}`,
      },
      'a list that doubles': { dict: `a0 1;\n${times(60, (i) => `a${i + 1} ($a${i} $a${i});`)}` },
      'a dictionary that doubles': {
        dict: `a0 { x 1; }\n${times(60, (i) => `a${i + 1} { l { $a${i}; } r { $a${i}; } }`)}`,
      },
      'an empty dictionary that doubles': {
        dict: `a0 { }\n${times(60, (i) => `a${i + 1} { l { $a${i}; } r { $a${i}; } }`)}`,
      },
      'a word that doubles': { dict: `a0 x;\n${times(60, (i) => `a${i + 1} #word "$a${i}$a${i}";`)}` },
      'a wide dictionary, copied often': {
        dict: `a { ${times(20_000, (i) => `k${i} 1;`)} }\n${times(2000, (i) => `b${i} { $a; }`)}`,
      },
      'a wide expression': { dict: 'a #eval 2000000000 { rand() };' },
      'includes that double': {
        dict: '#include "f0"',
        ...Object.fromEntries(
          Array.from({ length: 50 }, (_, i) => [`f${i}`, `#sinclude "f${i + 1}"\n`.repeat(2)]),
        ),
      },
      'a chain of includes': {
        dict: '#include "f0"',
        ...Object.fromEntries(Array.from({ length: 70 }, (_, i) => [`f${i}`, `#sinclude "f${i + 1}"`])),
      },
      'a cycle of includes': { dict: '#include "other"', other: '#include "dict"' },
    }),
  )('%s', (_, files) => {
    const { status, stderr } = spawnSync(
      process.execPath,
      ['--max-old-space-size=512', CLI, 'eval', 'dict'],
      { cwd: scratchFolder(files), encoding: 'utf8', timeout: 60_000 },
    )
    expect(stderr).toMatch(/^\S+:\d+:\d+ error\[(limit-exceeded|include-cycle)\]/)
    expect(status).toBe(1)
  })
})

test('nesting up to the limit is read, and options raise it', () => {
  const nested = (depth) => `${'a {'.repeat(depth)} x 1; ${'}'.repeat(depth)}`
  expect(evaluate(nested(200)).get(`${'a/'.repeat(200)}x`)).toBe(1)
  expect(evaluate(nested(240), { limits: { depth: 240 } }).has('a/a')).toBe(true)
  expect(failure(() => evaluate(nested(20_000), { limits: { depth: 1e6 } })).code).toBe('limit-exceeded')
  expect(failure(() => evaluate('a (1 2 3); b $a $a;', { limits: { values: 8 } })).code).toBe(
    'limit-exceeded',
  )
})

test.each(['(a+)+b', '(a|aa)*b', '.*.*.*.*.*.*.*.*b', '(a?){30}a{30}b'])(
  'the pattern %s does not backtrack',
  (pattern) => {
    const dictionary = evaluate(`"${pattern}" 1;`)
    expect(dictionary.has('a'.repeat(5000))).toBe(false)
    expect(dictionary.has(`${'a'.repeat(40)}b`)).toBe(true)
  },
)

test.each([
  ['[[:digit:]]+[]x-]', '12]', '12y'],
  ['(?i)wall.*', 'WALL2', 'all'],
  ['(?!)wall.*', 'inlet', 'wall2'],
  ['div\\(phi,(k|e)\\)', 'div(phi,k)', 'divphi,k'],
  ['a|b', 'b', 'ab'],
])('the pattern %s is POSIX, and matches whole names', (pattern, yes, no) => {
  const dictionary = evaluate(`"${pattern}" 1;`)
  expect([dictionary.has([yes]), dictionary.has([no])]).toEqual([true, false])
})

test('includeRoots confines includes, through links too, and does not tell what exists outside', () => {
  const folder = scratchFolder({ secret: 'key 1;', 'case/own': 'a 1;' })
  fs.symlinkSync(path.join(folder, 'secret'), path.join(folder, 'case/link'))
  const read = (text) => {
    fs.writeFileSync(path.join(folder, 'case/dict'), text)
    return evaluateFile(path.join(folder, 'case/dict'), { includeRoots: [path.join(folder, 'case')] })
  }
  expect(read('#include "own"').get('a')).toBe(1)
  for (const text of [
    '#include "../secret"',
    '#sinclude "../nothing"',
    '#include "link"',
    'a #include "../secret";',
    'a $../secret!key;',
    '#includeFunc "../../secret"',
  ]) {
    expect(failure(() => read(text)).code, text).toBe('include-forbidden')
  }
})

test('a cycle is found through a link of another name, and a copy makes none', () => {
  const text = '#sinclude "inner/other"'
  const folder = scratchFolder({ dict: text, 'inner/other': text, loop: '#include "link"' })
  fs.symlinkSync('loop', `${folder}/link`)
  expect(evaluateFile(`${folder}/dict`).diagnostics).toEqual([])
  expect(failure(() => evaluateFile(`${folder}/loop`)).message).toBe(
    `The includes form a cycle: ${folder}/loop -> ${folder}/link.`,
  )
})

test('a folder or a device is no file to include', () => {
  expect(failure(() => evaluated('#include "sub"', { files: { 'system/sub/x': '' } })).message).toContain(
    'is a folder',
  )
  expect(failure(() => evaluate('#include "/dev/zero"')).message).toContain('not a plain file')
})
