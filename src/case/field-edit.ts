// One change to a field, made in every copy of it. The case's own copy keeps its macros and patterns. The ranks'
// copies, which have neither, get what the change comes to there, with their own part of each list.
import { Fault } from '../diagnostics/error'
import { didYouMean } from '../diagnostics/suggest'
import type { Document } from '../edit/document'
import { valuesOf, valuesTypeOf, type FieldValues } from '../fields/field'
import type { DecomposedMesh } from '../mesh/addressing'
import { isFlux } from '../mesh/decomposed'
import { conditionIn } from '../mesh/mesh'
import type { Dictionary } from '../values/dictionary'
import { compareEntries } from '../values/diff'
import { Entries, spelledKeyword, type Entry } from '../values/entries'
import { Foam } from '../values/foam'
import { isInputObject, keywordOf, type Input } from '../values/input'
import { segmentOf, segmentsOf, walk } from '../values/path'
import { inlineText, valueText } from '../values/print'
import { stringify } from '../values/stringify'
import { constraintOf, hasMacros, type CasePatch, type Put } from './context'
import type { FieldCopies, FieldCopy } from './field-copies'
import { countIn, insistOnCount, RankSites, valuesOn } from './field-sites'
import { wordOf } from './layout'
import { PendingLists, type ListSource } from './pending-lists'

const BOUNDARY = 'boundaryField'
const INTERNAL = 'internalField'
/** The other entries at the top of a field are there for macros. */
const READ_BY_SOLVERS = ['dimensions', INTERNAL, 'referenceLevel', 'sources']

const hasList = (value: Input): boolean => /\bnonuniform\b/.test(stringify({ value }))
const isOfPatch = (path: readonly string[]): boolean => path[0] === BOUNDARY && path.length > 1

const typeIn = (file: Dictionary, patch: CasePatch): string | undefined =>
  wordOf(conditionIn(file, patch)?.dictionary?.exact('type'))

/** What a solver takes from a field's file, with a condition under the name of each patch. */
function meaningOf(file: Dictionary, patches: readonly CasePatch[]): Entries {
  const conditions = patches.flatMap((patch): Entry | [] => {
    const dictionary = conditionIn(file, patch)?.dictionary
    return dictionary ? { keyword: patch.name, dictionary } : []
  })
  const others = READ_BY_SOLVERS.flatMap((keyword) => file.entries.exact(keyword) ?? [])
  return new Entries([...others, { keyword: BOUNDARY, dictionary: new Entries(conditions) }])
}

/** Whether a keyword of `boundaryField` would apply to a patch that had no entry of its own. */
export function namesPatch(keyword: string, { name, groups }: CasePatch): boolean {
  const segment = segmentOf(keyword)
  return segment.quoted ? keywordOf(segment).pattern!(name) : keyword === name || groups.includes(keyword)
}

/** Changes the copies of a field. Use it inside `CaseContext.change`, which takes all back on a fault. */
export class FieldEdit {
  readonly lists = new PendingLists()
  #sites?: RankSites

  constructor(readonly copies: FieldCopies) {}

  /** Throws a `Fault` unless a keyword is a patch, a group or a pattern, or there is no mesh to say. */
  insistOnPatch(keyword: string): void {
    const { patches, mesh, context } = this.copies
    const names = patches.flatMap(({ name, groups }) => [name, ...groups])
    if ((mesh || context.layout.boundaryFile) && !names.includes(keyword) && !segmentOf(keyword).quoted)
      throw new Fault(
        'unknown-patch',
        `The mesh has no patch or group ${keyword}.${didYouMean(keyword, names)}`,
      )
  }

  set(
    path: readonly string[],
    value: Input,
    put: Put = (document, own, next) => document.set(own, next),
  ): void {
    const { serial, ranks } = this.copies
    this.#refuseWholeBoundary(path)
    const before = this.#serialFile()
    const [written] = serial ? this.#putInto(serial, this.#pathsIn(serial, path), value, put) : []
    if (ranks.length === 0) return
    const own = this.#forRanks(value, written && this.#serialFile()!.find(written))
    const served = serial && this.#served(path)
    const paths = ranks.map((copy) => this.#pathsIn(copy, path, served))
    ranks.forEach((copy, i) => this.#putInto(copy, paths[i], own, put))
    if (before) this.#carry(before, [path, ...paths[0]])
  }

  /** Returns whether any copy had the entry. */
  remove(path: readonly string[]): boolean {
    const { serial, all, ranks, context } = this.copies
    this.#refuseWholeBoundary(path)
    const before = this.#serialFile()
    const served = serial && ranks.length > 0 ? this.#served(path) : undefined
    const removed = all.flatMap((copy) =>
      this.#pathsIn(copy, path, copy.rank && served).filter((own) =>
        context.change(copy.file, (document) => document.remove(own)),
      ),
    )
    if (before && ranks.length > 0) {
      // A patch that has lost its entry may now have that of a group or a pattern.
      const bare = path.length === 2 ? [path[1], ...(served ?? [])] : []
      this.#carry(before, [], bare)
    }
    return removed.length > 0
  }

  #serialFile(): Dictionary | undefined {
    const { serial, context } = this.copies
    return serial && context.stage.document(serial.file).revision.dictionary
  }

  #refuseWholeBoundary(path: readonly string[]): void {
    if (this.copies.mesh && path.length === 1 && path[0] === BOUNDARY)
      throw new Fault(
        'cannot-edit',
        'Each rank has processor patches of its own there. Change the conditions one by one.',
      )
  }

  /** The patches that a path's keyword serves in the case's own copy, if it stands there. */
  #served(path: readonly string[]): string[] | undefined {
    const file = this.#serialFile()!
    const entry = isOfPatch(path)
      ? file.find(BOUNDARY)?.dictionary?.exact(segmentOf(path[1]).name)
      : undefined
    return (
      entry &&
      this.copies.patches.filter((patch) => conditionIn(file, patch) === entry).map(({ name }) => name)
    )
  }

  /** A solver writes an entry for every patch, and these hide a group or a pattern. So there the patches are named. */
  #pathsIn(copy: FieldCopy, path: readonly string[], served?: readonly string[]): (readonly string[])[] {
    const { copies } = this
    if (!isOfPatch(path) || (!copy.rank && copies.hasSetUp)) return [path]
    const [, keyword, ...rest] = path
    const entries = copies.context.stage.document(copy.file).revision.dictionary.find(BOUNDARY)?.dictionary
    const { name, quoted } = segmentOf(keyword)
    if (entries?.exact(name)) return [path]
    const matches = (patch: CasePatch): boolean =>
      namesPatch(keyword, patch) && !(quoted && constraintOf(copies.context, patch))
    const names = served ?? copies.patches.filter(matches).map((patch) => patch.name)
    const isHidden = served !== undefined || (names.length > 0 && names.every((own) => entries?.exact(own)))
    return isHidden ? names.map((own) => [BOUNDARY, own, ...rest]) : [path]
  }

  #putInto(copy: FieldCopy, paths: readonly (readonly string[])[], value: Input, put: Put): typeof paths {
    const { context } = this.copies
    context.change(copy.file, (document) => {
      for (const path of paths) {
        const patch = isOfPatch(path) ? path[1] : undefined
        if (path[0] === INTERNAL && hasList(value)) this.#pinBoundaryValues(copy, document)
        put(document, path, value)
        this.lists.fill(context.stage, copy.file, (source) => this.#partOf(copy, source, patch))
        if (copy.rank && hasMacros(value))
          this.#insistOnSizes(copy, document.revision.dictionary.find(path), patch)
        if (path[0] === INTERNAL && this.copies.kind.geometry === 'surface')
          this.#putBetweenRanks(copy, value, put)
      }
    })
    return paths
  }

  /** Some internal faces of the whole mesh are a rank's processor patches. */
  #putBetweenRanks(copy: FieldCopy, value: Input, put: Put): void {
    const between = copy.rank?.patches.filter(({ type }) => type === 'processor') ?? []
    this.#putInto(
      copy,
      between.map(({ name }) => [BOUNDARY, name, 'value']),
      value,
      put,
    )
  }

  #partOf({ rank }: FieldCopy, source: ListSource, patch?: string): FieldValues {
    const { context, mesh, kind, patches } = this.copies
    if (patch !== undefined && mesh && !(rank?.patches ?? patches).some(({ name }) => name === patch))
      throw new Fault(
        'bad-value',
        'Values can vary from face to face only in the condition of one patch of a mesh.',
      )
    if (!rank) {
      // Before there is a mesh, a list is taken on trust.
      if (!('at' in source) && !context.layout.boundaryFile) return source
      return valuesOn(context.mesh, kind.geometry, source, patch)
    }
    this.#sites ??= this.#sitesOf(mesh!)
    return this.#sites.valuesOn(rank, source, patch)
  }

  #sitesOf(mesh: DecomposedMesh): RankSites {
    const { context, kind, ranks } = this.copies
    const { host, dir } = context.stage
    if (new Set(ranks.map(({ file }) => host.realPath(`${dir}/${file}`))).size < ranks.length)
      throw new Fault('cannot-edit', 'Several ranks read this one file, so it cannot hold a list for each.')
    const file = context.stage.document(ranks[0].file).revision.dictionary
    return new RankSites(mesh, kind.geometry, kind.geometry === 'surface' && isFlux(file, kind))
  }

  /** On a rank, a macro such as `$internalField` may give a list that is not the patch's. */
  #insistOnSizes(copy: FieldCopy, entry: Entry | undefined, patch?: string): void {
    for (const child of entry?.dictionary ?? []) this.#insistOnSizes(copy, child, patch)
    const [first, second] = entry?.tokens ?? []
    if (first?.value !== 'nonuniform' || second?.kind !== 'list') return
    insistOnCount(second.value.count, countIn(copy.rank!.mesh, this.copies.kind.geometry, patch), patch)
  }

  /** A patch's `$internalField` would turn into a list of the wrong length, so it gets the value that it had. */
  #pinBoundaryValues({ rank }: FieldCopy, document: Document): void {
    const { dictionary } = document.revision
    const internal = dictionary.find(INTERNAL)
    const entries = new Set(
      (rank?.patches ?? this.copies.patches).map((patch) => conditionIn(dictionary, patch)),
    )
    for (const entry of entries) {
      for (const own of entry?.dictionary ?? []) {
        if (!own.tokens || !own.references?.some((reference) => reference.entry === internal)) continue
        document.set(
          [BOUNDARY, spelledKeyword(entry!), spelledKeyword(own)],
          new Foam(inlineText(own.tokens)),
        )
      }
    }
  }

  /** A value with what its macros gave in the case's own copy, and with a mark for each list. */
  #forRanks(value: Input, evaluated: Entry | undefined): Input {
    if (this.lists.isMark(value) || !(hasMacros(value) || hasList(value))) return value
    if (isInputObject(value)) {
      const inner = ([key, own]: [string, Input | undefined]): [string, Input | undefined] => [
        key,
        own === undefined ? own : this.#forRanks(own, evaluated?.dictionary?.exact(segmentOf(key).name)),
      ]
      return Object.fromEntries(Object.entries(value).map(inner))
    }
    if (evaluated) return this.#inputOf(evaluated)
    const { context, lead } = this.copies
    return hasMacros(value)
      ? value
      : this.#inputOf(context.preview(context.stage.document(lead.file), 'value', value))
  }

  #inputOf(entry: Entry): Input {
    const { context, lead, kind } = this.copies
    if (entry.failed || entry.form)
      throw new Fault(
        'cannot-edit',
        `The ranks cannot be given ${entry.keyword}, as it does not evaluate here.`,
        entry.at,
      )
    if (entry.dictionary)
      return Object.fromEntries(
        Array.from(entry.dictionary, (own) => [spelledKeyword(own), this.#inputOf(own)]),
      )
    if (entry.tokens![0]?.value !== 'nonuniform')
      return entry.tokens!.length > 0 ? new Foam(valueText(entry.tokens!)) : null
    const file = context.stage.document(lead.file).revision.dictionary
    return this.lists.mark(valuesOf(file, entry, valuesTypeOf(entry, kind.type) ?? kind.type))
  }

  /**
   * Gives the ranks what else has changed in the case's own copy, through its macros and patterns. The paths
   * in `done` they have already, and the patches in `bare` have no entry there.
   */
  #carry(before: Dictionary, done: readonly (readonly string[])[], bare: readonly string[] = []): void {
    const { ranks, patches, context } = this.copies
    const after = this.#serialFile()!
    const [old, next] = [
      meaningOf(
        before,
        patches.filter(({ name }) => !bare.includes(name)),
      ),
      meaningOf(after, patches),
    ]
    const retyped = patches
      .filter((patch) => typeIn(before, patch) !== typeIn(after, patch))
      .map(({ name }) => name)
    const changes = new Map<string, readonly string[]>()
    for (const { path } of compareEntries(old, next)) {
      // What a solver has added to a condition means nothing to one of another type.
      const own = isOfPatch(path) && retyped.includes(path[1]) ? path.slice(0, 2) : path
      if (!done.some((other) => other.every((part, i) => part === path[i]))) changes.set(own.join('/'), own)
    }
    for (const path of changes.values()) {
      const entry = walk({ keyword: '', dictionary: next }, segmentsOf(path))[path.length - 1]
      const value = entry && this.#inputOf(entry)
      for (const copy of ranks) {
        if (value !== undefined) this.#putInto(copy, [path], value, (...args) => context.put(...args))
        else context.change(copy.file, (document) => document.remove(path))
      }
    }
  }
}
