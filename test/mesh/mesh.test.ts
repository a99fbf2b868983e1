import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { FoamError, memoryHost, readMesh } from '../../src/entries/index'
import { errorOf, header } from '../fields/support'
import { runs, tokenSoup } from '../support/arbitraries'
import { channelFiles } from '../support/foamdict'

const POLY = 'constant/polyMesh'
const channel = (changes?, options?) =>
  readMesh('/case', { host: memoryHost(channelFiles(changes), { cwd: '/case' }), ...options })
const sum = (values) => values.reduce((a, b) => a + b, 0)

test('the example channel', () => {
  const mesh = channel()
  expect([mesh.cellCount, mesh.pointCount, mesh.faceCount, mesh.internalFaceCount]).toEqual([
    160, 378, 668, 292,
  ])
  expect(mesh.patches.map(({ name, size, groups }) => [name, size, groups])).toEqual([
    ['inlet', 8, []],
    ['outlet', 8, []],
    ['walls', 40, ['wall']],
    ['sides', 320, ['empty']],
  ])
  expect([mesh.cellZones[0].name, mesh.cellZones[0].labels.length, mesh.faceZones]).toEqual(['core', 160, []])
  expect(sum(mesh.cellVolumes())).toBeCloseTo(0.5, 12)
})

test('volumes keep their digits far from the origin', () => {
  const moved = (text) =>
    text.replace(/\((\S+) (\S+) (\S+)\)/g, (_, x, y, z) => `(${5e5 + Number(x)} ${4e6 + Number(y)} ${z})`)
  for (const volume of channel({ [`${POLY}/points`]: moved }).cellVolumes())
    expect(volume / 0.003125).toBeCloseTo(1, 7)
})

test('a linear field interpolates exactly', () => {
  const mesh = channel()
  const [found, centres] = [mesh.interpolate(mesh.cellCentres()), mesh.faceCentres()]
  for (let i = 0; i < 3 * mesh.internalFaceCount; i++) expect(found[i]).toBeCloseTo(centres[i], 12)
})

test('a region, and points that have moved', () => {
  const files = channelFiles()
  const region = Object.fromEntries(
    Object.entries(files).flatMap(([name, text]) =>
      name.startsWith(POLY) ? [[name.replace('constant', 'constant/air'), text]] : [],
    ),
  )
  const moved = {
    ...region,
    '2/air/polyMesh/points': files[`${POLY}/points`].replaceAll(' 0.1)', ' 0.2)'),
    '3/air/U': '',
  }
  const volume = (time) => sum(channel(moved, { region: 'air', time }).cellVolumes()).toFixed(9)
  expect([volume(undefined), volume(2), volume('latest')]).toEqual([
    '0.500000000',
    '1.000000000',
    '1.000000000',
  ])
})

test('a tetrahedron as old releases wrote it', () => {
  const files = {
    [`${POLY}/points`]: `${header('vectorField')}((0 0 0) (1 0 0) (0 1 0) (0 0 1))`,
    [`${POLY}/faces`]: `${header('faceList')}4(3(0 2 1) (0 1 3) 3\n(0 3 2) 3(1 2 3))`,
    [`${POLY}/owner`]: `${header('labelList')}4{0}`,
    [`${POLY}/neighbour`]: `${header('labelList')}4(-1 -1 -1 -1)`,
    [`${POLY}/boundary`]: `${header('polyBoundaryMesh')}1(all\n\n{ type wall; physicalType wall; nFaces 4; startFace 0; })`,
  }
  const mesh = readMesh('/case', { host: memoryHost(files, { cwd: '/case' }) })
  expect([mesh.cellVolumes()[0], ...mesh.cellCentres()]).toEqual(
    [1 / 6, 0.25, 0.25, 0.25].map((x) => expect.closeTo(x, 14)),
  )
})

describe('a broken mesh', () => {
  test.each([
    [
      'faces',
      (text) => text.replace(/4\(\d+/, '4(9999'),
      /faces:\d+:3 Expected a point from 0 to 377, but label 0 is 9999/,
    ],
    ['owner', (text) => text.replace('(\n0\n', '(\n2000000000\n'), /owner:\d+:1 Expected a cell from 0/],
    [
      'owner',
      (text) => text.replace('668\n(\n0\n', '667\n(\n'),
      /owner:\d+:1 Expected an owner for each of 668 faces, but found 667/,
    ],
    ['points', (text) => text.slice(0, 2000), /points:\d+:\d+ .*378/],
    [
      'boundary',
      (text) => text.replace('292', '291'),
      /boundary:\d+:\d+ Expected inlet to start at face 292, but found 291/,
    ],
    ['neighbour', null, /neighbour/],
  ])('%s %#', (name, change, expected) =>
    expect(errorOf(() => channel({ [`${POLY}/${name}`]: change }))).toMatch(expected),
  )
})

test('a garbled mesh is read, or gives a FoamError', () => {
  const law = (name, at, length, inserted) => {
    const garble = (text) =>
      `${text.slice(0, at % text.length)}${inserted}${text.slice((at % text.length) + length)} `
    try {
      const mesh = channel({ [`${POLY}/${name}`]: garble })
      expect([mesh.cellVolumes().length, mesh.cellCentres().length / 3]).toEqual([
        mesh.cellCount,
        mesh.cellCount,
      ])
      expect(mesh.cellZones.flatMap(({ labels }) => [...labels]).every((cell) => cell < mesh.cellCount)).toBe(
        true,
      )
    } catch (error) {
      if (!(error instanceof FoamError)) throw error
    }
  }
  const names = fc.constantFrom('points', 'faces', 'owner', 'neighbour', 'boundary', 'cellZones')
  fc.assert(
    fc.property(
      names,
      fc.nat(20_000),
      fc.constantFrom(0, 1, 7, 1e6),
      fc.oneof(fc.constantFrom('', '-', '9', '{', '1e9'), tokenSoup),
      law,
    ),
    runs(300),
  )
})
