// The files of a case as the checker reads them: each once, and with its bulk lists left on disk.
import { resolve } from 'pathe'
import { diagnose, isError, type Diagnostic } from '../diagnostics/diagnostic'
import { FoamError } from '../diagnostics/error'
import { Trace } from '../evaluate/context'
import { evaluateParsed } from '../evaluate/evaluate'
import { settle, type Settings } from '../evaluate/options'
import { decodeData, openData, type ReadOptions } from '../fields/data-file'
import { findFile, readHead } from '../host/files'
import { readSurface, type Surface } from '../mesh/surface'
import type { Detection } from '../releases/evidence'
import type { Release } from '../releases/release'
import { decodeUtf16 } from '../syntax/encoding'
import { decodeFile, diagnoseProblem, parseFile, type ParsedFile } from '../syntax/file'
import type { Dictionary } from '../values/dictionary'
import { withJoinsMended, withRunOns } from './joined'
import { orUnknown } from './shared/or-unknown'
import { Source } from '../diagnostics/source'

/** One file, parsed and evaluated. */
export interface CheckedFile {
  readonly path: string
  readonly parsed: ParsedFile
  readonly dictionary: Dictionary
  readonly trace: Trace
  /** What reading and evaluating it found. */
  readonly diagnostics: readonly Diagnostic[]
  /** The forgotten `;` that `dictionary` has been given. */
  readonly joins: readonly Diagnostic[]
  /** It has a syntax error, so what it seems to lack or to hold means nothing. */
  readonly broken: boolean
}

/** Files by absolute path. An editor keeps one between checks, and drops what has changed. */
export type FileCache = Map<string, CheckedFile>

/** What an editor says of its check. */
export interface InEditor {
  readonly confined?: boolean
  /** The absolute path of the file whose diagnostics are wanted. */
  readonly shown?: string
}

const twins = new WeakMap<CheckedFile, Map<Release, CheckedFile>>()

/** The surfaces that have been read with a cache, each with the size and time of its file. */
const surfaces = new WeakMap<FileCache, Map<string, { stamp: string; surface?: Surface }>>()

/** Reads the files of one case. */
export class CaseFiles {
  readonly #found = new Map<string, string | undefined>()
  readonly release: Release

  constructor(
    readonly settings: Settings,
    readonly detection: Detection,
    readonly options: ReadOptions & InEditor,
    readonly cache: FileCache = new Map(),
    /** The file whose joined entries are left joined, to see what comes of that. */
    readonly unmended?: string,
    /** The diagnostics about a name that no release has. */
    readonly firm: WeakSet<Diagnostic> = new WeakSet(),
  ) {
    this.release = detection.release
  }

  /** The same files under the rules of another release. Each is read again only if this one's has been. */
  under<T>(release: Release, action: (files: CaseFiles) => T): T {
    const own = [...this.cache.values()]
    const cache = new Map(
      own.flatMap((file) => twins.get(file)?.get(release) ?? []).map((twin) => [twin.path, twin]),
    )
    surfaces.set(cache, this.#surfaces)
    const result = action(
      new CaseFiles(this.settings, { ...this.detection, release }, this.options, cache, undefined, this.firm),
    )
    for (const file of own.filter(({ path }) => cache.has(path)))
      twins.set(file, (twins.get(file) ?? new Map()).set(release, cache.get(file.path)))
    return result
  }

  /** Whether nothing above the case may be looked at. An editor has opened only the case. */
  get confined(): boolean {
    return this.options.includeRoots !== undefined || this.options.confined === true
  }

  /** A file by its name within the case; `undefined` if it is missing. */
  get(name: string): CheckedFile | undefined {
    const { host, caseDir } = this.settings
    if (!this.#found.has(name))
      this.#found.set(name, findFile(host, resolve(caseDir, name), this.release.traits.origFiles))
    const path = this.#found.get(name)
    if (path === undefined) return undefined
    if (!this.cache.has(path)) this.cache.set(path, this.#load(path))
    return this.cache.get(path)
  }

  /** The surface in a file of the case; `undefined` if it is missing, or cannot be read. */
  surface(name: string): Surface | undefined {
    const { host, caseDir } = this.settings
    const path = findFile(host, resolve(caseDir, name))
    if (path === undefined) return undefined
    const stamp = JSON.stringify(host.stat(path))
    if (this.#surfaces.get(path)?.stamp !== stamp) {
      const surface = orUnknown(() => readSurface(path, openData(path, { ...this.options, host }).store))
      this.#surfaces.set(path, { stamp, surface })
    }
    return this.#surfaces.get(path)!.surface
  }

  get #surfaces(): Map<string, { stamp: string; surface?: Surface }> {
    return surfaces.get(this.cache) ?? surfaces.set(this.cache, new Map()).get(this.cache)!
  }

  #load(path: string): CheckedFile {
    const { release } = this
    const options = { ...this.options, host: this.settings.host, caseDir: this.settings.caseDir }
    const settings = settle(options, path)
    let decoded = decodeFile('', path, settings.limits)
    let failure: readonly Diagnostic[] = []
    try {
      const isWide = decodeUtf16(readHead(settings.host, path, 4))
      decoded = isWide
        ? decodeFile(settings.host.readFile(path), path, settings.limits)
        : decodeData(openData(path, options))
    } catch (error) {
      if (!(error instanceof FoamError)) throw error
      failure = error.diagnostics.map(({ code, message }) => diagnose('error', code, message, path))
    }
    const written = parseFile(decoded, release, settings.limits)
    const { source } = written
    const asRead = (): ParsedFile =>
      parseFile(
        {
          ...decoded,
          source: new Source(
            source.file,
            withRunOns(written, release.traits, settings.limits.depth),
            source.payloads,
          ),
        },
        release,
        settings.limits,
      )
    const { file: parsed, joins } =
      path === this.unmended
        ? { file: asRead(), joins: [] }
        : withJoinsMended(written, release.traits, settings.limits.depth)
    const trace = new Trace()
    const dictionary = evaluateParsed(parsed, release, settings, trace)
    const syntax = parsed.tree.problems.filter(isError)
    // After a syntax error, what evaluation finds is most likely its consequence.
    const diagnostics =
      syntax.length > 0
        ? dictionary.diagnostics.filter(({ code }) => syntax.some((problem) => problem.code === code))
        : dictionary.diagnostics
    return {
      ...{ path, parsed, dictionary, trace },
      diagnostics: [...failure, ...diagnostics],
      joins: joins.map((join) => diagnoseProblem(parsed.source, join)),
      broken: failure.length + syntax.length > 0,
    }
  }
}
