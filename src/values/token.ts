import type { Span } from '../diagnostics/source'
import type { AbsentInclude } from './absent'
import type { CompoundList } from './compound-list'

export { formatNumber } from '../../grammar/dictionary/spelling'

interface Located {
  /** Where the token was written. One that was computed has the place of its expression, or none. */
  readonly at?: Span
}

/**
 * `value` is a string without its quotes, and a verbatim block without `#{` and `#}`. `code` is text that
 * is not run (`#codeStream { ... }`), as written.
 */
export interface TextToken extends Located {
  readonly kind: 'word' | 'string' | 'verbatim' | 'punctuation' | 'code'
  readonly value: string
  /** For code: the include that it is, or that it needs, for which there is no installation. */
  readonly absent?: AbsentInclude
}

/** A label or a scalar. */
export interface NumberToken extends Located {
  readonly kind: 'number'
  readonly value: number
  /** An integer to OpenFOAM: `2`, but not `2.0`. */
  readonly label: boolean
  /** The exact digits of an integer past 2^53. */
  readonly digits?: string
  /** Written against the bracket after it, as the count of a list is: `3(1 2 3)`. */
  readonly glued?: boolean
}

/** `List<scalar> 3(1 2 3)`, which OpenFOAM reads as one token. */
export interface ListToken extends Located {
  readonly kind: 'list'
  readonly value: CompoundList
}

/** What an evaluated value is a sequence of. */
export type Token = TextToken | NumberToken | ListToken

/** A word token. */
export function wordToken(value: string, at?: Span): TextToken {
  return { kind: 'word', value, at }
}

/** A string token; `value` has no quotes. */
export function stringToken(value: string, at?: Span): TextToken {
  return { kind: 'string', value, at }
}

/** A punctuation token. */
export function punctuationToken(value: string, at?: Span): TextToken {
  return { kind: 'punctuation', value, at }
}

/** An integer token. */
export function labelToken(value: number, at?: Span): NumberToken {
  return { kind: 'number', value: value + 0, label: true, at }
}

/** A floating-point token. Negative zero becomes zero, which is how its printed form reads back. */
export function scalarToken(value: number, at?: Span): NumberToken {
  return { kind: 'number', value: value + 0, label: false, at }
}

/** Tokens between parentheses. */
export function parenthesised(tokens: readonly Token[], at?: Span): Token[] {
  return [punctuationToken('(', at), ...tokens, punctuationToken(')', at)]
}

/** Whether a token is this punctuation mark. */
export function isPunctuation(token: Token | undefined, mark: string): boolean {
  return token?.kind === 'punctuation' && token.value === mark
}

/** Whether a token is a word or a string. */
export function isText(token: Token | undefined): token is TextToken & { kind: 'word' | 'string' } {
  return token?.kind === 'word' || token?.kind === 'string'
}

/** A number with the other sign. */
export function negated(token: NumberToken, at: Span | undefined = token.at): NumberToken {
  const digits = token.digits && String(-BigInt(token.digits))
  return { kind: 'number', value: 0 - token.value, label: token.label, digits, at }
}
