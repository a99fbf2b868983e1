import { gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { FoamError, memoryHost, readTable } from '../../src/entries/index'
import { runs } from '../support/arbitraries'
import { fixture } from '../support/fixtures'
import { errorOf, header } from './support'

const read = (content, name = 't.dat', others = {}) =>
  readTable(name, { host: memoryHost({ [name]: content, ...others }, { cwd: '/case' }) })
const sample = (name) => read(fixture(`tables/${name}`), name)
const numbers = (table, name) => [...table.column(name)]
const codes = ({ diagnostics }) => diagnostics.map(({ code, line }) => `${code} ${line}`)
const xyz = (...names) => names.flatMap((name) => ['x', 'y', 'z'].map((axis) => `${name}_${axis}`))

describe('names', () => {
  test.each([
    ['# Time\t(total_x total_y total_z)\tvolume\n1\t(3 0 0)\t2', [...xyz('total'), 'volume']],
    [
      '# Time\tsum(U)\tsum(grad(p))\tsum(p)\n1\t(1 2 3)\t(4 5 6)\t7',
      [...xyz('sum(U)', 'sum(grad(p))'), 'sum(p)'],
    ],
    ['# Time forces(pressure viscous)\n1\t((2 0 0) (1 0 0))', xyz('forces_pressure', 'forces_viscous')],
    ['# Time\tforces(pressure, viscous)\n1\t(((2 0 0) (1 0 0)))', xyz('forces_pressure', 'forces_viscous')],
    ['# Time\tforces(pressure,viscous)\n1\t((2,0,0),(1,0,0))', xyz('forces_pressure', 'forces_viscous')],
    ['# Time\tf(0)(pressure viscous)\n1\t((2 0 0) (1 0 0))', xyz('f(0)_pressure', 'f(0)_viscous')],
    ['# Time\tf(0)[pressure,viscous]\n1\t((2 0 0) (1 0 0))', xyz('f(0)_pressure', 'f(0)_viscous')],
    ['# Time\tmax(div(phi,U))\tCl(f)\n1\t2\t3', ['max(div(phi,U))', 'Cl(f)']],
    ['# Time  # Local  # Global\n1 2\t3', ['Local', 'Global']],
    ['# Time\tpatch\tQ [W]\tq [W/m^2]\n1\tlid\t2\t3', ['patch', 'Q [W]', 'q [W/m^2]']],
    ['# Time\tNet mass flux [kg/s]\tpiston speed\n1\t2\t3', ['Net mass flux [kg/s]', 'piston speed']],
    ['# Time\tCd(per bin)\n1 2 3', ['Cd_0', 'Cd_1']],
    ['# Field extents\n# Time\tU_lid\n1 (0 0 0) (1 1 1)', xyz('U_lid_min', 'U_lid_max')],
    ['# Time\tmax(p)\tcell\tmax(k)\tcell\n1\t2\t3\t4\t5', ['max(p)', 'cell', 'max(k)', 'cell_2']],
    ['# Probe 0 (0 0 0)\n# Probe 0 1\n# Time\n1 (1 2 3) (4 5 6)', xyz('0', '1')],
    ['# Probe 0 (0 0 0)\n# Time 0 1\n1 2 3', ['0', '1']],
    ['# x 0.1 0.2\n# y 0 0\n# z 0 0\n# Time\n1 2 3', ['0', '1']],
    ['# z co-ords :\t0.3\n# Time\t0:(total_x total_y total_z)\n1\t(1 2 3)', xyz('0:_total')],
    ['# Location 0\n# Time hB hL\n1 2 3', ['hB', 'hL']],
    ['# Location 0 1\n# Time hB hL hB hL\n1 2 3 4 5', ['0_hB', '0_hL', '1_hB', '1_hL']],
    ['# Point 0\n# Time Force Moment\n# x y z x y z\n1 1 2 3 4 5 6', xyz('Force', 'Moment')],
    ['# Time a b\n# (s) (m) (m)\n# -------\n1 2 3', ['a', 'b']],
    ['# Time a b\n# 0 7 8\n1 2 3', ['a', 'b']],
    ['Time a b\n1 2 3', ['a', 'b']],
    ['A title\n\n"Time";"a; b";c\n1;2;3', ['a; b', 'c']],
  ])('%j', (text, names) => {
    const table = read(`${text}\n`)
    expect([table.names, [...table.time], codes(table)]).toEqual([['Time', ...names], [1], []])
  })

  test('a column is found without its unit or its place, and by its position', () => {
    const table = read('# Time\tQ [W]\n1\t2\n')
    expect(['Q [W]', 'Q', '1'].map((name) => numbers(table, name))).toEqual([[2], [2], [2]])
    expect(errorOf(() => table.column('time'))).toContain('Did you mean Time?')
    expect(numbers(read('# Location 0 1\n# Time hB hL hB hL\n1 2 3 4 5\n'), 'hL')).toEqual([3])
    expect(errorOf(() => read('# Time 0 1\n1 2 3\n').column('2'))).toContain('There is no column 2.')
  })

  test('names that were cut to the same text', () => {
    const table = sample('line.xy')
    expect(table.names).toEqual(['x', 'wallShearS...', 'wallShearS..._2', 'wallShearS..._3'])
    expect(table.names.map((name) => numbers(table, name)[1])).toEqual([0.2, 4, 5, 6])
    expect(read('# x mag(wall... mag(wall...\n1 2 3\n').names).toEqual(['x', 'mag(wall...', 'mag(wall..._2'])
  })

  test('a header in free form names what it can', () => {
    const own = sample('own.dat')
    expect([own.names, numbers(own, 'b'), own.notes]).toEqual([
      ['Time [s]', 'a', 'b'],
      [2, 4],
      ['Position of a marker'],
    ])
    const prose = read('# Where the marker is\n0 1 2\n')
    expect([prose.names, prose.notes, codes(prose)]).toEqual([
      ['0', '1', '2'],
      ['Where the marker is'],
      ['unnamed-columns 1'],
    ])
  })
})

describe('rows', () => {
  test('fieldMinMax has a row for each field', () => {
    const table = sample('fieldMinMax.dat')
    expect(table.text('field')).toEqual(['mag(U)', 'p', 'mag(U)', 'p'])
    expect(numbers(table, 'location(min)_x')).toEqual([0.05, 0.85, 0.05, 0.25])
    const mixed = sample('component-mode.dat')
    expect(numbers(mixed, 'min_y')).toEqual([-0.3789447, NaN, -0.2458575, NaN])
    expect(numbers(mixed, 'max')).toEqual([NaN, 298, NaN, 298])
    expect(numbers(mixed, 'location(max)_y')).toEqual([0.125, 0, 0.125, 0])
  })

  test('one N/A stands for a whole vector', () => {
    expect(numbers(sample('residuals.dat'), 'Uy')).toEqual([NaN, 1, 0.3])
    const skipped = read('# Time Ux Uy Uz p k\n1 N/A 0.5 N/A\n2 1 2 3 4 5\n')
    expect(['Uz', 'p', 'k'].map((name) => numbers(skipped, name)[0])).toEqual([NaN, 0.5, NaN])
    const bracketed = read('# Time sum(U) sum(p)\n1 N/A 7\n2 (1 2 3) 8\n')
    expect(bracketed.names).toEqual(['Time', ...xyz('sum(U)'), 'sum(p)'])
    expect([numbers(bracketed, 'sum(U)_z'), numbers(bracketed, 'sum(p)')]).toEqual([
      [NaN, 3],
      [7, 8],
    ])
  })

  test('a new header names the rows below it, and other comments do not', () => {
    const table = read('# Time p\n1 5\n#====\n# Time k p\n2 6 7\n# Time = 3\n3 8 9\n#====\n# Time k\n4 1\n')
    expect(numbers(table, 'p')).toEqual([5, 7, 9, NaN])
    expect(numbers(table, 'k')).toEqual([NaN, 6, 8, 1])
  })

  test('a last line that has not ended is left out, and that is said', () => {
    const table = read('# Time a\n1 2\n2 3.1')
    expect([[...table.time], codes(table)]).toEqual([[1], ['unfinished-line 3']])
    expect(codes(read('# Time a\n1 2\n\0\0\0'))).toEqual(['unfinished-line 3'])
  })

  test('before the first row there are names alone', () => {
    expect(read('# Forces\n# Time a b\n')).toMatchObject({ names: ['Time', 'a', 'b'], notes: ['Forces'] })
    expect(read('x,p\n', 'line.csv').names).toEqual(['x', 'p'])
    expect(read('').names).toEqual([])
  })

  test.each([
    ['# Time a b\n1 2 3\n2 3\n', 't.dat:3:1 Expected 3 values, as the header names, but found 2.'],
    ['# Time a b\n1 2\n2 3 4\n', 't.dat:2:1 Expected 3 values, as the header names, but found 2.'],
    ['1 2\n2 3 4\n', 't.dat:2:1 Expected 2 values, as in the first row, but found 3.'],
    ['# Time a\n1 2\noops 3\n', 't.dat:3:1 Expected a row that starts with a number, but found oops.'],
    ['# Time a\noops 3\n1 2\n', 't.dat:2:1 Expected a row that starts with a number, but found oops.'],
    ['x,p\nn/a,3\n1,2\n', 't.dat:2:1 Expected a row that starts with a number, but found n/a,3.'],
    ['Time;a\n0,5;1,5\n', 't.dat:2:1 The file is no table: its numbers have a decimal comma.'],
    ['# Time\ta\n0,5\t1,5\n', 't.dat:2:1 The file is no table: its numbers have a decimal comma.'],
  ])('%j is an error', (text, error) => expect(errorOf(() => read(text))).toBe(error))

  test('every number comes back, however the file was saved', () => {
    const cell = fc.double({ noNaN: true, noDefaultInfinity: true }).map((x) => x + 0)
    const rows = fc.array(fc.tuple(cell, cell, cell), { minLength: 1 })
    const saved = fc.constantFrom(
      (text) => text,
      (text) => `\uFEFF${text}`,
      (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
      (text) => gzipSync(text),
    )
    const [between, end] = [
      fc.constantFrom(' ', '\t', ' \t', ',', ', ', ';'),
      fc.constantFrom('\n', '\r\n', '\r'),
    ]
    fc.assert(
      fc.property(rows, between, end, fc.constantFrom('# ', ''), saved, (rows, between, end, mark, save) => {
        const lines = [[`${mark}Time`, 'a', 'b'], ...rows].map((row) => row.join(between) + end)
        const table = read(save(lines.join('')))
        expect(['Time', 'a', 'b'].map((name) => numbers(table, name))).toEqual(
          [0, 1, 2].map((i) => rows.map((row) => row[i])),
        )
      }),
      runs(100),
    )
  })

  test('any text gives a table with whole columns, or a FoamError', () => {
    const part = fc.constantFrom(
      ...'# |Time|Probe|a|Ux|Uy|N/A|0|1.5| | |\t|\n|\n|\n1 |(|)|[|]|,|;|"'.split('|'),
    )
    fc.assert(
      fc.property(fc.array(part, { maxLength: 30, size: 'max' }), (parts) => {
        try {
          const { names, text, time } = read(parts.join(''))
          expect([...new Set(names)].map((name) => text(name).length)).toEqual(names.map(() => time.length))
        } catch (error) {
          if (!(error instanceof FoamError)) throw error
        }
      }),
      runs(300),
    )
  })
})

describe('sampled sets', () => {
  const row = (count) => `${Array.from({ length: count }, (_, i) => i + 0.5).join(' \t')}\n`

  test.each([
    ['line_p.xy', ['coordinate', 'p']],
    ['line_p.xy', ['x', 'y', 'z', 'p']],
    ['line_U.xy', ['coordinate', ...xyz('U')]],
    ['my_line_T_p_rgh.xy', ['coordinate', 'T', 'p_rgh']],
    ['x_0.5_k_nut_p_U.xy', ['coordinate', 'k', 'nut', 'p', ...xyz('U')]],
    ['line_UMean_U.water.xy', ['coordinate', ...xyz('UMean', 'U.water')]],
    ['line_dye_p.xy', ['coordinate', 'dye', 'p']],
  ])('%s has its names in the name of the file', (file, names) => {
    const table = read(row(names.length), file)
    expect([table.names, codes(table)]).toEqual([names, []])
  })

  test("what the name leaves open goes by position, unless the case's fields tell", () => {
    const open = read(row(4), 'line_my_flux.xy')
    expect([open.names, codes(open)]).toEqual([['0', '1', '2', '3'], ['unnamed-columns 1']])
    const known = read(row(4), 'postProcessing/s/5/line_my_flux.xy', {
      '0/my_flux': header('volVectorField'),
    })
    expect(known.names).toEqual(['coordinate', ...xyz('my_flux')])
  })

  test('openfoam.org 10 ends a whole sample without a line end', () => {
    expect(numbers(read('x,p\n0,1\n1,2', 'line.csv'), 'p')).toEqual([1, 2])
    expect(numbers(read('# x p\n 0 1', 'line.xy'), 'p')).toEqual([1])
    expect(codes(read('x,p,k\n0,1,2\n1,2', 'line.csv'))).toEqual(['unfinished-line 3'])
  })

  test('times are not joined: the latest is read', () => {
    const host = memoryHost({ '/s/2/line_p.xy': '0 1\n1 1\n', '/s/10/line_p.xy': '1 2\n0 3\n' })
    const table = readTable('/s', { host })
    expect([numbers(table, 'p'), table.diagnostics[0].file]).toEqual([[2, 3], '/s/10/line_p.xy'])
  })
})

test.each([
  [fixture('tables/data.json'), 'it is a JSON file'],
  [fixture('tables/line.vtk'), 'it is a VTK file'],
  ['<?xml version="1.0"?>\n<VTKFile type="PolyData">\n1 2 3\n', 'it is a VTK file'],
  [Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'), 'it is a picture'],
  [Buffer.from([7, 0, 0, 1, 10, 3]), 'it is a binary file'],
  ['\n2\n(\n(0 0 0)\n(1 0 0)\n)\n', 'it is a list, which readList reads'],
  [header('volScalarField'), 'it is a dictionary, a field or a log of OpenFOAM'],
  ['$data << EOD\n0 1\nEOD\n', 'it is a gnuplot script'],
  ['import os\nprint(1)\n', 'no line starts with a number'],
  ['just words', 'no line starts with a number'],
  ['scalar\npart\n1\ncoordinates\n2.5\n', 'text and numbers take turns in it'],
])('what is no table is called so: %$', (content, reason) =>
  expect(errorOf(() => read(content))).toContain(`The file is no table: ${reason}.`),
)
