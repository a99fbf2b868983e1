// The C++ files of a source tree, and the library or program that each is compiled into.
import fs from 'node:fs'
import { posix as path } from 'node:path'
import { append, best, closeness, remembered, splitTop, stripComments } from './text'

/** A `#define`. One without brackets has no `params`. */
export interface Macro {
  readonly file: string
  readonly params?: readonly string[]
  readonly body: string
}

/** What a file is compiled into. */
export interface Target {
  readonly kind: 'lib' | 'app'
  readonly name: string
}

const SKIPPED_FOLDERS = new Set(['lnInclude', 'Make', 'test', 'dummyThirdParty', 'codeTemplates'])
const EXTENSIONS = new Set(['.H', '.C', '.cxx', '.txx'])

const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim()

/** Paths are relative to the root of the tree. */
export class SourceFiles {
  /** Each file on one line, without comments and directives. */
  readonly texts = new Map<string, string>()
  readonly macros = new Map<string, Macro[]>()
  readonly targets = new Map<string, Target[]>()
  /** The name of the program that a folder builds. */
  readonly programs = new Map<string, string>()
  /** The libraries that each target is linked with. */
  readonly links = new Map<Target, string[]>()
  readonly #includes = new Map<string, string[]>()
  readonly #byBasename = new Map<string, string[]>()
  /** For each folder that builds something, the folders in which it looks for includes. */
  readonly #searchPaths = new Map<string, string[]>()

  constructor(readonly root: string) {
    for (const top of ['src', 'applications']) if (this.#isThere(top)) this.#readFolder(top)
    for (const folder of this.#searchPaths.keys()) this.#readTargets(folder)
  }

  /** The files that a file includes. */
  readonly included = remembered((file: string): string[] => {
    let library = path.dirname(file)
    while (library !== '.' && !this.#searchPaths.has(library)) library = path.dirname(library)
    const places = [path.dirname(file), ...(this.#searchPaths.get(library) ?? [])]
    const rank = (candidate: string): number[] => {
      const place = places.findIndex((folder) => candidate.startsWith(`${folder}/`))
      return [place < 0 ? -places.length : -place, closeness(candidate, file)]
    }
    return (this.#includes.get(file) ?? []).flatMap(
      (name) => best(this.#byBasename.get(name) ?? [], rank) ?? [],
    )
  })

  /** The files that a file includes, directly or through others. */
  readonly reached = remembered((file: string): ReadonlySet<string> => {
    const found = new Set([file])
    for (const own of found) for (const next of this.included(own)) found.add(next)
    return found
  })

  #isThere(name: string): boolean {
    return fs.existsSync(`${this.root}/${name}`)
  }

  #read(name: string): string {
    return fs.readFileSync(`${this.root}/${name}`, 'latin1').replaceAll('\r\n', '\n')
  }

  #readFolder(folder: string): void {
    if (this.#isThere(`${folder}/Make/files`)) this.#readSearchPaths(folder)
    const children = fs
      .readdirSync(`${this.root}/${folder}`, { withFileTypes: true })
      .sort((a, b) => (a.name < b.name ? -1 : 1))
    for (const child of children) {
      const file = `${folder}/${child.name}`
      if (EXTENSIONS.has(path.extname(file)) && !child.isDirectory() && this.#isThere(file))
        this.#readFile(file)
    }
    for (const child of children)
      if (child.isDirectory() && !SKIPPED_FOLDERS.has(child.name)) this.#readFolder(`${folder}/${child.name}`)
  }

  #readFile(file: string): void {
    const includes: string[] = []
    const takeDirective = (line: string): string => {
      const [, name, params, body] = /^# ?define (\w+)(?:\(([^)]*)\))?(.*)/.exec(oneLine(line)) ?? []
      const included = /^\s*#\s*include\s*"(.*)"/.exec(line)
      if (name)
        append(this.macros, name, { file, body, params: params === undefined ? params : splitTop(params) })
      else if (included) includes.push(path.basename(included[1]))
      return ''
    }
    const code = stripComments(this.#read(file).replaceAll('\\\n', '')).replace(
      /#\s*if\s+0\b[^]*?#\s*(?:endif|else)/g,
      '',
    )
    this.texts.set(file, oneLine(code.replace(/^[ \t]*#.*/gm, takeDirective)))
    this.#includes.set(file, includes)
    append(this.#byBasename, path.basename(file), file)
  }

  #options(folder: string): string {
    return this.#isThere(`${folder}/Make/options`) ? this.#read(`${folder}/Make/options`) : ''
  }

  #readSearchPaths(folder: string): void {
    const folders = [...this.#options(folder).matchAll(/-I(\S+)/g)].map(([, given]) =>
      given[0] === '$' ? path.normalize(given.replace(/\$.LIB_SRC./, 'src')) : path.join(folder, given),
    )
    this.#searchPaths.set(folder, [folder, ...folders.map((own) => own.replace(/\/lnInclude$/, ''))])
  }

  #readTargets(folder: string): void {
    const variables = new Map<string, string>()
    const sources: string[] = []
    for (const written of stripComments(this.#read(`${folder}/Make/files`)).split('\n')) {
      const line = written.replace(/\$[({](\w+)[)}]/g, (_, name: string) => variables.get(name) ?? '').trim()
      const assignment = /^(\w+)\s*=\s*(.*)/.exec(line)
      if (assignment) variables.set(assignment[1], assignment[2])
      else if (line) sources.push(path.join(folder, line))
    }
    const program = variables.get('EXE')
    const target: Target = program
      ? { kind: 'app', name: path.basename(program) }
      : { kind: 'lib', name: path.basename(variables.get('LIB') ?? '').replace(/^lib/, '') }
    if (program) this.programs.set(folder, target.name)
    const linked = [...stripComments(this.#options(folder)).matchAll(/(?<!\S)-l(\w+)/g)]
    this.links.set(target, [...new Set(linked.map(([, name]) => name))].sort())
    for (const file of sources) {
      if (!this.texts.has(file) || this.targets.get(file)?.includes(target)) continue
      append(this.targets, file, target)
      sources.push(...this.included(file).filter((name) => name.endsWith('.C')))
    }
  }
}
