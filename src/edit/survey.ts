// An evaluation that notes, statement by statement, which keywords of the dictionaries around it each one uses.
import type { Statement } from '../../grammar/dictionary/tree'
import type { Source, Span } from '../diagnostics/source'
import type { Context, Scope, Trace } from '../evaluate/context'
import { Evaluator } from '../evaluate/evaluator'
import type { Settings } from '../evaluate/options'
import type { Release } from '../releases/release'
import type { ParsedFile } from '../syntax/file'
import { Entries, type Entry } from '../values/entries'
import type { Matcher } from '../values/pattern'

/** From this many characters on, the statements of a dictionary are followed one by one. */
const SECTION_LENGTH = 400

/** What a statement can leave behind in the evaluator, for the statements after it. */
const CARRIED = ['mode', 'scoping', 'includeFailed', 'skippedCode', 'ownHeaders', 'codeBlock'] as const

/** The evaluator's state between two statements. */
export type State = Pick<Context, (typeof CARRIED)[number]>

/** Whether two states are alike. */
export function sameState(a: State, b: State): boolean {
  return CARRIED.every((name) => a[name] === b[name])
}

/** What one statement did with one dictionary. */
export class Use {
  /** The keywords that it looked for, whether or not they were there. */
  readonly asked: Set<string> = new Set()
  /** The keywords that it changed, with what they had before. */
  readonly before: Map<string, Entry | undefined> = new Map()
  /** Its changes in order: an entry that is set, or a keyword that is deleted. */
  readonly changes: (Entry | string)[] = []
  /** It went through all of the entries. */
  swept = false
}

/** The evaluation of one statement. */
export interface Reading {
  readonly use: Use
  readonly from: State
  readonly to: State
}

/** The evaluation of the statements of one dictionary. */
export interface Body {
  readonly entries: Entries
  readonly readings: readonly Reading[]
}

/** Makes a statement's changes in some entries. */
export function replay({ changes }: Use, entries: Entries): void {
  for (const change of changes) {
    if (typeof change === 'string') entries.delete(change)
    else entries.set(change)
  }
}

function deepCopy(entry: Entry): Entry {
  if (!entry.dictionary) return entry
  const dictionary = new Entries(Array.from(entry.dictionary, deepCopy))
  dictionary.partial = entry.dictionary.partial
  return { ...entry, dictionary }
}

/** Entries that note how they are used, and never change an entry that they hold. */
export class Ledger extends Entries {
  /** Where to note it. */
  use?: Use
  /** Every keyword that is or was a pattern. */
  protected readonly patterns: Map<string, Matcher> = new Map()

  override get size(): number {
    this.sweep()
    return super.size
  }

  override [Symbol.iterator](): IterableIterator<Entry> {
    this.sweep()
    return super[Symbol.iterator]()
  }

  override keywords(): IterableIterator<string> {
    this.sweep()
    return super.keywords()
  }

  override exact(keyword: string): Entry | undefined {
    this.ask(keyword)
    return super.exact(keyword)
  }

  override match(name: string): Entry | undefined {
    const exact = this.exact(name)
    if (exact) return exact
    for (const [keyword, matches] of this.patterns) if (matches(name)) this.ask(keyword)
    return super.match(name)
  }

  override set(entry: Entry): void {
    this.#change(entry.keyword, entry)
    if (entry.pattern) this.patterns.set(entry.keyword, entry.pattern)
    super.set(entry)
  }

  override delete(keyword: string): void {
    this.#change(keyword, keyword)
    super.delete(keyword)
  }

  override add(entry: Entry): void {
    this.ask(entry.keyword)
    super.add(entry)
  }

  override open(keyword: string): Entries {
    this.set(deepCopy(this.exact(keyword)!))
    return super.open(keyword)
  }

  /** Takes in an entry that was there before any statement. */
  protected seed(entry: Entry): void {
    super.set(entry)
  }

  protected ask(keyword: string): void {
    this.use?.asked.add(keyword)
  }

  protected sweep(): void {
    if (this.use) this.use.swept = true
  }

  #change(keyword: string, change: Entry | string): void {
    const old = this.exact(keyword)
    if (!this.use!.before.has(keyword)) this.use!.before.set(keyword, old)
    this.use!.changes.push(change)
  }
}

/** What the evaluations of one draft share. */
export interface Shared {
  /** Included files, as `Context.files` has them. */
  readonly files: Map<string, ParsedFile>
  /** The environment variables that have been used. */
  readonly variables: Map<string, string | undefined>
}

/** Evaluates as usual, and keeps a `Body` for the statements that it is given and for the long dictionaries in them. */
export class Survey extends Evaluator {
  override readonly files: Shared['files']
  readonly bodies: Map<readonly Statement[], Body> = new Map()
  /** How many values it has counted against the limit. */
  spent = 0
  readonly #wanted = new Set<readonly Statement[]>()
  readonly #variables: Shared['variables']

  constructor(settings: Settings, release: Release, source: Source, shared: Shared, trace?: Trace) {
    super(settings, release, source, trace)
    this.files = shared.files
    this.#variables = shared.variables
  }

  override spend(values: number, at: Span): void {
    this.spent += values
    super.spend(values, at)
  }

  override environment(name: string): string | undefined {
    this.#variables.set(name, this.settings.env[name])
    return super.environment(name)
  }

  override read(statements: readonly Statement[], scope: Scope): void {
    if (!this.#wanted.has(statements)) return super.read(statements, scope)
    this.bodies.set(statements, this.body(statements, scope))
  }

  /** Reads statements into a dictionary that is still empty. */
  body(statements: readonly Statement[], { entries, parent }: Scope): Body {
    const ledger = new Ledger()
    const readings = this.readEach(statements, ledger, parent)
    for (const { use } of readings) replay(use, entries)
    entries.partial ||= ledger.partial
    return { entries, readings }
  }

  /** Reads statements into a ledger. */
  readEach(statements: readonly Statement[], ledger: Ledger, parent: Scope | undefined): Reading[] {
    let state = this.#state()
    const readings = statements.map((statement): Reading => {
      if ('body' in statement && statement.end - statement.start >= SECTION_LENGTH)
        this.#wanted.add(statement.body.statements)
      const [use, from] = [(ledger.use = new Use()), state]
      super.read([statement], { entries: ledger, parent })
      if (!sameState(state, this)) state = this.#state()
      return { use, from, to: state }
    })
    ledger.use = undefined
    return readings
  }

  #state(): State {
    const { mode, scoping, includeFailed, skippedCode, ownHeaders, codeBlock } = this
    return { mode, scoping, includeFailed, skippedCode, ownHeaders, codeBlock }
  }
}
