// Cases whose banner misleads, or that keep files which no program of theirs reads.
import { describe, expect, test } from 'vitest'
import { checkCase } from '../../src/check/check'
import { memoryHost } from '../../src/host/memory'
import { fixtureFolder } from '../support/fixtures'
import { changed, header } from '../support/foamdict'
import { add, all, drop, swap } from './support'
import { snapped } from './variants'

const banner = (version) => (text) => `/* Version: ${version} */\n${text}`
const script = (text) => ({ Allrun: `#!/bin/sh\nblockMesh\n${text}\n` })

/** The codes of the errors of a fixture. */
function errors(name, changes, release?) {
  const host = memoryHost(changed(fixtureFolder(`cases/${name}`), changes), { cwd: '/case' })
  return checkCase('/case', { host, release, env: {} }).flatMap(({ severity, code }) =>
    severity === 'error' ? code : [],
  )
}

/** The adjoint case has all that simpleFoam needs. */
const simple = (...changes) => ({
  'system/optimisationDict': null,
  'constant/adjointRASProperties': null,
  '0/Ua': null,
  '0/pa': null,
  'system/controlDict': all(swap('adjointOptimisationFoam', 'simpleFoam'), ...changes),
})

describe('a banner of openfoam.org, over what only openfoam.com runs', () => {
  const ofCom = { ...simple(banner(8)), 'system/fvSolution': drop('SIMPLE') }

  test('is heard where nothing speaks against it', () => {
    expect(errors('adjoint', ofCom)).toEqual(['missing-entry'])
  })

  test.each([
    ['a banner of the other line', { '0/U': banner('v2312') }],
    [
      'a file that only that reads',
      { 'system/surfaceFeatureExtractDict': header('surfaceFeatureExtractDict') },
    ],
    ['a script that sources it', script('. /usr/lib/openfoam/openfoam2312/etc/bashrc\nsimpleFoam')],
    ['one that loads its module', script('module load OpenFOAM/v2312-foss\nsimpleFoam')],
  ])('is doubted beside %s', (_, more) => {
    expect(errors('adjoint', { ...ofCom, ...more })).toEqual([])
  })

  test('hides no mistake that stops both lines', () => {
    const mixed = { ...ofCom, '0/U': all(banner('v2312'), swap('noSlip', 'noSlp')) }
    expect(errors('adjoint', mixed)).toEqual(['unknown-type'])
  })

  test('gives way to an application that only openfoam.com has', () => {
    const control = { 'system/controlDict': banner(8) }
    expect(errors('adjoint', control)).toEqual([])
    expect(errors('adjoint', { ...control, '0/pa': null })).toEqual(['missing-file'])
  })
})

describe('which solver runs', () => {
  const modular = simple(swap('simpleFoam', 'foamRun; solver fluid'))

  test('a script may keep the name of the application, and start another', () => {
    const other = (start) => ({
      ...simple(swap('simpleFoam', 'rhoSimpleFoam')),
      ...script(`application=$(getApplication)\n${start}`),
    })
    expect(errors('adjoint', other('mpirun -np 2 simpleFoam'), 'com-2506')).toEqual([])
    expect(errors('adjoint', other('runApplication $application'), 'com-2506')).toContain('missing-file')
  })

  test('an application that is a program of its own counts before a module', () => {
    const both = {
      ...simple(swap('simpleFoam', 'potentialFoam; solver fluid')),
      'system/fvSolution': swap('p|pa', 'p|Phi'),
      ...script('runApplication $(getApplication)'),
    }
    expect(errors('adjoint', both, 'org-11')).toEqual([])
    expect(errors('adjoint', { ...both, ...modular }, 'org-11')).toContain('missing-file')
  })
})

describe('what no program reads', () => {
  const found = (changes, release = 'com-2506') => errors('adjoint', { ...simple(), ...changes }, release)
  const broken = (name) => ({ [`system/${name}`]: `${header(name)}size #eval{ 1 + };` })

  test('a variant of a dictionary, unless a script names it', () => {
    expect(found(broken('coarseBlockMeshDict'))).toEqual([])
    expect(
      found({ ...broken('coarseBlockMeshDict'), ...script('blockMesh -dict system/coarseBlockMeshDict') }),
    ).toHaveLength(1)
    expect(found(broken('probesDict'))).toHaveLength(1)
  })

  test("one line's dictionary of features, beside the other's", () => {
    const older = {
      'system/surfaceFeatureExtractDict': `${header('surfaceFeatureExtractDict')}hull.stl { extractionMethod extractFromSurface; extractFromSurfaceCoeffs { includedAngle 150; } }`,
    }
    expect(found(older)).toEqual(['missing-file'])
    expect(found({ ...older, 'system/surfaceFeaturesDict': header('surfaceFeaturesDict') })).toEqual([])
  })

  test('the dictionary of snappyHexMesh, where the fields have just the patches of the blocks', () => {
    const snappy = { 'system/snappyHexMeshDict': snapped()['system/snappyHexMeshDict'] }
    expect(found(snappy)).toEqual([])
    expect(found({ ...snappy, '0/U': swap('walls', '"(walls|body)"') })).toContain('missing-file')
  })

  test('the solver of a folder that only holds a mesh', () => {
    const holder = { '0/': null, 'constant/t': null, 'system/fv': null, 'system/blockMeshDict': null }
    expect(
      found({ ...holder, 'constant/polyMesh/boundary': `${header('boundary', 'polyBoundaryMesh')}0()` }),
    ).toEqual([])
    expect(found(holder)).toContain('missing-file')
  })

  test('the format of a surface that is not written', () => {
    const mean = (writes) =>
      simple(
        add(
          `functions { mean { type surfaceFieldValue; libs ("libfieldFunctionObjects.so"); regionType patch; name inlet; operation areaAverage; fields (p); writeFields ${writes}; surfaceFormat off; } }`,
        ),
      )
    expect(found(mean(false), 'org-8')).toEqual([])
    expect(found(mean(true), 'org-8')).toEqual(['unknown-type'])
  })

  test('a field that one set of originals lacks, and another has', () => {
    const { '0/U': U, '0/p': p } = fixtureFolder('cases/adjoint')
    const originals = { '0/': null, '0.orig/U': U }
    expect(found(originals)).toEqual(['missing-file'])
    expect(found({ ...originals, '0.org/p': p })).toEqual([])
  })
})
