import { describe, expect, test, vi } from 'vitest'
import { checkCase } from '../../src/entries/case'
import { memoryHost } from '../../src/entries/index'
import { channelFiles, copyChannel, foamdict, header, read } from '../support/foamdict'
import { add, checked, swap } from './support'
import { snapped } from './variants'

const found = (changes) => checked(changes).map(({ file, severity, code }) => `${file} ${severity} ${code}`)

describe('what is normal is no fault', () => {
  const inOrig = Object.fromEntries(
    Object.entries(channelFiles()).flatMap(([name, text]) =>
      name.startsWith('0/') ? [[name.replace('0', '0.orig'), text]] : [],
    ),
  )
  test.each(
    Object.entries({
      'no mesh yet': { 'constant/polyMesh': null },
      'fields in 0.orig, with a script to copy them': {
        Allrun: 'cp -r 0.orig 0',
        '0/': null,
        ...inOrig,
      },
      'a patch that snappyHexMesh will make': {
        'constant/polyMesh': null,
        ...snapped(),
        '0/U': swap('    walls', 'hull { type noSlip; } walls'),
      },
      'a zone that topoSet will make': {
        'system/topoSetDict': `${header('topoSetDict')}actions ({ name fan; type cellZoneSet; action new; source zoneToCell; zone core; });`,
        'system/fvOptions': `${header('fvOptions')}a { type limitVelocity; selectionMode cellZone; cellZone fan; max 1; }`,
      },
      "a type from the user's library": {
        'system/controlDict': add('libs ("libmine.so");'),
        '0/U': swap('noSlip', 'porousSkin'),
      },
      "a type of the user's solver": {
        'system/controlDict': swap('simpleFoam;', 'myOwnSolver; // foamdict-ignore not-checked'),
        '0/U': swap('noSlip', 'porousSkin'),
      },
      "a key of the user's own": { '0/U': swap('noSlip;', 'noSlip; remark old;') },
      'a function object that needs an installation': {
        'system/controlDict': add('functions { #includeFunc yPlus\n}'),
      },
      'a code that a comment turns off': { '0/U': swap('noSlip;', 'noSlp; // foamdict-ignore unknown-type') },
    }),
  )('%s', (_, changes) => expect(found(changes)).toEqual([]))
})

test('before there is a mesh, fields are checked against blockMeshDict', () => {
  expect(
    found({
      'constant/polyMesh': null,
      'system/blockMeshDict': swap('type            wall', 'type symmetry'),
    }),
  ).toContain('0/U error constraint-mismatch')
})

test('mistakes in several files are all found, once each', () => {
  const changes = {
    '0/U': swap('noSlip', 'noSlp'),
    'system/fvSchemes': swap('steadyState;', 'steadyState'),
    'system/parameters': swap('0.05;', '$nothing;'),
  }
  expect(found(changes)).toEqual([
    '0/U error unknown-type',
    'system/fvSchemes error missing-semicolon',
    'system/parameters error undefined-variable',
  ])
})

test('a comment turns off only its own codes, on its own line or in its whole file', () => {
  const after = (comment) => found({ '0/U': swap('type            noSlip', `${comment}type noSlp`) }).length
  expect(['// foamdict-ignore\n', '// foamdict-ignore-file unknown-type\n\n'].map(after)).toEqual([0, 0])
  expect(['// foamdict-ignore\n\n', '// foamdict-ignore-file bad-value\n'].map(after)).toEqual([1, 1])
})

test('each region is checked', () => {
  const files = Object.entries(
    channelFiles({ '0/U': swap('noSlip', 'noSlp'), '0/k': null, '0/omega': null }),
  ).filter(([name]) => /^0|polyMesh|system\/fv/.test(name))
  const region = Object.fromEntries(
    files.map(([name, text]) => [name.replace('/', '/air/'), text.replace('../system', '<system>')]),
  )
  const whole = {
    '0/': null,
    'constant/': null,
    'system/controlDict': swap('simpleFoam;', 'myRegionsFoam; // foamdict-ignore not-checked'),
    'constant/regionProperties': `${header('regionProperties')}regions (fluid (air) solid ());`,
    ...region,
  }
  expect(found(whole)).toEqual(['0/air/U warning unknown-type'])
})

test('what is asked of the disk does not grow with the function objects', () => {
  const effort = (count) => {
    const objects = Array.from(
      { length: count },
      (_, i) => `m${i} { type fieldMinMax; libs (fieldFunctionObjects); fields (p); }`,
    )
    const files = channelFiles({ 'system/controlDict': add(`functions { ${objects.join('\n')} }`) })
    const host = memoryHost(files, { cwd: '/case' })
    const spies = [vi.spyOn(host, 'stat'), vi.spyOn(host, 'readDirectory')]
    expect(checkCase('/case', { host })).toEqual([])
    return spies.map(({ mock }) => mock.calls.length)
  }
  expect(effort(50)).toEqual(effort(1))
})

describe('the command', () => {
  const warned = { 'system/controlDict': add('writePrecision 8;') }

  test('exits with 1 on errors, and on warnings only with --strict', () => {
    const cwd = copyChannel(warned)
    expect(
      [[], ['--strict'], ['--strict', '--ignore', 'duplicate-keyword']].map(
        (flags) => foamdict(['check', ...flags], { cwd }).status,
      ),
    ).toEqual([0, 1, 0])
  })

  test('names files from the case for one case, and in full for several', () => {
    const [one, other] = [copyChannel(warned), copyChannel({ '0/nut': null })]
    const files = (...cases) =>
      JSON.parse(foamdict(['check', '--json', ...cases]).stdout).map(({ file }) => file)
    expect([files(one), files(one, other)]).toEqual([
      ['system/controlDict'],
      [`${one}/system/controlDict`, `${other}/0/nut`],
    ])
  })

  test('--fix brings back the bytes of the sound case', () => {
    const cwd = copyChannel({
      '0/U': swap('fixedValue;', 'fixedValue'),
      '0/p': swap('-2', '−2'),
      '0/k': (text) => `\uFEFF${text}`,
      '0/nut': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
    })
    expect(foamdict(['check', '--fix'], { cwd }).status).toBe(0)
    for (const name of ['0/U', '0/p', '0/k', '0/nut']) expect(read(cwd, name)).toBe(channelFiles()[name])
  })
})
