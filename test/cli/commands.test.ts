import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { version } from '../../package.json'
import { CLI, copyChannel, foamdict, header, read, squeezed } from '../support/foamdict'
import { describeWith, scratchFolder } from '../support/programs'

const inFolder = (files) => {
  const cwd = scratchFolder(files)
  return { cwd, run: (...args) => foamdict(args, { cwd }) }
}
const succeeds = (stdout) => ({ status: 0, stdout, stderr: '' })

describe('eval and get', () => {
  const files = { dict: 'x 2; v (-$x 0 0); s { name "a b"; half #eval{ $x/4 }; }' }

  test('print a file, an entry, JSON and bare values', () => {
    const { run } = inFolder(files)
    expect(squeezed(run('eval', 'dict').stdout)).toBe('x 2; v (-2 0 0); s { name "a b"; half 0.5; }')
    expect(run('eval', 'dict', '--entry', 's/half')).toEqual(succeeds('half            0.5;\n'))
    expect(JSON.parse(run('eval', 'dict', '--json').stdout)).toEqual({
      x: 2,
      v: [-2, 0, 0],
      s: { name: 'a b', half: 0.5 },
    })
    expect(run('get', 'dict', 's/name')).toEqual(succeeds('a b\n'))
    expect(run('get', 'dict', 'y', '--default', '-1')).toEqual(succeeds('-1\n'))
    expect(run('eval', 'dict', '-e', '-$x*3')).toEqual(succeeds('-6\n'))
  })

  test('read standard input, and take the environment from flags', () => {
    expect(foamdict(['get', '-', 'n', '--env', 'N=4'], { input: 'n ${N:-1};' })).toEqual(succeeds('4\n'))
  })

  test('an error shows the place, a caret, the includes and a near name', () => {
    const { status, stdout, stderr } = inFolder({
      dict: 'Uinlet 1;\n#include "inner"\n',
      inner: 'u $Uinlt;\n',
    }).run('eval', 'dict')
    expect([status, stdout]).toEqual([1, ''])
    expect(stderr).toMatch(
      /^inner:1:3 error\[undefined-variable\] .*Did you mean \$Uinlet\?\n.*u \$Uinlt;\n.*\^+\n.*dict:2/,
    )
  })
})

describe('set, remove and rename', () => {
  const dict = 'a 1; // one\nb (1 2);\n'

  test('change a file in place', () => {
    const { cwd, run } = inFolder({ dict })
    expect(run('set', 'dict', 'a', '-1e-3')).toEqual(succeeds(''))
    expect(run('set', 'dict', 'b=(3 $a)', 's={ k v; }')).toEqual(succeeds(''))
    expect(run('rename', 'dict', 'a', 'z')).toEqual(succeeds(''))
    expect(run('remove', 'dict', 's')).toEqual(succeeds(''))
    expect(read(cwd, 'dict')).toBe('z -1e-3; // one\nb (3 $z);\n')
  })

  test('--dry-run shows the change and writes nothing', () => {
    const { cwd, run } = inFolder({ dict })
    expect(run('set', 'dict', 'a', '2', '--dry-run').stdout).toContain('-a 1; // one\n+a 2; // one\n')
    expect(read(cwd, 'dict')).toBe(dict)
  })

  test.each(['1; c 2', '(1 2', '"open', '{ k v }', '1 }', '$nothing'])(
    'the value %s is refused, with the good ones beside it',
    (value) => {
      const { cwd, run } = inFolder({ dict })
      expect(run('set', 'dict', 'a=5', `b=${value}`)).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('error['),
      })
      expect(read(cwd, 'dict')).toBe(dict)
    },
  )

  test('removing what is not there is a fault, unless it is allowed', () => {
    const { run } = inFolder({ dict })
    expect([run('remove', 'dict', 'c').status, run('remove', 'dict', 'c', '--if-present').status]).toEqual([
      1, 0,
    ])
  })
})

test('explain follows a value through a pattern, an include, a condition and a macro', () => {
  const { run } = inFolder({
    dict: 'tight 1e-8;\n"(k|omega)" { tolerance 1; }\n#include "more"\n',
    more: '#if true\n"(k|omega)" { tolerance $tight; }\n#endif\n',
  })
  const { stdout } = run('explain', 'dict', 'k/tolerance')
  expect(stdout).toMatch(/^k\/tolerance = 1e-0?8\n/)
  for (const step of [
    /defined as .*\$tight.* more:2:15/,
    /matched by "\(k\|omega\)"/,
    /read through #include "more".* dict:3/,
    /chosen by #if true/,
    /uses .*tight.* dict:1/,
    /overrides tolerance 1.* dict:2/,
  ])
    expect(stdout).toMatch(step)
})

describe('diff', () => {
  test('compares two files by meaning', () => {
    const { run } = inFolder({
      a: 'x 1e-3; s { y $x; gone 1; }',
      b: 's{y 0.001;new (1 2);} // c\nx 2;',
      c: 's { gone 1; y 1e-03; } x .001;',
    })
    expect(run('diff', 'a', 'b').stdout).toBe('~ x: 0.001 -> 2\n- s/gone: 1\n+ s/new: (1 2)\n')
    expect(run('diff', 'a', 'c', '--exit-code')).toEqual(succeeds(''))
    expect(run('diff', 'a', 'b', '--exit-code').status).toBe(1)
  })

  test('compares two cases', () => {
    const other = copyChannel({
      'system/controlDict': (text) => text.replace(/endTime +\d+/, 'endTime 7'),
      '0/nut': null,
    })
    expect(JSON.parse(foamdict(['diff', copyChannel(), other, '--json']).stdout)).toMatchObject([
      { file: '0/nut', kind: 'removed' },
      { file: 'system/controlDict', kind: 'changed', path: ['endTime'], after: 7 },
      { file: 'system/controlDict', kind: 'changed', path: ['writeInterval'], after: 7 },
    ])
  })
})

test('fmt walks a case, and leaves meshes, results, scripts and broken files alone', () => {
  const messy = `${header('x')}a   1;\n`
  const kept = {
    'constant/polyMesh/boundary': messy,
    '100/U': messy,
    Allrun: '#!/bin/sh\na   1;\n',
    'system/broken': `${messy}b {`,
  }
  const { cwd, run } = inFolder({ 'system/controlDict': messy, '0/U': messy, ...kept })
  expect(run('fmt', '--check', '0')).toMatchObject({ status: 1, stdout: '0/U\n' })
  expect(run('fmt', '.')).toMatchObject({
    status: 1,
    stdout: '0/U\nsystem/controlDict\n',
    stderr: expect.stringContaining('system/broken:3:3'),
  })
  for (const [name, text] of Object.entries(kept)) expect(read(cwd, name)).toBe(text)
  expect(run('fmt', '--check', '0', 'system/controlDict')).toEqual(succeeds(''))
})

test('a walk through a folder neither leaves it by a link, nor goes in circles', () => {
  const [cwd, other] = [copyChannel(), copyChannel({ 'system/fvSchemes': (text) => `${text}a   1;` })]
  const before = ['constant/polyMesh/points', 'system/fvSchemes'].map((name) => read(other, name))
  for (const [target, name] of [
    [other, 'other'],
    ['..', '0/up'],
    ['..', 'system/up'],
    ['0', '1'],
  ])
    fs.symlinkSync(target, path.join(cwd, name))
  expect(foamdict(['fmt', '.'], { cwd }).status).toBe(0)
  expect(foamdict(['convert', '.', '--format', 'binary'], { cwd })).toEqual(succeeds('Converted 10 files.\n'))
  expect(['constant/polyMesh/points', 'system/fvSchemes'].map((name) => read(other, name))).toEqual(before)
})

test('from-json reads what Windows tools save, and names a legacy code page', () => {
  const json = '{\r\n  "title": "Düse"\r\n}'
  const run = (input) => foamdict(['from-json', '-'], { input })
  const wide = Buffer.from(`\uFEFF${json}`, 'utf16le')
  for (const input of [Buffer.from(`\uFEFF${json}`), wide, Buffer.from(wide).swap16()])
    expect(run(input).stdout).toMatch(/^title +"?Düse"?;/)
  expect(run(Buffer.from(json, 'latin1'))).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/:2:14 error\[bad-encoding\].* 0xFC shows a legacy code page/),
  })
  // In GBK, some pairs of bytes are UTF-8 by chance.
  const gbk = Buffer.from('{ "a": "\xc4\xa3\xc8\xeb" }', 'latin1')
  expect(run(gbk).stderr).toContain('0xC8 shows a legacy code page')
  expect(run(wide.subarray(0, -1)).stderr).toContain('UTF-16 that was cut short')
  const utf32 = Buffer.from(Uint32Array.from(`\uFEFF${json}`, (letter) => letter.codePointAt(0)).buffer)
  expect(run(utf32).stderr).toContain('UTF-32')
})

test('from-json undoes eval --json', () => {
  const cwd = copyChannel()
  for (const file of ['0/U', 'system/fvSchemes', 'system/fvSolution', 'system/blockMeshDict']) {
    expect(
      foamdict(['from-json', '-', '-o', `${file}.new`], {
        cwd,
        input: foamdict(['eval', file, '--json'], { cwd }).stdout,
      }).status,
    ).toBe(0)
    expect(foamdict(['diff', file, `${file}.new`], { cwd })).toEqual(succeeds(''))
  }
  expect(foamdict(['from-json', '-'], { input: '{\n "a": 1,,}' }).stderr).toMatch(/:2:9 error\[bad-json/)
})

test('info shows the conditions by patch and field', () => {
  const cwd = copyChannel()
  expect(foamdict(['info'], { cwd }).stdout).toMatch(/simpleFoam[^]*kOmegaSST[^]*\nwalls .*noSlip/)
  expect(JSON.parse(foamdict(['info', cwd, '--json']).stdout)).toMatchObject({ application: 'simpleFoam' })
})

describe('manners', () => {
  test.each([
    'eval',
    'get',
    'set',
    'remove',
    'rename',
    'explain',
    'diff',
    'fmt',
    'from-json',
    'convert',
    'info',
    'blend',
    'check',
    'lsp',
  ])('%s --help has examples', (name) => {
    expect(foamdict([name, '--help'])).toEqual(
      succeeds(expect.stringContaining(`Examples:\n  foamdict ${name}`)),
    )
  })

  test('--version', () => expect(foamdict(['--version'])).toEqual(succeeds(`${version}\n`)))

  test.each([
    [['chekc'], 'Did you mean check?'],
    [['eval', 'x', '--jsn'], 'Did you mean --json?'],
    [['eval', 'x', '--release', 'com-9'], 'release'],
    [['set', 'x', 'a'], 'PATH VALUE'],
    [['eval'], 'needs a FILE'],
  ])('wrong usage exits with 2: %s', (args, words) =>
    expect(foamdict(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(words) }),
  )

  test('a missing file is a fault in the input', () => {
    expect(inFolder({ controlDict: '' }).run('eval', 'controlDic')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^controlDic:1:1 error\[/),
    })
  })

  describeWith(['sh', 'script'], 'in a shell', () => {
    const shell = (line, cwd, env = {}) =>
      spawnSync('sh', ['-c', line], {
        cwd,
        encoding: 'utf8',
        env: { PATH: process.env.PATH, TERM: 'xterm', FOAMDICT: `${process.execPath} ${CLI}`, ...env },
      })

    test('a closed pipe ends it quietly', () => {
      const cwd = scratchFolder({ dict: Array.from({ length: 50_000 }, (_, i) => `k${i} 1;`).join('\n') })
      expect(shell('$FOAMDICT eval dict | head -1', cwd)).toMatchObject({
        stdout: 'k0              1;\n',
        stderr: '',
      })
    })

    test('colour and progress are for terminals, and NO_COLOR is heeded', () => {
      const cwd = copyChannel()
      fs.writeFileSync(path.join(cwd, 'bad'), 'a $b;')
      const onTerminal = (args, env?) => shell(`script -qc "$FOAMDICT ${args}" /dev/null`, cwd, env).stdout
      expect(onTerminal('eval bad')).toContain('\x1b[')
      expect(onTerminal('eval bad', { NO_COLOR: '1' })).not.toContain('\x1b[')
      expect(onTerminal('convert . --format binary')).toMatch(/\[1\/\d+\] /)
    })
  })
})

test('diff compares files that are one list by their items, in any format', () => {
  const lists = (last) => ({
    'constant/table': `((0 1) (1 ${last}))\n`,
    'constant/names': `${header('names')}(a b c${last})\n`,
    'constant/positions': `${header('positions', 'vectorField')}2((0 0 0) (1 1 ${last}))\n`,
  })
  const [a, same, other] = [2, 2, 3].map((last) => copyChannel(lists(last)))
  expect(foamdict(['convert', `${same}/constant/positions`, '--format', 'binary']).status).toBe(0)
  expect(foamdict(['diff', a, same, '--exit-code'])).toEqual(succeeds(''))
  expect(foamdict(['diff', `${a}/constant/names`, `${same}/constant/names`])).toEqual(succeeds(''))
  expect(JSON.parse(foamdict(['diff', a, other, '--json']).stdout)).toMatchObject([
    { file: 'constant/names', path: ['list'], after: ['a', 'b', 'c3'] },
    { file: 'constant/positions', kind: 'changed' },
    { file: 'constant/table', kind: 'changed' },
  ])
})

test.each([
  ['com', ['U', 'nut', 'p']],
  ['org-10', ['U', 'alpha.water', 'nut', 'p']],
])('info lists no original or backup as a field: %s', (release, fields) => {
  const text = read(copyChannel(), '0/p')
  const cwd = copyChannel({
    '0/k': null,
    '0/omega': null,
    '0/alpha.water.orig': text,
    '0/p.old': text,
    '0/p.org': text,
  })
  expect(
    Object.keys(JSON.parse(foamdict(['info', '--json', '--release', release], { cwd }).stdout).fields),
  ).toEqual(fields)
})
