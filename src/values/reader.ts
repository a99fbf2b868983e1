import { SWITCHES, switchValue } from '../../grammar/dictionary/spelling'
import { Fault } from '../diagnostics/error'
import { didYouMean } from '../diagnostics/suggest'
import { absenceOf, dependsOn } from './absent'
import { isBracketed, NUMERIC_TYPES, type NumericType } from './compound-list'
import { depthChange } from './groups'
import { formatNumber, isPunctuation, isText, type Token } from './token'

export { switchValue }

const NOT_FINITE = /^(?:nan|inf|infinity)$/i
const LABEL_TOLERANCE = 1e-4

/** A token as a message names it. */
export function describeToken(token: Token | undefined): string {
  switch (token?.kind) {
    case undefined:
      return 'nothing'
    case 'number':
      return `the number ${token.digits ?? formatNumber(token.value)}`
    case 'word':
      return `the word ${token.value}`
    case 'string':
      return `the string "${token.value}"`
    case 'list':
      return `a List<${token.value.type}>`
    case 'punctuation':
      return token.value === '(' ? 'a list' : `'${token.value}'`
    default:
      return 'a block of code'
  }
}

/** Takes typed values off the front of some tokens, as OpenFOAM's readers do. A mismatch is a `Fault`. */
export class TokenReader {
  constructor(
    readonly tokens: readonly Token[],
    /** The index of the next token. */
    public position: number = 0,
  ) {}

  /** Whether every token has been taken. */
  get done(): boolean {
    return this.position >= this.tokens.length
  }

  /** A token that has not been taken yet. */
  peek(ahead: number = 0): Token | undefined {
    return this.tokens[this.position + ahead]
  }

  /** Takes a punctuation mark if it is next. */
  accept(mark: string): boolean {
    const found = isPunctuation(this.peek(), mark)
    if (found) this.position++
    return found
  }

  /** The fault of finding the next token where `expected` should be. */
  mismatch(expected: string, advice: string = ''): Fault {
    const token = this.peek()
    if (token?.kind === 'code') return unevaluated(token)
    const message = `Expected ${expected}, but found ${describeToken(token)}.${advice}`
    return new Fault('wrong-type', message, (token ?? this.tokens.at(-1))?.at)
  }

  /** A number, with one separate sign if there is one; `nan` and `inf` too. */
  scalar(expected: string = 'a number'): number {
    const sign = this.accept('-') ? -1 : (this.accept('+'), 1)
    const token = this.peek()
    if (token?.kind !== 'number' && !(token?.kind === 'word' && NOT_FINITE.test(token.value))) {
      throw this.mismatch(expected)
    }
    this.position++
    if (token.kind === 'number') return sign * token.value + 0
    return token.value.toLowerCase() === 'nan' ? NaN : sign * Infinity
  }

  /** An integer, or a scalar that is all but one. */
  label(): number {
    const value = this.scalar('an integer')
    if (Math.abs(value - Math.round(value)) <= LABEL_TOLERANCE) return Math.round(value) + 0
    this.position--
    throw this.mismatch('an integer')
  }

  /** A Switch word, or an integer. */
  switch(): boolean {
    const token = this.peek()
    const value = isText(token)
      ? switchValue(token.value)
      : token?.kind === 'number' && token.label
        ? token.value !== 0
        : undefined
    if (value === undefined) {
      const advice = isText(token) ? didYouMean(token.value, SWITCHES.keys()) : ''
      throw this.mismatch('a switch (true, false, on, off, yes or no)', advice)
    }
    this.position++
    return value
  }

  /** A word, a string or a verbatim block. */
  text(expected: string = 'a word or a string'): string {
    const token = this.peek()
    if (!isText(token) && token?.kind !== 'verbatim') throw this.mismatch(expected)
    this.position++
    return token.value
  }

  /** The components of one value of a numeric type. */
  components(type: NumericType): number[] {
    const { width, integer } = NUMERIC_TYPES[type]
    const one = (): number =>
      type === 'bool' ? Number(this.switch()) : integer ? this.label() : this.scalar()
    if (!isBracketed(type)) return [one()]
    const open = this.peek()
    if (!this.accept('(')) throw this.mismatch(`a ${type} of ${width} numbers between parentheses`)
    const values: number[] = []
    while (!this.accept(')')) values.push(one())
    if (values.length === width) return values
    throw new Fault(
      'wrong-type',
      `Expected a ${type} of ${width} numbers, but found ${values.length}.`,
      open?.at,
    )
  }

  /** `(a b)`, `2(a b)` or `2{a}`. For the last, `items` holds the one item and `count` the repeats. */
  list<T>(item: () => T): { items: T[]; count: number; repeated: boolean } {
    const first = this.peek()
    const count = first?.kind === 'number' ? this.label() : undefined
    if (count !== undefined && count < 0)
      throw new Fault('wrong-count', `A list cannot have ${count} items.`, first?.at)
    if (count !== undefined && this.accept('{')) {
      const items = count === 0 && isPunctuation(this.peek(), '}') ? [] : [item()]
      if (!this.accept('}')) throw this.mismatch("'}' after the repeated value")
      return count === 0 ? { items: [], count, repeated: false } : { items, count, repeated: true }
    }
    const items: T[] = []
    if (this.accept('(')) while (!this.accept(')')) items.push(item())
    else if (count !== 0) throw this.mismatch('a list between parentheses')
    if (count !== undefined && count !== items.length) {
      const message = `The list is said to have ${count} items, but has ${items.length}.`
      throw new Fault('wrong-count', message, first?.at)
    }
    return { items, count: items.length, repeated: false }
  }

  /** The text between square brackets, if they are next. `]` is often the end of a word: `[m^2/s]`. */
  bracketed(): string | undefined {
    if (!this.accept('[')) return undefined
    const parts: string[] = []
    for (let token = this.peek(); token && token.kind !== 'list'; token = this.peek()) {
      this.position++
      const text = String(token.value)
      if (text.endsWith(']')) return [...parts, text.slice(0, -1)].join(' ').trim()
      parts.push(text)
    }
    throw this.mismatch("']'")
  }

  /** Takes brackets with all that is inside them. */
  skipGroup(expected: string): void {
    if (this.done || depthChange(this.peek()!) <= 0) throw this.mismatch(expected)
    for (let depth = depthChange(this.tokens[this.position++]); depth > 0 && !this.done;) {
      depth += depthChange(this.tokens[this.position++])
    }
  }

  /** Insists that nothing is left. */
  end(): void {
    if (!this.done) throw this.mismatch("';' after the value")
  }
}

/** The fault of reading a value that only a compiler or an installation could give. */
export function unevaluated(token: Token): Fault {
  const include = absenceOf(token)
  if (include) return dependsOn(include, 'The value depends on')
  const name = /^#\s*\w+/.exec(String(token.value))?.[0] ?? 'code'
  return new Fault('unevaluated-code', `The value comes from ${name}, which foamdict does not run.`, token.at)
}
