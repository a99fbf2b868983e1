// Puts the data together for every release, and packs it into the parts that are loaded at run time.
import type { FamilyIndex, Parts } from '../../../src/catalogue/parts'
import { holding, versionOf, within } from '../../../src/releases/range'
import { append, remembered } from '../cpp/text'
import { ascending, sortedKeys, type Key } from './facts'
import type { Data } from './load'
import { changedKeys, curate, type Patch, type Resolved, type ResolvedFacts } from './patches'
import { rangeOf, withRanges } from './ranges'
import { checkReferences } from './references'
import { factsOf } from './rows'

/** The facts of each release. */
export type Releases = ReadonlyMap<string, ResolvedFacts>

/** A solver that no release's source has, such as a user's own, exists wherever it is described. */
function addDescribedSolvers({ applications }: Data, releases: Releases): void {
  const isExtracted = (name: string): boolean =>
    [...releases.values()].some(
      (facts) => facts.get('application')!.has(name) || facts.get('solverModule')?.has(name),
    )
  const added = applications.flatMap((own) =>
    own.names.filter((name) => !isExtracted(name)).map((name) => ({ ...own, name })),
  )
  for (const [release, facts] of releases)
    for (const { name } of holding(added, versionOf(release)))
      facts.get('application')!.set(name, { name, kind: 'solver', keys: {}, ancestors: [] })
}

/** Throws a `DataError` for a curated fact that refers to nothing. */
export function resolveReleases(data: Data): Releases {
  const applied = new Map<Patch, Set<string>>()
  const { extracted, patches } = data
  const releases = new Map(
    extracted.releases.map((name) => [name, curate(factsOf(extracted, name), patches, name, applied)]),
  )
  addDescribedSolvers(data, releases)
  checkReferences(data, applied)
  return releases
}

/** A family's part: its index, and then each distinct key and form of a type. */
function packFamily(family: string, releases: Releases): string {
  const lines = new Map<string, number>()
  const lineOf = (text: string): number => lines.get(text) ?? lines.set(text, lines.size).get(text)!
  // Types that inherit a key share its object, and so its line.
  const keyLines = remembered((key: Key) => remembered((name: string) => lineOf(JSON.stringify([name, key]))))
  const formOf = (type: Resolved): number => {
    const keys = Object.entries(type.keys).map(([name, key]) => keyLines(key)(name))
    const unused = { name: undefined, extends: undefined }
    return lineOf(JSON.stringify({ ...type, ...unused, keys }))
  }
  const types = new Map<string, [string, number][]>()
  const aliases = new Map<string, [string, string][]>()
  const abstract = new Set<string>()
  for (const [release, facts] of releases) {
    for (const type of facts.get(family)?.values() ?? []) {
      append(types, type.name, [release, formOf(type)])
      for (const alias of type.aliases ?? []) append(aliases, alias, [release, type.name])
      if (type.abstract) abstract.add(type.name)
    }
  }
  const table = <T>(uses: Map<string, [string, T][]>): Record<string, [string, T][]> =>
    sortedKeys(
      Object.fromEntries([...uses].map(([name, own]) => [name, withRanges(own, [...releases.keys()])])),
    )
  const index: FamilyIndex = { types: table(types), aliases: table(aliases), abstract: [...abstract] }
  return [JSON.stringify(index), ...lines.keys()].join('\n')
}

/** Where each release looks for each kind of file: under its new name, and under the old one if it reads that. */
function packPaths({ files, renames, extracted: { releases } }: Data): Parts['paths'] {
  const having = (range: string | undefined): string[] =>
    releases.filter((name) => within(range, versionOf(name)))
  const spellings = (path: string, holders: string[]): [string, string][] => {
    const row = renames.find(({ kind, from, reshaped }) => kind === 'file' && from === path && !reshaped)
    if (!row) return [[rangeOf(holders, releases), path]]
    const renamed = holders.filter((name) => having(row.releases).includes(name))
    const stillRead = row.old === 'read' ? renamed : row.readIn ? having(row.readIn) : []
    const old = holders.filter((name) => !renamed.includes(name) || stillRead.includes(name))
    return [...spellings(row.to, renamed), [rangeOf(old, releases), path]]
  }
  const kinds = Object.entries(files).map(([kind, own]) => [
    kind,
    own.paths.flatMap((path) => spellings(path, having(own.releases))),
  ])
  return Object.fromEntries(kinds)
}

/** The text of each part, by its name. */
export function pack(data: Data, releases: Releases): Record<string, string> {
  const { applications, needs, conditions, utilities, quantities, defaults, renames, meanings } = data
  const known = [...releases.keys()]
  const families = Object.entries(data.families).map(([name, facts]) => {
    const holders = known.filter((release) => releases.get(release)!.get(name)?.size)
    return [name, { ...facts, source: undefined, union: undefined, releases: rangeOf(holders, known) }]
  })
  const files = Object.entries(data.files).map(([name, kind]) => [
    name,
    { ...kind, keys: changedKeys({}, kind.keys ?? {}) },
  ])
  const types = [...releases.values()].flatMap((facts) =>
    [...facts.values()].flatMap((own) => [...own.values()]),
  )
  const libraries = new Set(types.flatMap(({ lib, otherLibs = [] }) => (lib ? [lib, ...otherLibs] : [])))
  for (const facts of releases.values())
    for (const name of facts.get('linkage')?.keys() ?? [])
      if (name.startsWith('lib')) libraries.add(name.slice('lib'.length))
  const parts: Parts = {
    ...{ applications, needs, conditions, utilities, quantities, defaults, renames, meanings },
    families: Object.fromEntries(families),
    files: Object.fromEntries(files),
    paths: packPaths(data),
    libraries: [...libraries].sort(ascending),
  }
  return Object.fromEntries([
    ...Object.entries(parts).map(([name, part]) => [name, JSON.stringify(part)]),
    ...Object.keys(data.families).map((family) => [`types-${family}`, packFamily(family, releases)]),
  ])
}
