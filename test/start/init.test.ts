// Starting cases, and the defaults that they are made with.
import fs from 'node:fs'
import { describe, expect, test } from 'vitest'
import { part } from '../../src/catalogue/parts'
import { addDefaults, checkCase, initCase } from '../../src/entries/case'
import { memoryHost } from '../../src/entries/index'
import { KNOWN_RELEASES } from '../../src/releases/release'
import { channelIn } from '../case/support'
import { foamdict, read } from '../support/foamdict'
import { describeWith, runFoam, scratchFolder } from '../support/programs'

const NAMES = part('defaults').starters.flatMap(({ names }) => names)
const faultsOf = (diagnostics) =>
  diagnostics.filter(({ severity }) => severity !== 'info').map(({ file, message }) => `${file}: ${message}`)

function faultsInNew(application, release) {
  const host = memoryHost({ 'duct/README.md': '' }, { cwd: '/' })
  initCase('/duct', application, { release, host }).save()
  return faultsOf(checkCase('/duct', { release, host }))
}

describe('a new case passes the checker', () => {
  test.each(NAMES)('for %s, with no release given', (application) => {
    expect(faultsInNew(application)).toEqual([])
  })

  test.each(KNOWN_RELEASES.map(({ name }) => name))('in %s', (release) => {
    for (const application of ['simpleFoam', 'interFoam', 'chtMultiRegionFoam'])
      expect(faultsInNew(application, release), application).toEqual([])
  })
})

describe('addDefaults', () => {
  test('gives what a new model needs, and keeps what is there', () => {
    const channel = channelIn('com-2312')
    const before = channel.solution.solver('p')
    channel.turbulence.set({ simulationType: 'RAS', model: 'SpalartAllmaras' })
    addDefaults(channel)
    expect(channel.schemes.get('divSchemes', 'div(phi,nuTilda)')).toMatchObject({ type: 'bounded' })
    expect(channel.solution.solver('nuTilda')).toHaveProperty('tolerance')
    expect(channel.solution.solver('p')).toEqual(before)
    const once = channel.diff()
    expect(addDefaults(channel).diff()).toBe(once)
  })

  test('refuses an application that it does not know', () => {
    const channel = channelIn('com-2312')
    channel.control.set({ application: 'myFoam' })
    expect(() => addDefaults(channel)).toThrow('myFoam')
  })
})

describe('foamdict init', () => {
  const inFolder = (files = {}) => {
    const cwd = scratchFolder(files)
    return { cwd, init: (...args) => foamdict(['init', ...args], { cwd }) }
  }

  test('takes the module of a release that has no such solver, and pins the release', () => {
    const { cwd, init } = inFolder()
    expect(init('simpleFoam', 'duct', '--release', 'org-12').stdout).toContain(
      'cd duct && blockMesh && foamRun',
    )
    expect(read(cwd, 'duct/system/controlDict')).toMatch(/solver +incompressibleFluid;/)
    expect(JSON.parse(foamdict(['info', 'duct', '--json'], { cwd }).stdout).release).toBe('org-12')
  })

  test('writes nothing in a dry run, or for a misspelt name', () => {
    const { cwd, init } = inFolder()
    expect(init('icoFoam', 'duct', '--dry-run').stdout).toContain('+++ ')
    expect(init('simplFoam', 'duct')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('Did you mean simpleFoam?'),
    })
    expect(fs.readdirSync(cwd)).toEqual([])
  })

  test('leaves a case that is there alone', () => {
    const { cwd, init } = inFolder({ 'system/controlDict': 'endTime 1;' })
    expect(init('icoFoam').status).toBe(1)
    expect([fs.readdirSync(cwd), read(cwd, 'system/controlDict')]).toEqual([['system'], 'endTime 1;'])
  })

  describeWith(
    ['blockMesh', 'simpleFoam'],
    'OpenFOAM v1912 runs what it writes, by the steps that it prints',
    () => {
      test.each(['simpleFoam', 'rhoPimpleFoam', 'interFoam', 'reactingFoam', 'chtMultiRegionSimpleFoam'])(
        '%s',
        (application) => {
          const { cwd, init } = inFolder()
          const steps = init(application).stdout.trim().split('\n').at(-1).trim().split(' && ')
          for (const [program, ...args] of steps.map((step) => step.split(' '))) runFoam(program, args, cwd)
          expect(fs.readdirSync(cwd).filter((name) => Number(name) > 0).length).toBeGreaterThan(0)
        },
      )
    },
  )
})
