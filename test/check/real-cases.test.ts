// Traits of people's own cases, with no installation and, unless a row gives one, no release.
import fs from 'node:fs'
import { describe, expect, test } from 'vitest'
import { checkCase, openCase } from '../../src/entries/case'
import { memoryHost } from '../../src/entries/index'
import { fixtureFolder } from '../support/fixtures'
import { changed, foamdict, header, read } from '../support/foamdict'
import { scratchFolder } from '../support/programs'
import { add, swap } from './support'

const filesOf = (name, changes = {}) => changed(fixtureFolder(`real-cases/${name}`), changes)
const hostOf = (name, changes?) => memoryHost(filesOf(name, changes), { cwd: '/case' })
const found = (name, changes?, release?) =>
  checkCase('/case', { host: hostOf(name, changes), release, ignore: ['not-checked'] }).map(
    ({ file, line, severity, code }) => `${file}:${line} ${severity} ${code}`,
  )
const run = (name, ...args) => foamdict(args, { cwd: scratchFolder(filesOf(name)) })

test.each([
  ['backup-fields-checked', 'com-1912'],
  ['coded-redirectType', 'org-7'],
  ['decomposeParDict-unused', 'com-1912', 'system/decomposeParDict:1 warning missing-entry'],
  ['detect-both-lines-files', 'com-1912'],
  ['detect-newest-org-for-foamrun', 'org-14'],
  ['detect-newest-org-for-old-case', 'org-7'],
  ['detect-wrapper-application', 'org-11'],
  ['eval-needs-etc', 'com-1912'],
  ['fields-in-0_orig', 'com-1912'],
  ['fix-hides-stray-name', 'com-1912', 'system/snappyHexMeshDict:4 error missing-semicolon'],
  [
    'foam-extend-cyclic',
    'org-7',
    'system/controlDict:1 info unsupported-release',
    'system/blockMeshDict:6 warning missing-entry',
  ],
  ['functionObjectLibs-ignored', 'org-10'],
  ['header-in-braces', 'com-2506', 'system/setFieldsDict:1 error missing-header'],
  ['header-object-noise', 'com-1912', '0/p:1 info header-mismatch'],
  ['info-fails-on-stub-boundary', 'com-1912'],
  ['missed-pattern-condition', 'com-1912', '0/U:8 error unknown-type'],
  ['no-application-own-model', 'com-1912', 'constant/turbulenceProperties:3 warning unknown-type'],
  ['old-org-checked-as-com-2506', 'org-7'],
  ['script-with-other-name', 'com-1912'],
  ['unknown-application-noise', 'com-2312'],
  ['unused-scheme-own-solver', 'org-9', 'system/fvSchemes:9 warning missing-argument'],
  ['value-without-uniform', 'com-1912', '0/p:7 warning wrong-type'],
  ['boundary-gap', 'com-2506', 'constant/polyMesh/boundary:51 warning bad-boundary'],
])('%s is a case for %s', (name, release, ...diagnostics) => {
  expect(openCase('/case', { host: hostOf(name) }).release).toBe(release)
  expect(found(name)).toEqual(diagnostics)
})

test('two patches of one name are named, and not said to merge', () => {
  const all = checkCase('/case', { host: hostOf('boundary-duplicate'), release: 'com-1912' })
  expect(all.filter(({ file }) => file.endsWith('boundary')).map(({ message }) => message)).toEqual([
    expect.stringContaining('two patches called paddle'),
  ])
})

describe('scripts', () => {
  test("the solver that one starts counts, and not controlDict's", () => {
    const running = (Allrun, more = {}) =>
      found('eval-needs-etc', { '0/p': null, Allrun, ...more }).filter((line) => line.startsWith('0/'))
    const missing = ['0/p:1 error missing-file']
    expect(
      ['blockMesh; potentialFoam', 'myFoam; simpleFoam', 'icoFoam'].map((text) => running(text)),
    ).toEqual([missing, missing, missing])
    expect(running('blockMesh; myWaveFoam')).toEqual([])
    expect(
      running('blockMesh; waves', { '/Make/files': 'waves.C\nEXE = $(FOAM_USER_APPBIN)/waves' }),
    ).toEqual([])
  })

  test('a placeholder is a warning where one may fill it in, and any other word an error', () => {
    const script = { allrun: '#!/bin/sh\n. ~/fill; simpleFoam' }
    const severityOf = (word, more) =>
      found('eval-needs-etc', {
        'system/controlDict': swap(/deltaT \S+;/, `deltaT ${word};`),
        ...more,
      })[0].split(' ')[1]
    expect([severityOf('SED_STEP', script), severityOf('SED_STEP', {}), severityOf('small', script)]).toEqual(
      ['warning', 'error', 'error'],
    )
  })

  test('one that only plots, or that lies above and is about other things, excuses no missing field', () => {
    const beside = (changes) => found('eval-needs-etc', { '0/p': null, ...changes })
    const missing = ['0/p:1 error missing-file']
    expect(beside({ 'plot.py': 'for run in glob("postProcessing/*"):\n  python(run)' })).toEqual(missing)
    expect(beside({ '/tidy.sh': 'cp -r * /backup' })).toEqual(missing)
    expect(beside({ '/study.sh': 'cp fields/p case/0' })).toEqual([])
  })

  const script = filesOf('script-with-other-name')['prepare.sh']
  const bare = script.replace(/^#!.*\n/, '')
  test.each([
    ['buildMesh', script],
    ['Run', bare],
    ['job.slurm', script],
    ['scripts/mesh.sh', bare],
  ])('%s is one', (name, text) =>
    expect(found('script-with-other-name', { 'prepare.sh': null, [name]: text })).toEqual([]),
  )

  test.each(['README', 'notes.txt', 'Allclean', 'log.prepare'])('%s is none', (name) =>
    expect(found('script-with-other-name', { 'prepare.sh': null, [name]: bare })).toEqual([
      '0/U:4 error missing-condition',
      '0/p:4 error missing-condition',
    ]),
  )
})

test.each(['0_orig', '0_org', '0.org', '0org', '0.original', 'zero', '0.start'])(
  'the fields in %s are checked',
  (folder) => {
    const { '0_orig/U': U, '0_orig/p': p } = filesOf('fields-in-0_orig')
    const changes = {
      '0_orig': null,
      [`${folder}/U`]: U.replace('noSlip', 'noSlp'),
      [`${folder}/p`]: `${p}\n`,
    }
    expect(found('fields-in-0_orig', changes)).toEqual([`${folder}/U:8 error unknown-type`])
  },
)

test('copies of fields and what a mesher leaves get no word, but another field does', () => {
  const stale = filesOf('backup-fields-checked')['0/U.save']
  const beside = (name) => found('backup-fields-checked', { [`0/${name}`]: stale })
  expect(['U.orig', 'U_old', 'U (copy)', 'U.2', 'cellLevel'].flatMap(beside)).toEqual([])
  expect(beside('U.air')).toContain('0/U.air:4 warning missing-condition')
})

describe("a utility's dictionary has errors only while the utility may run", () => {
  const name = 'unused-meshing-dict-is-error'
  const broken = { 'system/topoSetDict': `${header('topoSetDict')}actions $nothing;` }
  const severities = (changes, file) =>
    found(name, changes).flatMap((line) => (line.startsWith(file) ? line.split(' ')[1] : []))
  test.each([
    [
      'a mesh with none of its patches',
      { 'system/blockMeshDict': (text) => text.replace(/inlet|outlet|walls/g, '$&2') },
      'system/blockMeshDict',
      'warning',
    ],
    ['a mesh with results', { '50/U': '' }, 'system/blockMeshDict', 'warning'],
    ['no mesh', { 'constant/polyMesh': null }, 'system/blockMeshDict', 'error'],
    ['a script that meshes', { Allrun: 'blockMesh\nsimpleFoam' }, 'system/blockMeshDict', 'error'],
    [
      'a case that only makes a mesh',
      { ...broken, '0/': null, Allmesh: 'blockMesh' },
      'system/topoSetDict',
      'warning',
    ],
    ['no script', broken, 'system/topoSetDict', 'error'],
    ['a script that calls it', { ...broken, Allrun: 'topoSet\nsimpleFoam' }, 'system/topoSetDict', 'error'],
    ['a script that solves without it', { ...broken, Allrun: 'simpleFoam' }, 'system/topoSetDict', 'warning'],
  ])('%s', (_, changes, file, severity) => expect(severities(changes, file)).toEqual([severity]))

  test('a mesh is from elsewhere if it is newer than a faulty blockMeshDict, and else may be made again', () => {
    const dir = scratchFolder(filesOf(name))
    const severityAfter = (file) => {
      fs.utimesSync(`${dir}/${file}`, 0, fs.statSync(`${dir}/${file}`).mtimeMs / 1000 - 60)
      return checkCase(dir, { ignore: ['never-written'] }).map(({ severity }) => severity)
    }
    expect(severityAfter('system/blockMeshDict')).toEqual(['warning'])
    severityAfter('constant/polyMesh/boundary')
    expect(severityAfter('constant/polyMesh/boundary')).toEqual(['error'])
  })
})

test("a region's decomposeParDict, and that of a case that is run from above, are not known to be read", () => {
  const faulty = `${header('decomposeParDict')}numberOfSubdomains 2; method assembly;`
  const region = Object.fromEntries(
    ['fvSchemes', 'fvSolution'].map((name) => [
      `system/air/${name}`,
      filesOf('eval-needs-etc')[`system/${name}`],
    ]),
  )
  expect(found('eval-needs-etc', { ...region, 'system/air/decomposeParDict': faulty })).toEqual([
    'system/air/decomposeParDict:2 warning unknown-type',
  ])
  expect(found('eval-needs-etc', { '/Allrun': 'cd case', 'system/decomposeParDict': faulty })).toEqual([
    'system/decomposeParDict:2 warning unknown-type',
  ])
})

test("a script above may change the mesh, and another mesher's file may become it", () => {
  expect(found('script-with-other-name', { 'prepare.sh': null, 'duct.msh': '' })).toEqual([])
  const changes = { 'prepare.sh': null, '/mesh.sh': 'mergeMeshes case other' }
  expect(found('script-with-other-name', changes)).toEqual([])
})

test('what OpenFOAM never reads is no error', () => {
  const name = 'eval-needs-etc'
  const restarting = swap(
    /startFrom startTime;\s*startTime 0;/,
    'startFrom latestTime;\nstartTime latestTime;',
  )
  expect(found(name, { 'system/controlDict': restarting })).toEqual([
    'system/controlDict:6 warning wrong-type',
  ])
  expect(found(name, { 'system/fvOptions': 'cap { type nonsense; }' })).toEqual([
    expect.stringMatching(/^system\/fvOptions:1 warning/),
    expect.stringMatching(/^system\/fvOptions:1 warning/),
  ])
})

test("someone's own solver may not read options", () => {
  const options = { 'constant/fvModels': `${header('fvModels')}all { heat { type mine; } }` }
  expect(found('unused-scheme-own-solver', options)).toContain('constant/fvModels:2 warning missing-entry')
})

describe('what only seems to stop the run is a warning', () => {
  const name = 'eval-needs-etc'
  const application = (own) => swap('simpleFoam', own)
  const laminar = `${header('turbulenceProperties')}simulationType laminar;`
  const nut = `${header('nut', 'volScalarField')}dimensions [0 2 -1 0 0]; internalField uniform 0; boundaryField { }`
  const severities = (changes, code) =>
    new Set(
      found(name, changes)
        .filter((line) => line.endsWith(code))
        .map((line) => line.split(' ')[1]),
    )

  test("another algorithm's controls, in a case that has run", () => {
    const stale = { 'system/controlDict': application('pisoFoam') }
    expect(severities(stale, 'missing-entry')).toEqual(new Set(['error']))
    expect(severities({ ...stale, 'postProcessing/x': '' }, 'missing-entry')).toEqual(new Set(['warning']))
  })

  test('a field of turbulence in laminar flow, whatever the solver', () => {
    const changes = {
      'system/controlDict': application('reactingFoam'),
      'constant/turbulenceProperties': laminar,
      '0/nut': nut,
    }
    expect(severities(changes, 'missing-condition')).toEqual(new Set(['warning']))
  })

  test('a #calc that gives no number', () => {
    expect(severities({ 'system/controlDict': add('x #calc "pow(-1.0, 0.5)";') }, 'bad-expression')).toEqual(
      new Set(['warning']),
    )
  })

  test('the rest of a broken divider, on openfoam.org', () => {
    const broken = { 'system/fvSolution': add('****** //') }
    expect(found('coded-redirectType', broken)).toEqual([expect.stringContaining('warning expected-keyword')])
    expect(found(name, broken, 'com-1912')).toEqual([expect.stringContaining('error expected-keyword')])
  })

  test('and a case beside the source of its own program needs nothing of the one that it names', () => {
    expect(found(name, { '0/p': null, '/Make/files': 'EXE = $(FOAM_USER_APPBIN)/waves' })).toEqual([])
  })
})

test('a value without uniform stops the releases that no longer take it', () => {
  const severityIn = (release) => found('value-without-uniform', {}, release)[0].split(' ')[1]
  expect(['org-8', 'org-9', 'com-2006'].map(severityIn)).toEqual(['warning', 'error', 'error'])
})

describe('a release that is not certain', () => {
  const messages = (name, changes) => checkCase('/case', { host: hostOf(name, changes) })

  test('what no release in the range accepts is an error', () => {
    const slip = swap('atmBoundaryLayerInletVelocity', 'atmBoundaryLayerInlet')
    expect(found('detect-newest-org-for-foamrun', { '0/U': slip })).toEqual(['0/U:6 error unknown-type'])
    expect(found('detect-newest-org-for-foamrun', {}, 'org-14')).toEqual(['0/U:6 error unknown-type'])
  })

  test('what only a release after the banner accepts is a warning, unless a log bears the banner out', () => {
    const later = {
      'constant/turbulenceProperties': `${header('turbulenceProperties')}simulationType RAS; RAS { model kEpsilon; turbulence off; }`,
    }
    const about = (changes) =>
      messages('eval-needs-etc', changes).filter(({ code }) => code === 'missing-entry')
    expect(about(later)).toMatchObject([{ severity: 'warning', message: expect.stringContaining('v2506') }])
    const log = 'Build  : v1912 OPENFOAM=1912\nExec   : simpleFoam\n'
    expect(about({ ...later, 'log.simpleFoam': log })).toMatchObject([{ severity: 'error' }])
  })

  test('a name that a later release takes from another argument is a warning', () => {
    const call = add('functions\n{\n#includeFunc patchFlowRate(name=inflow, patch=inlet)\n}')
    const changes = { 'system/controlDict': (text) => call(text.replace(/^functions.*/m, '')) }
    expect(found('functionObjectLibs-ignored', changes).map((line) => line.split(' ').slice(1))).toEqual([
      ['warning', 'unknown-patch'],
    ])
  })

  test('a name of the other line is a warning under a banner alone, and an error if that release is sourced', () => {
    const call = swap('#includeFunc yPlus', '#includeFunc totalEnthalpy')
    const severities = (env) =>
      checkCase('/case', { host: hostOf('eval-needs-etc', { 'system/controlDict': call }), env }).map(
        ({ severity }) => severity,
      )
    expect([severities({}), severities({ FOAM_API: '1912' })]).toEqual([['warning'], ['error']])
  })

  test("a solver that only the other line has outweighs the banner's line", () => {
    const split = `${header('decomposeParDict')}numberOfSubdomains 2; method simple; coeffs { n (2 1 1); }`
    const run = (application) =>
      found('coded-redirectType', {
        'system/decomposeParDict': split,
        'system/controlDict': swap('simpleFoam', `${application} `),
      })
    expect(run('overSimpleFoam')).not.toContain('system/decomposeParDict:1 error missing-entry')
    expect(run('simpleFoam')).toContain('system/decomposeParDict:1 error missing-entry')
  })

  test('an old release is named, and gets warnings in the place of errors', () => {
    expect(messages('old-org-checked-as-com-2506', { '0/U': swap('noSlip', 'noSlp') })).toMatchObject([
      { severity: 'info', message: expect.stringContaining('OpenFOAM 6 (openfoam.org)') },
      { severity: 'warning', code: 'unknown-type' },
    ])
  })
})

test('a Git LFS pointer is called one', () => {
  const pointer = 'version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 12345\n'
  const host = hostOf('eval-needs-etc', { '0/U': pointer })
  expect(checkCase('/case', { host })).toMatchObject([
    { file: '0/U', message: expect.stringContaining('Git LFS') },
  ])
})

test.each([
  ['a word before a dictionary', 'left\nright { level 1; }\nother 2;'],
  ['a name with a space', 'my patch { level 1; }'],
  ['a word alone', 'level 1;\nleft'],
])("%s gets no ';' as a certain repair", (_, entries) => {
  const changes = { 'system/snappyHexMeshDict': `${header('snappyHexMeshDict')}surfaces\n{\n${entries}\n}\n` }
  const all = checkCase('/case', { host: hostOf('fix-hides-stray-name', changes) })
  expect(all.filter(({ line }) => line > 2).map(({ code, fix }) => [code, fix])).toEqual([
    ['missing-semicolon', undefined],
  ])
})

describe('the command line', () => {
  test('--fix leaves a stray name alone', () => {
    const dir = scratchFolder(filesOf('fix-hides-stray-name'))
    const before = read(dir, 'system/snappyHexMeshDict')
    expect(foamdict(['check', '--fix'], { cwd: dir }).status).toBe(1)
    expect(read(dir, 'system/snappyHexMeshDict')).toBe(before)
  })

  test('a note is no fault, even with --strict', () => {
    expect(run('header-object-noise', 'check', '--strict')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('No faults'),
    })
  })

  test('get says nothing of a template that it does not need', () => {
    const dir = scratchFolder(filesOf('eval-needs-etc'))
    const get = (path) => foamdict(['get', 'system/controlDict', path, '--release', 'com-2006'], { cwd: dir })
    expect(get('endTime')).toMatchObject({ status: 0, stderr: '' })
    expect(get('functions/yPlus/type')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('#includeFunc yPlus'),
    })
  })

  test('info says how sure it is, and why', () => {
    expect(run('foam-extend-cyclic', 'info').stdout).toMatch(
      /^Release +org-7 \(the nearest to foam-extend 4.0.*\nBecause +the banner/,
    )
    expect(JSON.parse(run('detect-newest-org-for-foamrun', 'info', '--json').stdout).detection).toEqual({
      certainty: 'range',
      range: ['org-11', 'org-12', 'org-13', 'org-14'],
      reasons: ['system/controlDict names a solver module'],
    })
  })

  test('info prints what it can', () => {
    const name = 'info-fails-on-stub-boundary'
    expect(run(name, 'info')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/walls +wall +noSlip/),
    })
    const cwd = scratchFolder(filesOf(name, { 'constant/polyMesh/boundary': add('( {') }))
    expect(foamdict(['info'], { cwd })).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/Fields +U p/),
    })
  })
})
