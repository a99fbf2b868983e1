// The files of extracted facts: one for each family, one row for each fact.
import fs from 'node:fs'
import { versionOf, within } from '../../../src/releases/range'
import { ascending, type Entry, type Facts, type Key } from './facts'
import { byRelease, withRanges } from './ranges'

/** What a type is, or with `key` one of its keys. */
export type Row = { releases: string } & (Omit<Entry, 'name' | 'keys'> | ({ key: string } & Key))

/** The rows of each type of a family. */
export type FamilyRows = Record<string, Row[]>

/** All that has been extracted. */
export interface Extracted {
  readonly releases: readonly string[]
  readonly families: ReadonlyMap<string, FamilyRows>
}

/** The list of releases stands among the files of the families under this name. */
export const RELEASES = 'releases'

/** The facts of one release. They share their keys with the rows. */
export function factsOf({ families }: Extracted, release: string): Facts {
  const version = versionOf(release)
  const entryOf = (name: string, rows: Row[]): Entry => {
    const entry: Entry = { name }
    for (const row of rows) {
      const { releases, key, ...rest } = row as Row & { key?: string }
      if (!within(releases, version)) continue
      if (key === undefined) Object.assign(entry, rest)
      else (entry.keys ??= {})[key] = rest as Key
    }
    return entry
  }
  const typesOf = (types: FamilyRows): [string, Entry][] =>
    Object.entries(types)
      .filter(([, rows]) => rows.some(({ releases }) => within(releases, version)))
      .map(([name, rows]) => [name, entryOf(name, rows)])
  return new Map([...families].map(([family, types]) => [family, new Map(typesOf(types))]))
}

function rowsOf(variants: readonly (readonly [string, Entry])[], releases: readonly string[]): Row[] {
  const texts = variants.flatMap(([release, { keys = {}, ...own }]) =>
    [{ ...own, name: undefined }, ...Object.entries(keys).map(([key, rest]) => ({ key, ...rest }))].map(
      (fact) => [release, JSON.stringify(fact)] as const,
    ),
  )
  return withRanges(texts, releases)
    .map(([range, text]) => ({ releases: range, ...JSON.parse(text) }))
    .sort((a, b) => ascending(a.key ?? '', b.key ?? ''))
}

/** The extracted facts with those of one release added, or put in the place of its old ones. */
export function withRelease(old: Extracted, release: string, facts: Facts): Extracted {
  const releases = [...new Set([...old.releases, release])].sort(byRelease)
  const all = releases.map((name) => [name, name === release ? facts : factsOf(old, name)] as const)
  const namesIn = (maps: (ReadonlyMap<string, unknown> | undefined)[]): string[] =>
    [...new Set(maps.flatMap((map) => [...(map?.keys() ?? [])]))].sort(ascending)
  const familyRows = (family: string): FamilyRows => {
    const rows = namesIn(all.map(([, own]) => own.get(family))).map((name) => {
      const variants = all.flatMap(([holder, own]) => {
        const entry = own.get(family)?.get(name)
        return entry ? [[holder, entry] as const] : []
      })
      return [name, rowsOf(variants, releases)]
    })
    return Object.fromEntries(rows)
  }
  const families = namesIn(all.map(([, own]) => own)).map((family) => [family, familyRows(family)] as const)
  return { releases, families: new Map(families.filter(([, types]) => Object.keys(types).length > 0)) }
}

function textOf(types: FamilyRows): string {
  const line = ({ releases, key, ...rest }: Row & { key?: string }): string =>
    `  ${JSON.stringify({ key, releases, ...rest })}`
  const blocks = Object.entries(types).map(
    ([name, rows]) => `${JSON.stringify(name)}: [\n${rows.map(line).join(',\n')}\n]`,
  )
  return `{\n${blocks.join(',\n')}\n}\n`
}

/** Replaces a folder of extracted facts. The old one stays until the new one is whole. */
export function writeExtracted(folder: string, { releases, families }: Extracted): void {
  const [fresh, old] = [`${folder}.new`, `${folder}.old`]
  for (const leftover of [fresh, old]) fs.rmSync(leftover, { recursive: true, force: true })
  fs.mkdirSync(fresh)
  fs.writeFileSync(`${fresh}/${RELEASES}.json`, `${JSON.stringify(releases, null, 2)}\n`)
  for (const [family, types] of families) fs.writeFileSync(`${fresh}/${family}.json`, textOf(types))
  fs.renameSync(folder, old)
  fs.renameSync(fresh, folder)
  fs.rmSync(old, { recursive: true })
}
