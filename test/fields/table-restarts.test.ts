import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { memoryHost, readTable } from '../../src/entries/index'
import { runs } from '../support/arbitraries'

const HOUR = 3600_000
const [OLD, NEW] = [0.011, 0.716]

/** What a run from one time to another writes, if its force is some value. */
const run = (from, to, force) =>
  `# Time\tF\n${Array.from({ length: to - from }, (_, i) => `${from + i + 1}\t${force}\n`).join('')}`

/** Reads files that were last written at some times, in milliseconds. */
function joined(files, dates?, path = 'force.dat') {
  const names = Object.keys(files).map((name) => `/f/${name}`)
  const memory = memoryHost(files, { cwd: '/f' })
  const stat = (file) => memory.stat(file) && { ...memory.stat(file), modified: dates?.[names.indexOf(file)] }
  const { time, column, diagnostics } = readTable(`/f/${path}`, { host: { ...memory, stat } })
  return {
    time: [...time],
    force: [...column('F')],
    said: diagnostics.map(({ code, file }) => `${code} ${file.slice(3)}`),
  }
}

describe('a restart', () => {
  test('replaces the rows that it repeats', () => {
    const files = {
      '0/force.dat': run(0, 3, 1),
      '2/force.dat': run(2, 11, 2),
      '10/force.dat': `${run(10, 11, 3)}12 3.1`,
    }
    expect(joined(files, [0, HOUR, 2 * HOUR])).toEqual({
      time: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11],
      force: [1, 1, 2, 2, 2, 2, 2, 2, 2, 2, 3],
      said: ['unfinished-line 10/force.dat'],
    })
  })

  test('is joined in whatever order a copy wrote the files', () => {
    const legs = fc.array(
      fc.record({ length: fc.integer({ min: 1, max: 5 }), lost: fc.nat(3), date: fc.nat(9000) }),
      {
        minLength: 1,
      },
    )
    fc.assert(
      fc.property(legs, (legs) => {
        legs.at(-1).length += 3
        let end = 0
        const files = legs.map(({ length, lost }) => [
          `${end}/force.dat`,
          run(end, (end += length) + lost, NEW),
        ])
        const dates = legs.map(({ date }) => date)
        const { time, said } = joined(Object.fromEntries(files), dates)
        expect([time, said]).toEqual([Array.from({ length: end + legs.at(-1).lost }, (_, i) => i + 1), []])
      }),
      runs(50),
    )
  })

  test('goes on from a rerun', () => {
    const files = {
      '0/force.dat': run(0, 2, OLD),
      '0/force_0.dat': run(0, 2, NEW),
      '2/force.dat': run(2, 4, NEW),
    }
    for (const dates of [undefined, [0, HOUR, 2 * HOUR]])
      expect(joined(files, dates)).toMatchObject({
        force: [NEW, NEW, NEW, NEW],
        said: ['superseded-run 0/force.dat'],
      })
  })

  test('is taken for one, with a warning, where nothing tells', () =>
    expect(joined({ '0/force.dat': run(0, 4, 1), '2/force.dat': run(2, 4, 2) })).toMatchObject({
      force: [1, 1, 2, 2],
      said: ['uncertain-restart 2/force.dat'],
    }))
})

describe('a rerun', () => {
  const restarts = { '2/force.dat': run(2, 4, OLD), '4/force.dat': run(4, 6, OLD) }
  const superseded = ['superseded-run 2/force.dat', 'superseded-run 4/force.dat']

  test.each([1, 2, 3, 6, 8])('to time %i supersedes older restarts, by the dates', (end) => {
    for (const later of [HOUR, 200])
      expect(joined({ '0/force.dat': run(0, end, NEW), ...restarts }, [later, 0, 100])).toMatchObject({
        force: Array(end).fill(NEW),
        said: superseded,
      })
  })

  test.each([1, 2, 3, 6, 8])(
    'to time %i does so without dates, where the first run is still there',
    (end) => {
      for (const name of ['0/force_0.dat', '0/force_1.dat'])
        expect(
          joined({ '0/force.dat': run(0, 2, OLD), [name]: run(0, end, NEW), ...restarts }),
        ).toMatchObject({
          force: Array(end).fill(NEW),
          said: ['superseded-run 0/force.dat', ...superseded],
        })
    },
  )

  test('with the same values supersedes them too', () => {
    const files = { '0/force.dat': run(0, 8, OLD), ...restarts }
    expect(joined(files, [200, 0, 100]).time).toEqual([1, 2, 3, 4, 5, 6, 7, 8])
  })

  test('from the middle keeps what lies before it', () => {
    const files = { '0/force.dat': run(0, 2, OLD), ...restarts, '2/force_2.dat': run(2, 3, NEW) }
    expect(joined(files, [0, HOUR, 2 * HOUR, 3 * HOUR]).force).toEqual([OLD, OLD, NEW])
  })

  test('has the plain name again if that file was removed', () =>
    expect(
      joined({ '0/force.dat': run(0, 1, NEW), '0/force_0.dat': run(0, 2, OLD) }, [HOUR, 0]).force,
    ).toEqual([NEW]))

  test('is not a file that is written anew for each time', () =>
    expect(joined({ '1/force.dat': run(0, 1, 1), '2/force.dat': run(1, 2, 2) }, [HOUR, 0]).force).toEqual([
      1, 2,
    ]))

  test('is not a field whose name ends in a number', () =>
    expect(joined({ '0/U': run(0, 1, 1), '0/U_0': run(0, 1, 2) }, undefined, 'U').force).toEqual([1]))
})
