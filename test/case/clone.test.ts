import fs from 'node:fs'
import { expect, test } from 'vitest'
import { checkCase, openCase } from '../../src/entries/case'
import { evaluateFile } from '../../src/entries/index'
import { channelFiles, copyChannel, failure, read, snapshot } from '../support/foamdict'
import { scratchFolder } from '../support/programs'
import { rankFiles, RESTART } from '../support/ranks'
import { filesBelow } from '../support/tutorials'

const SET_UP = Object.keys(channelFiles())
const slip = { type: 'slip' }
const resultsAt = (time) =>
  Object.fromEntries(
    Object.entries(channelFiles()).flatMap(([name, text]) =>
      name.startsWith('0/') ? [[time + name.slice(1), text]] : [],
    ),
  )
const beyondSetUp = (dir) => [
  ...new Set(
    filesBelow(dir)
      .filter((name) => !SET_UP.includes(name))
      .map((name) => name.replace(/\/[^/]*$/, '')),
  ),
]
const cloneOf = (foamCase) => foamCase.clone(`${scratchFolder()}/copy`)

/** The channel at `cases/channel`, beside some files. */
function project(changes, others) {
  const own = Object.entries(channelFiles(changes)).map(([name, text]) => [`cases/channel/${name}`, text])
  return scratchFolder({ ...Object.fromEntries(own), ...others })
}

test('a clone has the staged changes and no results', () => {
  const dir = copyChannel({
    '100/U': 'x',
    'postProcessing/f/0/f.dat': 'x',
    'processor0/0/U': 'x',
    'log.simpleFoam': 'x',
  })
  const foamCase = openCase(dir)
  foamCase.control.set({ endTime: 7 })
  const copy = cloneOf(foamCase)
  expect([filesBelow(copy.dir), copy.control.get().endTime, openCase(dir).control.get().endTime]).toEqual([
    SET_UP,
    7,
    100,
  ])
})

test('of a finished case it starts afresh, unless a change is staged in the results', () => {
  const points = channelFiles()['constant/polyMesh/points']
  const moved = { '20/polyMesh/points': points, '50/polyMesh/points': points }
  const foamCase = openCase(copyChannel({ ...RESTART, ...resultsAt('50'), ...resultsAt('100'), ...moved }))
  expect(beyondSetUp(cloneOf(foamCase).dir)).toEqual([])
  foamCase.field('U').setCondition('walls', slip)
  const copy = cloneOf(foamCase)
  expect([beyondSetUp(copy.dir), copy.startTime, copy.field('U').condition('walls')]).toEqual([
    ['100', '50/polyMesh'],
    '100',
    slip,
  ])
})

test('it keeps the time that controlDict names', () => {
  const foamCase = openCase(copyChannel({ ...resultsAt('50'), ...resultsAt('100') }))
  foamCase.control.set({ startTime: 50 })
  expect(beyondSetUp(cloneOf(foamCase).dir)).toEqual(['50'])
})

test.each([
  [
    'uncollated',
    ['processor0/100', 'processor0/constant/polyMesh', 'processor1/100', 'processor1/constant/polyMesh'],
  ],
  ['collated', ['processors2/100', 'processors2/constant/polyMesh']],
])('it takes the ranks along only if the change is nowhere else: %s', (handler, folders) => {
  for (const [changes, expected] of [
    [{}, []],
    [RESTART, folders],
  ]) {
    const foamCase = openCase(
      copyChannel({ ...changes, ...rankFiles({ handler, ranks: 2, times: ['0', '100'] }) }),
    )
    foamCase.field('U').setCondition('walls', slip)
    const copy = cloneOf(foamCase)
    expect([beyondSetUp(copy.dir), copy.field('U').condition('walls')]).toEqual([expected, slip])
  }
})

const SHARED = {
  'system/parameters': (text) =>
    `${text}#include "../../common/wind" // shared\n#if false\n#sinclude "<case>/../common/$name"\n#endif\nfile "$FOAM_CASE/../common/table.csv";\n`,
  'system/controlDict': (text) => `${text}#include "../../channel/.hidden/local"\n`,
  '.hidden/local': 'deltaT 2;\n',
}

test('paths that lead out of the case lead to the same files from the clone', () => {
  const top = project(SHARED, { 'cases/common/wind': 'speed 9;\n' })
  const original = openCase(`${top}/cases/channel`)
  const far = original.clone(`${top}/study/runs/a`).dir
  expect(evaluateFile(`${far}/0/U`).getVector('internalField')).toEqual([9, 0, 0])
  expect(read(far, 'system/parameters')).toBe(
    read(original.dir, 'system/parameters').replaceAll('../common', '../../../cases/common'),
  )
  expect([
    read(far, 'system/controlDict').split('\n').at(-2),
    evaluateFile(`${far}/system/controlDict`).get('deltaT'),
  ]).toEqual(['#include "../.hidden/local"', 2])
  expect(checkCase(far).filter(({ severity }) => severity === 'error')).toEqual([])
  expect(read(original.clone(`${top}/cases/beside`).dir, 'system/parameters')).toBe(
    read(original.dir, 'system/parameters'),
  )
})

test.each([
  ['a variable', 'up "../../common";\n#include "$up/wind"\n', {}],
  [
    'a file outside the case',
    '#include "../../common/outer"\n',
    { 'cases/common/outer': '#sinclude "$FOAM_CASE/../common/wind"\n' },
  ],
])('an include that %s leads astray is refused, and nothing is copied', (_, lines, others) => {
  const top = project(
    { 'system/parameters': (text) => text + lines },
    { 'cases/common/wind': 'speed 9;\n', ...others },
  )
  const before = snapshot(top)
  expect(failure(() => openCase(`${top}/cases/channel`).clone(`${top}/study/a`))).toMatchObject({
    code: 'missing-include',
    message: expect.stringContaining('would not lead to'),
  })
  expect(snapshot(top)).toEqual(before)
})

test('a folder that is not empty is refused', () => {
  const target = scratchFolder({ mine: '' })
  expect([failure(() => openCase(copyChannel()).clone(target)).message, fs.readdirSync(target)]).toEqual([
    expect.stringContaining('not empty'),
    ['mine'],
  ])
})
