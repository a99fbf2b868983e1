// What a case keeps between calls must never show.
import fs from 'node:fs'
import fc from 'fast-check'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { Draft } from '../../src/edit/draft'
import { openCase } from '../../src/entries/case'
import { foam, memoryHost } from '../../src/entries/index'
import { nodeHost } from '../../src/host/node'
import { hostWith } from '../../src/host/overlay'
import { runs } from '../support/arbitraries'
import { withAndWithoutDrafts } from '../support/drafts'
import { channelFiles, copyChannel, read } from '../support/foamdict'
import { rankFiles } from '../support/ranks'

afterEach(() => vi.restoreAllMocks())

describe('the writers give the same files and errors with drafts as without', () => {
  const lengthened = (text) => text.replace(/boundaryField\s*\{/, `$& /*${'.'.repeat(400)}*/`)
  const ranks = Object.fromEntries(
    Object.entries(rankFiles({ ranks: 2 })).map(([name, text]) => [name, lengthened(text)]),
  )
  const patch = fc.constantFrom(
    'inlet',
    'outlet',
    'walls',
    'walls',
    'wall',
    '"(in|out)let"',
    'sides',
    'nowhere',
  )
  const value = fc.constantFrom(
    1,
    2,
    foam`$internalField`,
    foam`uniform $speed`,
    foam`$../inlet/value`,
    ([x]) => x,
  )
  const condition = fc.oneof(
    value.map((own) => ({ type: 'fixedValue', value: own })),
    value.map((own) => ({ type: 'inletOutlet', inletValue: own, value: own })),
    fc.constant({ type: 'zeroGradient' }),
  )
  const name = fc.constantFrom('a', 'b')
  const call = (action, ...args) => fc.tuple(...args).map((given) => (c) => action(c, ...given))
  const setCondition = call((c, ...args) => void c.field('k').setCondition(...args), patch, condition)
  const step = fc.oneof(
    { weight: 8, arbitrary: setCondition },
    call((c, own) => c.field('k').removeCondition(own), patch),
    call(
      (c, own) => void c.field('k').setInternal(own),
      fc.constantFrom(3, ([x]) => x),
    ),
    call((c, speed) => void c.document('system/parameters').set('speed', speed), fc.nat(3)),
    call((c) => void c.turbulence.setWallFunctions()),
    call((c, own, field) => void c.functions.set(own, { type: 'readFields', fields: [field] }), name, name),
    call((c, own) => c.functions.remove(own), name),
    // This fails after its first conditions have been set.
    call(
      (c, own) =>
        void c.setField('k', {
          dimensions: [],
          internal: 1,
          boundary: { inlet: own, walls: own, nowhere: own },
        }),
      condition,
    ),
  )

  test.each([
    ['in one piece', {}, (text) => text],
    ['in binary', {}, (text) => text.replace('ascii', 'binary')],
    ['decomposed', ranks, (text) => text],
  ])('%s', (_, others, inFormat) => {
    const attempt = vi.spyOn(Draft.prototype, 'attempt')
    const files = channelFiles({ ...others, '0/k': (text) => inFormat(lengthened(text)) })
    const law = (steps) =>
      withAndWithoutDrafts((record) => {
        const channel = openCase('/case', { release: 'com-2312', host: memoryHost(files, { cwd: '/case' }) })
        for (const own of steps) {
          record(() => own(channel))
          record(() => ['inlet', 'walls'].map((at) => channel.field('k').condition(at)))
        }
        record(() => [channel.diff(), channel.save(), channel.document('0/k').toBytes()])
      })
    fc.assert(fc.property(fc.array(step, { minLength: 8, maxLength: 14, size: 'max' }), law), runs(5))
    expect(attempt.mock.results.filter(({ value }) => typeof value === 'function').length).toBeGreaterThan(10)
  })
})

describe('a case that stays open', () => {
  const BOUNDARY = 'constant/polyMesh/boundary'
  const renamed = (dir) => read(dir, BOUNDARY).replace('inlet', 'entry')
  const put = (dir, name, text) => {
    fs.mkdirSync(`${dir}/${name.replace(/[^/]*$/, '')}`, { recursive: true })
    fs.writeFileSync(`${dir}/${name}`, text)
  }
  const latest = {
    'system/controlDict': (text) => text.replace('startFrom       startTime', 'startFrom latestTime'),
  }
  /** Makes what has been seen look old enough for its time stamp to be trusted. */
  const later = (milliseconds) =>
    vi.spyOn(performance, 'now').mockReturnValue(performance.now() + milliseconds)

  test('sees a change that leaves the size and the time stamp as they were', () => {
    const dir = copyChannel(latest)
    const modified = Date.now()
    const host = hostWith(nodeHost, {
      stat: (path) => nodeHost.stat(path) && { ...nodeHost.stat(path), modified },
    })
    later(0)
    const channel = openCase(dir, { host })
    expect([channel.patches[0].name, channel.startTime]).toEqual(['inlet', '0'])
    put(dir, BOUNDARY, renamed(dir))
    put(dir, '5/U', '')
    expect([channel.patches[0].name, channel.startTime]).toEqual(['entry', '5'])
  })

  test('reads its mesh and lists its times only when they have changed', () => {
    const dir = copyChannel(latest)
    const earlier = new Date(Date.now() - 5000)
    for (const name of ['.', BOUNDARY]) fs.utimesSync(`${dir}/${name}`, earlier, earlier)
    const [readFile, readDirectory] = [vi.fn(nodeHost.readFile), vi.fn(nodeHost.readDirectory)]
    const channel = openCase(dir, { host: hostWith(nodeHost, { readFile, readDirectory }) })
    const look = () => [channel.patches[0].name, channel.times]
    look()
    later(5000)
    look()
    vi.clearAllMocks()
    expect(look()).toEqual(['inlet', ['0']])
    expect(readFile).not.toHaveBeenCalled()
    expect(readDirectory).not.toHaveBeenCalledWith(dir)
    put(dir, BOUNDARY, renamed(dir))
    put(dir, '5/U', '')
    expect(look()).toEqual(['entry', ['0', '5']])
  })

  test.each([20, 3])('finds a mesh that is written into the time folder %d of 20', (time) => {
    const dir = copyChannel(latest)
    for (let own = 1; own <= 20; own++) put(dir, `${own}/U`, '')
    const channel = openCase(dir)
    expect(channel.patches[0].name).toBe('inlet')
    put(dir, `${time}/polyMesh/boundary`, renamed(dir))
    if (time < 12) later(60_000)
    expect(channel.patches[0].name).toBe('entry')
  })

  test('sees its own staged changes to the mesh and the times', () => {
    const channel = openCase(copyChannel(latest))
    const look = () => [channel.patches[0].name, channel.startTime]
    look()
    later(5000)
    expect(look()).toEqual(['inlet', '0'])
    channel.document(BOUNDARY).rename('inlet', 'entry')
    channel.document('7/note').set('a', 1)
    expect(look()).toEqual(['entry', '7'])
  })

  test('hands out patches that may be changed', () => {
    const channel = openCase(copyChannel())
    channel.patches.reverse()[0].groups.push('mine')
    expect(channel.patches).toEqual(openCase(channel.dir).patches)
  })
})
