// One change to a field, made in every copy of it. The case's own copy keeps its macros and patterns. The ranks'
// copies, which have neither, get what the change comes to there, with their own part of each list.
import { Fault } from '../diagnostics/error'
import { didYouMean } from '../diagnostics/suggest'
import type { Document } from '../edit/document'
import { valuesOf, valuesTypeOf, type FieldValues } from '../fields/field'
import type { DecomposedMesh } from '../mesh/addressing'
import { isFlux } from '../mesh/decomposed'
import { conditionIn } from '../mesh/mesh'
import { isPlainWord } from '../syntax/strings'
import type { Dictionary } from '../values/dictionary'
import { spelledKeyword, type Entry } from '../values/entries'
import { Foam } from '../values/foam'
import { isInputObject, type Input } from '../values/input'
import { segmentOf } from '../values/path'
import { inlineText, valueText } from '../values/print'
import { constraintOf, hasMacros, type CasePatch, type Put } from './context'
import type { FieldCopies, FieldCopy } from './field-copies'
import { BOUNDARY, FieldMeaning, INTERNAL, isOfPatch } from './field-meaning'
import { countIn, insistOnCount, RankSites, valuesOn } from './field-sites'
import { patchList } from './patches'
import { PendingLists, type ListSource } from './pending-lists'
import { fixed, preview, textOf } from './preview'

const hasList = (value: Input): boolean => /\bnonuniform\b/.test(textOf(value))

/** Changes the copies of a field. Use it inside `CaseContext.change`, which takes all back on a fault. */
export class FieldEdit {
  readonly lists: PendingLists = new PendingLists()
  #sites?: RankSites

  constructor(readonly copies: FieldCopies) {}

  /** Throws a `Fault` unless a keyword is a patch, a group or a pattern, or there is no mesh to say. */
  insistOnPatch(keyword: string): void {
    const { patches, mesh, context } = this.copies
    if (segmentOf(keyword).quoted || patches.namedBy(keyword).length > 0) return
    if (mesh || context.layout.boundaryFile)
      throw new Fault(
        'unknown-patch',
        `The mesh has no patch or group ${keyword}.${didYouMean(keyword, patches.keywords)}`,
      )
  }

  set(
    path: readonly string[],
    value: Input,
    put: Put = (document, own, next) => document.set(own, next),
  ): void {
    const { serial, ranks, context } = this.copies
    this.#refuseWholeBoundary(path)
    const before = this.#beforeChanging(path)
    const [written] = serial ? this.#putInto(serial, this.#pathsIn(serial, path), value, put) : []
    if (ranks.length === 0) return
    const own = context.stage.looking(() =>
      this.#forRanks(value, written && this.#serialFile()!.find(written)),
    )
    const served = serial && this.#served(path)
    const paths = ranks.map((copy) => this.#pathsIn(copy, path, served))
    ranks.forEach((copy, i) => this.#putInto(copy, paths[i], own, put))
    if (before) this.#carry(before, [path, ...paths[0]])
  }

  /** Returns whether any copy had the entry. */
  remove(path: readonly string[]): boolean {
    const { serial, all, ranks, context } = this.copies
    this.#refuseWholeBoundary(path)
    const before = this.#beforeChanging(path)
    const served = serial && ranks.length > 0 ? this.#served(path) : undefined
    const removed = all.flatMap((copy) =>
      this.#pathsIn(copy, path, copy.rank && served).filter((own) =>
        context.change(copy.file, (document) => document.remove(own)),
      ),
    )
    if (before) {
      // A patch that has lost its entry may now have that of a group or a pattern.
      const bare = path.length === 2 ? [path[1], ...(served ?? [])] : []
      this.#carry(before, [], bare)
    }
    return removed.length > 0
  }

  #serialFile(): Dictionary | undefined {
    const { serial, context } = this.copies
    return serial && context.stage.peek(serial.file)
  }

  /** What the case's own copy means now, if there are ranks to carry a change to. */
  #beforeChanging(path: readonly string[]): FieldMeaning | undefined {
    const { serial, ranks, context, patches } = this.copies
    if (!serial || ranks.length === 0) return undefined
    const file = context.stage.document(serial.file).meaning
    return new FieldMeaning(file, patches.all, isOfPatch(path) ? this.#reachOf(file, path[1]) : [])
  }

  /** The patches whose condition an entry of `boundaryField` may be, now or after a change. */
  #reachOf(file: Dictionary, keyword: string): readonly CasePatch[] {
    const { patches } = this.copies
    const { name, quoted } = segmentOf(keyword)
    const isLiteral = !quoted && isPlainWord(name) && !file.find(BOUNDARY)?.dictionary?.exact(name)?.pattern
    return isLiteral ? patches.namedBy(name) : patches.all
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
    const { serial, context } = this.copies
    const file = context.stage.document(serial!.file).meaning
    const entry = isOfPatch(path)
      ? file.find(BOUNDARY)?.dictionary?.exact(segmentOf(path[1]).name)
      : undefined
    return (
      entry &&
      this.#reachOf(file, path[1])
        .filter((patch) => conditionIn(file, patch) === entry)
        .map(({ name }) => name)
    )
  }

  /** A solver writes an entry for every patch, and these hide a group or a pattern. So there the patches are named. */
  #pathsIn(copy: FieldCopy, path: readonly string[], served?: readonly string[]): (readonly string[])[] {
    const { copies } = this
    if (!isOfPatch(path) || (!copy.rank && copies.hasSetUp)) return [path]
    const [, keyword, ...rest] = path
    const entries = copies.context.stage.document(copy.file).meaning.find(BOUNDARY)?.dictionary
    const { name, quoted } = segmentOf(keyword)
    if (entries?.exact(name)) return [path]
    const matches = (patch: CasePatch): boolean => !(quoted && constraintOf(copies.context, patch))
    const names =
      served ??
      copies.patches
        .namedBy(keyword)
        .filter(matches)
        .map((patch) => patch.name)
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
        this.lists.fill(document, path, (source) => this.#partOf(copy, source, patch))
        if (copy.rank && hasMacros(value))
          context.stage.looking(() =>
            this.#insistOnSizes(copy, context.stage.peek(copy.file)?.find(path), patch),
          )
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
    if (patch !== undefined && mesh && !(rank ? patchList(rank.patches) : patches).get(patch))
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
    const isOriented = (): boolean => isFlux(context.stage.peek(ranks[0].file)!, kind)
    return new RankSites(
      mesh,
      kind.geometry,
      kind.geometry === 'surface' && context.stage.looking(isOriented),
    )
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
      (rank?.patches ?? this.copies.patches.all).map((patch) => conditionIn(dictionary, patch)),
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
      return fixed(Object.fromEntries(Object.entries(value).map(inner)))
    }
    if (evaluated) return this.#inputOf(evaluated)
    const { context, lead } = this.copies
    return hasMacros(value)
      ? value
      : this.#inputOf(preview(context.stage.document(lead.file), 'value', value))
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
    const file = context.stage.peek(lead.file)!
    return this.lists.mark(valuesOf(file, entry, valuesTypeOf(entry, kind.type) ?? kind.type))
  }

  /**
   * Gives the ranks what else has changed in the case's own copy, through its macros and patterns. The paths
   * in `done` they have already, and the patches in `bare` have no entry there.
   */
  #carry(before: FieldMeaning, done: readonly (readonly string[])[], bare: readonly string[] = []): void {
    const { ranks, context } = this.copies
    const changes = context.stage.looking(() =>
      before
        .changesTo(this.#serialFile()!, done, bare)
        .map(({ path, entry }) => ({ path, value: entry && this.#inputOf(entry) })),
    )
    for (const { path, value } of changes) {
      for (const copy of ranks) {
        if (value !== undefined) this.#putInto(copy, [path], value, (...args) => context.put(...args))
        else context.change(copy.file, (document) => document.remove(path))
      }
    }
  }
}
