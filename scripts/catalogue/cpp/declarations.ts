// Finds the classes, functions, typedefs, enumerations and registrations of a tree.
import type { SourceFiles } from './files'
import { Macros } from './macros'
import { newClass, type Class, type Parameter, type Place, type Routine, type Typedef } from './model'
import {
  append,
  closeOf,
  lastName,
  LITERAL,
  nameEnd,
  nameParts,
  namesIn,
  qualifierOf,
  remembered,
  splitTop,
} from './text'

/** A table of the words of an enumeration. */
export interface Enumeration {
  readonly file: string
  readonly pairs: readonly { readonly symbol: string; readonly word: string }[]
}

/** Where the scan is. */
interface Position extends Place {
  readonly owner?: Class
  /** The text came out of a macro. */
  readonly expanded?: boolean
}

const MARKS = new RegExp(`${LITERAL}|[({;]`, 'g')
const ACCESS = /^(?:(?:public|private|protected) ?: ?)+/
const TYPE_NAME = /\b(?:Type|Class|FunctionType)Name(?:NoDebug)?$/
const TABLE = /\bdeclareRunTime(?:New)?SelectionTable$/
/** The operators through which the items of a list are read. */
const READING_OPERATOR = /operator ?(>>|\(\)) ?(?=\()/
const CONSTANT = /^[\w: ]*?\b(\w+::\w+) ?[=(] ?("[^"]*"|-?[\d.][\d.e+-]*) ?\)?$/

const parametersOf = remembered((text: string): readonly Parameter[] =>
  splitTop(text).map((param) => {
    const [declaration, ...rest] = param.split('=')
    const [, type, name] = /^(.*[\s&*>])(\w+)\s*$/.exec(declaration) ?? []
    const fallback = rest.join('=').trim()
    return type && type.trim() !== 'const'
      ? { type: type.trim(), name, fallback }
      : { type: declaration, name: '', fallback }
  }),
)

/** The `template<...>` that a declaration starts with, and what stands between its brackets. */
function templateHead(head: string): string[] {
  const open = /^template ?</.exec(head)?.[0].length ?? head.length
  for (let [at, depth] = [open, 1]; at < head.length; at++) {
    depth += Number(head[at] === '<') - Number(head[at] === '>')
    if (depth === 0) return [head.slice(0, at + 1), head.slice(open, at)]
  }
  return []
}

interface ClassHead {
  readonly name: string
  readonly templateParams: string[]
  readonly sizes: [name: string, fallback: number][]
  readonly bases: string[]
}

function classHead(head: string): ClassHead | undefined {
  if (!/\b(?:class|struct) /.test(head)) return undefined
  const [template = '', params = ''] = templateHead(head)
  const keyword = /^ ?(?:class|struct) /.exec(head.slice(template.length))
  const start = template.length + (keyword?.[0].length ?? 0)
  const end = nameEnd(head, start)
  const rest = keyword && end > start && /^(?: final)? ?(?::(.*))?$/.exec(head.slice(end))
  if (!rest) return undefined
  return {
    name: head.slice(start, end),
    templateParams: splitTop(params).map((param) => /(\w*)\W*$/.exec(param.split('=')[0])![1]),
    sizes: [...params.matchAll(/(\w+) ?= ?(\d+)\b/g)].map(([, name, size]) => [name, Number(size)]),
    bases: splitTop(rest[1] ?? '').map((base) =>
      base.replace(/\b(?:public|private|protected|virtual)\b/g, '').trim(),
    ),
  }
}

/** `a b(c)` as the names before the bracket and the text inside it. */
function declarator(text: string): { names: string[]; args?: string } {
  const open = text.indexOf('(')
  if (open < 0) return { names: namesIn(text) }
  return { names: namesIn(text.slice(0, open)), args: text.slice(open + 1, closeOf(text, open)) }
}

/** Keeps the parameters of a function that is declared with default arguments. */
function noteDefaults(text: string, declared: Class['declared']): void {
  if (!text.includes('=')) return
  const { names, args } = declarator(text)
  if (args !== undefined) append(declared, lastName(names.at(-1)), parametersOf(args))
}

export class Declarations {
  readonly named = new Map<string, (Class | Typedef)[]>()
  readonly enumerations = new Map<string, Enumeration[]>()
  /** Functions that are defined outside a class, with the qualifier of their name. */
  readonly definitions: (Place & { readonly owner: string[]; readonly routine: Routine })[] = []
  /** Objects of a class `addXConstructorToTable`. */
  readonly registrations: (Place & { readonly adder: string; readonly args: string })[] = []
  /** Definitions of a static `typeName`. */
  readonly typeNames: (Place & { readonly owner: string; readonly value: string })[] = []
  /** The literal that each static member starts with, under `Class::name`. */
  readonly constants = new Map<string, string>()
  /** The parameters of free functions as they are declared, which is where the default arguments are. */
  readonly declared: Class['declared'] = new Map()
  readonly #macros: Macros
  readonly #classWords = new Map<string, string>()
  readonly #bareTables: { name: string; owner: string; file: string }[] = []

  constructor(readonly files: SourceFiles) {
    this.#macros = new Macros(files)
    for (const [file, text] of files.texts) this.#scan(text, { file, scope: [] })
    for (const { name, owner, file } of this.#bareTables)
      this.#enumeration(name, this.#classWords.get(owner) ?? '', file)
  }

  #scan(text: string, here: Position): void {
    for (let [start, at] = [0, 0]; ;) {
      MARKS.lastIndex = at
      const match = MARKS.exec(text)
      if (!match) return
      const { 0: mark, index } = match
      at = mark === '(' || mark === '{' ? closeOf(text, index) + 1 : index + mark.length
      if (mark.length > 1) continue
      const head = text.slice(start, index).trim().replace(ACCESS, '')
      const inside = text.slice(index + 1, at - 1)
      if (mark === ';') this.#statement(head, here)
      if (mark === ';' || (mark === '(' ? this.#macro(head, inside, here) : this.#block(head, inside, here)))
        start = at
    }
  }

  /** Whether `head(inside)` is the call of a macro. */
  #macro(head: string, inside: string, here: Position): boolean {
    const { owner, file } = here
    if (owner && head.includes('Name') && TYPE_NAME.test(head)) return ((owner.typeName = inside), true)
    if (owner && TABLE.test(head)) return (owner.tables.push(splitTop(inside, ',', false)[2]), true)
    if (here.expanded || !this.files.macros.has(head)) return false
    if (!owner && this.#macros.declares(head))
      this.#scan(`${this.#macros.expand(`${head}(${inside})`, file)};`, { ...here, expanded: true })
    return true
  }

  /** Whether `head{body}` is a whole declaration, and the braces no mere initialiser. */
  #block(head: string, body: string, here: Position): boolean {
    const namespace = /\bnamespace\b ?(\w*)$/.exec(head)?.[1]
    if (namespace !== undefined) {
      const scope = namespace === '' || namespace === 'Foam' ? here.scope : [...here.scope, namespace]
      this.#scan(body, { ...here, scope, owner: undefined })
      return true
    }
    const declared = classHead(head)
    if (!declared) return head.includes('(') && this.#routine(head, body, here)
    const parts = nameParts(declared.name)
    const { name, args } = parts.at(-1) ?? { name: '', args: [] }
    const scope = [...here.scope, ...parts.slice(0, -1).map((part) => part.name)]
    const owner = newClass(name, { scope, file: here.file }, declared.templateParams, declared.bases)
    for (const [param, size] of declared.sizes) owner.sizes.set(param, size)
    if (args.length === 0) append(this.named, name, owner)
    this.#scan(body, { ...here, scope: [...scope, name], owner })
    return true
  }

  #routine(written: string, body: string, { file, scope, owner }: Position): boolean {
    const head = written.replace(READING_OPERATOR, (_, sign) => (sign === '>>' ? 'readFrom' : 'callWith'))
    const { names, args } = declarator(head)
    if (/\boperator\b/.test(head) || names.length === 0) return true
    const rest = head.slice(closeOf(head, head.indexOf('(')) + 1)
    if (rest.includes(':') && /\w$/.test(rest)) return false
    const initialisers = rest.includes(':') ? rest.slice(rest.indexOf(':') + 1) : ''
    const routine = { name: lastName(names.at(-1)), file, params: parametersOf(args!), initialisers, body }
    const qualifier = nameParts(names.at(-1)!).slice(0, -1)
    // The words of `names` may come from a function `names_()`.
    if (head.includes('::namesType ')) this.#enumeration(routine.name.replace(/_$/, ''), body, file)
    if (owner) append(owner.methods, routine.name, routine)
    else this.definitions.push({ file, scope, routine, owner: qualifier.map(({ name }) => name) })
    return true
  }

  #statement(text: string, { file, scope, owner }: Position): void {
    const alias =
      /^typedef (?<text>.*?) ?\b(?<name>\w+)$/.exec(text) ?? /^using (?<name>\w+) ?= ?(?<text>.*)/.exec(text)
    if (alias) {
      const { name, text: meaning } = alias.groups!
      append(this.named, name, { kind: 'typedef', name, scope, file, text: meaning })
    } else if (owner) this.#member(text, owner)
    else if (text.includes('ConstructorToTable')) {
      const { names, args = '' } = declarator(text)
      if (names.length > 1) this.registrations.push({ file, scope, adder: names.at(-2)!, args })
    } else if (text.includes('::typeName')) {
      const [, name, value] = /\b(?:word|functionName) ([^(]*)\((.*)\)$/.exec(text) ?? []
      if (name) this.typeNames.push({ file, scope, owner: qualifierOf(name), value })
    } else if (/Enum ?</.test(text)) {
      this.#wordTable(text, file)
    } else {
      const [, name, value] = CONSTANT.exec(text) ?? []
      if (name) this.constants.set(name, value)
      else noteDefaults(text, this.declared)
    }
  }

  /** A table is given its words, or else its class is: `NamedEnum<T, 2>::names[] = {...}; NamedEnum<T, 2> table;` */
  #wordTable(text: string, file: string): void {
    const [, head, words] = /Enum ?<([^({=]*)(?:[({=](.*))?/.exec(text)!
    const [name, owner] = [/(\w*) ?$/.exec(head)![1], `${file} ${lastName(splitTop(head)[0])}`]
    if (name && words) this.#enumeration(name, words, file)
    else if (words) this.#classWords.set(owner, words)
    else this.#bareTables.push({ name, owner, file })
  }

  #enumeration(name: string, words: string, file: string): void {
    const matches = [...words.matchAll(/(?:(\w+) ?, ?)?"([^"]*)"/g)]
    const pairs = matches.map(([, symbol, word]) => ({ symbol: symbol ?? word, word }))
    if (pairs.length > 0) append(this.enumerations, name, { file, pairs })
  }

  #member(text: string, owner: Class): void {
    const [, type, name] = /^([^(={]*[ &*])(\w+)(?: ?[={].*)?$/.exec(text) ?? []
    if (name) owner.members.set(name, type)
    else noteDefaults(text, owner.declared)
  }
}
