// A flat value as nested brackets.
import { isPunctuation, type Token } from './token'

/** `( )` or `{ }` with what stands inside. */
export interface TokenGroup {
  readonly kind: 'group'
  readonly open: Token
  readonly children: Part[]
  close?: Token
}

/** A token, or brackets. */
export type Part = Token | TokenGroup

/** By how much a token changes the depth of brackets. */
export function depthChange(token: Token): number {
  if (token.kind !== 'punctuation') return 0
  return token.value === '(' || token.value === '{' ? 1 : token.value === ')' || token.value === '}' ? -1 : 0
}

/** Nests tokens by their brackets. A closer with nothing to close stays a token. */
export function grouped(tokens: readonly Token[]): Part[] {
  const top: Part[] = []
  const open: TokenGroup[] = []
  for (const token of tokens) {
    const into = open.at(-1)?.children ?? top
    const change = depthChange(token)
    if (change > 0) {
      const group: TokenGroup = { kind: 'group', open: token, children: [] }
      into.push(group)
      open.push(group)
    } else if (change < 0 && open.length > 0) open.pop()!.close = token
    else into.push(token)
  }
  return top
}

/** The tokens of some parts. */
export function flattened(parts: readonly Part[], into: Token[] = []): Token[] {
  for (const part of parts) {
    if (part.kind !== 'group') into.push(part)
    else {
      into.push(part.open)
      flattened(part.children, into)
      if (part.close) into.push(part.close)
    }
  }
  return into
}

/** Whether a part is a group that opens with this bracket. */
export function isGroup(part: Part | undefined, bracket: '(' | '{'): part is TokenGroup {
  return part?.kind === 'group' && part.open.value === bracket
}

/** Whether a part is this punctuation mark. */
export function isMark(part: Part | undefined, mark: string): boolean {
  return part?.kind !== 'group' && isPunctuation(part, mark)
}

/** Whether a part is the `{v}` of `N{v}`, and no dictionary. */
export function isRepeated(part: Part | undefined): part is TokenGroup {
  if (!isGroup(part, '{') || part.children.length === 0) return false
  return !part.children.some((child) => isMark(child, ';') || isGroup(child, '{'))
}
