// What every directive needs: its arguments, and the ways of refusing it.
import { directiveName, type Leaf, type ValueNode } from '../../../grammar/dictionary/tree'
import { Fault } from '../../diagnostics/error'
import { textOf, type Span } from '../../diagnostics/source'
import { didYouMean } from '../../diagnostics/suggest'
import { ASSUMED_RELEASE } from '../../releases/release'
import { withPayloads } from '../../syntax/file'
import { withLineFeeds } from '../../syntax/strings'
import { absenceNote } from '../../values/absent'
import type { Token } from '../../values/token'
import { Absence, keywordOfInclude } from '../absent'
import { CASCADE, type Context, type Scope } from '../context'
import { leafToken } from '../literals'
import { passageOf, type Passage } from '../text'

/** A directive in the place of a keyword. */
export type StatementDirective = (context: Context, args: Arguments, scope: Scope) => void

/** A directive inside a value. */
export type ValueDirective = (context: Context, args: Arguments, scope: Scope) => readonly Token[]

const DELIMITERS: Partial<Record<Leaf['kind'], number>> = {
  string: 1,
  verbatim: 2,
  braced: 1,
  word: 0,
  variable: 0,
}
const IN_CODE_BLOCKS = /^(?:calc|stream|codeStream|codeDict|neg|codeInclude|endCodeBlock)$/
const INSTEAD: Readonly<Record<string, string>> = {
  eval: ' Use #calc.',
  neg: ' Use #eval.',
  sinclude: ' Use #includeIfPresent.',
}

/** The nodes after a directive or variable, of which it takes as many as it needs. */
export class Arguments {
  readonly #first: number

  constructor(
    readonly context: Context,
    readonly leaf: Leaf,
    readonly nodes: readonly ValueNode[],
    /** The index of the next node. */
    public index: number,
  ) {
    this.#first = index
  }

  /** The directive with what it has taken so far. */
  get span(): Span {
    const end = this.index > this.#first ? this.nodes[this.index - 1].end : this.leaf.end
    return this.context.at({ start: this.leaf.start, end })
  }

  /** Takes the next node if it is of one of these kinds. */
  accept<Kind extends ValueNode['kind']>(...kinds: Kind[]): (ValueNode & { kind: Kind }) | undefined {
    const node = this.nodes[this.index]
    if (node?.kind === 'invalid') throw CASCADE
    return kinds.includes(node?.kind as Kind)
      ? (this.nodes[this.index++] as ValueNode & { kind: Kind })
      : undefined
  }

  /** Takes the next node, which must be of one of these kinds. */
  take<Kind extends ValueNode['kind']>(expected: string, ...kinds: Kind[]): ValueNode & { kind: Kind } {
    const node = this.accept(...kinds)
    if (node) return node
    const at = this.context.at(this.nodes[this.index] ?? this.leaf)
    throw new Fault('bad-directive', `Expected ${expected} after #${directiveName(this.leaf)}.`, at)
  }

  /** Takes text, in one of these kinds of delimiter. */
  text(expected: string, ...kinds: Leaf['kind'][]): Passage {
    const leaf = this.take(expected, ...kinds) as Leaf
    const at = this.context.at(leaf)
    const token = leafToken(leaf, this.context.traits, at)
    const inside = leaf.kind === 'braced' ? { ...token, value: leaf.text.slice(1, -1) } : token
    return passageOf(inside as Token, at, DELIMITERS[leaf.kind]!)
  }
}

/** Throws a `Fault` unless the release has a directive, and allows it here. */
export function requireDirective(context: Context, name: string, at: Span): void {
  const { directives } = context.traits
  if (directives.has(name) || name === 'elif' || name === 'else' || name === 'endif') {
    if (!context.codeBlock || IN_CODE_BLOCKS.test(name)) return
    throw new Fault('bad-directive', `#${name} cannot be used inside a #codeBlock.`, at)
  }
  if (ASSUMED_RELEASE.traits.directives.has(name)) throw context.unsupported(`#${name}`, at, INSTEAD[name])
  const advice =
    didYouMean(name, directives, '#') ||
    (at.source.text[at.start + 1] === ' ' ? ' A comment starts with //.' : '')
  throw new Fault('unknown-directive', `There is no directive #${name}.${advice}`, at)
}

/** What is not evaluated, as a token that prints as it was written. `cause` says why. */
export function keptAsCode(context: Context, at: Span, cause: Fault): Token {
  const value = withLineFeeds(withPayloads(at.source, textOf(at)))
  if (cause instanceof Absence) {
    const { include, isCause } = cause
    if (isCause) {
      context.absent.push(include)
      context.report('warning', 'missing-etc', absenceNote(include), include.nameAt)
    }
    return { kind: 'code', value, at, absent: include }
  }
  const start = { ...at, end: at.start + /^\S*/.exec(value)![0].length }
  context.report('warning', 'unevaluated-code', `${cause.message} It stays as written.`, start)
  return { kind: 'code', value, at }
}

/** Keeps a statement that is not evaluated among the entries. */
export function keepCodeEntry(context: Context, at: Span, { entries }: Scope, cause: Fault): void {
  const token = keptAsCode(context, at, cause)
  const include = cause instanceof Absence && cause.isCause ? cause.include : undefined
  const name = /^[#$]?\w*/.exec(String(token.value))![0]
  const keyword = include
    ? keywordOfInclude(include, entries)
    : entries.exact(name)
      ? `${name}${entries.size}`
      : name
  entries.set({ keyword, at, tokens: [token], form: 'code', trail: context.trail })
  // A template makes one entry, whose keyword is known.
  entries.partial ||= !include?.call
  context.skippedCode ||= !(cause instanceof Absence)
}
