import fs from 'node:fs'
import { expect, test } from 'vitest'
import { copyChannel, foamdict, read } from '../support/foamdict'

function logOf(cwd) {
  const { status, stdout } = foamdict(['check', '--format', 'sarif'], { cwd })
  const { version, runs } = JSON.parse(stdout)
  return { status, version, ...runs[0] }
}

test('a fault is a result with its rule, its place and its repair', () => {
  const cwd = copyChannel()
  fs.writeFileSync(`${cwd}/0/U`, read(cwd, '0/U').replace('noSlip', 'noslip'))
  const { status, version, tool, results } = logOf(cwd)
  expect([status, version, results.length]).toEqual([1, '2.1.0', 1])
  const [{ ruleIndex, level, locations, fixes }] = results
  const { artifactLocation, region } = locations[0].physicalLocation
  expect([tool.driver.rules[ruleIndex].id, level, artifactLocation.uri]).toEqual([
    'unknown-type',
    'error',
    '0/U',
  ])
  const line = read(cwd, '0/U').split('\n')[region.startLine - 1]
  expect(line.slice(region.startColumn - 1, region.endColumn - 1)).toBe('noslip')
  expect(fixes[0].artifactChanges[0].replacements).toEqual([
    { deletedRegion: region, insertedContent: { text: 'noSlip' } },
  ])
})

test('a sound case gives a log with no results', () => {
  expect(logOf(copyChannel())).toMatchObject({ status: 0, results: [] })
})
