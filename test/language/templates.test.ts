// Templates in the editor, with no installation.
import { expect, test } from 'vitest'
import { editor } from './support'

const calling = (line, release = 'org-12') =>
  editor('system/controlDict', '', `functions\n{\n${line}\n}\n`, { release })
const labels = ({ service, uri, position }) => service.completion(uri, position).map(({ label }) => label)

test("hover gives a template's type, arguments and presets", () => {
  const { service, uri, position } = calling('#includeFunc patchAv‸erage(patch=inlet, p)')
  expect(service.hover(uri, position).contents.value).toMatch(
    /type surfaceFieldValue\n[^]*patch: required[^]*operation: preset to areaAverage/,
  )
})

test('completion offers the arguments that a call still lacks, and the files of etc', () => {
  const offered = labels(calling('#includeFunc patchAverage(patch=inlet, ‸)'))
  expect([offered.includes('operation'), offered.includes('patch')]).toEqual([true, false])
  expect(labels(calling('#includeEtc "caseDicts/functions/probes/‸"'))).toContain('probes.cfg')
})

test("a call's arguments are checked against its type and the mesh", () => {
  const { service, uri } = calling('#includeFunc patchAverage(patch=inlt, p)')
  expect(service.diagnostics(uri).map(({ code, severity }) => [code, severity])).toEqual([
    ['unknown-patch', 1],
    ['missing-etc', 3],
  ])
})
