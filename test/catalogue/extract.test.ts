// npm run catalogue, on a small source tree of our own.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { expect, test } from 'vitest'
import { addRelease } from '../../scripts/catalogue/add-release'
import { loadData } from '../../scripts/catalogue/data/load'
import { factsOf } from '../../scripts/catalogue/data/rows'
import { read, ROOT } from '../support/foamdict'
import { copyOf, emptyData, SOURCE_TREE } from './support'

const GAUGE = 'src/gauges/depthGauge.C'
const filesIn = (data) =>
  fs.readdirSync(`${data}/extracted`).map((name) => [name, read(data, `extracted/${name}`)])

test('a tree gives its types, programs, shared keys and templates', () => {
  const data = emptyData()
  addRelease('org-9', SOURCE_TREE, data)
  const facts = factsOf(loadData(data).extracted, 'org-9')
  const types = (family) => Object.fromEntries(facts.get(family))
  expect(types('functionObject')).toEqual({
    functionObject: { name: 'functionObject', abstract: true },
    gauge: {
      name: 'gauge',
      abstract: true,
      extends: ['functionObject'],
      keys: { position: { type: 'vector', required: true } },
    },
    depthGauge: {
      name: 'depthGauge',
      aliases: ['dipstick'],
      lib: 'gauges',
      extends: ['gauge'],
      keys: { level: { type: 'word', default: 'waterLevel' } },
      lookups: [{ name: 'waterLevel', key: 'level', class: 'pondField' }],
    },
    rainGauge: { name: 'rainGauge', lib: 'gauges', extends: ['gauge'] },
  })
  expect(types('application')).toMatchObject({ pondFoam: { kind: 'solver' }, dredge: { kind: 'utility' } })
  expect(types('sharedKeys')).toMatchObject({
    linearSolver: { keys: { nRipples: { type: 'label' } } },
    algorithm: { keys: { freezes: { type: 'bool', default: false } } },
    controlDict: { keys: { maxRipple: { type: 'scalar' } } },
  })
  expect(types('packagedFunction').depth).toMatchObject({
    selects: 'depthGauge',
    keys: {
      position: { required: true },
      fields: { type: 'list<any>', required: true },
      level: { default: 'tide' },
      writeInterval: { default: 5 },
    },
  })
})

test('another release changes only the rows that differ, and a refresh puts them back', () => {
  const data = emptyData()
  addRelease('org-9', SOURCE_TREE, data)
  addRelease('org-10', SOURCE_TREE, data)
  const before = filesIn(data)
  addRelease(
    'org-10',
    copyOf(SOURCE_TREE, { [GAUGE]: read(SOURCE_TREE, GAUGE).replace('"level"', '"height"') }),
    data,
  )
  expect(read(data, 'extracted/functionObject.json').match(/^.*"key".*$/gm)).toEqual([
    '  {"releases":"org-9","aliases":["dipstick"],"lib":"gauges","lookups":[{"name":"waterLevel","key":"level","class":"pondField"}],"extends":["gauge"]},',
    '  {"releases":"org-10..","aliases":["dipstick"],"lib":"gauges","lookups":[{"name":"waterLevel","key":"height","class":"pondField"}],"extends":["gauge"]},',
    '  {"key":"height","releases":"org-10..","type":"word","default":"waterLevel"},',
    '  {"key":"level","releases":"org-9","type":"word","default":"waterLevel"}',
    '  {"key":"position","releases":"org","type":"vector","required":true}',
  ])
  addRelease('org-10', SOURCE_TREE, data)
  expect(filesIn(data)).toEqual(before)
})

test('a wrong release or tree is refused, and the data stays as it was', () => {
  const data = emptyData()
  const bare = copyOf(`${SOURCE_TREE}/etc`)
  expect(() => addRelease('org', SOURCE_TREE, data)).toThrow('org is no release')
  expect(() => addRelease('org-9', bare, data)).toThrow('it has no src')
  fs.mkdirSync(`${bare}/src`)
  expect(() => addRelease('org-9', bare, data)).toThrow('No types were found')
  expect(filesIn(data)).toEqual([['releases.json', '[]']])
})

test('the command says how to call it', () => {
  const { status, stderr } = spawnSync('npm', ['run', '--silent', 'catalogue'], {
    cwd: ROOT,
    encoding: 'utf8',
  })
  expect([status, stderr]).toEqual([1, 'Usage: npm run catalogue -- RELEASE SOURCE_TREE\n'])
})

test('a tree gives what each solver is linked with, of the libraries that it has', () => {
  const data = emptyData()
  const options = {
    'applications/solvers/pondFoam/Make/options': 'EXE_LIBS = \\\n    -lgauges \\\n    -lz\n',
  }
  addRelease('org-9', copyOf(SOURCE_TREE, options), data)
  const linkage = factsOf(loadData(data).extracted, 'org-9').get('linkage')
  expect([...linkage.keys()].sort()).toEqual(['libgauges', 'pondFoam'])
  expect(linkage.get('pondFoam').links).toEqual(['gauges'])
})

test('a tree gives the combinations of thermoType that its macros build', () => {
  const data = emptyData()
  const builds = `${read(SOURCE_TREE, GAUGE)}
#define makePondThermo(Kind, Mix, Physics) addToPond(pondThermo, Kind##Mix##Physics, fvMesh)
typedef muddyTransport<species::thermo<tepidThermo<brine<specie>>, sensibleEnthalpy>> brackish;
makePondThermo(heRhoThermo, pureMixture, brackish);
makePondThermo(hePsiThermo, weedMixture, brackish);
`
  addRelease('org-9', copyOf(SOURCE_TREE, { [GAUGE]: builds }), data)
  expect([...factsOf(loadData(data).extracted, 'org-9').get('thermoPackage').values()]).toEqual([
    {
      name: 'muddy tepid brine sensibleEnthalpy',
      builtFor: ['hePsiThermo weedMixture', 'heRhoThermo pureMixture'],
    },
  ])
})
