import fs from 'node:fs'
import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { openCase } from '../../src/entries/case'
import { evaluateFile, memoryHost } from '../../src/entries/index'
import { detect } from '../../src/evaluate/detect'
import { settle } from '../../src/evaluate/options'
import { describeRange } from '../../src/releases/evidence'
import { evaluated, failure } from '../support/foamdict'
import { scratchFolder } from '../support/programs'

test('the release of a case that has long been as it is follows a change at once', () => {
  const dir = scratchFolder({ 'system/controlDict': 'application simpleFoam;', 'constant/dict': '' })
  const release = () => {
    const found = evaluateFile(`${dir}/constant/dict`).release
    for (const name of ['.', 'system', 'constant', 'system/controlDict'])
      fs.utimesSync(`${dir}/${name}`, 1, fs.statSync(`${dir}/${name}`).mtimeMs / 1000 - 60)
    expect(evaluateFile(`${dir}/constant/dict`).release).toBe(found)
    return found
  }
  expect(release()).toBe('com-2506')
  fs.writeFileSync(`${dir}/constant/momentumTransport`, '')
  expect(release()).toBe('org-10')
  fs.writeFileSync(`${dir}/system/controlDict`, 'solver fluid;')
  expect(release()).toBe('org-14')
})

const banner = (version, site = 'OpenFOAM') => `/* ${site}  Version:  ${version}  */\n`
const log = (build, program = 'simpleFoam') =>
  `starting\n${banner('x')}Build  : ${build}\nExec   : ${program} -parallel\n`
const control = (text) => ({ 'system/controlDict': text })
const module = control('solver fluid;')
const old = control(`${banner('v2012')}application simpleFoam;`)

function detected(files, env = {}) {
  const options = {
    host: memoryHost({ 'system/dict': '', ...files }, { cwd: '/case' }),
    caseDir: '/case',
    env,
  }
  const { range, certainty, outsider } = detect('', options, settle(options))
  return `${certainty} ${outsider ?? describeRange(range)}`
}

describe('the signs of a case', () => {
  test.each([
    ['nothing', {}, 'unknown com-1912 to com-2506 or org-7 to org-14'],
    [
      "a solver's log",
      { ...old, 'log.simpleFoam': log('_fb-2023 OPENFOAM=2306 version=2306') },
      'certain com-2306',
    ],
    ['one in a folder', { ...module, 'logs/run1': log('12-0b48', '/opt/bin/foamRun') }, 'certain org-12'],
    ['one from a queue', { ...old, 'slurm-41.out': log('v1912') }, 'certain com-1912'],
    ['one of a later release', { ...old, log: log('_a OPENFOAM=2612') }, 'certain com-2612'],
    ['one of the development line', { ...module, log: log('dev-c5b6', 'foamRun') }, 'range org-11 to org-14'],
    ["a mesher's log", { ...old, 'log.blockMesh': log('_a OPENFOAM=2306', 'blockMesh') }, 'likely com-2306'],
    [
      "the other line's mesher",
      { ...module, 'log.mesh': log('_a OPENFOAM=2306', 'cartesianMesh') },
      'range org-11 to org-14',
    ],
    ['results', { ...old, '0/U': '', '50/uniform/time': banner('2312') }, 'certain com-2312'],
    [
      'those of ranks, compressed',
      { ...old, 'processor0/50/U.gz': gzipSync(banner('2312')) },
      'certain com-2312',
    ],
    ['the first time, which is no result', { ...old, '0/U': banner('2312') }, 'likely com-2012'],
    ['a start before 0, which is none either', { ...old, '-180/U': banner('2312') }, 'likely com-2012'],
    [
      "the mesh's banner",
      { ...control(banner(7)), 'constant/polyMesh/boundary': banner('2312') },
      'likely com-2312',
    ],
    [
      'the newest of copied banners',
      { ...old, 'system/fvSchemes': banner('v2206'), 'system/fvSolution': banner('2.3.0') },
      'likely com-2206',
    ],
    ['a file before a banner', { ...old, 'constant/momentumTransport': '' }, 'range org-8 to org-10'],
    [
      "a region's file",
      { 'system/air/fvSchemes': '', 'constant/air/physicalProperties': '' },
      'range org-10 to org-14',
    ],
    [
      'the files of both lines',
      { ...old, 'constant/momentumTransport': '', 'constant/turbulenceProperties': '' },
      'likely com-2012',
    ],
    [
      'an old name beside a new one',
      { ...control(banner('dev')), 'constant/momentumTransport': '', 'constant/transportProperties': '' },
      'range org-8 to org-9',
    ],
    ['a legacy solver under a later banner', control(`${banner(12)}application icoFoam;`), 'likely org-12'],
    [
      'a name that one solver always had',
      { ...control(`${banner('v2012')}application electrostaticFoam;`), 'constant/physicalProperties': '' },
      'likely com-2012',
    ],
    [
      "blockMeshDict's syntax before a banner",
      { ...control(banner(7)), 'system/blockMeshDict': 'n #eval{ 2*4 };' },
      'range com-1912 to com-2506',
    ],
    ['an old banner', control(banner('2.3.x')), 'likely OpenFOAM 2.3.x (openfoam.org)'],
    ['an old log', { ...old, log: log('v1812 OPENFOAM=1812') }, 'certain OpenFOAM v1812 (openfoam.com)'],
    ['an old banner on new files', control(`${banner('4.0')}solver fluid;`), 'range org-11 to org-14'],
    ['foam-extend', control(banner('4.1', 'foam-extend')), 'likely foam-extend 4.1'],
  ])('%s', (_, files, expected) => expect(detected(files)).toBe(expected))

  test('a sourced release counts after a banner, but before an old one', () => {
    const env = { FOAM_API: '2406' }
    expect([old, control(banner('2.3.0')), module].map((files) => detected(files, env))).toEqual([
      'likely com-2012',
      'likely com-2406',
      'range org-11 to org-14',
    ])
  })
})

test('what a release in the range reads is no error', () => {
  const [text, files] = ['a { n 1; } b $a.n;', { 'constant/momentumTransport': '' }]
  const dictionary = evaluated(text, { files })
  expect([dictionary.get('b'), dictionary.release]).toEqual([1, 'org-8'])
  expect(failure(() => evaluated(text, { files: module })).code).toBe('undefined-variable')
})

test("a file with an old banner may have openfoam.com's scoping", () => {
  expect(evaluated(`${banner('2.3.0')}a { n 1; } b $a/n;`).get('b')).toBe(1)
})

test('an old release takes the name of an include without quotes', () => {
  const host = memoryHost(
    { ...control(`${banner('2.2.0')}#include more`), 'system/more': 'endTime 5;' },
    { cwd: '/case' },
  )
  expect(openCase('.', { host }).control.get()).toEqual({ endTime: 5 })
})
