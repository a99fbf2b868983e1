// Fields and meshes that Debian's OpenFOAM made, and OpenFOAM on those that foamdict made.
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { readDecomposedField, readField, readMesh, readTable, writeField } from '../../src/entries/index'
import { fixture } from '../support/fixtures'
import { copyChannel, foamdict, header } from '../support/foamdict'
import { describeWith, runFoam } from '../support/programs'

const control = (changes) => ({
  'system/controlDict': (text) => `${text}\nendTime 3; writeInterval 3; writePrecision 17; ${changes}`,
})
const blocks = (text) => ({
  'system/blockMeshDict': `${header('blockMeshDict')}${text}`,
  'constant/polyMesh': null,
  '0/': null,
})
const WARPED = fixture('dictionaries/warped-block')
const decomposition = (method) => ({
  'system/decomposeParDict': `${header('decomposeParDict')}numberOfSubdomains 4; method ${method}; simpleCoeffs { n (2 2 1); delta 0.001; } manualCoeffs { dataFile "ranks"; }`,
})
const farthest = (a, b) =>
  a.length === b.length && a.length > 0
    ? a.reduce((most, x, i) => Math.max(most, Math.abs(x - b[i])), 0)
    : NaN

function expectSameGeometry(cwd) {
  fs.mkdirSync(`${cwd}/0`, { recursive: true })
  for (const func of ['writeCellCentres', 'writeCellVolumes']) runFoam('postProcess', ['-func', func], cwd)
  const mesh = readMesh(cwd)
  const [centres, volumes] = ['C', 'V'].map((name) => readField(`${cwd}/0/${name}`))
  expect(farthest(mesh.cellCentres(), centres.internal.values)).toBeLessThan(1e-10)
  expect(farthest(mesh.cellVolumes(), volumes.internal.values)).toBeLessThan(1e-12)
  expect(
    farthest(mesh.faceCentres().subarray(3 * mesh.internalFaceCount), centres.boundary.walls.value.values),
  ).toBeLessThan(1e-10)
  return mesh
}

describeWith(['blockMesh', 'simpleFoam', 'decomposePar'], 'with OpenFOAM v1912', () => {
  test.each(['writeFormat ascii;', 'writeFormat binary;', 'writeCompression on;'])(
    'the geometry of a warped, graded mesh, with %s',
    (format) => {
      const cwd = copyChannel({ ...control(format), ...blocks(WARPED) })
      runFoam('blockMesh', [], cwd)
      expect(expectSameGeometry(cwd).cellZones[0].labels).toEqual(
        Int32Array.from({ length: 210 }, (_, i) => i),
      )
    },
  )

  test('the geometry of polyhedra', () => {
    const cwd = copyChannel({ ...control(''), ...blocks(WARPED.replace(' all ', ' ')) })
    runFoam('blockMesh', [], cwd)
    runFoam('polyDualMesh', ['60', '-overwrite', '-splitAllFaces'], cwd)
    const { faces } = expectSameGeometry(cwd)
    expect(faces.values.length).not.toBe(4 * (faces.offsets.length - 1))
  })

  test('face areas and interpolation give the flux that a solver makes', () => {
    const cwd = copyChannel({
      ...control(
        'stopAt writeNow; functions { w { type writeObjects; libs ("libutilityFunctionObjects.so"); objects (phi); } }',
      ),
      'system/blockMeshDict': (text) =>
        text
          .replace('(1 1 1)', '(5 0.4 1)')
          .replace('($length $top    0)', '(6 1 0)')
          .replace('($length $top    0.1)', '(6 1 0.1)'),
    })
    runFoam('blockMesh', [], cwd)
    const mesh = readMesh(cwd)
    writeField(`${cwd}/0/U`, {
      ...readField(`${cwd}/0/U`),
      internal: mesh.cellCentres().map((x, i) => (i % 3 === 2 ? 0 : Math.sin(3 * x))),
    })
    runFoam('simpleFoam', ['-postProcess', '-func', 'writeObjects(phi)'], cwd)
    const [faces, areas] = [mesh.interpolate(readField(`${cwd}/0/U`)), mesh.faceAreas()]
    const flux = Array.from(mesh.neighbour, (_, face) =>
      [0, 1, 2].reduce((sum, i) => sum + faces[3 * face + i] * areas[3 * face + i], 0),
    )
    expect(farthest(flux, readField(`${cwd}/0/phi`).internal.values)).toBeLessThan(1e-14)
  })

  test.each([
    ['uncollated', 'ascii', 'simple'],
    ['uncollated', 'binary', 'manual'],
    ['collated', 'ascii', 'manual'],
    ['collated', 'binary', 'simple'],
  ])('a decomposed field is the whole one: %s, %s, %s', (handler, format, method) => {
    const ranks = `${header('ranks', 'labelList')}160(${Array.from({ length: 160 }, (_, i) => (i * i + (i >> 3)) % 4).join(' ')})`
    const cwd = copyChannel({
      ...control(`writeFormat ${format};`),
      ...decomposition(method),
      'constant/ranks': ranks,
    })
    runFoam('simpleFoam', [], cwd)
    const { points, patches, faces } = readMesh(cwd)
    const onWalls = [...new Set(faces.values.subarray(4 * patches[2].start, 4 * patches[3].start))].flatMap(
      (i) => [...points.subarray(3 * i, 3 * i + 3)],
    )
    const boundary = {
      '".*"': { type: 'calculated' },
      sides: { type: 'empty' },
      walls: { type: 'fixedValue', value: Float64Array.from(onWalls) },
    }
    writeField(`${cwd}/3/x`, {
      geometry: 'point',
      type: 'vector',
      dimensions: [0, 1],
      internal: points,
      boundary,
    })
    runFoam('decomposePar', ['-latestTime', '-fileHandler', handler], cwd)
    for (const name of ['U', 'p', 'nut', 'phi', 'x']) {
      const [whole, gathered] = [readField(`${cwd}/3/${name}`), readDecomposedField(cwd, name)]
      expect(gathered.internal, name).toEqual(whole.internal)
      expect(gathered.boundary.walls, name).toEqual(whole.boundary.walls)
    }
    const part = readMesh(cwd, { rank: 1 })
    expect(readDecomposedField(cwd, 'p', { rank: 1, time: 3 }).internal.values).toHaveLength(part.cellCount)
  })

  test.each([{}, { format: 'binary' }, { gzip: true }, { format: 'binary', gzip: true }])(
    'a solver goes on from fields written with %j',
    (options) => {
      const result = (rewrite) => {
        const cwd = copyChannel(control('startFrom latestTime;'))
        runFoam('simpleFoam', [], cwd)
        if (rewrite)
          for (const name of ['U', 'p', 'k', 'omega', 'nut', 'phi'])
            writeField(`${cwd}/3/${name}`, readField(`${cwd}/3/${name}`), options)
        fs.appendFileSync(`${cwd}/system/controlDict`, 'endTime 6;')
        runFoam('simpleFoam', [], cwd)
        return readField(`${cwd}/6/U`).internal.values
      }
      expect(result(true)).toEqual(result(false))
    },
  )

  test('a converted case runs to the same result, and converts back', () => {
    const [plain, cwd] = [copyChannel(control('')), copyChannel(control(''))]
    expect(foamdict(['convert', '.', '--format', 'binary', '--gzip'], { cwd })).toMatchObject({
      status: 0,
      stderr: '',
    })
    expect(fs.readdirSync(path.join(cwd, 'constant/polyMesh'))).toContain('faces.gz')
    for (const folder of [plain, cwd]) runFoam('simpleFoam', [], folder)
    expect(readField(`${cwd}/3/U`).internal).toEqual(readField(`${plain}/3/U`).internal)
    expect(foamdict(['convert', '.', '--format', 'ascii', '--no-gzip'], { cwd }).status).toBe(0)
    expect(readMesh(cwd).faces).toEqual(readMesh(plain).faces)
    expect(runFoam('checkMesh', [], cwd)).toContain('Mesh OK')
  })

  test('the tables of a run', () => {
    const forces = 'libs ("libforces.so"); patches (walls); rho rhoInf; rhoInf 1; CofR (0 0 0);'
    const cwd = copyChannel(
      control(`functions {
      f { type forces; ${forces} }
      c { type forceCoeffs; ${forces} liftDir (0 1 0); dragDir (1 0 0); pitchAxis (0 0 1); magUInf 1; lRef 1; Aref 1; }
      at { type probes; libs ("libsampling.so"); fields (U); probeLocations ((1 0.01 0.05) (2.1 0.01 0.05)); }
      mean { type volFieldValue; libs ("libfieldFunctionObjects.so"); fields (U p); operation volAverage; writeFields no; }
      residuals { type solverInfo; libs ("libutilityFunctionObjects.so"); fields (p); } }`),
    )
    runFoam('simpleFoam', [], cwd)
    const table = (name) => readTable(`${cwd}/postProcessing/${name}`)
    expect(table('c/coefficient.dat').column('Cd')[2]).toBeCloseTo(
      2 * table('f/force.dat').column('total_x')[2],
      10,
    )
    expect(table('at/U').names).toEqual(['Time', '0_x', '0_y', '0_z', '1_x', '1_y', '1_z'])
    expect(table('mean').column('volAverage(U)_x')[2]).toBeCloseTo(2, 1)
    expect([[...table('residuals').time], table('residuals').text('p_solver')[0]]).toEqual([
      [1, 2, 3],
      'GAMG',
    ])
  })
})

describeWith(['topoSet', 'foamFormatConvert'], 'zones that OpenFOAM v1912 made', () => {
  test.each(['ascii', 'binary'])('faces with their flips, and points, in %s', (format) => {
    const box = 'source boxToFace; box (0.99 -1 -1) (1.01 1 1);'
    const cwd = copyChannel({
      ...control(`writeFormat ${format};`),
      'system/topoSetDict': `${header('topoSetDict')}actions (
        { name faces; type faceSet; action new; ${box} }
        { name cut; type faceZoneSet; action new; source setAndNormalToFaceZone; faceSet faces; normal (-1 0 0); }
        { name points; type pointSet; action new; source faceToPoint; set faces; option all; }
        { name rim; type pointZoneSet; action new; source setToPointZone; set points; } );`,
    })
    runFoam('topoSet', [], cwd)
    runFoam('foamFormatConvert', ['-constant'], cwd)
    const mesh = readMesh(cwd)
    const [[cut], [rim]] = [mesh.faceZones, mesh.pointZones]
    expect(Array.from(cut.labels, (face) => mesh.faceCentres()[3 * face].toFixed(9))).toEqual(
      Array(8).fill('1.000000000'),
    )
    expect([...cut.flipMap]).toEqual(Array(8).fill(1))
    expect(Array.from(rim.labels, (point) => mesh.points[3 * point])).toEqual(Array(18).fill(1))
  })
})
