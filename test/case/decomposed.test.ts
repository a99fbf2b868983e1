// The case model, the checker and the command line on a decomposed case.
import fs from 'node:fs'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { blend, checkCase, openCase } from '../../src/entries/case'
import { foam, memoryHost, readDecomposedField, readField, readMesh } from '../../src/entries/index'
import { channelFiles, copyChannel, failure, foamdict, read, snapshot } from '../support/foamdict'
import { rankFiles, RESTART } from '../support/ranks'

const release = 'com-1912'
const profile = ([, y]) => [2 + y, 0, 0]
const inlet = (value) => ({ type: 'fixedValue', value })
const without = (files, pattern) =>
  Object.fromEntries(Object.entries(files).filter(([name]) => !pattern.test(name)))
const found = (dir) =>
  checkCase(dir, { release }).map(({ file, severity, code }) => `${file} ${severity} ${code}`)

/** Dates a file's last change, so that no test depends on how fine the clock is. */
function touch(file) {
  const later = new Date(Date.now() + 5000)
  fs.utimesSync(file, later, later)
}

describe.each(['uncollated', 'collated'])('%s', (handler) => {
  const [fresh, finished] = [['0'], ['0', '100']].map((times) => rankFiles({ handler, times }))
  const decomposed = (changes) => copyChannel({ ...fresh, ...changes })
  const restarting = (changes) => copyChannel({ ...finished, ...RESTART, ...changes })
  const onRanks = (dir, name, time, rank) => readDecomposedField(dir, name, { time, rank })
  const rankFile = (rank, name) =>
    handler === 'collated' ? `processors3/${name}[${rank}]` : `processor${rank}/${name}`
  const saved = (dir, change) => {
    const foamCase = openCase(dir, { release })
    change(foamCase)
    const files = foamCase.save()
    expect(found(dir)).toEqual([])
    // Made again, it changes nothing more.
    const again = openCase(dir, { release })
    change(again)
    expect(again.diff()).toBe('')
    return files
  }

  test('times, fields and patches are those of the ranks, as a whole', () => {
    const dir = restarting({ '0/': null, 'constant/polyMesh': null, 'system/blockMeshDict': null })
    expect(openCase(dir)).toMatchObject({
      times: ['0', '100'],
      startTime: '100',
      fields: ['U', 'k', 'nut', 'omega', 'p'],
      patches: readMesh(copyChannel()).patches.map(({ name, size }) => ({ name, size })),
      decomposition: { ranks: 3, collated: handler === 'collated' },
    })
    const { stdout, status } = foamdict(['info', dir])
    expect([status, stdout]).toEqual([
      0,
      expect.stringMatching(/Times +0 100\nStarts from +100\n[^]*\nwalls +wall +noSlip/),
    ])
    expect(found(dir)).toEqual([])
  })

  test('a restart gets the condition on every rank, and nothing else changes', () => {
    const dir = restarting()
    const before = { ...snapshot(dir), 'foamdict.json': '{\n  "release": "com-1912"\n}\n' }
    const files = saved(dir, (own) => own.field('U').setCondition('inlet', inlet(profile)))
    expect(files).toEqual(
      handler === 'collated' ? ['processors3/100/U'] : [0, 1, 2].map((rank) => rankFile(rank, '100/U')),
    )
    const serial = openCase(copyChannel()).field('U').setCondition('inlet', inlet(profile))
    expect(openCase(dir).field('U').condition('inlet')).toEqual(serial.condition('inlet'))
    const blanked = (text) => text?.replace(/\d+\n\(|inlet\s*\{[^}]*\}/g, '')
    for (const [name, text] of Object.entries(snapshot(dir)))
      expect(blanked(text), name).toBe(blanked(before[name]))
  })

  test('any list comes back whole, and each rank has its own cells’ values', () => {
    const host = memoryHost(channelFiles({ ...finished, ...RESTART }), { cwd: '/case' })
    const numbers = (length) =>
      fc.float64Array({ minLength: length, maxLength: length, min: 1, max: 9, noNaN: true })
    const law = fc.property(numbers(160), numbers(40), (cells, faces) => {
      const field = openCase('/case', { host })
        .field('p')
        .setInternal(cells)
        .setCondition('walls', inlet(faces))
      expect([field.internal().values, field.condition('walls').value.values]).toEqual([cells, faces])
    })
    fc.assert(law, { numRuns: 5, seed: 1 })
    const dir = restarting()
    const xs = (mesh) => mesh.cellCentres().filter((_, i) => i % 3 === 0)
    saved(dir, (own) => own.field('p').setInternal(xs(readMesh(dir))))
    const own = xs(readMesh(dir, { rank: 1 }))
    expect(onRanks(dir, 'p', 100, 1).internal.values.every((x, i) => Math.abs(x - own[i]) < 1e-12)).toBe(true)
  })

  test('where the case has the time too, both change, and the ranks get what its macros give', () => {
    const dir = decomposed()
    saved(dir, (own) => {
      own.field('U').setInternal([3, 0, 0])
      own.field('k').setCondition('outlet', inlet(foam`uniform $intensity`))
    })
    expect(read(dir, '0/k')).toContain('uniform $intensity')
    expect([...onRanks(dir, 'k', 0).boundary.outlet.value.values]).toEqual([0.05])
    // The inlet of 0/U is $internalField.
    expect([...onRanks(dir, 'U', 0).boundary.inlet.value.values]).toEqual([3, 0, 0])
    expect([...onRanks(dir, 'U', 0, 0).boundary.procBoundary0to1.value.values]).toEqual([2, 0, 0])
  })

  test('a group or a pattern reaches its patches, which a solver has written out one by one', () => {
    const types = (dir, time) => Object.values(onRanks(dir, 'nut', time, 1).boundary).map(({ type }) => type)
    const dir = restarting()
    saved(dir, (own) => own.field('nut').setCondition('".*"', { type: 'zeroGradient' }))
    expect(types(dir, 100)).toEqual([...Array(3).fill('zeroGradient'), 'empty', 'processor', 'processor'])
    saved(dir, (own) => own.field('U').setCondition('wall', { type: 'slip' }))
    expect(openCase(dir).field('U').condition('walls')).toEqual({ type: 'slip' })

    // In 0, a patch's own entry wins until it is removed.
    const first = decomposed()
    saved(first, (own) => own.field('U').setCondition('wall', { type: 'slip' }))
    expect(onRanks(first, 'U', 0).boundary.walls.type).toBe('noSlip')
    saved(first, (own) => own.field('U').removeCondition('walls'))
    expect(onRanks(first, 'U', 0).boundary.walls.type).toBe('slip')
  })

  test('a new field, and wall functions that need one', () => {
    for (const dir of [restarting(), decomposed()]) {
      saved(dir, (own) => {
        const boundary = { inlet: inlet(([, y]) => y), '".*"': { type: 'zeroGradient' } }
        own.setField('T', { dimensions: [0, 0, 0, 1], internal: ([x]) => x, boundary })
        own.turbulence.set({ simulationType: 'RAS', model: 'kEpsilon' }).setWallFunctions()
        own.solution.setSolver('epsilon', own.solution.solver('k'))
        own.schemes.set('divSchemes', 'div(phi,epsilon)', foam`bounded Gauss upwind`)
      })
      const { boundary } = onRanks(dir, 'T', 'latest')
      expect([boundary.inlet.value.values.length, boundary.walls.type]).toEqual([8, 'zeroGradient'])
      expect(onRanks(dir, 'epsilon', 'latest').boundary.walls.type).toBe('epsilonWallFunction')
      const far = readMesh(dir, { rank: 1 })
      const { start, size } = far.patches.find(({ name }) => name === 'procBoundary1to0')
      expect([...onRanks(dir, 'T', 'latest', 0).boundary.procBoundary0to1.value.values]).toEqual(
        Array.from(far.owner.subarray(start, start + size), (cell) =>
          expect.closeTo(far.cellCentres()[3 * cell], 12),
        ),
      )
    }
  })

  test('blend gives the ranks their part of the factor, and a surface field can be set again', () => {
    const options = {
      fields: ['U'],
      schemes: ['linear', 'upwind'],
      factor: { sponge: { patch: 'outlet', thickness: 2 } },
      view: true,
    }
    const [dir, serial] = [restarting(), copyChannel()]
    for (const own of [dir, serial]) saved(own, (foamCase) => blend(foamCase, options))
    expect(onRanks(dir, 'UBlendingFactor', 100).internal).toEqual(
      readField(`${serial}/0/UBlendingFactor`).internal,
    )
    const faces = Float64Array.from({ length: readMesh(dir).internalFaceCount }, (_, i) => i / 1000)
    saved(dir, (own) => own.field('UBlendingFactor').setInternal(faces))
    expect(openCase(dir).field('UBlendingFactor').internal().values).toEqual(faces)
  })

  test('a mesh that was made in parallel has its lists rank by rank, and functions by its own positions', () => {
    const dir = copyChannel({ ...without(finished, /Addressing/), ...RESTART })
    const cells = Float64Array.from({ length: 160 }, (_, i) => i)
    const options = (factor) => ({ fields: ['U'], schemes: ['linear', 'upwind'], factor })
    saved(dir, (own) => {
      own.field('p').setInternal(cells)
      own.field('U').setCondition('inlet', inlet(profile))
      expect(blend(own, options('pos().x() < 2.5 ? 1 : 0'))).toMatchObject({ faces: 348 })
    })
    expect(openCase(dir).field('p').internal().values).toEqual(cells)
    expect(failure(() => openCase(dir).field('UBlendingFactor').setInternal(cells)).message).toContain(
      'no order as a whole',
    )
    expect([...onRanks(dir, 'p', 100, 0).internal.values.subarray(0, 3)]).toEqual([0, 1, 2])
    expect(openCase(dir).field('U').condition('inlet').value.values).toHaveLength(24)
    expect(failure(() => blend(openCase(dir), options({ cellZone: 'core' }))).message).toContain(
      'needs the whole mesh',
    )
  })

  test.each([
    [(own) => own.field('p').setInternal(new Float64Array(53)), 'the mesh has 160'],
    [(own) => own.field('p').setCondition('outlet', inlet(new Float64Array(3))), 'outlet has 8'],
    [(own) => own.field('p').setCondition('procBoundary0to1', inlet(0)), 'no patch or group'],
    [(own) => own.field('U').setCondition('inlet', inlet(foam`uniform ($speed 0 0)`)), '$speed'],
    [(own) => own.field('p').setInternal(([x]) => (x > 4.8 ? NaN : x)), 'it gave'],
  ])('a change that one rank cannot take stages nothing: %s', (change, message) => {
    const foamCase = openCase(restarting())
    expect([failure(() => change(foamCase)).message, foamCase.diff()]).toEqual([
      expect.stringContaining(message),
      '',
    ])
  })

  test('one case saves twice, and not over another’s change', () => {
    const dir = restarting()
    const [one, other] = [openCase(dir), openCase(dir)]
    other.field('U').setCondition('walls', { type: 'slip' })
    const field = one.setField('T', {
      dimensions: [],
      internal: 1,
      boundary: { '".*"': { type: 'zeroGradient' } },
    })
    one.field('U').setInternal([1, 0, 0])
    one.save()
    field.setInternal(2)
    one.save()
    expect([[...onRanks(dir, 'T', 100).internal.values], failure(() => other.save()).code]).toEqual([
      [2],
      'changed-on-disk',
    ])
  })

  describe('--parallel', () => {
    const run = (cwd, ...args) => foamdict([...args, '--parallel'], { cwd })

    test('set and remove reach every rank, and a list is split', () => {
      const cwd = restarting()
      const value = 'boundaryField/outlet/value'
      expect(run(cwd, 'set', '100/p', value, 'nonuniform List<scalar> 8(1 2 3 4 5 6 7 8)')).toMatchObject({
        status: 0,
        stderr: '',
      })
      expect([...onRanks(cwd, 'p', 100).boundary.outlet.value.values]).toEqual([1, 2, 3, 4, 5, 6, 7, 8])
      expect(
        run(cwd, 'set', rankFile(0, '100/p').replace('[0]', ''), 'boundaryField/outlet/type=zeroGradient')
          .status,
      ).toBe(0)
      expect(run(cwd, 'remove', '100/p', value).status).toBe(0)
      for (const rank of [0, 1, 2])
        expect(onRanks(cwd, 'p', 100, rank).boundary.outlet).toEqual({ type: 'zeroGradient' })
      expect(run(cwd, 'remove', '100/p', value).stderr).toContain('no entry value')
    })

    test('a macro of 0/U reaches the ranks as what it gives; any other file gets the same edit', () => {
      const cwd = decomposed()
      expect(run(cwd, 'set', '0/U', 'internalField', 'uniform ($length 0 0)').status).toBe(0)
      const { internal, boundary } = onRanks(cwd, 'U', 0)
      expect([internal.values[0], boundary.inlet.value.values[0]]).toEqual([5, 5])
      expect(run(cwd, 'set', 'constant/polyMesh/boundary', 'outlet/type', 'wall').status).toBe(0)
      expect([undefined, 0, 2].map((rank) => readMesh(cwd, { rank }).patches[1].type)).toEqual([
        'wall',
        'wall',
        'wall',
      ])
      expect(run(cwd, 'set', 'system/controlDict', 'endTime', '5').status).toBe(0)
    })

    test('a dry run, a slip and a whole boundaryField change nothing', () => {
      const cwd = restarting()
      const before = snapshot(cwd)
      expect(
        run(cwd, 'set', '100/U', 'boundaryField/walls/type', 'slip', '--dry-run').stdout.match(
          /^\+ .*slip/gm,
        ),
      ).toHaveLength(3)
      expect(run(cwd, 'set', '100/U', 'boundaryField/inlt/type', 'slip').stderr).toContain(
        'Did you mean inlet?',
      )
      expect(run(cwd, 'set', '100/U', 'boundaryField', '{}').stderr).toContain('processor patches')
      expect(run(cwd, 'set', '100/V', 'a', '1').stderr).toContain('neither the case nor its ranks')
      expect(snapshot(cwd)).toEqual(before)
    })

    test('an edit that the solver will not see gets a warning', () => {
      const set = (cwd, ...flags) =>
        foamdict(['set', '0/U', 'boundaryField/walls/type', 'slip', ...flags], { cwd })
      expect(set(decomposed())).toMatchObject({
        status: 0,
        stderr: expect.stringMatching(/stale-field.*--parallel changes those too/),
      })
      expect(set(restarting(), '--parallel').stderr).toContain('edit 100/U with --parallel')
      expect(set(copyChannel()).stderr).toBe('')
    })
  })

  describe('check', () => {
    test('judges the ranks, says one mistake once, and --fix repairs them all', () => {
      const slipped = Object.entries(finished).map(([name, text]) => [
        name,
        name.endsWith('100/U') ? text.replaceAll('noSlip', 'noslip') : text,
      ])
      const cwd = restarting(Object.fromEntries(slipped))
      expect(checkCase(cwd, { release })).toMatchObject([
        {
          file: rankFile(0, '100/U'),
          code: 'unknown-type',
          severity: 'error',
          message: expect.stringContaining('2 more ranks have the same'),
        },
      ])
      expect(foamdict(['check', '--fix'], { cwd }).stdout).toBe('Made 3 repairs. No faults found.\n')
      expect(snapshot(cwd)).toEqual(snapshot(restarting()))
    })

    test('holds a rank’s lists against its own mesh', () => {
      const foamCase = openCase(restarting())
      foamCase.document(rankFile(2, '100/p')).set('internalField', foam`nonuniform List<scalar> 2(0 0)`)
      foamCase.save()
      expect(found(foamCase.dir)).toEqual([`${rankFile(2, '100/p')} error wrong-size`])
    })

    test('finds a field that the ranks lack', () => {
      expect(checkCase(copyChannel(without(fresh, /0\/nut$/)), { release })).toMatchObject([
        {
          code: 'missing-file',
          file: rankFile(0, '0/nut'),
          message: expect.stringContaining('lag behind 0/nut'),
        },
      ])
    })

    test.each([
      ['a type', { '0/U': (text) => text.replace('noSlip', 'slip') }, ['0/U']],
      ['a value', { '0/p': (text) => text.replace(/(value +uniform) 0/, '$1 1') }, ['0/p']],
      [
        'a list',
        {
          '0/p': (text) => text.replace(/(value +)uniform 0/, '$1nonuniform List<scalar> 8(1 2 3 4 5 6 7 8)'),
        },
        ['0/p'],
      ],
      ['a parameter', { 'system/parameters': (text) => text.replace('0.05', '0.1') }, ['0/k']],
      ['a comment', { '0/U': (text) => `${text}// note\n` }, []],
    ])('says when the ranks lag behind 0 by %s', (_, changes, files) => {
      for (const dir of [restarting(changes), decomposed(changes)]) {
        const lagging = checkCase(dir, { release }).filter(({ file }) => file !== '0/omega')
        expect([
          ...new Set(lagging.map(({ file, severity, code }) => `${file} ${severity} ${code}`)),
        ]).toEqual(files.map((file) => `${file} warning stale-field`))
      }
    })

    test('says so when 0 has been set again, but not when the restart was changed on purpose', () => {
      const dir = restarting()
      saved(dir, (own) => own.field('U').setCondition('inlet', inlet([7, 0, 0])))
      touch(`${dir}/0/U`)
      expect(checkCase(dir, { release })).toMatchObject([
        {
          file: '0/U',
          line: 22,
          message: expect.stringMatching(/another value on inlet\. .* 100\/U with --parallel/),
        },
      ])
      const flat = decomposed({
        '0/p': (text) => text.replace('uniform 0', 'nonuniform List<scalar> 160{0}'),
      })
      touch(`${flat}/0/p`)
      expect(found(flat)).toEqual([])
      const first = decomposed({
        '0/p': (text) => text.replace('uniform 0', `nonuniform List<scalar> 160(${'1 2 '.repeat(80)})`),
      })
      touch(`${first}/0/p`)
      expect(checkCase(first, { release })).toMatchObject([
        { file: '0/p', message: expect.stringContaining('another internalField') },
      ])
    })
  })
})

test('a rank that was stopped before it wrote a field is an error, to check and to a view', () => {
  const dir = copyChannel({
    ...without(rankFiles({ times: ['0', '100'] }), /processor2\/100\/U/),
    ...RESTART,
  })
  expect(found(dir)).toEqual(['processor2/100/U error missing-file'])
  expect(failure(() => openCase(dir).field('U').setInternal([1, 0, 0])).message).toContain(
    'not written whole',
  )
})

test('a serial restart lags behind 0 too, and ranks may lag behind a serial run', () => {
  const results = Object.fromEntries(
    Object.entries(channelFiles()).flatMap(([name, text]) =>
      name.startsWith('0/') ? [[`10${name}`, text]] : [],
    ),
  )
  const dir = copyChannel({ ...results, ...RESTART, '0/U': (text) => text.replace('noSlip', 'slip') })
  touch(`${dir}/0/U`)
  expect(found(dir)).toEqual(['0/U warning stale-field'])
  expect(found(copyChannel({ ...results, ...RESTART, ...rankFiles() }))).toEqual([
    'system/controlDict warning stale-field',
  ])
})

test('what is asked of the disk grows no faster than the ranks do', () => {
  const effort = (ranks, work) => {
    const disk = memoryHost(channelFiles({ ...rankFiles({ ranks, times: ['100'] }), ...RESTART }), {
      cwd: '/case',
    })
    let count = 0
    const counting =
      (method) =>
      (...args) => {
        const result = method(...args)
        count += Array.isArray(result) ? result.length : 1
        return result
      }
    const methods = Object.entries(disk).map(([name, own]) => [
      name,
      typeof own === 'function' ? counting(own) : own,
    ])
    work(Object.fromEntries(methods))
    return count
  }
  const edit = (host) => {
    const foamCase = openCase('/case', { host, release })
    foamCase.field('U').setCondition('inlet', inlet(profile)).setInternal(new Float64Array(480)).internal()
    foamCase.setField('T', { dimensions: [], internal: 1, boundary: { '".*"': { type: 'zeroGradient' } } })
    foamCase.save()
  }
  for (const work of [edit, (host) => checkCase('/case', { host, release })])
    expect(effort(24, work)).toBeLessThan(6.5 * effort(4, work))
})
