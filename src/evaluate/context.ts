// The state of one evaluation.
import { basename } from 'pathe'
import type { Problem, Statement, ValueNode } from '../../grammar/dictionary/tree'
import { diagnose, type Diagnostic, type Fix, type Severity } from '../diagnostics/diagnostic'
import { Fault, FoamError } from '../diagnostics/error'
import { spanOf, type Source, type Span } from '../diagnostics/source'
import { describeRelease, type Release } from '../releases/release'
import type { Traits } from '../releases/traits'
import { diagnoseProblem, firstProblems, type ParsedFile } from '../syntax/file'
import type { AbsentInclude } from '../values/absent'
import type { Entries, Entry, Reference, Step } from '../values/entries'
import type { Token } from '../values/token'
import type { Settings } from './options'

/** A dictionary that is being read or searched, and those around it. */
export interface Scope {
  readonly entries: Entries
  readonly parent?: Scope
}

/** What happens to a keyword that is given again. */
export type InputMode = 'merge' | 'overwrite' | 'protect' | 'warn' | 'error'

/** A file that is being read. */
export interface Frame {
  readonly source: Source
  /** Where its relative includes start. */
  readonly folder: string
  /** The path of an included file, to find cycles by. */
  readonly path?: string
  /** The directive that led to it, and the frame of that. */
  readonly from?: { readonly at: Span; readonly frame: Frame }
  readonly depth: number
}

/** What evaluation met on its way, for editors and checkers. */
export class Trace {
  readonly references: Reference[] = []
  /** What each macro and expression gave. */
  readonly results: { readonly at: Span; readonly tokens: readonly Token[] }[] = []
  /** Each file that was asked for. `path` is where it is, or where it was expected. */
  readonly includes: { readonly at: Span; readonly path: string; readonly found: boolean }[] = []
  /** The directives of the conditional arms that were taken. */
  readonly taken: Span[] = []
  /** The conditional arms that were not taken. */
  readonly dead: Span[] = []
  /** Every definition that was read, overridden ones too. */
  readonly definitions: { readonly entry: Entry; readonly scope: Scope }[] = []
}

/** Thrown where a value depends on one that has failed. The first error has said all there is to say. */
export const CASCADE: Fault = new Fault('cascade', 'An earlier error left this value unknown.')

/** Ends the evaluation: at `#exit`, or past a limit. */
export class Stop extends Error {}

const MOST_DIAGNOSTICS = 1000

/** What directives work with. `Evaluator` supplies the two steps that call back into them. */
export abstract class Context {
  readonly traits: Traits
  readonly diagnostics: Diagnostic[] = []
  /** The includes that stay as written for want of an installation. */
  readonly absent: AbsentInclude[] = []
  mode: InputMode = 'merge'
  scoping: Traits['scoping']
  frame: Frame
  /** The includes and conditional arms around the statement at hand. */
  trail?: Step
  /** The variables that the entry at hand has used so far. */
  references?: Reference[]
  /** How many dictionaries and arms are open, over all files. */
  depth = 0
  /** An include failed, so an undefined variable is most likely no new mistake. */
  includeFailed = false
  /** Code that may define entries was not run. */
  skippedCode = false
  /** Collects the undefined variables that text expansion lets pass. */
  undefinedInText?: Fault[]
  /** The results computed in the open `#codeBlock`. */
  codeBlock?: { readonly at: Span; readonly results: Set<Token> }
  /** C++ headers of the user's own have been named. */
  ownHeaders = false
  /** Included files by path, so that each is read once. */
  readonly files: Map<string, ParsedFile> = new Map()
  /** The files that `$file!name` has looked into. */
  readonly foreign: Map<string, Entries> = new Map()
  #room: number
  readonly #reported = new Set<string>()

  constructor(
    readonly settings: Settings,
    readonly release: Release,
    source: Source,
    readonly trace?: Trace,
  ) {
    this.traits = release.traits
    this.scoping = release.traits.scoping
    this.frame = { source, folder: settings.folder, depth: 0 }
    this.#room = settings.limits.values
  }

  /** Reads statements of the current frame into a dictionary. */
  abstract read(statements: readonly Statement[], scope: Scope): void

  /** The tokens of a value of the current frame. Throws a `Fault`. */
  abstract expand(values: readonly ValueNode[], scope: Scope): Token[]

  /** The place of a node of the current frame. */
  at(node: { readonly start: number; readonly end: number }): Span {
    return spanOf(this.frame.source, node)
  }

  /** An environment variable, those that OpenFOAM sets for itself included. */
  environment(name: string): string | undefined {
    const { env, caseDir } = this.settings
    if (name === 'FOAM_CASE') return caseDir
    if (name === 'FOAM_CASENAME') return basename(caseDir)
    const value = Object.hasOwn(env, name) ? env[name] : undefined
    if (value !== undefined) return value
    if (name === 'FOAM_API' && this.release.line === 'com') return String(this.release.version)
    return name === 'FOAM_EXECUTABLE' ? 'foamDictionary' : undefined
  }

  /** Counts values that expansion makes, and stops the evaluation at the limit. */
  spend(values: number, at: Span): void {
    this.#room -= values
    if (this.#room >= 0) return
    this.stop(
      `Expansion makes more than ${this.settings.limits.values} values. Raise limits.values if that is meant.`,
      at,
    )
  }

  /** Stops the evaluation if something nests deeper than the limit. */
  checkDepth(depth: number, at: Span): void {
    const most = this.settings.limits.depth
    if (depth > most)
      this.stop(`The nesting is more than ${most} deep. Raise limits.depth if that is meant.`, at)
  }

  /** Reports a limit that was passed, and ends the evaluation. */
  stop(message: string, at: Span, code: string = 'limit-exceeded'): never {
    this.report('error', code, message, at)
    throw new Stop()
  }

  /** The fault of syntax that the release lacks. */
  unsupported(what: string, at: Span, advice: string = ''): Fault {
    return new Fault('unsupported-syntax', `${describeRelease(this.release)} has no ${what}.${advice}`, at)
  }

  report(severity: Severity, code: string, message: string, at: Span, fix?: Fix): void {
    const key = `${code} ${at.start} ${at.source.file} ${message}`
    if (this.#isNew(key, severity)) this.#add(diagnose(severity, code, message, at, fix && { fix }))
  }

  /** Reports syntax problems of the current frame. */
  reportProblems(problems: readonly Problem[]): void {
    const { source } = this.frame
    for (const problem of firstProblems(problems)) {
      if (this.#isNew(`${problem.code} ${problem.start} ${source.file}`, problem.severity)) {
        this.#add(diagnoseProblem(source, problem))
      }
    }
  }

  /** Reports what a statement threw, and passes on what is no fault of the file's. */
  recover(error: unknown, at: Span): void {
    if (error instanceof FoamError) error.diagnostics.forEach((diagnostic) => this.#add(diagnostic))
    else if (!(error instanceof Fault)) throw error
    else if (error !== CASCADE) this.report('error', error.code, error.message, error.at ?? at)
  }

  /** Runs an action with a step added to the trail. */
  within<T>(kind: Step['kind'], at: Span, action: () => T): T {
    const outer = this.trail
    this.trail = { kind, at, outer }
    try {
      return action()
    } finally {
      this.trail = outer
    }
  }

  #isNew(key: string, severity: Severity): boolean {
    // Errors have more room, so that a flood of warnings never hides that there are any.
    const room = severity === 'error' ? 2 * MOST_DIAGNOSTICS : MOST_DIAGNOSTICS
    if (this.diagnostics.length >= room || this.#reported.has(key)) return false
    this.#reported.add(key)
    return true
  }

  #add(diagnostic: Diagnostic): void {
    const includedFrom = []
    for (let from = this.frame.from; from; from = from.frame.from) {
      const place = from.at.source.locate(from.at.start)
      // A fault in a template's arguments lies in the calling file itself.
      if (place.file === diagnostic.file && diagnostic.file !== this.frame.source.file)
        includedFrom.length = 0
      else includedFrom.push(place)
    }
    this.diagnostics.push(includedFrom.length > 0 ? { ...diagnostic, includedFrom } : diagnostic)
  }
}
