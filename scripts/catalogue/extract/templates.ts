// The templates of `#includeFunc` and its kin: the type that each selects, and its arguments.
import fs from 'node:fs'
import { posix as path } from 'node:path'
import fastGlob from 'fast-glob'
import { parseTree } from '../../../grammar/dictionary'
import { directiveName, type Statement } from '../../../grammar/dictionary/tree'
import type { Release } from '../../../src/releases/release'
import { pruned, sortedKeys, type Entry, type Key } from '../data/facts'

/** The folders under `etc` that hold each family of templates. */
export const TEMPLATE_FOLDERS = {
  packagedFunction: ['caseDicts/functions', 'caseDicts/postProcessing'],
  packagedModel: ['caseDicts/fvModels'],
  packagedConstraint: ['caseDicts/fvConstraints'],
}

const DEEPEST = 20
const PLACEHOLDER = /(?<!\w)<[^<>]+>/

/** The text of each value, by its path. A dictionary has none. */
type Values = Map<string, string | undefined>

function valuesIn(
  file: string,
  etc: string,
  release: Release,
  values: Values,
  prefix: string,
  depth: number,
): Values {
  if (depth > DEEPEST || !fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return values
  const text = fs.readFileSync(file, 'latin1')
  const take = (statements: readonly Statement[], within: string): void => {
    for (const node of statements) {
      if (node.kind === 'call-directive') {
        const from = { include: path.dirname(file), includeEtc: etc }[directiveName(node.directive)]
        const name = node.args[0] && text.slice(node.args[0].start + 1, node.args[0].end - 1)
        if (from) valuesIn(`${from}/${name}`, etc, release, values, within, depth + 1)
      } else if (node.kind === 'primitive') {
        const [first, last] = [node.values[0], node.values.at(-1)]
        values.set(within + node.keyword.text, last ? text.slice(first.start, last.end) : '')
      } else if (node.kind === 'dictionary' && node.keyword.text !== 'FoamFile') {
        values.set(within + node.keyword.text, undefined)
        take(node.body.statements, `${within}${node.keyword.text}/`)
      }
    }
  }
  take(parseTree(text, release.traits, DEEPEST).statements, prefix)
  return values
}

/** An argument that the call must give, or a preset that it may replace. */
function argumentOf(text: string | undefined): Key {
  if (text === undefined) return { type: 'dict' }
  const type = text.startsWith('(') ? 'list<any>' : 'any'
  if (PLACEHOLDER.test(text) && !text.includes('#{')) return { type, required: true }
  const isPlain = /^[\w.+-]+$/.test(text)
  return pruned({ type, default: isPlain ? (Number.isNaN(Number(text)) ? text : Number(text)) : undefined })
}

function factsOfFile(etc: string, file: string, release: Release): Pick<Entry, 'selects' | 'keys'> {
  const values = valuesIn(`${etc}/${file}`, etc, release, new Map(), '', 0)
  const keys = [...values]
    .map(([key, text]) => [key, argumentOf(text)] as const)
    .filter(([key, { required }]) => key !== 'type' && (required || /^\w+$/.test(key)))
  return { selects: values.get('type'), keys: sortedKeys(Object.fromEntries(keys)) }
}

/** The templates in some folders of a tree's `etc`. */
export function extractTemplates(
  root: string,
  folders: readonly string[],
  release: Release,
): Map<string, Entry> {
  const etc = `${root}/etc`
  const templates = new Map<string, Entry>()
  const patterns = folders.filter((own) =>
    fs.lstatSync(`${etc}/${own}`, { throwIfNoEntry: false })?.isDirectory(),
  )
  for (const file of fastGlob
    .sync(
      patterns.map((folder) => `${folder}/**`),
      { cwd: etc },
    )
    .sort()) {
    const name = path.basename(file)
    if (path.extname(name) || templates.has(name)) continue
    const facts = factsOfFile(etc, file, release)
    if (facts.selects)
      templates.set(name, pruned({ name, selects: facts.selects, path: file, keys: facts.keys }))
  }
  return templates
}

/** The files below `etc/caseDicts` that are none of some templates. Those that select a type have their presets. */
export function extractFiles(
  root: string,
  templates: readonly Entry[],
  release: Release,
): Map<string, Entry> {
  const etc = `${root}/etc`
  const taken = new Set(templates.map((template) => template.path))
  const files = fastGlob.sync('caseDicts/**', {
    cwd: etc,
    followSymbolicLinks: false,
    onlyFiles: false,
    markDirectories: true,
  })
  const isOwn = (file: string): boolean =>
    !taken.has(file) && fs.statSync(`${etc}/${file}`, { throwIfNoEntry: false })?.isFile() === true
  return new Map(
    files
      .filter(isOwn)
      .sort()
      .map((name) => {
        const facts = factsOfFile(etc, name, release)
        return [name, facts.selects ? pruned({ name, ...facts }) : { name }]
      }),
  )
}
