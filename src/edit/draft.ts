// A file under many edits. Each is made in an excerpt, and kept if nothing else in the file can have been affected.
import { isError } from '../diagnostics/diagnostic'
import { isStackOverflow } from '../diagnostics/limits'
import { Source } from '../diagnostics/source'
import { Stop } from '../evaluate/context'
import type { Settings } from '../evaluate/options'
import { Watch } from '../host/watch'
import type { Release } from '../releases/release'
import type { DecodedFile } from '../syntax/file'
import { hasLineBreak, indentAt, lineBreakOf } from '../syntax/lines'
import { Dictionary } from '../values/dictionary'
import { Entries } from '../values/entries'
import { indexOf, type Segment } from '../values/path'
import { INDENT } from '../values/print'
import type { Edit } from './edit'
import { Excerpt, frameOf, isWellFormed, NEEDS_WHOLE, type Frame, type Site, type Whole } from './excerpt'
import { isHeader, namesOutside } from './places'
import { asksOnlyOutside, likenessOf, portableBody, type Repeats } from './repeats'
import { hasBinaryHeader, Revision } from './revision'
import { Part, Section } from './section'
import { sameState, Survey } from './survey'

/** Takes a change of the text back. */
export type Undo = () => void

/** What became of an edit: it was made, it comes to smaller ones, or there was nothing to change. */
export type Outcome = Undo | Edit[]

/** Where a path leads among the sections, and what is left of it there. */
interface Target extends Site {
  readonly outer: Frame['outer']
  readonly segments: readonly Segment[]
}

/** Whether only a part says what its keyword means, and nothing after it asks. */
function standsAlone(section: Section, { key, inner, order, reading }: Part): boolean {
  const { before } = reading.use
  const isOnlyDefinition = before.size === 1 && before.has(key!) && before.get(key!) === undefined
  return (
    isOnlyDefinition &&
    section.isFreeAfter(key!, order) &&
    section.entries.exact(key!)?.dictionary === inner!.entries
  )
}

/** A file's text in parts, with a meaning that is kept up to date. */
export class Draft implements Whole {
  readonly release: Release
  /** Its host notes what the includes read. */
  readonly settings: Settings
  readonly files: Whole['files'] = new Map()
  readonly variables: Whole['variables'] = new Map()
  readonly isBinary: boolean
  /** Changes with the draft. Its places are those of earlier texts and of excerpts, so no message may show them. */
  readonly meaning: Dictionary
  /** Whether the entries of `meaning` are in the order of the file. */
  isInOrder = true
  length: number
  readonly #base: Revision
  readonly #watch: Watch
  readonly #root: Section
  /** The list that is all of a file such as polyMesh/boundary. */
  readonly #list?: Part
  #payloads: Source['payloads']
  /** At least as many values as an evaluation would count. */
  #spent: number
  #indentStep?: string
  /** The last excerpt, as the edits of one entry come in runs. */
  #recent?: Excerpt
  #repeats?: Repeats

  private constructor(base: Revision) {
    const { release, source, text, file } = (this.#base = base)
    this.#watch = new Watch(base.settings.host)
    this.release = release
    this.settings = { ...base.settings, host: this.#watch.host }
    const { statements } = file.tree
    const survey = new Survey(this.settings, release, source, this)
    const body = survey.body(statements, { entries: new Entries() })
    this.#root = new Section(text, { statements }, body, survey)
    const context = {
      file: source.file,
      release,
      limits: this.settings.limits,
      diagnostics: survey.diagnostics,
    }
    this.meaning = new Dictionary({ keyword: '', dictionary: body.entries }, context)
    this.isBinary = hasBinaryHeader(this.meaning)
    const isOneStatement = statements.filter((own) => own.kind !== 'skipped' && !isHeader(own)).length === 1
    const list = this.#root.find('entry0')
    this.#list = isOneStatement && list?.kind === 'entry-list' ? list : undefined
    this.length = text.length
    this.#payloads = source.payloads
    this.#spent = survey.spent
  }

  /** None for a file that is not well formed, is wrapped in braces, or is not evaluated to its end. */
  static of(base: Revision): Draft | undefined {
    if (!isWellFormed(base.file) || base.file.tree.statements.some(({ kind }) => kind === 'wrapper'))
      return undefined
    try {
      return new Draft(base)
    } catch (error) {
      if (error instanceof Stop || isStackOverflow(error)) return undefined
      throw error
    }
  }

  /** Whether the included files and the environment are as they were when `meaning` was worked out. */
  get isCurrent(): boolean {
    for (const [name, value] of this.variables) if (this.settings.env[name] !== value) return false
    return this.#watch.isCurrent
  }

  get lineBreak(): string {
    for (const piece of this.#root.pieces()) if (hasLineBreak(piece)) return lineBreakOf(piece)
    return '\n'
  }

  get indentStep(): string {
    for (let part = this.#root.last; part && !this.#indentStep; part = part.previous)
      this.#indentStep = part.step
    return (this.#indentStep ??= INDENT)
  }

  /** The whole text, to be parsed and evaluated anew. */
  revision(): Revision {
    return new Revision(this.#decoded([...this.#root.pieces()].join('')), this.release, this.#base.settings)
  }

  /** Makes an edit. Gives `undefined`, and changes nothing, if it needs the whole file or fails. */
  attempt(edit: Edit): Outcome | undefined {
    let commit: () => Undo
    try {
      const target = this.#targetOf(edit.segments)
      const repeat = this.#repeating(target, edit)
      if (repeat) commit = repeat
      else {
        const excerpt = this.#excerptAt(target)
        const next = edit.make(excerpt, target.segments)
        if (next === excerpt || Array.isArray(next)) return next === excerpt ? [] : (next as Edit[])
        if (excerpt.dictionary.diagnostics.some(isError)) throw NEEDS_WHOLE
        commit = this.#prepare(excerpt.text, next as Excerpt)
      }
    } catch {
      // Only the whole file can say where a fault lies, or whether it is one.
      return undefined
    }
    return commit()
  }

  /** If an edit could be repeated on other dictionaries, the means to remember it, once all its steps have been made here. */
  learning(edit: Edit): (() => void) | undefined {
    let target: Target
    try {
      target = this.#targetOf(edit.segments)
    } catch {
      return undefined
    }
    const { section, part } = target
    const likeness = this.#likenessOf(target, edit)
    if (likeness === undefined) return undefined
    return () => {
      const next = section.find(part!.key!)
      const body = next && next !== part ? portableBody(section, next) : undefined
      if (body === undefined) return
      if (this.#repeats?.section !== section) this.#repeats = { section, bodies: new Map() }
      this.#repeats.bodies.set(likeness, body)
    }
  }

  #likenessOf({ section, part, segments }: Target, { signature }: Edit): string | undefined {
    const isOfPart = part && segments.length === 1 && !segments[0].quoted
    return isOfPart && signature !== undefined ? likenessOf(section, part, signature, this) : undefined
  }

  /** The means to give a dictionary the text that the same edit has made of one like it. */
  #repeating(target: Target, edit: Edit): (() => Undo) | undefined {
    if (this.#repeats?.section !== target.section) return undefined
    const body = this.#repeats.bodies.get(this.#likenessOf(target, edit) ?? '')
    if (body === undefined) return undefined
    const { frame, own } = frameOf(target, target.outer)
    const { lead, key } = target.part!
    const rest = own.slice(lead.length + [...target.part!.pieces()][0].length)
    const next = new Excerpt(
      this.#decoded(frame.prefix + lead + key + body + rest + frame.suffix),
      this,
      frame,
    )
    const [{ use }] = next.surveyed.readings
    return asksOnlyOutside(target.section, key!, use)
      ? this.#prepare(frame.prefix + own + frame.suffix, next)
      : undefined
  }

  #decoded(text: string): DecodedFile {
    const { decoded, source } = this.#base
    return { ...decoded, source: new Source(source.file, text, this.#payloads) }
  }

  /** Goes down the path for as long as it leads into sections. */
  #targetOf(path: readonly Segment[]): Target {
    const isInList = this.#list && path.length > 0 && !namesOutside(path[0])
    let segments = isInList ? [{ name: 'entry0', quoted: false }, ...path] : path
    let section = this.#root
    const outer: Frame['outer'][number][] = []
    for (; ; segments = segments.slice(1)) {
      const part = segments.length > 0 ? section.find(segments[0].name) : null
      if (part === null || segments[0].name === 'FoamFile') throw NEEDS_WHOLE
      if (section.close === ')' && (!part || indexOf(segments[0]) !== undefined)) throw NEEDS_WHOLE
      if (!part?.inner || segments.length === 1 || !standsAlone(section, part)) {
        if (namesOutside(segments[0])) throw NEEDS_WHOLE
        return { section, part, outer, segments }
      }
      outer.push({ section, part })
      section = part.inner
    }
  }

  #excerptAt(target: Target): Excerpt {
    if (target.part && this.#recent?.frame.part === target.part) return this.#recent
    const { frame, own } = frameOf(target, target.outer)
    return (this.#recent = new Excerpt(this.#decoded(frame.prefix + own + frame.suffix), this, frame))
  }

  /** Throws unless an excerpt's change is all that the edit would have done. Returns the means to take it in. */
  #prepare(oldText: string, next: Excerpt): () => Undo {
    const { section, part, prefix, suffix, state } = next.frame
    const { survey, readings, outerUses } = next.surveyed
    const { text, statements } = next
    const parts = statements.map((statement, i) => {
      const order = part?.order ?? section.nextOrder()
      return new Part(text, statements[i - 1]?.end ?? prefix.length, statement, readings[i], order, survey)
    })
    const lastMargin = (own: string): string => indentAt(own, own.length - suffix.length)
    const isContained =
      !survey.diagnostics.some(isError) &&
      outerUses.every(({ changes }) => changes.length === 0) &&
      sameState(survey, part?.reading.to ?? state) &&
      !state.codeBlock &&
      this.#spent + survey.spent <= this.settings.limits.values &&
      lastMargin(oldText) === lastMargin(text) &&
      parts.every(({ key }) => key !== 'FoamFile' && key !== 'entry0') &&
      (!part || canReplace(section, part, parts))
    if (!isContained) throw NEEDS_WHOLE
    return () => this.#commit(oldText, next, parts)
  }

  #commit(oldText: string, next: Excerpt, parts: readonly Part[]): Undo {
    const { section, part, outer, prefix, suffix, previous, next: following } = next.frame
    const { survey, outerUses } = next.surveyed
    const end = next.text.length - suffix.length
    section.substitute(part, parts)
    if (this.#repeats?.section !== section) this.#repeats = undefined
    outer.forEach((site, i) => site.section.note(outerUses[i], site.part.order))
    this.#spent += survey.spent
    if (part && parts.some(({ reading }) => isNewTo(part, reading.use.before.keys()))) this.isInOrder = false
    if (outer.length > 0 || [part, ...parts].some((own) => own?.kind === 'dictionary'))
      this.#indentStep = undefined
    if (hasLineBreak(next.text.slice(prefix.length, end)))
      for (const site of [...outer, next.frame]) site.section.isOneLine = false
    next.frame = { ...next.frame, part: parts[0] }
    this.#recent = part && next

    const replaced: Part[] = []
    for (let own = part; own && own !== following; own = own.next) replaced.push(own)
    const [trailing, payloads] = [following?.lead ?? section.tail, this.#payloads]
    section.link(
      previous,
      parts,
      following,
      next.text.slice(next.statements.at(-1)?.end ?? prefix.length, end),
    )
    this.#payloads = next.source.payloads
    const growth = next.text.length - oldText.length
    this.length += growth
    return () => {
      section.link(previous, replaced, following, trailing)
      this.#payloads = payloads
      this.length -= growth
    }
  }
}

function isNewTo({ reading }: Part, keywords: Iterable<string>): boolean {
  return [...keywords].some((keyword) => !reading.use.before.has(keyword))
}

/** Whether a part has only been changed where it stands or removed, and nothing after it can tell. */
function canReplace(section: Section, old: Part, parts: readonly Part[]): boolean {
  const [part, other] = parts.filter(({ kind }) => kind !== 'skipped')
  const changed = [old, ...parts].flatMap(({ reading }) => [...reading.use.before.keys()])
  if (other || !changed.every((keyword) => section.isFreeAfter(keyword, old.order))) return false
  // A list has a count to keep.
  if (!part) return section.close !== ')'
  const addsPattern = part.reading.use.changes.some(
    (change) =>
      typeof change !== 'string' && change.pattern && !section.entries.exact(change.keyword)?.pattern,
  )
  // A value in the place of a dictionary takes its column from the end of the section.
  const needsNeighbours = old.kind === 'dictionary' && part.kind !== 'dictionary'
  return (
    part === parts[0] && part.key !== undefined && part.lead === old.lead && !addsPattern && !needsNeighbours
  )
}
