// Expands the macros that register types. The others are left as they are written.
import type { Macro, SourceFiles } from './files'
import { best, closeness, closeOf, LITERAL, splitTop } from './text'

/** Their expansions are huge, or register nothing that a user selects by a plain name. */
const SKIPPED =
  /Thermos?$|Thermo(?:Physics|Type)|Reaction|Chemistry|FaePatch|FvsPatch|Combustion|DebugSwitch|RunTimeSelectionTableToC|^(?:define|declare)\w*SelectionTable/
/** Helpers that make names or repeat other macros. */
const HELPERS = /^(?:CAT|CAPITALIZE|STR|FOR_ALL_)/
const REGISTERS = /ConstructorToTable|typedef|::typeName\(/
const CALL = new RegExp(String.raw`${LITERAL}|(\w+)(\s*\()?`, 'g')
const PASTE = '\0'
const PARAMETER = new RegExp(String.raw`${LITERAL}|([#${PASTE}])?(\w+)(?=(${PASTE})?)`, 'g')
const DEEPEST_INCLUDE = 4

/** The macros that lead to a registration, a typedef or a type name. */
function registering(macros: SourceFiles['macros']): Set<string> {
  const bodies = [...macros]
    .filter(([name]) => !SKIPPED.test(name))
    .map(([name, own]) => ({ name, body: own.map(({ body }) => body).join(' ') }))
  const found = new Set(bodies.filter(({ body }) => REGISTERS.test(body)).map(({ name }) => name))
  for (let size = 0; size < found.size;) {
    size = found.size
    for (const { name, body } of bodies)
      if (body.match(/\w+/g)?.some((word) => found.has(word))) found.add(name)
  }
  return found
}

export class Macros {
  readonly #registering: Set<string>
  readonly #seen = new Map<string, Macro>()

  constructor(
    readonly files: SourceFiles,
    /** The macros to expand. */
    names: Set<string> = registering(files.macros),
  ) {
    this.#registering = names
  }

  /** Whether a call of this macro may declare something of interest. */
  declares(name: string): boolean {
    return this.#registering.has(name) || name.startsWith('FOR_ALL_')
  }

  /** A text with its macros expanded as `file` sees them. */
  expand(text: string, file: string, active: readonly string[] = []): string {
    let [result, at] = ['', 0]
    for (const { 0: call, 1: name, 2: bracket, index } of text.matchAll(CALL)) {
      if (index < at || !this.files.macros.has(name) || active.includes(name)) continue
      const macro = this.#definition(name, file)
      if (!macro.params && name.startsWith('CAPITALIZE')) {
        result += text.slice(at, index) + macro.body.trim()
        at = index + name.length
      } else if (macro.params && bracket && (this.#registering.has(name) || HELPERS.test(name))) {
        const close = closeOf(text, index + call.length - 1)
        const args = splitTop(text.slice(index + call.length, close), ',', false)
        const body = this.#substitute(macro, args, file, active)
        result += text.slice(at, index) + this.expand(body, file, [...active, name]).trim()
        at = close + 1
      }
    }
    return result + text.slice(at)
  }

  /** The definition that a file sees: its own, the nearest include's, or the nearest in the tree. */
  #definition(name: string, file: string): Macro {
    const candidates = this.files.macros.get(name)!
    if (candidates.length === 1) return candidates[0]
    const key = `${name} ${file}`
    let found = this.#seen.get(key)
    for (let level = [file], depth = 0; !found && depth < DEEPEST_INCLUDE; depth++) {
      found = candidates.findLast((macro) => level.includes(macro.file))
      level = [...new Set(level.flatMap(this.files.included))]
    }
    found ??= best(candidates, (macro) => [closeness(macro.file, file)])!
    this.#seen.set(key, found)
    return found
  }

  #substitute({ params = [], body }: Macro, args: string[], file: string, active: readonly string[]): string {
    const values = new Map(params.map((param, i) => [param, args[i] ?? '']))
    const last = params.at(-1)
    if (last?.endsWith('...'))
      values.set(last.slice(0, -3) || '__VA_ARGS__', args.slice(params.length - 1).join(','))
    const replace = (match: string, before: string = '', word: string, after?: string): string => {
      const value = values.get(word)
      if (value === undefined) return match
      if (before === '#') return JSON.stringify(value)
      return before + (before || after ? value : this.expand(value, file, active))
    }
    return body
      .replace(/\s*##\s*/g, PASTE)
      .replace(PARAMETER, replace)
      .replaceAll(PASTE, '')
  }
}
