// When braces do not add up, counting cannot say which one is wrong. Indentation usually can.
import type { IToken } from 'chevrotain'
import { CloseBrace, endOf, OpenBrace } from './tokens'

const TAB_WIDTH = 4

/** The indentation of a token that starts its line; `undefined` for any other. */
export function leadingIndent(text: string, offset: number): number | undefined {
  let width = 0
  for (let i = offset - 1; i >= 0 && text[i] !== '\n' && text[i] !== '\r'; i--) {
    if (text[i] === ' ') width++
    else if (text[i] === '\t') width += TAB_WIDTH
    else if (text[i] !== '\uFEFF') return undefined
  }
  return width
}

/** Braces that the layout shows to be the odd ones out. */
export interface Suspects {
  /** Each `{` whose `}` is missing, with the token that the `}` should stand before. */
  readonly unclosed: Map<IToken, IToken>
  /** Each `}` that stands deeper than what it would close. */
  readonly extra: Set<IToken>
}

/** Finds at most as many suspects as there are braces too many. */
export function suspectBraces(text: string, tokens: readonly IToken[]): Suspects {
  const suspects: Suspects = { unclosed: new Map(), extra: new Set() }
  let surplus = 0
  for (const { tokenType } of tokens)
    surplus += tokenType === OpenBrace ? 1 : tokenType === CloseBrace ? -1 : 0

  const open: { token: IToken; indent: number; indents: boolean }[] = []
  let lineIndent = 0
  for (let i = 0; i < tokens.length && surplus !== 0; i++) {
    const token = tokens[i]
    const closes = token.tokenType === CloseBrace
    const indent = leadingIndent(text, token.startOffset)
    if (indent !== undefined && token.image[0] !== '#') {
      lineIndent = indent
      for (let top = open.at(-1); top && surplus > 0; top = open.at(-1)) {
        top.indents ||= indent > top.indent
        if (!top.indents || (closes ? indent >= top.indent : indent > top.indent)) break
        suspects.unclosed.set(open.pop()!.token, token)
        surplus--
      }
      if (closes && surplus < 0 && indent > (open.at(-1)?.indent ?? Infinity)) {
        suspects.extra.add(token)
        surplus++
        continue
      }
    }
    if (closes) open.pop()
    else if (token.tokenType === OpenBrace) {
      // `inlet { type patch;` has its content on the line of the brace.
      const next = tokens[i + 1]?.startOffset ?? endOf(token)
      open.push({ token, indent: lineIndent, indents: leadingIndent(text, next) === undefined })
    }
  }
  return suspects
}
