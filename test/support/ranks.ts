// The example case decomposed, for the tests that must run without decomposePar.
import { evaluateFile, foam, memoryHost, readMesh, stringify } from '../../src/entries/index'
import { channelFiles, header } from './foamdict'

const FIELDS = ['U', 'k', 'nut', 'omega', 'p']
const list = (name, className, items) => `${header(name, className)}${items.length}(${items.join(' ')})\n`

/** One rank's polyMesh. It keeps all points, so that faces need no new labels. */
function rankMesh(mesh, rankOf, rank) {
  const { owner, neighbour, faces } = mesh
  const cells = [...mesh.cellVolumes().keys()].filter((cell) => rankOf(cell) === rank)
  const sides = (face) => [rankOf(owner[face]), rankOf(neighbour[face])]
  const internal = [...neighbour.keys()].filter((face) => sides(face).includes(rank))
  const other = (face) => sides(face).find((own) => own !== rank)
  const patches = [
    ...mesh.patches.map(({ name, type, start, size }) => ({
      name,
      text: `type ${type};`,
      own: Array.from({ length: size }, (_, i) => start + i).filter((face) => rankOf(owner[face]) === rank),
    })),
    ...[...new Set(internal.flatMap((face) => other(face) ?? []))].map((far) => ({
      name: `procBoundary${rank}to${far}`,
      text: `type processor; myProcNo ${rank}; neighbProcNo ${far};`,
      own: internal.filter((face) => other(face) === far),
    })),
  ]
  const inside = internal.filter((face) => other(face) === undefined)
  const all = [...inside, ...patches.flatMap(({ own }) => own)]
  const isTurned = (face) => rankOf(owner[face]) !== rank
  const corners = (face) => [...faces.values.subarray(4 * face, 4 * face + 4)]
  let start = inside.length
  const boundary = patches.map(
    ({ name, text, own }) =>
      `${name} { ${text} nFaces ${own.length}; startFace ${(start += own.length) - own.length}; }`,
  )
  const labels = {
    owner: all.map((face) => cells.indexOf((isTurned(face) ? neighbour : owner)[face])),
    neighbour: inside.map((face) => cells.indexOf(neighbour[face])),
    cellProcAddressing: cells,
    faceProcAddressing: all.map((face) => (isTurned(face) ? -1 : 1) * (face + 1)),
    pointProcAddressing: Array.from({ length: mesh.pointCount }, (_, i) => i),
  }
  const files = {
    boundary: list('boundary', 'polyBoundaryMesh', boundary),
    faces: list(
      'faces',
      'faceList',
      all.map((face) => `4(${(isTurned(face) ? corners(face).reverse() : corners(face)).join(' ')})`),
    ),
    ...Object.fromEntries(
      Object.entries(labels).map(([name, items]) => [name, list(name, 'labelList', items)]),
    ),
  }
  return { files, between: patches.slice(mesh.patches.length).map(({ name }) => name) }
}

/** A field as OpenFOAM writes it for a rank: no macro, and an entry for every patch. */
function rankField(field, name, between) {
  const at = (path) => field.getDictionary(`boundaryField/${path}`)
  const value = foam`uniform ${field.get('internalField')[1]}`
  const boundaryField = {
    ...Object.fromEntries(['inlet', 'outlet', 'walls'].map((patch) => [patch, at(patch)])),
    sides: { type: 'empty' },
    ...Object.fromEntries(between.map((patch) => [patch, { type: 'processor', value }])),
  }
  const dimensions = foam`[${foam([field.getDimensions('dimensions').join(' ')])}]`
  return stringify({ dimensions, internalField: value, boundaryField }, { header: { object: name } })
}

/** Ranks' files as the collated handler stores them. */
function collated(files, ranks) {
  const names = Object.keys(files).filter((name) => name.startsWith('processor0/'))
  const block = (name, rank) => {
    const text = files[name.replace('0', rank)]
    const own = rank === 0 ? text : text.slice(text.indexOf('}') + 1)
    return `// Processor${rank}\n${own.length}\n(${own})\n`
  }
  const whole = (name) =>
    header('x', 'decomposedBlockData').replace('ascii', 'binary') +
    Array.from({ length: ranks }, (_, rank) => block(name, rank)).join('')
  return Object.fromEntries(
    names.map((name) => [name.replace('processor0', `processors${ranks}`), whole(name)]),
  )
}

/** The files of the ranks of the channel, with its first fields at each of some times. Cells are dealt out in stripes. */
export function rankFiles({ ranks = 3, times = ['0'], handler = 'uncollated' } = {}) {
  const plain = channelFiles()
  const host = memoryHost(plain)
  const mesh = readMesh('/', { host })
  const rankOf = (cell) => ranks - 1 - ((cell >> 1) % ranks)
  const fields = FIELDS.map((name) => [name, evaluateFile(`/0/${name}`, { host })])
  const files = {}
  for (let rank = 0; rank < ranks; rank++) {
    const own = rankMesh(mesh, rankOf, rank)
    for (const [name, text] of Object.entries({ ...own.files, points: plain['constant/polyMesh/points'] }))
      files[`processor${rank}/constant/polyMesh/${name}`] = text
    for (const time of times)
      for (const [name, field] of fields)
        files[`processor${rank}/${time}/${name}`] = rankField(field, name, own.between)
  }
  return handler === 'collated' ? collated(files, ranks) : files
}

/** The change to the channel that makes its solver go on from its last results. */
export const RESTART = {
  'system/controlDict': (text) => text.replace('startFrom       startTime', 'startFrom       latestTime'),
}
