// Typed code says a set-up once. `fixtures/releases` has what each release gets for it, or why it cannot.
import fs from 'node:fs'
import { describe, expect, test } from 'vitest'
import { parse } from 'yaml'
import { blend, checkCase, openCase } from '../../src/entries/case'
import { memoryHost, readMesh } from '../../src/entries/index'
import { swap } from '../check/support'
import { fixture } from '../support/fixtures'
import { isIn, openFlow, RELEASES } from '../support/flows'
import { failure, header, read, squeezed } from '../support/foamdict'
import { bareCase, channelIn } from './support'

/** The new lines, without comments. */
const added = (foamCase) => squeezed(foamCase.diff().replace(/^[^+].*$|^\+\+\+.*$|^\+|\/\/.*/gm, ''))
const inside = (name, text) => new RegExp(`\\b${name} \\{ (.*) \\}$`).exec(text)[1]

/** For each file of rows: what writes a value in a release, and gives the text that it became. */
const WRITERS = {
  options(release, value) {
    const foamCase = bareCase(release)
    foamCase.options.set('mine', value)
    return inside('mine', added(foamCase))
  },
  functions(release, value) {
    const foamCase = bareCase(release)
    foamCase.functions.set('mine', value)
    const text = added(foamCase)
    return inside('mine', text.startsWith('functions') ? inside('functions', text) : text)
  },
  calls: (release, call) =>
    bareCase(release)
      .functions.include(...call)
      .calls()[0],
  conditions(release, [field, value]) {
    const foamCase = channelIn(release)
    foamCase.field(field).setCondition('inlet', value)
    return added(foamCase)
  },
  turbulence(release, value) {
    const foamCase = bareCase(release)
    foamCase.turbulence.set(value)
    return /simulationType.*/.exec(added(foamCase))[0]
  },
}

/** A whole text, in which `...` stands for any part. */
function patternOf(text) {
  const parts = squeezed(text).split(/ ?\.\.\. ?/)
  return new RegExp(`^${parts.map((part) => part.replace(/[^\w ]/g, '\\$&')).join('.*')}$`)
}

describe.each(Object.entries(WRITERS))('%s', (kind, write) => {
  test.each(parse(fixture(`releases/${kind}.yaml`), { merge: true }).map((row) => [row.value, row]))(
    '%j',
    (value, { writes = {}, refuses = {} }) => {
      for (const release of RELEASES) {
        const [text, words] = [writes, refuses].map(
          (table) => table[Object.keys(table).find((range) => isIn(range, release))],
        )
        if (text) expect.soft(write(release, value), release).toMatch(patternOf(text))
        else expect.soft(failure(() => write(release, value)).message, release).toContain(words)
      }
    },
  )
})

describe('a library that no solver loads is added to controlDict', () => {
  const fused = { type: 'fusedGauss', interpolation: 'linear' }
  test.each([
    ['org-14', 'waves', (own) => own.field('U').setCondition('inlet', { type: 'waveVelocity' })],
    ['com-2506', 'fusedFiniteVolume', (own) => own.schemes.set('gradSchemes', 'default', fused)],
    [
      'com-2506',
      'fusedFiniteVolume',
      (own) => own.schemes.set('divSchemes', 'div(phi,U)', { type: 'bounded', scheme: fused }),
    ],
  ])('%s, %s', (release, library, change) => {
    const foamCase = channelIn(release)
    change(foamCase)
    expect(added(foamCase)).toContain(`libs ("lib${library}.so");`)
  })
})

test.each(RELEASES.filter((own) => isIn('org-9..', own)))(
  'on %s an old fvOptions stays the home of options, since a new file would switch it off',
  (release) => {
    const files = {
      'system/controlDict': header('controlDict'),
      'constant/fvOptions': `${header('fvOptions')}old { type buoyancyForce; }`,
    }
    const foamCase = openCase('/case', { release, host: memoryHost(files, { cwd: '/case' }) })
    foamCase.options.set('push', {
      type: 'semiImplicitSource',
      volumeMode: 'specific',
      sources: { U: { explicit: [1, 0, 0] } },
    })
    foamCase.options.set('cap', { type: 'limitVelocity', max: 3 })
    expect(foamCase.options.names()).toEqual(['old', 'push', 'cap'])
    expect(foamCase.save()).toEqual(['constant/fvOptions'])
  },
)

describe('a write does not switch off what is there', () => {
  test('the controls of SIMPLE move into a new PIMPLE, which a module would read in their place', () => {
    const foamCase = channelIn('org-12', {
      'system/controlDict': swap(/application +simpleFoam/, 'solver incompressibleFluid'),
    })
    expect(foamCase.solution.setAlgorithm('PIMPLE', { nCorrectors: 2 }).algorithm('PIMPLE')).toEqual({
      consistent: true,
      nCorrectors: 2,
    })
  })

  test('relaxation factors in the oldest layout move into fields and equations', () => {
    const { solution } = channelIn('com-2506', {
      'system/fvSolution': swap(/relaxationFactors[^]*/, 'relaxationFactors { p 0.3; U 0.7; }'),
    })
    expect(solution.setRelaxation({ equations: { k: 0.5 } }).relaxation()).toEqual({
      fields: { p: 0.3 },
      equations: { p: 0.3, U: 0.7, k: 0.5 },
    })
  })
})

test('a condition gets a value to start from where the release wants one', () => {
  const written = (release) => {
    const foamCase = channelIn(release)
    foamCase.field('U').setCondition('outlet', { type: 'pressureInletOutletVelocity' })
    return added(foamCase)
  }
  expect(written('org-14')).toBe('type pressureInletOutletVelocity;')
  expect(written('org-9')).toBe('type pressureInletOutletVelocity; value uniform (2 0 0);')
})

test('a patch that is stitched gets one value, since its faces are not in the mesh', () => {
  const { dir } = openFlow('incompressible', 'org-12')
  const couple = `couple { type nonConformalCyclic; nFaces 0; startFace ${readMesh(dir).faceCount}; }`
  const boundary = read(dir, 'constant/polyMesh/boundary').replace(/\d+\s*\(([^]*)\)/, `($1 ${couple})`)
  fs.writeFileSync(`${dir}/constant/polyMesh/boundary`, boundary)
  const foamCase = openCase(dir, { release: 'org-12' })
  blend(foamCase, { fields: ['U'], schemes: ['linear', 'upwind'], factor: ([x]) => x / 4 })
  expect(added(foamCase)).toMatch(/couple \{ type nonConformalCyclic; value uniform [\d.]+; \}/)
})

describe('blend', () => {
  const blendIn = (foamCase) => blend(foamCase, { fields: ['U'], schemes: ['linear', 'upwind'], factor: 0.5 })
  const onlyAtStart = { executeControl: 'none', writeControl: 'none' }
  const keeper = (name) => ({ type: 'writeObjects', objects: [name], writeControl: 'writeTime' })
  const interpolator = { type: 'surfaceInterpolate' }

  test.each([
    ['com-2006', 'UBlendingFactor', [{ type: 'readFields' }, keeper('UBlendingFactor')]],
    ...['org-8', 'org-9', 'org-10', 'org-11', 'org-13'].map((release) => [
      release,
      'UBlend',
      [{ type: 'readFields', fields: ['UBlend'], ...onlyAtStart }, keeper('UBlend'), interpolator],
    ]),
    [
      'org-14',
      'UBlend',
      [{ type: 'scalarTransport', field: 'UBlend', executeControl: 'none' }, interpolator],
    ],
  ])('%s loads %s, and check agrees', (release, field, objects) => {
    const foamCase = openFlow('incompressible', release)
    foamCase.control.set({ startFrom: 'latestTime' })
    blendIn(foamCase)
    expect(foamCase.save().filter((name) => name.startsWith('0/'))).toEqual([`0/${field}`])
    expect(foamCase.functions.names().map((name) => foamCase.functions.get(name))).toMatchObject(objects)
    expect(checkCase(foamCase.dir, { release })).toEqual([])
  })

  test('org-7 has no way, and says what it has', () => {
    const foamCase = openFlow('incompressible', 'org-7')
    expect(failure(() => blendIn(foamCase)).message).toContain('It has fixedBlended and CoBlended')
    expect(foamCase.diff()).toBe('')
  })
})
