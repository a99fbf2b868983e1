// Views of whole files: what is set reads back, in every release, and nothing else changes.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { boxMesh, openCase } from '../../src/entries/case'
import { memoryHost } from '../../src/entries/index'
import { KNOWN_RELEASES } from '../../src/releases/release'
import { header } from '../support/foamdict'
import { bareCase, channelIn } from './support'

const RELEASES = KNOWN_RELEASES.map(({ name }) => name)
const AIR = {
  type: 'heRhoThermo',
  energy: 'sensibleEnthalpy',
  molWeight: 28.96,
  transport: { type: 'const', mu: 1.8e-5, Pr: 0.71 },
  thermo: { type: 'hConst', Cp: 1005, Hf: 0 },
  equationOfState: { type: 'perfectGas' },
}
const ROTOR = {
  motionSolver: 'solidBody',
  cellZone: 'rotor',
  solidBodyMotionFunction: 'rotatingMotion',
  origin: [0, 0, 0],
  axis: [0, 0, 1],
  omega: 6,
}
const liquid = (nu, rho) => ({ transportModel: 'Newtonian', nu, rho })
const TWO_PHASES = { phases: { water: liquid(1e-6, 1000), air: liquid(1.5e-5, 1.2) }, sigma: 0.07 }
const box = [
  [0, 0, 0],
  [1, 1, 1],
]
const BOX = boxMesh({
  min: [0, 0, 0],
  max: [2, 1, 0.1],
  cells: [20, 10, 1],
  grading: [2, 1, 1],
  boundary: { lid: { type: 'wall', sides: ['yMax'] }, flat: { type: 'empty', sides: ['zMin', 'zMax'] } },
})
const textOf = (foamCase, name) => foamCase.document(name).toString().replace(/\s+/g, ' ')
const withFile = (release, name, text) =>
  openCase('/case', {
    release,
    host: memoryHost({ 'system/controlDict': header('controlDict'), [name]: text }, { cwd: '/case' }),
  })

describe('what is set reads back, and writes back unchanged, in every release', () => {
  test.each([
    ['g', { value: [0, -9.81, 0] }],
    ['blockMeshDict', BOX],
    ['dynamicMeshDict', ROTOR, { motionSolver: 'solidBody', cellZone: 'rotor', axis: [0, 0, 1] }],
    ['thermophysicalProperties', AIR, { molWeight: 28.96, transport: AIR.transport, thermo: { Cp: 1005 } }],
    ['phaseProperties', TWO_PHASES, { phases: { water: { nu: 1e-6, rho: 1000 }, air: { rho: 1.2 } } }],
    ['decomposeParDict', { numberOfSubdomains: 4, method: 'scotch' }],
    ['MRFProperties', { fan: { cellZone: 'rotor', origin: [0, 0, 0], axis: [0, 0, 1], omega: 90 } }],
    ['topoSetDict', { actions: [{ name: 'a', type: 'cellSet', action: 'new', source: 'boxToCell', box }] }],
  ])('%s', (kind, value, read = value) => {
    for (const release of RELEASES) {
      const foamCase = bareCase(release)
      const view = foamCase.view(kind).set(value)
      const written = foamCase.diff()
      expect(view.get(), release).toMatchObject(read)
      view.set(view.get()).set(value)
      expect(foamCase.diff(), release).toBe(written)
    }
  })

  test('any box', () => {
    const three = (one) => fc.tuple(one, one, one)
    const size = fc.integer({ min: 1, max: 400 })
    const length = size.map((own) => own / 8)
    fc.assert(
      fc.property(three(length), three(size), three(length), (max, cells, grading) => {
        const boundary = { walls: { type: 'wall', sides: ['xMin', 'zMax'] } }
        const mesh = boxMesh({ min: [0, -1, 0], max, cells, grading, boundary })
        expect(bareCase('com-2312').view('blockMeshDict').set(mesh).get()).toEqual(mesh)
      }),
      { numRuns: 20 },
    )
  })
})

describe('each release gets its own form', () => {
  test.each([
    ['com-2312', 'dynamicFvMesh dynamicMotionSolverFvMesh;'],
    ['org-9', 'dynamicFvMesh dynamicMotionSolverFvMesh;'],
    ['org-10', 'mover { type motionSolver;'],
  ])('of a moving mesh: %s', (release, text) => {
    const foamCase = bareCase(release)
    expect(textOf(foamCase, foamCase.view('dynamicMeshDict').set(ROTOR).file)).toContain(text)
  })

  test('of the phases', () => {
    const [old, recent] = ['com-2312', 'org-12'].map(bareCase)
    expect([old, recent].map((own) => own.view('phaseProperties').set(TWO_PHASES).file)).toEqual([
      'constant/transportProperties',
      'constant/phaseProperties',
    ])
    expect(textOf(old, 'constant/transportProperties')).toContain('water { transportModel Newtonian;')
    expect(textOf(recent, 'constant/physicalProperties.water')).toContain('viscosityModel')
  })

  test('of initial values', () => {
    const regions = [{ source: 'boxToCell', box, values: { T: 350, U: [1, 0, 0] } }]
    const zones = { hot: { type: 'box', box, values: { T: 350 } } }
    const setIn = (release, value) => bareCase(release).view('setFieldsDict').set(value).get()
    expect(setIn('com-1912', { defaultValues: { T: 300 }, regions })).toEqual({
      defaultValues: { T: 300 },
      regions,
    })
    expect(setIn('org-14', { defaultValues: { T: 300 }, zones })).toEqual({
      defaultValues: { T: 300 },
      zones,
    })
    expect(() => setIn('com-1912', { zones })).toThrow('does not read zones')
  })

  test('of the thermo’s file, for a phase too', () => {
    expect(bareCase('org-9').view('thermophysicalProperties').file).toBe('constant/thermophysicalProperties')
    expect(bareCase('org-12').view('thermophysicalProperties', 'air').file).toBe(
      'constant/physicalProperties.air',
    )
  })
})

describe('a file that is there', () => {
  const zones = `${header('MRFProperties')}// Measured in May.\nfan\n{\n    cellZone rotor;\n    origin (0 0 0);\n    axis (0 0 1);\n    omega 90; // rad/s\n}\n`

  test('keeps all that was not asked for', () => {
    const foamCase = withFile('com-2312', 'constant/MRFProperties', zones)
    const view = foamCase.view('MRFProperties')
    view.set({ fan: { ...view.get().fan, omega: 120 } })
    expect(foamCase.document(view.file).toString()).toBe(zones.replace('90', '120'))
  })

  test('loses an entry by its path', () => {
    const view = withFile('com-2312', 'constant/MRFProperties', zones).view('MRFProperties')
    expect([view.remove('pump'), view.remove('fan'), view.get()]).toEqual([false, true, {}])
  })

  test('gives its blocks and patches', () => {
    const { blocks, boundary } = channelIn().view('blockMeshDict').get()
    expect(blocks.reduce((sum, { cells: [x, y, z] }) => sum + x * y * z, 0)).toBe(160)
    expect(boundary.walls.type).toBe('wall')
  })
})

test('a file that is not there gives nothing', () => {
  expect(bareCase('com-2312').view('g').get()).toBeUndefined()
})

test.each([
  [
    'blockMeshDict',
    { ...BOX, blocks: [{ vertices: [0, 1, 2, 3, 4, 5, 6, 8], cells: [1, 1, 1] }] },
    'has the vertex 8',
  ],
  ['blockMeshDict', { block: [] }, 'has no key block'],
  ['thermophysicalProperties', { ...AIR, transport: { type: 'const', mu: 1 } }, 'Pr'],
  [
    'thermophysicalProperties',
    { ...AIR, type: 'hePsiThermo', equationOfState: { type: 'rhoConst', rho: 1 } },
    'rhoConst',
  ],
  ['dynamicMeshDict', { ...ROTOR, solidBodyMotionFunction: 'rotatingMotio' }, 'Did you mean rotatingMotion?'],
  ['g', { value: 9.81 }, 'vector'],
  ['g', 'down', 'Expected an object'],
  ['createZonesDict', {}, 'has no createZonesDict'],
  ['blockMeshDic', {}, 'Did you mean blockMeshDict?'],
])('a faulty %s is refused, and stages nothing (%#)', (kind, value, message) => {
  const foamCase = bareCase('com-1912')
  expect(() => foamCase.view(kind).set(value)).toThrow(message)
  expect(foamCase.diff()).toBe('')
})

describe('a scheme as text', () => {
  test('is written as it is given, and reads back typed', () => {
    const { schemes } = channelIn('com-2312')
    schemes.set('divSchemes', 'div(phi,k)', 'Gauss limitedLinear 1')
    expect(schemes.get('divSchemes', 'div(phi,k)')).toEqual({
      type: 'Gauss',
      interpolation: { type: 'limitedLinear', k: 1 },
    })
  })

  test.each([
    ['Gauss limitedLinar 1', 'Did you mean limitedLinear?'],
    ['Gauss limitedLinear', 'limitedLinear'],
  ])('%s is refused', (text, message) => {
    expect(() => channelIn('com-2312').schemes.set('divSchemes', 'div(phi,k)', text)).toThrow(message)
  })
})

test('setWallFunctions says how to give the values that it cannot know', () => {
  const channel = channelIn('com-2312', { '0/k': null, '0/omega': null })
  expect(() => channel.turbulence.setWallFunctions()).toThrow('setWallFunctions({')
})
