import fc from 'fast-check'
import { expect, test } from 'vitest'
import { memoryStore } from '../../src/bulk/store'
import { readSurface } from '../../src/mesh/surface'
import { asciiStl, octahedronFacets } from '../support/surfaces'

function binaryStl(facets) {
  const bytes = Buffer.alloc(84 + 50 * facets.length)
  // Some exporters start the binary form with the ascii one's word.
  bytes.write('solid exported')
  bytes.writeUInt32LE(facets.length, 80)
  facets.forEach((corners, i) =>
    corners.flat().forEach((value, j) => bytes.writeFloatLE(value, 96 + 50 * i + 4 * j)),
  )
  return bytes
}

const obj = (facets) =>
  `# A body\ng body\n${facets
    .flat()
    .map((corner) => `v ${corner.join(' ')}\n`)
    .join('')}${facets.map((_, i) => `f ${3 * i + 1}/1 ${3 * i + 2}//1 ${3 * i + 3}\n`).join('')}`

const read = (name, content) => readSurface(name, memoryStore(new Uint8Array(Buffer.from(content))))
const FORMS = [
  ['ascii STL', 'a.stl', asciiStl],
  [
    'STL in capitals, with CRLF',
    'A.STL',
    (facets) => asciiStl(facets).toUpperCase().replaceAll('\n', '\r\n'),
  ],
  ['binary STL', 'a.stl', binaryStl],
  ['OBJ', 'a.obj', obj],
]

test.each(FORMS)('%s gives back any triangles', (_, name, write) => {
  const number = fc
    .tuple(fc.integer({ min: -99999, max: 99999 }), fc.integer({ min: -12, max: 22 }))
    .map(([digits, power]) => Number(`${digits}e${power}`))
  const three = (one) => fc.tuple(one, one, one)
  fc.assert(
    fc.property(fc.array(three(three(number)), { minLength: 1, maxLength: 5 }), (facets) => {
      const given = facets.flat(2)
      const { corners } = read(name, write(facets))
      expect(corners).toHaveLength(given.length)
      given.forEach((value, i) =>
        expect(Math.abs(corners[i] - value)).toBeLessThanOrEqual(2e-7 * Math.abs(value)),
      )
    }),
  )
})

test.each(FORMS)('%s is closed until any facet is taken out', (_, name, write) => {
  const facets = octahedronFacets(0.5)
  expect(read(name, write(facets)).isClosed).toBe(true)
  for (const lost of facets)
    expect(read(name, write(facets.filter((own) => own !== lost))).isClosed).toBe(false)
})

test('solids and groups are regions', () => {
  const facets = octahedronFacets(1)
  expect(read('a.stl', asciiStl(facets, 'hull') + asciiStl(facets, 'deck')).regions).toEqual(['hull', 'deck'])
  expect(read('a.obj', obj(facets)).regions).toEqual(['body'])
})

test.each([
  ['another format', 'a.vtk', 'solid'],
  ['an empty file', 'a.stl', ''],
  ['a binary file that is cut short', 'a.stl', binaryStl(octahedronFacets(1)).subarray(0, 300)],
  ['a face with a vertex that is not there', 'a.obj', 'v 0 0 0\nf 1 2 3\n'],
])('%s gives no surface', (_, name, content) => {
  expect(read(name, content)).toBeUndefined()
})
