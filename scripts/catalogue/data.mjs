// Merges the facts of several releases into the one data set: node scripts/catalogue/data.mjs FOLDER
import fs from 'node:fs'
import path from 'node:path'
import { supplement } from './supplement.mjs'

const folder = process.argv[2]
if (!folder) throw new Error('Give the folder that holds com-1912.json and its kin.')
const order = (name) => [name.slice(0, 3), name.slice(4).padStart(4, '0')].join('')
const releases = fs
  .readdirSync(folder)
  .flatMap((name) => /^((?:com|org)-\d+)\.json$/.exec(name)?.[1] ?? [])
  .sort((a, b) => order(a).localeCompare(order(b)))

/** A key with nothing but a type, a place and a need is one string, such as `scalar!@`. */
function brief(keys) {
  const one = ({ type, required, in: home, ...rest }) =>
    Object.values(rest).every((value) => value === undefined) && home !== 'either'
      ? type + (required === true ? '!' : required ? '~' : '') + (home ? '@' : '')
      : { type, required, in: home, ...rest }
  return Object.fromEntries(Object.entries(keys).map(([name, key]) => [name, one(key)]))
}

const compact = (key, value) =>
  key === 'keys' && value
    ? brief(value)
    : key === 'valueTypes' && value.length >= 5
      ? undefined
      : withoutDefaults(key, value)
const withoutDefaults = (key, value) =>
  value === false && ['required', 'constraint'].includes(key)
    ? undefined
    : ['otherLibs', 'presets', 'path', 'group'].includes(key) &&
        (typeof value === 'string' || Array.isArray(value))
      ? undefined
      : value

/** For each family, each distinct entry as text, with a bit for each release that has it. */
const merged = new Map()
releases.forEach((release, bit) => {
  const { families } = JSON.parse(fs.readFileSync(path.join(folder, `${release}.json`), 'utf8'))
  supplement(release, families)
  for (const [family, entries] of Object.entries(families)) {
    const own = merged.get(family) ?? merged.set(family, new Map()).get(family)
    for (const entry of entries) {
      const { args, ...rest } = entry
      const text = JSON.stringify(
        Array.isArray(args) || !args
          ? entry
          : { ...rest, placeholders: Object.keys(args).filter((name) => !args[name].optional) },
        compact,
      )
      own.set(text, (own.get(text) ?? 0) | (1 << bit))
    }
  }
})

const rows = (entries) =>
  [...entries]
    .map(([text, mask]) => `[${mask},${text}]`.replace(/[\\`]|\$\{/g, '\\$&'))
    .sort((a, b) => a.replace(/^\[\d+/, '').localeCompare(b.replace(/^\[\d+/, ''), 'en'))
fs.writeFileSync(
  new URL('../../src/catalogue/data.generated.ts', import.meta.url),
  [
    '// Written by scripts/catalogue/data.mjs. See docs/catalogue.md.',
    '',
    '/** The releases that are known exactly. Bit i of an entry stands for release i. */',
    `export const CATALOGUED: readonly string[] = ${JSON.stringify(releases)}`,
    '',
    '/** For each family, JSON for a list of `[releases, entry]`. It is parsed when the family is first needed. */',
    'export const FAMILIES: Readonly<Record<string, string>> = {',
    ...[...merged]
      .sort(([a], [b]) => a.localeCompare(b, 'en'))
      .map(([family, entries]) => `${family}: \`[\n${rows(entries).join(',\n')}\n]\`,`),
    '}',
    '',
  ].join('\n'),
)
