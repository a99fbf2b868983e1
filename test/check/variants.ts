// Other sound cases than the example, on its mesh.
import { initCase, openCase } from '../../src/entries/case'
import { memoryHost } from '../../src/host/memory'
import { fixtureFolder } from '../support/fixtures'
import { changed, channelFiles } from '../support/foamdict'
import { octahedron } from '../support/surfaces'
import { all, header, swap } from './support'

/** The changes that turn the example into one of `fixtures/cases`, with further changes to that. */
function variant(folder) {
  const own = fixtureFolder(`cases/${folder}`)
  const others = Object.keys(channelFiles()).filter((name) => !own[name] && !name.includes('polyMesh'))
  return (changes = {}) => ({
    ...Object.fromEntries(others.map((name) => [name, null])),
    ...changed(own, changes),
  })
}

export const laminar = variant('laminar')
export const compressible = variant('compressible')
export const twoPhase = variant('two-phase')

/** Before blockMesh has run, and with no fields yet: blockMeshDict is all that there is to judge. */
export const unmeshed = (change) => ({
  '0/': null,
  'constant/polyMesh': null,
  Allrun: 'blockMesh',
  'system/blockMeshDict': change,
})

/** The same, with a second block downstream of the first, which has some numbers of cells. */
export const twoBlocks = (cells, change = (text) => text) =>
  unmeshed(
    all(
      swap('0.1)\n);', '0.1)\n    (9 $bottom 0) (9 $top 0) (9 $bottom 0.1) (9 $top 0.1)\n);'),
      swap('(1 1 1)', `(1 1 1)\n    hex (1 8 9 2 5 10 11 6) ${cells} simpleGrading (1 1 1)`),
      swap('(1 2 6 5)', '(8 9 11 10)'),
      swap('(3 7 6 2)', '(3 7 6 2) (1 8 10 5) (2 6 11 9)'),
      change,
    ),
  )

/** The first fields again, as the results of a later time. */
export const resultsAt = (time) =>
  Object.fromEntries(
    Object.entries(channelFiles())
      .filter(([name]) => name.startsWith('0/'))
      .map(([name, text]) => [name.replace('0', time), text]),
  )

const starters = new Map()

/** The case that `init` writes for an application, before it is meshed, with some changes. */
export function started(application, changes = {}, release = 'com-1912') {
  const key = `${application} ${release}`
  if (!starters.has(key)) {
    const host = memoryHost({}, { cwd: '/' })
    const names = initCase('/case', application, { release, host }).save()
    const text = (name) => new TextDecoder().decode(host.readFile(`/case/${name}`))
    starters.set(key, Object.fromEntries(names.map((name) => [name, text(name)])))
  }
  const none = Object.fromEntries(Object.keys(channelFiles()).map((name) => [name, null]))
  return { release, ...none, ...changed(starters.get(key), changes) }
}

/** The example with a snappyHexMeshDict, and the surface of a body in the channel. `settings` go to the file's view. */
export function snapped(settings = {}, changes = {}) {
  const host = memoryHost({ '/case/system/controlDict': '' })
  const foamCase = openCase('/case', { release: 'com-2506', host })
  const castellatedMeshControls = {
    locationInMesh: [4, 0.3, 0.05],
    refinementSurfaces: { body: { level: [1, 2] } },
  }
  const view = foamCase.view('snappyHexMeshDict')
  view
    .set({ geometry: { 'body.stl': { type: 'triSurfaceMesh', name: 'body' } }, castellatedMeshControls })
    .set(settings)
  const files = {
    [view.file]: String(foamCase.document(view.file)),
    'constant/triSurface/body.stl': octahedron(0.2),
  }
  return changed(files, changes)
}

/** A file of the example that has these entries. */
export const withFile = (name, entries) => ({ [name]: `${header(name.split('/').at(-1))}${entries}\n` })

/** On its own blocks, for v1912 unless the changes name a release. */
export const bubbles = (changes = {}) => ({
  release: 'com-1912',
  ...variant('bubbles')(changes),
  'constant/polyMesh': null,
})

/** A cloud of parcels from a list of points, in the flow of the example. `model` has more keys of its injection. */
export const seeded = (points?, model = '') => ({
  application: 'icoUncoupledKinematicParcelFoam',
  release: 'com-2506',
  'constant/transportProperties': (text) => `${text}rhoInf 1.2;`,
  'constant/g': fixtureFolder('cases/two-phase')['constant/g'],
  ...(points && { 'constant/seeds': `${header('seeds', 'vectorField')}(${points})` }),
  ...withFile(
    'constant/kinematicCloudProperties',
    `solution { active yes; coupled no; transient yes; cellValueSourceCorrection no;
      interpolationSchemes { rho cell; U cell; mu cell; } integrationSchemes { U Euler; } }
    constantProperties { rho0 2600; }
    subModels { patchInteractionModel none; dispersionModel none; surfaceFilmModel none; stochasticCollisionModel none;
      injectionModels { sand { type manualInjection; positionsFile "seeds"; ${model} } } }`,
  ),
})
