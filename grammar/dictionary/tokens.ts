import { createToken, Lexer, type IToken, type TokenType } from 'chevrotain'
import type { Leaf, LeafKind, Problem } from './tree'

/** The kind of leaf for each type of token, by the type's index. */
const kinds: LeafKind[] = []

/** Every token type, for the parser. */
export const VOCABULARY: TokenType[] = []

function define(name: string, label: string, kind: LeafKind, ...categories: TokenType[]): TokenType {
  const type = createToken({ name, label, pattern: Lexer.NA, categories })
  kinds[type.tokenTypeIdx!] = kind
  VOCABULARY.push(type)
  return type
}

/** Any token that stands for itself inside a value. */
export const Atom = define('Atom', 'token', 'invalid')
/** A token that can name an entry. */
export const Keyword = define('Keyword', 'word or string', 'invalid')
/** A token that ends a bracket. */
export const Close = define('Close', ') or }', 'punctuation')
/** A token that starts a bracket. */
export const Open = define('Open', '( or {', 'punctuation')

export const Word = define('Word', 'word', 'word', Atom, Keyword)
export const QuotedString = define('QuotedString', 'string', 'string', Atom, Keyword)
export const Numeral = define('Numeral', 'number', 'number', Atom)
export const Variable = define('Variable', '$variable', 'variable', Atom)
export const Verbatim = define('Verbatim', '#{ ... #}', 'verbatim', Atom)
export const Braced = define('Braced', '{ text }', 'braced', Atom)
export const Call = define('Call', 'name(arguments)', 'call', Atom)
export const Bulk = define('Bulk', '( many numbers )', 'bulk', Atom)
export const Operator = define('Operator', '[ ] : , = + - * /', 'punctuation', Atom)
export const Invalid = define('Invalid', 'unreadable text', 'invalid', Atom)
export const Semicolon = define('Semicolon', ';', 'punctuation')
export const OpenParenthesis = define('OpenParenthesis', '(', 'punctuation', Open)
export const OpenBrace = define('OpenBrace', '{', 'punctuation', Open)
export const CloseParenthesis = define('CloseParenthesis', ')', 'punctuation', Close)
export const CloseBrace = define('CloseBrace', '}', 'punctuation', Close)

export const Directive = define('Directive', '#directive', 'directive', Atom)
export const Mode = define('Mode', '#default, #merge, #overwrite, #warn or #error', 'directive', Atom)
export const WordDirective = define('WordDirective', '#word', 'directive', Atom)
export const If = define('If', '#if or #ifeq', 'directive')
export const Else = define('Else', '#elif or #else', 'directive')
export const Endif = define('Endif', '#endif', 'directive')

/** Put in by `pairBrackets` where a closing bracket was left out. */
export const MissingClose = define('MissingClose', 'missing bracket', 'invalid', Close)
/** A bracket or conditional directive that `pairBrackets` found no partner for. */
export const Unpaired = define('Unpaired', 'unpaired bracket', 'invalid', Atom)

/** What `pairBrackets` learned about a token. */
export interface Note {
  /** To be reported when the parser reaches the token. */
  readonly problem?: Problem
  /** On a `(`: a `;` or `{` stands directly inside it. */
  readonly holdsEntries?: boolean
}

/** The note on a token. */
export function noteOf(token: IToken): Note | undefined {
  return token.payload as Note | undefined
}

/** A token at an offset. */
export function tokenOf(type: TokenType, image: string, startOffset: number, note?: Note): IToken {
  return { image, startOffset, tokenType: type, tokenTypeIdx: type.tokenTypeIdx!, payload: note }
}

/** Makes a token one of another type. */
export function retype(token: IToken, type: TokenType): void {
  token.tokenType = type
  token.tokenTypeIdx = type.tokenTypeIdx!
}

/** The offset just past a token. */
export function endOf(token: IToken): number {
  return token.startOffset + token.image.length
}

/** A token as the tree holds it. */
export function leafOf(token: IToken): Leaf {
  return { kind: kinds[token.tokenTypeIdx], start: token.startOffset, end: endOf(token), text: token.image }
}
