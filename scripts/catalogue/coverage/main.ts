// How much of a release's own tutorials the catalogue knows.
// npm run coverage -- RELEASE SOURCE_TREE [--show]
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import { basename } from 'node:path'
import fastGlob from 'fast-glob'
import { wordOf } from '../../../src/case/layout'
import { Catalogue } from '../../../src/catalogue/catalogue'
import { keysOfKind, kindsNamed, thermoParts } from '../../../src/catalogue/files'
import { SECTIONS, type Section } from '../../../src/catalogue/scheme-reader'
import { evaluateFile } from '../../../src/evaluate/evaluate'
import { resolveRelease, type ReleaseName } from '../../../src/releases/release'
import type { Dictionary } from '../../../src/values/dictionary'
import type { Entry } from '../../../src/values/entries'
import { entriesBelow } from '../../../src/values/path'
import { Tally, type Share } from './tally'

const LARGEST = 300_000
const CONDITIONS = { vol: 'patchField', point: 'pointPatchField', area: 'areaPatchField' }

/** What counts in each kind of file. */
const COUNTERS: Record<string, (tally: Tally, file: Dictionary) => void> = {
  controlDict(tally, { entries }) {
    tally.name(['application', 'solverModule'], wordOf(entries.exact('application')))
    tally.name(['solverModule'], wordOf(entries.exact('solver')))
    tally.items('functionObject', entries.exact('functions'))
  },
  functions: (tally, { root }) => tally.items('functionObject', root),
  fvOptions: (tally, { root, entries }) => tally.items('fvOption', entries.exact('options') ?? root),
  fvModels: (tally, { root }) => tally.items('fvModel', root),
  fvConstraints: (tally, { root }) => tally.items('fvConstraint', root),
  decomposeParDict: (tally, { entries }) => tally.typed(['decompositionMethod'], entries),
  fvSchemes(tally, { entries }) {
    for (const section of Object.keys(SECTIONS) as Section[])
      tally.schemes(section, entries.exact(section)?.dictionary)
    for (const [keyword, { type }] of Object.entries(keysOfKind('fvSchemes', tally.catalogue.release)))
      if (type !== 'dict') tally.typed([type], entries.exact(keyword)?.dictionary)
  },
  fvSolution(tally, { entries }) {
    for (const { dictionary } of entries.exact('solvers')?.dictionary ?? [])
      tally.typed(
        [wordOf(dictionary?.exact('type')) === 'coupled' ? 'coupledSolver' : 'linearSolver'],
        dictionary,
      )
  },
  turbulenceProperties(tally, { entries }) {
    const kind = wordOf(entries.exact('simulationType')) ?? ''
    tally.typed([`${kind}Model`], entries.exact(kind)?.dictionary)
  },
  transportProperties(tally, { entries }) {
    const model = entries.exact('viscosityModel') ?? entries.exact('transportModel')
    tally.name(['viscosityModel', 'mixtureViscosityModel'], wordOf(model))
  },
  thermophysicalProperties(tally, { entries }) {
    const parts = entries.exact('thermoType')?.dictionary
    for (const [part, family] of thermoParts(tally.catalogue.release))
      tally.name([family], wordOf(parts?.exact(part)))
  },
  blockMeshDict(tally, { entries }) {
    const patches: Iterable<Entry> = entries.exact('boundary') ? entriesBelow(entries.exact('boundary')!) : []
    for (const { dictionary } of patches) tally.name(['patch'], wordOf(dictionary?.exact('type')))
  },
}

function countFile(tally: Tally, path: string, caseDir: string, tree: string): void {
  const { release } = tally.catalogue
  const kinds = kindsNamed(basename(path).split('.')[0], release).filter(({ kind }) => kind in COUNTERS)
  const isField = path.startsWith(`${caseDir}/0`)
  if ((!isField && kinds.length === 0) || fs.statSync(path).size > LARGEST) return
  // With no `etc`, what counts is what the tutorial itself says.
  const env = { FOAM_TUTORIALS: `${tree}/tutorials` }
  const file = evaluateFile(path, { release: release.name, caseDir, env, tolerant: true })
  const geometry = /^(?:vol|point|area)/.exec(wordOf(file.find('FoamFile/class')) ?? '')?.[0]
  if (geometry) tally.items(CONDITIONS[geometry as keyof typeof CONDITIONS], file.find('boundaryField'))
  for (const { kind } of isField ? [] : kinds) COUNTERS[kind](tally, file)
  for (const [, template] of fs.readFileSync(path, 'latin1').matchAll(/^\s*#includeFunc\s+(\w+)/gm))
    if (fastGlob.sync(`system/**/${template}{,.orig}`, { cwd: caseDir }).length === 0)
      tally.name(['packagedFunction'], template)
}

/** A tutorial's name decides its half, so that it is in the same one in every release. */
const isKeptAside = (caseDir: string): boolean =>
  createHash('sha1').update(basename(caseDir)).digest()[0] % 2 === 1

const [name, tree] = process.argv.slice(2)
const catalogue = new Catalogue(resolveRelease(name as ReleaseName))
const [tuned, aside] = [new Tally(catalogue), new Tally(catalogue)]
const controls = fastGlob.sync('tutorials/**/system/controlDict{,.orig}', { cwd: tree, absolute: true })
for (const caseDir of new Set(controls.map((path) => path.replace(/\/system\/[^/]*$/, '')).sort())) {
  const ignore = ['**/*.{m4,template}', '**/polyMesh', '{system,constant}/finite-area']
  for (const path of fastGlob.sync('{0,0.orig,system,constant}/{,*/}*', {
    cwd: caseDir,
    absolute: true,
    ignore,
  }))
    countFile(isKeptAside(caseDir) ? aside : tuned, path, caseDir, tree)
}

function percent(...shares: Share[]): string {
  const sum = (part: keyof Share): number => shares.reduce((total, share) => total + share[part], 0)
  return `${(Math.floor((10_000 * sum('known')) / sum('all')) / 100).toFixed(2)}% of ${sum('all').toLocaleString('en')}`
}

const cells = [
  percent(tuned.types, aside.types),
  percent(tuned.keys, aside.keys),
  tuned.ignored + aside.ignored,
  percent(aside.types),
  percent(aside.keys),
]
console.log(`| ${[name, ...cells].join(' | ')} |`)
if (process.argv.includes('--show'))
  for (const [what, count] of [...tuned.unknown].sort((a, b) => b[1] - a[1])) console.log(`${count} ${what}`)
