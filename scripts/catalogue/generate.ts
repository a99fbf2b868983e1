// Writes what the build derives from the catalogue's data. None of it is committed.
import fs from 'node:fs'
import { asAscii } from '../ascii'
import { loadData } from './data/load'
import { pack, resolveReleases } from './data/pack'
import { catalogueTypes } from './data/types'

/** The text of each part of the catalogue, by its name. */
type Parts = Record<string, string>

const GENERATED = 'src/catalogue/generated'

/** The packed parts, and the text of the TypeScript types. Throws a `DataError`. */
export function derive(folder?: string): { parts: Parts; types: string } {
  const data = loadData(folder)
  const releases = resolveReleases(data)
  return { parts: pack(data, releases), types: catalogueTypes(data, releases) }
}

/** A module that gives each part on demand. `load` is the expression that gives one. */
export function partsModule(parts: Parts, load: (name: string, text: string) => string): string {
  const lines = Object.entries(parts).map(([name, own]) => `  '${name}': () => ${load(name, own)},`)
  return ['export const PARTS: Readonly<Record<string, () => string>> = {', ...lines, '}', ''].join('\n')
}

/** A text as JavaScript in ASCII. A template needs next to no escapes, which makes it the quickest to load. */
export function literalOf(text: string): string {
  return `\`${asAscii(text.replace(/[\\`]|\$\{/g, '\\$&'))}\``
}

/** Writes the module of the parts, and the types. */
export function generate(): Parts {
  const { parts, types } = derive()
  const notice = '// Derived from ../data by the build. See docs/catalogue.md.\n'
  fs.mkdirSync(GENERATED, { recursive: true })
  fs.writeFileSync(`${GENERATED}/types.ts`, notice + types)
  fs.writeFileSync(`${GENERATED}/parts.ts`, notice + partsModule(parts, (_, text) => literalOf(text)))
  return parts
}
