// Mends the nesting of a token stream before it is parsed: afterwards every bracket and conditional
// has a partner or is marked as having none. So one mistake gives one problem, and the grammar needs
// no recovery that skips tokens.
import type { IToken } from 'chevrotain'
import { suspectBraces, type Suspects } from './indentation'
import type { Lexed } from './lexer'
import * as T from './tokens'
import { directiveName, type Dialect, type Problem } from './tree'

interface Frame {
  readonly token: IToken
  /** The first `;` directly inside, where a `(` that is never closed most likely ends. */
  semicolon?: IToken
}

function problemAt(
  token: IToken,
  code: string,
  message: string,
  severity: Problem['severity'] = 'error',
): Problem {
  return { severity, code, message, start: token.startOffset, end: T.endOf(token) }
}

function unpair(token: IToken, problem?: Problem): void {
  T.retype(token, T.Unpaired)
  token.payload = { problem } satisfies T.Note
}

function pairConditionals(tokens: readonly IToken[]): void {
  const open: IToken[][] = []
  for (const token of tokens) {
    if (token.tokenType === T.If) open.push([token])
    if (token.tokenType !== T.Else && token.tokenType !== T.Endif) continue
    const chain = token.tokenType === T.Endif ? open.pop() : open.at(-1)
    const stray = (why: string): void =>
      unpair(token, problemAt(token, 'unmatched-conditional', `${token.image} ${why}`))
    if (!chain) stray('has no #if before it.')
    else if (token.tokenType === T.Endif) continue
    else if (directiveName({ text: chain.at(-1)!.image }) === 'else') stray('cannot follow #else.')
    else chain.push(token)
  }
  for (const [first, ...rest] of open) {
    unpair(first, problemAt(first, 'unmatched-conditional', `This ${first.image} has no #endif.`))
    rest.forEach((token) => unpair(token))
  }
}

/** Whether the brackets add up when their kinds are ignored, which is all that OpenFOAM asks of a value. */
function addsUp(tokens: readonly IToken[]): boolean {
  let depth = 0
  for (const { tokenType } of tokens) {
    if (tokenType === T.OpenBrace || tokenType === T.OpenParenthesis) depth++
    else if ((tokenType === T.CloseBrace || tokenType === T.CloseParenthesis) && --depth < 0) return false
  }
  return depth === 0
}

function isCutShort(word: string): boolean {
  return word.includes('(') && word.split('(').length > word.split(')').length
}

class Pairing {
  readonly #stack: Frame[] = []
  /** Closers to put in, by the token that they go before; the key `undefined` is the end of the file. */
  readonly #missing = new Map<IToken | undefined, IToken[]>()
  /** Words such as `f(1`, which a space cut off from their `)`. */
  readonly #cutWords: IToken[] = []
  readonly #balanced: boolean
  readonly #suspects?: Suspects
  #previous?: IToken
  /** Where an extra `}` ended the file, for a release that lets it. */
  endedAt?: number

  constructor(
    text: string,
    readonly lexed: Lexed,
    readonly dialect: Dialect,
  ) {
    this.#balanced = addsUp(lexed.tokens)
    if (!this.#balanced && !lexed.swallowed) this.#suspects = suspectBraces(text, lexed.tokens)
  }

  /** The mended tokens, or the token at which they nest too deeply. */
  run(maxDepth: number): IToken[] | IToken {
    const { tokens, problems } = this.lexed
    for (let i = 0; i < tokens.length && this.endedAt === undefined; i++) {
      const token = tokens[i]
      this.#closeSuspectsBefore(token)
      this.#take(token, i)
      if (this.#stack.length > maxDepth) return token
      this.#previous = token
    }
    while (this.#stack.length > 0) this.#abandon(undefined)
    for (const word of this.#cutWords) {
      problems.push(
        problemAt(
          word,
          'unbalanced-word',
          `The word ${word.image} has a '(' that it does not close.`,
          'warning',
        ),
      )
    }
    const read = this.endedAt === undefined ? tokens : tokens.slice(0, this.endedAt)
    if (this.#missing.size === 0) return read
    const before = (token?: IToken): IToken[] => this.#missing.get(token) ?? []
    return [...read.flatMap((token) => [...before(token), token]), ...before()]
  }

  #take(token: IToken, index: number): void {
    const top = this.#stack.at(-1)
    switch (token.tokenType) {
      case T.Word:
        if (isCutShort(token.image)) this.#cutWords.push(token)
        return
      case T.Semicolon:
      case T.OpenBrace:
        if (top?.token.tokenType === T.OpenParenthesis)
          top.token.payload ??= { holdsEntries: true } satisfies T.Note
        if (token.tokenType === T.OpenBrace) this.#stack.push({ token })
        else if (top) top.semicolon ??= token
        return
      case T.OpenParenthesis:
      case T.If:
        this.#stack.push({ token })
        return
      case T.Else:
      case T.Endif:
        while (this.#stack.at(-1)!.token.tokenType !== T.If) this.#abandon(token)
        if (token.tokenType === T.Endif) this.#stack.pop()
        return
      case T.CloseBrace:
      case T.CloseParenthesis:
        return this.#close(token, index)
    }
  }

  #close(token: IToken, index: number): void {
    const opener = token.tokenType === T.CloseBrace ? T.OpenBrace : T.OpenParenthesis
    const top = this.#stack.at(-1)?.token
    if (top?.tokenType === opener && !this.#suspects) return void this.#stack.pop()
    if (this.#balanced && top && top.tokenType !== T.If && top.tokenType !== opener) {
      const message = `This '${token.image}' closes a '${top.image}'.`
      token.payload = { problem: problemAt(token, 'mismatched-bracket', message, 'warning') } satisfies T.Note
      this.#stack.pop()
      return
    }
    // A '}' ends the lists left open inside its braces, but a ')' never ends a dictionary.
    const passes = (frame: Frame): boolean =>
      frame.token.tokenType === T.OpenParenthesis && opener === T.OpenBrace
    const partner = this.#stack.findLastIndex((frame) => !passes(frame))
    const disowned = !this.dialect.lenientBraces && this.#suspects?.extra.has(token)
    if (disowned || this.#stack[partner]?.token.tokenType !== opener) return this.#stray(token, index)
    while (this.#stack.length > partner + 1) this.#abandon(token)
    this.#stack.pop()
  }

  #stray(token: IToken, index: number): void {
    const word = token.tokenType === T.CloseParenthesis ? this.#cutWords.pop() : undefined
    if (word) {
      const message = `A space cuts ${word.image} off from its ')'. A name has no spaces, and a list needs one before its '('.`
      // openfoam.org takes a value's first token as it is, so there `name( );` has the value `)`.
      const isWholeValue = this.#previous === word && this.lexed.tokens[index + 1]?.image === ';'
      if (!isWholeValue || !this.dialect.lenientBraces)
        return unpair(token, problemAt(word, 'unbalanced-word', message))
      T.retype(token, T.Word)
      return void this.lexed.problems.push(problemAt(word, 'unbalanced-word', message, 'warning'))
    }
    const message = `This '${token.image}' has no '${token.image === '}' ? '{' : '('}' to close.`
    const endsEntry = this.#previous === undefined || ';}'.includes(this.#previous.image)
    if (this.dialect.lenientBraces && token.image === '}' && this.#stack.length === 0 && endsEntry) {
      this.endedAt = index
      const rest = index + 1 < this.lexed.tokens.length ? ' OpenFOAM ignores the rest of the file.' : ''
      this.lexed.problems.push(problemAt(token, 'unmatched-bracket', message + rest, 'warning'))
    } else unpair(token, problemAt(token, 'unmatched-bracket', message))
  }

  #closeSuspectsBefore(token: IToken): void {
    if (this.dialect.lenientBraces || !this.#suspects) return
    for (;;) {
      const brace = this.#stack.findLastIndex((frame) => frame.token.tokenType !== T.OpenParenthesis)
      if (brace < 0 || this.#suspects.unclosed.get(this.#stack[brace].token) !== token) return
      while (this.#stack.length > brace) this.#abandon(token)
    }
  }

  /** Gives up on the innermost bracket, and closes it before `next` at the latest. */
  #abandon(next: IToken | undefined): void {
    const { token, semicolon } = this.#stack.pop()!
    const isList = token.tokenType === T.OpenParenthesis
    const before = (isList && semicolon) || next
    const outer = this.#stack.at(-1)
    if (isList && outer) outer.semicolon ??= semicolon

    const closers = this.#missing.get(before) ?? []
    const harmless = !isList && next === undefined && this.dialect.lenientBraces
    // The release reads on to the end of the file; the layout still says which brace is to blame.
    const blamed = (harmless && this.#suspects?.unclosed.keys().next().value) || token
    const message = `This '${token.image}' is never closed. Add the '${isList ? ')' : '}'}'.`
    const isNew = closers.length === 0 && !this.lexed.swallowed
    const problem = isNew
      ? problemAt(blamed, 'unclosed-bracket', message, harmless ? 'warning' : 'error')
      : undefined
    closers.push(T.tokenOf(T.MissingClose, '', before?.startOffset ?? T.endOf(this.#previous!), { problem }))
    this.#missing.set(before, closers)
  }
}

/** The tokens for the parser, and those that OpenFOAM never reads. Adds to `lexed.problems`. */
export function pairBrackets(
  text: string,
  lexed: Lexed,
  dialect: Dialect,
  maxDepth: number,
): { tokens: IToken[]; unread: IToken[] } {
  pairConditionals(lexed.tokens)
  const pairing = new Pairing(text, lexed, dialect)
  const tokens = pairing.run(maxDepth)
  if (Array.isArray(tokens)) return { tokens, unread: lexed.tokens.slice(pairing.endedAt ?? Infinity) }
  const message = `The nesting is more than ${maxDepth} deep. Raise limits.depth if that is meant.`
  lexed.problems.push(problemAt(tokens, 'limit-exceeded', message))
  return { tokens: [], unread: [] }
}
