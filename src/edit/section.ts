// A dictionary's text and meaning, held statement by statement so that one can be changed without the others.
import { directiveName, type Block, type Statement } from '../../grammar/dictionary/tree'
import { hasLineBreak, indentAt, startsLine } from '../syntax/lines'
import { leafText, wordCharacters } from '../syntax/strings'
import type { Entries, Entry } from '../values/entries'
import type { Matcher } from '../values/pattern'
import { INDENT } from '../values/print'
import { isHeader } from './places'
import { stepIn } from './revision'
import type { Body, Reading, Survey, Use } from './survey'

/** The key of an `#includeFunc` call, whatever its blanks. No keyword is like it. */
export function callKey(call: string): string {
  return `#includeFunc ${wordCharacters(call)}`
}

/** What follows `#includeFunc`, if a statement is that. */
export function callIn(statement: Statement): string | undefined {
  const isCall = statement.kind === 'call-directive' && directiveName(statement.directive) === 'includeFunc'
  const call = isCall ? statement.args[0] : undefined
  return call && call.kind !== 'group' ? leafText(call) : undefined
}

/** The name by which an edit finds a statement: its keyword, if that is spelled out, or the key of its call. */
function keyOf(statement: Statement): string | undefined {
  if (statement.kind === 'entry-list') return 'entry0'
  if (statement.kind === 'primitive' || statement.kind === 'dictionary') {
    const { keyword } = statement
    return keyword.kind === 'word' || keyword.kind === 'string' ? leafText(keyword) : undefined
  }
  const call = callIn(statement)
  return call === undefined ? undefined : callKey(call)
}

function keysInArms(statement: Statement): string[] {
  if (statement.kind !== 'conditional') return []
  return statement.branches.flatMap(({ statements }) =>
    statements.flatMap((own) => keyOf(own) ?? keysInArms(own)),
  )
}

/** A short statement that lays its neighbours out as this one does: its kind, its value's column and its last line. */
function standInFor(text: string, statement: Statement): string {
  const { start, end, kind } = statement
  if (kind === 'skipped' || kind === 'splice' || kind === 'call-directive') return text.slice(start, end)
  const lastMargin = indentAt(text, end)
  const inside = lastMargin === indentAt(text, start) ? '' : `\n${lastMargin}`
  if (kind === 'dictionary') return `${isHeader(statement) ? 'FoamFile' : '$_'} {${inside}}`
  const value = kind === 'primitive' ? statement.values[0] : undefined
  const showsColumn =
    kind === 'primitive' && value && /^[ \t]+$/.test(text.slice(statement.keyword.end, value.start))
  return `${showsColumn ? `${text.slice(start, value.start)}0` : '$_'}${inside};`
}

/** One statement, with what stands before it. */
export class Part {
  previous?: Part
  next?: Part
  /** The blanks and comments since the statement or bracket before. */
  lead: string
  readonly kind: Statement['kind']
  readonly key?: string
  /** The keys that it may have, in the place of one that can be read off. */
  readonly doubtfulKeys: readonly string[]
  /** The blanks that its first line starts with. */
  readonly margin: string
  readonly standIn: string
  /** The statements of a long dictionary. */
  readonly inner?: Section
  /** All of it, or with `inner`, what stands before the statements. */
  readonly #text: string
  readonly #step?: string

  constructor(
    text: string,
    leadStart: number,
    statement: Statement,
    readonly reading: Reading,
    /** Rises along the section. */
    readonly order: number,
    survey: Survey,
  ) {
    this.lead = text.slice(leadStart, statement.start)
    this.kind = statement.kind
    this.key = keyOf(statement)
    const mayBeEntry = this.kind === 'conditional' || this.kind === 'primitive' || this.kind === 'dictionary'
    this.doubtfulKeys =
      mayBeEntry && this.key === undefined ? [...keysInArms(statement), ...reading.use.asked] : []
    this.margin = indentAt(text, statement.start)
    this.standIn = standInFor(text, statement)
    const block = 'body' in statement ? statement.body : undefined
    const body = block && survey.bodies.get(block.statements)
    this.inner = body && new Section(text, block, body, survey)
    this.#text = text.slice(statement.start, body ? block.open.end : statement.end)
    this.#step = stepIn(text, statement)
  }

  /** Whether it is the first on its line, but not on the first line. */
  get startsLine(): boolean {
    return hasLineBreak(this.lead) && startsLine(this.lead, this.lead.length)
  }

  /** As `stepIn`. */
  get step(): string | undefined {
    if (!this.inner || this.kind !== 'dictionary') return this.#step
    const { first } = this.inner
    return first?.startsLine ? first.margin.slice(this.margin.length) || INDENT : undefined
  }

  /** Its text, without the lead. */
  *pieces(): Generator<string> {
    yield this.#text
    if (this.inner) yield* this.inner.pieces()
  }
}

/** The statements of a file, or those between two brackets. */
export class Section {
  first?: Part
  last?: Part
  /** The blanks and comments after the last statement. */
  tail = ''
  /** The closing bracket; nothing for a file. */
  readonly close: string
  /** Certainly no line break stands between the brackets. */
  isOneLine: boolean
  /** What the statements come to. */
  readonly entries: Entries
  /** Every keyword that is or was a pattern, those in force in their order of precedence. */
  readonly patterns: Map<string, Matcher> = new Map()
  /** `null` for a key that several parts have, or may have. */
  readonly #byKey = new Map<string, Part | null>()
  /** For each keyword, the order of the last part to look for it, and of the last to change it. They never fall. */
  readonly #lastAsked = new Map<string, number>()
  readonly #lastChanged = new Map<string, number>()
  #lastSwept = -1
  #orders = 0

  constructor(text: string, block: Partial<Block> & Pick<Block, 'statements'>, body: Body, survey: Survey) {
    const { open, close, statements } = block
    const [start, end] = [open?.end ?? 0, close?.start ?? text.length]
    this.close = close?.text ?? ''
    this.isOneLine = open !== undefined && !hasLineBreak(text.slice(start, end))
    this.entries = body.entries
    const parts = statements.map(
      (own, i) =>
        new Part(text, statements[i - 1]?.end ?? start, own, body.readings[i], this.nextOrder(), survey),
    )
    this.link(undefined, parts, undefined, text.slice(statements.at(-1)?.end ?? start, end))
    const inForce = new Set<string>()
    for (const part of parts) {
      this.#enter(part)
      for (const change of part.reading.use.changes) {
        const keyword = typeof change === 'string' ? change : change.keyword
        this.#notePattern(change, inForce.has(keyword))
        if (typeof change !== 'string' && change.pattern) inForce.add(keyword)
        else inForce.delete(keyword)
      }
    }
  }

  /** An order that comes after all others. */
  nextOrder(): number {
    return this.#orders++
  }

  /** The part with a key: `undefined` if there is none, and `null` if it is not just one. */
  find(key: string): Part | null | undefined {
    return this.#byKey.get(key)
  }

  /** Whether a keyword has its last value by the end of some part. */
  isFinalAt(keyword: string, order: number): boolean {
    return (this.#lastChanged.get(keyword) ?? -1) <= order
  }

  /** Whether no part after some order depends on a keyword. */
  isFreeAfter(keyword: string, order: number): boolean {
    return (this.#lastAsked.get(keyword) ?? -1) <= order && this.#lastSwept <= order
  }

  /** Notes what the part of some order has done with these entries. */
  note({ asked, before, swept }: Use, order: number): void {
    for (const keyword of asked)
      this.#lastAsked.set(keyword, Math.max(order, this.#lastAsked.get(keyword) ?? -1))
    for (const keyword of before.keys()) this.#lastChanged.set(keyword, order)
    if (swept) this.#lastSwept = order
  }

  /** Gives the entries what some parts come to, in the place of what another did. */
  substitute(old: Part | undefined, parts: readonly Part[]): void {
    if (old?.key !== undefined) this.#byKey.delete(old.key)
    for (const [keyword, entry] of old?.reading.use.before ?? []) {
      if (!parts.some(({ reading }) => reading.use.before.has(keyword))) this.#change(entry ?? keyword)
    }
    for (const part of parts) {
      this.#enter(part)
      for (const change of part.reading.use.changes) this.#change(change)
    }
  }

  /** Makes some parts, and the text that follows them, all that stands between two others or the ends. */
  link(previous: Part | undefined, parts: readonly Part[], next: Part | undefined, trailing: string): void {
    for (const part of [...parts, next]) {
      if (previous) previous.next = part
      else this.first = part
      if (part) part.previous = previous
      else this.last = previous
      previous = part
    }
    if (next) next.lead = trailing
    else this.tail = trailing
  }

  /** The text after the opening bracket. */
  *pieces(): Generator<string> {
    for (let part = this.first; part; part = part.next) {
      yield part.lead
      yield* part.pieces()
    }
    yield this.tail + this.close
  }

  #enter(part: Part): void {
    if (part.key !== undefined) this.#byKey.set(part.key, this.#byKey.has(part.key) ? null : part)
    for (const key of part.doubtfulKeys) this.#byKey.set(key, null)
    this.note(part.reading.use, part.order)
  }

  #change(change: Entry | string): void {
    if (typeof change === 'string') return this.entries.delete(change)
    this.#notePattern(change, this.entries.exact(change.keyword)?.pattern !== undefined)
    this.entries.set(change)
  }

  #notePattern(change: Entry | string, isInForce: boolean): void {
    if (typeof change === 'string' || !change.pattern || isInForce) return
    this.patterns.delete(change.keyword)
    this.patterns.set(change.keyword, change.pattern)
  }
}
