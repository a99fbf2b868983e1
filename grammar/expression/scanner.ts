// Cuts an expression into tokens. Chevrotain's own lexer takes longer to set up than a file's expressions to read.
import { Lexer, type IToken, type TokenType } from 'chevrotain'

/** The tokens of a text, or the offset of a character that starts none. */
export type Scanner = (text: string) => IToken[] | number

/** Gives the end of a token of one type that starts at an offset; the offset itself if none does. */
function matcherOf({ PATTERN: pattern }: TokenType): (text: string, at: number) => number {
  if (typeof pattern === 'string')
    return (text, at) => (text.startsWith(pattern, at) ? at + pattern.length : at)
  const sticky = new RegExp(pattern as RegExp, 'y')
  return (text, at) => {
    sticky.lastIndex = at
    return sticky.test(text) ? sticky.lastIndex : at
  }
}

/** The first type in the vocabulary that matches wins. */
export function scannerOf(vocabulary: readonly TokenType[]): Scanner {
  const rules = vocabulary
    .filter(({ PATTERN }) => PATTERN !== Lexer.NA)
    .map((type) => ({ type, endOf: matcherOf(type) }))
  return (text) => {
    const tokens: IToken[] = []
    for (let start = 0, end = 0; start < text.length; start = end) {
      const type = rules.find(({ endOf }) => (end = endOf(text, start)) > start)?.type
      if (!type) return start
      if (type.GROUP !== Lexer.SKIPPED)
        tokens.push({
          image: text.slice(start, end),
          startOffset: start,
          tokenType: type,
          tokenTypeIdx: type.tokenTypeIdx!,
        })
    }
    return tokens
  }
}
