import { describe, expect, test } from 'vitest'
import { checkCase } from '../../src/entries/case'
import { memoryHost } from '../../src/entries/index'
import { channelFiles, copyChannel, foamdict, header, read } from '../support/foamdict'

const swap = (old, next) => (text) => text.replace(old, next)
const add = (more) => (text) => text + more
const found = (changes, options = {}) =>
  checkCase('/case', { host: memoryHost(channelFiles(changes), { cwd: '/case' }), ...options }).map(
    ({ file, severity, code }) => `${file} ${severity} ${code}`,
  )

describe('what is normal is no fault', () => {
  const inOrig = Object.fromEntries(
    Object.entries(channelFiles()).flatMap(([name, text]) =>
      name.startsWith('0/') ? [[name.replace('0', '0.orig'), text]] : [],
    ),
  )
  test.each(
    Object.entries({
      'no mesh yet': { 'constant/polyMesh': null },
      'fields in 0.orig': { '0/': null, ...inOrig },
      'a patch that snappyHexMesh will make': {
        'constant/polyMesh': null,
        'system/snappyHexMeshDict': `${header('snappyHexMeshDict')}geometry { hull.stl { name hull; } }`,
        '0/U': swap('    walls', 'hull { type noSlip; } walls'),
      },
      'a zone that topoSet will make': {
        'system/topoSetDict': `${header('topoSetDict')}actions ({ name fan; type cellZoneSet; });`,
        'system/fvOptions': `${header('fvOptions')}a { type limitVelocity; selectionMode cellZone; cellZone fan; max 1; }`,
      },
      "a type from the user's library": {
        'system/controlDict': add('libs ("libmine.so");'),
        '0/U': swap('noSlip', 'porousSkin'),
      },
      "a type of the user's solver": {
        'system/controlDict': swap('simpleFoam', 'myOwnSolver'),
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

test('a transient solver needs the Final solvers', () => {
  const changes = {
    'system/fvSolution': swap('SIMPLE', 'PIMPLE'),
    'system/fvSchemes': swap('steadyState', 'Euler'),
  }
  expect(new Set(found(changes, { application: 'pimpleFoam' }))).toEqual(
    new Set(['system/fvSolution error missing-solver']),
  )
})

test('the counts of a decomposition must agree', () => {
  const dict = `${header('decomposeParDict')}numberOfSubdomains 4; method simple; coeffs { n (2 1 1); }`
  expect(found({ 'system/decomposeParDict': dict })).toEqual([
    expect.stringMatching(/^system\/decomposeParDict \w+ wrong-count$/),
  ])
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
    'system/controlDict': swap('simpleFoam', 'chtMultiRegionFoam'),
    'constant/regionProperties': `${header('regionProperties')}regions (fluid (air) solid ());`,
    ...region,
  }
  expect(found(whole)).toEqual(['0/air/U error unknown-type'])
})

describe('the command', () => {
  const warned = { 'system/controlDict': add('deltaT 2;\n') }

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
