// Finding the entry that a variable names.
import { Fault } from '../diagnostics/error'
import type { Span } from '../diagnostics/source'
import { didYouMean } from '../diagnostics/suggest'
import type { Entry } from '../values/entries'
import { Absence, absentDefinition } from './absent'
import { CASCADE, type Context, type Scope } from './context'
import { foreignFile } from './files'

/** One search for a name. */
class Search {
  /** The dictionaries that the name has passed through. */
  readonly via: Entry[] = []
  /** The part that was not found, and where it was looked for. */
  missed?: { readonly name: string; readonly scope: Scope; readonly upwards: boolean }

  constructor(
    readonly context: Context,
    readonly at: Span,
    readonly patterns: boolean,
  ) {}

  find(name: string, scope: Scope): Entry | undefined {
    const { scoping, traits } = this.context
    const bang = traits.bangScoping && scoping !== 'dot' ? name.indexOf('!') : -1
    if (bang >= 0) {
      const top =
        bang === 0 ? topOf(scope) : { entries: foreignFile(this.context, name.slice(0, bang), this.at) }
      return this.#slashed(name.slice(bang + 1), top, false)
    }
    if (scoping === 'slash')
      return this.#slashed(name, scope, traits.pathsSearchUpwards || !name.includes('/'))
    if (scoping === 'both' && name.includes('/')) {
      return name[0] === '/'
        ? this.#slashed(name.slice(1), topOf(scope), false)
        : this.#slashed(name, scope, false)
    }
    if (name[0] === ':' || (name[0] === '^' && scoping === 'both'))
      return this.#dotted(name.slice(1), topOf(scope))
    if (!name.includes('.')) return this.#keyword(name, scope, true)?.entry
    return (
      this.#dotted(name, scope) ?? (scoping === 'dot' ? this.#keyword(name, scope, true)?.entry : undefined)
    )
  }

  #keyword(name: string, start: Scope, upwards: boolean): { entry: Entry; scope: Scope } | undefined {
    for (let scope: Scope | undefined = start; scope; scope = upwards ? scope.parent : undefined) {
      const entry = this.patterns ? scope.entries.match(name) : scope.entries.exact(name)
      if (entry) return { entry, scope }
    }
    this.missed = { name, scope: start, upwards }
    return undefined
  }

  #parent(scope: Scope): Scope {
    if (scope.parent) return scope.parent
    throw new Fault('undefined-variable', 'The name goes above the top of the file.', this.at)
  }

  #enter(entry: Entry, parent: Scope): Scope {
    this.via.push(entry)
    return { entries: entry.dictionary!, parent }
  }

  #slashed(name: string, scope: Scope, upwards: boolean): Entry | undefined {
    const parts = name.split('/')
    if (parts[0] === '') return undefined
    for (const [i, part] of parts.entries()) {
      if (part === '..') scope = this.#parent(scope)
      if (part === '..' || part === '.' || part === '') continue
      const found = this.#keyword(part, scope, upwards && i === 0)
      if (!found || i === parts.length - 1) return found?.entry
      if (!found.entry.dictionary) return undefined
      scope = this.#enter(found.entry, found.scope)
    }
    return undefined
  }

  #dotted(name: string, scope: Scope): Entry | undefined {
    const leading = /^\.*/.exec(name)![0].length
    for (let up = 1; up < leading; up++) scope = this.#parent(scope)
    const rest = name.slice(leading)
    const first = rest.indexOf('.')
    // A keyword may have dots of its own, so longer and longer prefixes are tried.
    for (let dot = first; dot >= 0; dot = rest.indexOf('.', dot + 1)) {
      const entry = this.#keyword(rest.slice(0, dot), scope, false)?.entry
      if (entry?.dictionary) return this.#dotted(rest.slice(dot), this.#enter(entry, scope))
      if (entry && dot === first) return entry
    }
    return this.#keyword(rest, scope, false)?.entry
  }
}

const LONGEST_NAME = 4096
const MOST_CANDIDATES = 2000

/** The outermost dictionary around a scope. */
export function topOf(scope: Scope): Scope {
  while (scope.parent) scope = scope.parent
  return scope
}

/** Notes a use of a variable, for origins and editors. */
export function noteReference(context: Context, name: string, at: Span, entry?: Entry, via?: Entry[]): void {
  const reference = { at, name, entry, via }
  ;(context.references ??= []).push(reference)
  context.trace?.references.push(reference)
}

/** The entry that a variable names, by the release's rules of scoping. Throws a `Fault` for one that failed. */
export function lookup(
  context: Context,
  name: string,
  scope: Scope,
  at: Span,
  patterns: boolean = false,
): Entry | undefined {
  if (name.length > LONGEST_NAME) return undefined
  const search = new Search(context, at, patterns)
  const entry = search.find(name, scope)
  if (entry) noteReference(context, name, at, entry, search.via)
  if (entry?.failed) throw CASCADE
  return entry
}

function suggestion(search: Search, name: string, scope: Scope): string {
  const { context, at } = search
  if (name.length > LONGEST_NAME || context.diagnostics.length > 100) return ''
  const glued = /^([\w.]+)[*/+\-,\]]/.exec(name)
  if (glued && new Search(context, at, false).find(glued[1], scope)?.tokens) {
    return ` The name runs on after $${glued[1]}: put a space there, and arithmetic in an expression.`
  }
  if (!search.missed || !name.endsWith(search.missed.name)) return ''
  const candidates: string[] = []
  const { upwards, name: part } = search.missed
  for (
    let level: Scope | undefined = search.missed.scope;
    level;
    level = upwards ? level.parent : undefined
  ) {
    if (level.entries.size <= MOST_CANDIDATES) candidates.push(...level.entries.keywords())
  }
  return didYouMean(part, candidates, `$${name.slice(0, -part.length)}`)
}

/** Says that a variable is undefined, with the name that was most likely meant. */
export function undefinedVariable(context: Context, name: string, scope: Scope, at: Span): Fault {
  if (context.includeFailed) return CASCADE
  const search = new Search(context, at, false)
  if (name.length <= LONGEST_NAME) search.find(name, scope)
  const include = search.missed && absentDefinition(search.missed.name, search.missed.scope)
  if (include) return new Absence(include)
  const shown = name.length > 80 ? `${name.slice(0, 80)}...` : name
  if (context.skippedCode)
    return new Fault('unsupported-code', `$${shown} may come from code that is not run.`, at)
  return new Fault('undefined-variable', `$${shown} is not defined.${suggestion(search, name, scope)}`, at)
}
