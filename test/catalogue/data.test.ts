// The catalogue's files: their ranges, their schema, and what they say of each release.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { loadData } from '../../scripts/catalogue/data/load'
import { resolveReleases } from '../../scripts/catalogue/data/pack'
import { rangeOf } from '../../scripts/catalogue/data/ranges'
import { addRelease } from '../../scripts/catalogue/add-release'
import { Catalogue } from '../../src/catalogue/catalogue'
import RELEASES from '../../src/catalogue/data/extracted/releases.json'
import { familyFacts } from '../../src/catalogue/families'
import { caseFilesOf } from '../../src/catalogue/files'
import { part } from '../../src/catalogue/parts'
import { RANK } from '../../src/catalogue/renames'
import { versionOf, within } from '../../src/releases/range'
import { resolveRelease } from '../../src/releases/release'
import { emptyData, SOURCE_TREE } from './support'

const catalogues = RELEASES.map((name) => new Catalogue(resolveRelease(name)))
/** The range of the releases for which something holds. */
const where = (holds) =>
  rangeOf(
    catalogues.filter(holds).map(({ release }) => release.name),
    RELEASES,
  )

test('a range has just the releases that it was made of', () => {
  const law = fc.property(fc.subarray(RELEASES, { minLength: 1 }), (chosen) => {
    const range = rangeOf(chosen, RELEASES)
    expect(RELEASES.filter((name) => within(range, versionOf(name)))).toEqual(chosen)
    expect(within(range, versionOf('org-99'))).toBe(chosen.includes(RELEASES.at(-1)))
  })
  fc.assert(law, { seed: 11 })
})

describe('a mistake in the data is reported at its place', () => {
  test.each([
    ['- types: [probes]\n  kyes: {}', 'mine.yaml:2:9 0 has the unknown property kyes.'],
    ['- releases: org9', 'mine.yaml:1:13 0/releases must match pattern'],
    ['- keys: { a: { required: yes } }', 'mine.yaml:1:26 0/keys/a/required must be equal to one of'],
    ['- [', 'mine.yaml: '],
  ])('%j', (text, message) => {
    expect(() => loadData(emptyData({ 'curated/types/mine.yaml': text }))).toThrow(message)
  })

  test('a name that stands for nothing', () => {
    const data = emptyData({
      'curated/types/mine.yaml':
        '- { families: [functionObject], types: [rainGauge, snowGauge], keys: { a: word } }',
      'curated/applications/mine.yaml':
        'applications: [{ names: [pondFoam], needs: [{ uses: tides, when: [rainy] }] }]',
    })
    addRelease('org-9', SOURCE_TREE, data)
    const attempt = () =>
      resolveReleases({
        ...loadData(data),
        patches: loadData(data).patches.filter(({ origin }) => origin.includes('mine')),
      })
    expect(attempt).toThrow(
      /mine.yaml, row 1: It says nothing of snowGauge in any release\.\n.*pondFoam: There is no condition rainy\.\n.*no list of needs tides/,
    )
  })
})

test.each([
  ['fvModel', 'porosityForce', 'org-12..'],
  ['fvConstraint', 'limitMag', 'org-10..'],
  ['functionObject', 'fieldMinMax', 'com org-..8'],
  ['gradScheme', 'fusedGauss', 'com-2412..'],
  ['patchField', 'MRFnoSlip', 'org-11..'],
  ['packagedFunction', 'graphUniform', 'org-9..'],
  ['topoSetSource', 'planeToFaceZone', 'com-2012.. org-8..'],
])('%s %s is in %s and no other release', (family, name, range) => {
  expect(where((catalogue) => catalogue.get(family, name))).toBe(range)
})

test.each([
  ['org-7', 'fvOption', 'solidEqulibriumEnergySource'],
  ['org-11', 'functionObject', 'wallBoilingProperties'],
  ['org-12', 'functionObject', 'wallBoilingProperties'],
  ['org-13', 'fvModel', 'multiCycleConstantbXiIgnition'],
])('%s has the %s %s, which few releases have', (release, family, name) => {
  const namesIn = (own) => new Catalogue(resolveRelease(own)).names(family)
  expect(namesIn(release)).toContain(name)
  expect(namesIn('org-9')).not.toContain(name)
})

test('a template has its type and arguments', () => {
  const template = new Catalogue(resolveRelease('org-12')).get('packagedFunction', 'patchFlowRate')
  expect(template).toMatchObject({
    selects: 'surfaceFieldValue',
    keys: { patch: { required: true }, operation: { default: 'sum' } },
  })
})

test('files are where each release looks for them', () => {
  expect(caseFilesOf(resolveRelease('org-7'))).toMatchObject({
    turbulence: ['constant/turbulenceProperties'],
    options: [{ family: 'fvOption', names: ['constant/fvOptions', 'system/fvOptions'] }],
    modular: false,
  })
  expect(caseFilesOf(resolveRelease('org-12'))).toMatchObject({
    thermo: ['constant/physicalProperties', 'constant/thermophysicalProperties'],
    options: [{ family: 'fvModel' }, { family: 'fvConstraint' }],
    functions: 'system/functions',
    modular: true,
  })
})

test('every scheme has its arguments', () => {
  const families = Object.keys(part('families')).filter((family) => familyFacts(family).scheme)
  const bare = catalogues.flatMap((catalogue) =>
    families.flatMap((family) => catalogue.names(family).filter((name) => !catalogue.get(family, name).args)),
  )
  expect(families).not.toEqual([])
  expect([...new Set(bare)]).toEqual([])
})

describe('a rename agrees with the extracted facts', () => {
  const typesOf = (catalogue, { families, types }) =>
    families.flatMap((family) =>
      (types ?? catalogue.names(family)).flatMap((name) => catalogue.get(family, name) ?? []),
    )
  const hasKey = (keys, name) =>
    Object.entries(keys).some(
      ([own, key]) => own === name || key.aliases?.includes(name) || hasKey(key.keys ?? {}, name),
    )
  const reads = (catalogue, row, name) =>
    row.kind === 'type'
      ? catalogue.select(row.families, name.replace(RANK, 'scalar')) !== undefined
      : typesOf(catalogue, row).some(({ keys }) => hasKey(keys, name))

  test.each(
    part('renames')
      .filter(({ families }) => families)
      .map((row) => [row.from, row.to, row]),
  )('%s to %s', (from, to, row) => {
    const isRenamed = ({ release }) => within(row.releases, release)
    const readsOld = ({ release }) => row.old === 'read' || within(row.readIn ?? 'none', release)
    expect(where((own) => isRenamed(own) && !reads(own, row, to))).toBe('')
    expect(where((own) => isRenamed(own) && reads(own, row, from))).toBe(
      where((own) => isRenamed(own) && readsOld(own)),
    )
    expect(where((own) => reads(own, row, from))).not.toBe('')
  })
})
