// The body of a function as tokens, nested by brackets.
import { LITERAL, nameEnd, remembered } from './text'

/** The tokens between a pair of brackets. */
export interface Group {
  readonly bracket: string
  readonly items: Token[]
}

/** A qualified name is one token. */
export type Token = string | Group
export type Tokens = readonly Token[]

const NUMBER = String.raw`(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?`
const OTHER = new RegExp(String.raw`${LITERAL}|${NUMBER}\w*|->|&&|\|\||[-+*/=!<>|&]=|<<|>>|\S`, 'y')
const WHOLE_NUMBER = new RegExp(`^${NUMBER}$`)

/** The tokens of a text whose white space is single spaces. */
export const tokensOf = remembered((text: string): Tokens => {
  const open: Token[][] = [[]]
  for (let at = 0; at < text.length;) {
    OTHER.lastIndex = at
    const name = nameEnd(text, at)
    const end = name > at ? name : OTHER.test(text) ? OTHER.lastIndex : at + 1
    const token = text.slice(at, end)
    at = end
    if (token === '(' || token === '[' || token === '{') {
      const items: Token[] = []
      open.at(-1)!.push({ bracket: token, items })
      open.push(items)
    } else if (token === ')' || token === ']' || token === '}') {
      if (open.length > 1) open.pop()
    } else if (token !== 'template' && token.trim()) open.at(-1)!.push(token)
  }
  return open[0]
})

export function isGroup(token: Token | undefined, bracket?: string): token is Group {
  return typeof token === 'object' && (bracket === undefined || token.bracket === bracket)
}

export function isName(token: Token | undefined): token is string {
  return typeof token === 'string' && /^(?:::)?[A-Za-z_]/.test(token)
}

export function isNumber(token: Token | undefined): boolean {
  return typeof token === 'string' && WHOLE_NUMBER.test(token)
}

/** The runs of tokens between separators. */
export function splitTokens(tokens: Tokens, ...separators: string[]): Token[][] {
  const parts: Token[][] = tokens.length > 0 ? [[]] : []
  for (const token of tokens) {
    if (separators.includes(token as string)) parts.push([])
    else parts.at(-1)!.push(token)
  }
  return parts
}

/** Tokens as text, to search in. */
export function flatten(tokens: Tokens): string {
  return tokens.map((token) => (isGroup(token) ? `( ${flatten(token.items)} )` : token)).join(' ')
}
