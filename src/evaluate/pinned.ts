// foamdict.json: the settings that a case, or a folder above it, pins.
import {
  applyEdits,
  getNodeValue,
  modify,
  parseTree,
  printParseErrorCode,
  type Node,
  type ParseError,
} from 'jsonc-parser'
import { diagnose, type Diagnostic, type Severity } from '../diagnostics/diagnostic'
import { FoamError } from '../diagnostics/error'
import { spanOf, type Source } from '../diagnostics/source'
import { didYouMean } from '../diagnostics/suggest'
import { isInside } from '../host/files'
import { folderOf, resolveIn } from '../host/paths'
import { findRelease, RELEASE_HINT, type Release } from '../releases/release'
import { decodeFile } from '../syntax/file'
import type { Settings } from './options'

/** The name of the file. */
export const SETTINGS_FILE = 'foamdict.json'

/** What the files say. Of each setting, the one nearest to the case counts. */
export interface Pinned {
  release?: { readonly value: Release; readonly file: string }
  /** Absolute paths. */
  etcDirs?: readonly string[]
  ignore?: readonly string[]
  /** Types by family, each with a name at least. */
  types?: Readonly<Record<string, readonly { readonly name: string }[]>>
  readonly diagnostics: Diagnostic[]
}

const KEYS = ['$schema', 'release', 'etcDirs', 'ignore', 'types']
const LONGEST = 2 ** 22
/** A parser that calls itself would overflow its stack somewhere past this. */
const DEEPEST = 500

/** Reads one file's tree, and says what is wrong with it. */
class Reader {
  constructor(
    readonly source: Source,
    readonly diagnostics: Diagnostic[],
  ) {}

  report(
    message: string,
    { offset, length }: Pick<Node, 'offset' | 'length'>,
    severity: Severity = 'error',
  ): undefined {
    const at = spanOf(this.source, { start: offset, end: offset + length })
    return void this.diagnostics.push(diagnose(severity, 'bad-settings', message, at))
  }

  members(node: Node, what: string): [Node, Node][] {
    if (node.type === 'object') return node.children!.map(({ children }) => children as [Node, Node])
    this.report(`Expected ${what} to be an object, between braces.`, node)
    return []
  }

  items(node: Node, what: string): Node[] {
    return (
      (node.type === 'array'
        ? node.children
        : this.report(`Expected ${what} to be a list, between square brackets.`, node)) ?? []
    )
  }

  text(node: Node, what: string): string | undefined {
    return node.type === 'string' ? node.value : this.report(`Expected ${what} to be text, in quotes.`, node)
  }

  texts(node: Node, what: string): string[] {
    return this.items(node, what).flatMap((item) => this.text(item, `each of ${what}`) ?? [])
  }

  release(node: Node): Release | undefined {
    const name = this.text(node, 'release')
    if (name === undefined) return undefined
    return (
      findRelease(name) ?? this.report(`There is no release ${JSON.stringify(name)}. ${RELEASE_HINT}`, node)
    )
  }

  types(node: Node): Pinned['types'] {
    const before = this.diagnostics.length
    for (const [{ value: family }, list] of this.members(node, 'types'))
      for (const type of this.items(list, `the types of ${family}`)) this.#definition(type, 'type', 'name')
    return this.diagnostics.length === before ? JSON.parse(JSON.stringify(getNodeValue(node))) : undefined
  }

  /** A type, or one of its keys or arguments. */
  #definition(node: Node, what: string, needed: string): void {
    const members = this.members(node, `a ${what}`)
    if (node.type === 'object' && !members.some(([key]) => key.value === needed))
      this.report(`A ${what} needs a "${needed}".`, { offset: node.offset, length: 1 })
    for (const [{ value: name }, value] of members) {
      if (name === needed) this.text(value, name)
      else if (['extends', 'aliases', 'options'].includes(name)) this.texts(value, name)
      else if (name === 'keys')
        for (const [, key] of this.members(value, name)) this.#definition(key, 'key', 'type')
      else if (name === 'args')
        for (const own of this.items(value, name)) this.#definition(own, 'argument', 'type')
    }
  }

  /** The settings at the top, if the text is JSON. Comments and a trailing comma may stand, as in an editor's settings. */
  settings(): [Node, Node][] {
    const text = this.source.text.replace(/^\uFEFF/, ' ')
    let depth = 0
    const tooDeep = [...text.matchAll(/[[\]{}]/g)].find(
      ([mark]) => (depth += '[{'.includes(mark) ? 1 : -1) > DEEPEST,
    )
    if (tooDeep)
      return (
        this.report(`The nesting is more than ${DEEPEST} deep.`, { offset: tooDeep.index, length: 1 }) ?? []
      )
    const errors: ParseError[] = []
    const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true })
    if (errors.length === 0) return root ? this.members(root, 'the settings') : []
    const cause = printParseErrorCode(errors[0].error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase()
    return this.report(`This is not JSON: ${cause}.`, errors[0]) ?? []
  }
}

function readInto(pinned: Pinned, path: string, { host, limits, env }: Settings): void {
  const reader = new Reader(decodeFile(host.readFile(path), path, limits).source, pinned.diagnostics)
  const absolute = (name: string): string =>
    resolveIn(folderOf(path), name.replace(/^~(?=\/|$)/, env.HOME ?? '~'))
  for (const [key, node] of reader.settings()) {
    if (key.value === 'release') {
      const value = reader.release(node)
      pinned.release = value && { value, file: path }
    } else if (key.value === 'etcDirs') pinned.etcDirs = reader.texts(node, 'etcDirs').map(absolute)
    else if (key.value === 'ignore') pinned.ignore = reader.texts(node, 'ignore')
    else if (key.value === 'types') pinned.types = reader.types(node)
    // A later foamdict may have more settings, and its files must open here too.
    else if (!KEYS.includes(key.value))
      reader.report(`There is no setting ${key.value}.${didYouMean(key.value, KEYS)}`, key, 'warning')
  }
}

/** The files that apply, outermost first. */
function settingsFiles({ host, caseDir, includeRoots }: Settings): string[] {
  const paths: string[] = []
  for (let folder = caseDir, last = ''; folder !== last; [last, folder] = [folder, folderOf(folder)]) {
    const path = `${folder.endsWith('/') ? folder : `${folder}/`}${SETTINGS_FILE}`
    const info = host.stat(path)
    if (info?.kind !== 'file' || info.size > LONGEST) continue
    if (includeRoots?.some((root) => isInside(host.realPath(path), root)) ?? true) paths.unshift(path)
  }
  return paths
}

const read = new WeakMap<Settings, Pinned>()

/** What is pinned for a file or a case. Text that has neither gets nothing. Never throws on content. */
export function pinnedSettings(settings: Settings): Pinned {
  let pinned = read.get(settings)
  if (pinned) return pinned
  pinned = { diagnostics: [] }
  const paths = settings.inCase || settings.path !== undefined ? settingsFiles(settings) : []
  for (const path of paths) {
    try {
      readInto(pinned, path, settings)
    } catch (error) {
      if (!(error instanceof FoamError)) throw error
      pinned.diagnostics.push(...error.diagnostics)
    }
  }
  read.set(settings, pinned)
  return pinned
}

/** The text of a foamdict.json, or of a new one, with a release in it and all else as it was. */
export function withRelease(text: string | undefined, { name }: Release): string {
  const [, mark, rest] = /^(\uFEFF?)([^]*)$/.exec(text?.trim() ? text : '{}\n')!
  const formattingOptions = { insertSpaces: true, tabSize: 2 }
  return (
    mark +
    applyEdits(rest, modify(rest, ['release'], name, { formattingOptions, getInsertionIndex: () => 0 }))
  )
}
