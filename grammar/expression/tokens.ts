import { createToken, Lexer, type TokenType } from 'chevrotain'

/** A token that is always spelled the same. */
export function mark(name: string, text: string, ...categories: TokenType[]): TokenType {
  return createToken({ name, pattern: text, label: `'${text}'`, categories })
}

export const Binary = createToken({ name: 'Binary', pattern: Lexer.NA, label: 'binary operator' })
export const Unary = createToken({ name: 'Unary', pattern: Lexer.NA, label: 'unary operator' })
export const Space = createToken({ name: 'Space', pattern: /[ \t\r\n\f\v]+/, group: Lexer.SKIPPED })
export const Open = mark('Open', '(')
export const Close = mark('Close', ')')
export const Comma = mark('Comma', ',')
export const Dot = mark('Dot', '.')
export const Question = mark('Question', '?')
export const Colon = mark('Colon', ':')
export const Semicolon = mark('Semicolon', ';')
export const Minus = mark('Minus', '-', Binary, Unary)
export const Not = mark('Not', '!', Unary)

/** What both languages have. It goes last in a vocabulary, after longer tokens that start alike. */
export const COMMON = [Open, Close, Comma, Dot, Question, Colon, Semicolon, Minus, Not, Binary, Unary]

export const Numeral = createToken({
  name: 'Numeral',
  pattern: /(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?/,
  label: 'number',
})
export const Name = createToken({ name: 'Name', pattern: /[A-Za-z_]\w*(?:::\w+)?/, label: 'name' })
const Infix = createToken({ name: 'Infix', pattern: /&&|\|\||[<>=!]=|[+*/%<>&^]/, categories: Binary })

/** The tokens of `#eval`. */
export const VOCABULARY = [Space, Numeral, Name, Infix, ...COMMON]
