// What a variable brings into a value, and what that costs against the limits.
import { Fault } from '../diagnostics/error'
import type { Span } from '../diagnostics/source'
import { absenceOf } from '../values/absent'
import type { Entries, Entry } from '../values/entries'
import { depthChange } from '../values/groups'
import { entryTokens } from '../values/input'
import { unevaluated } from '../values/reader'
import type { Token } from '../values/token'
import { Absence } from './absent'
import type { Context } from './context'

/** A keyword, its `;` or braces, and its own weight in memory. */
const VALUES_PER_ENTRY = 3

function valuesIn(tokens: readonly Token[]): number {
  let count = tokens.length
  for (const { kind, value } of tokens) {
    if (kind === 'list') count += value.repeated || value.count > 10_000 ? 0 : value.count
    else if (kind !== 'number') count += value.length >> 6
  }
  return count
}

/** Counts a copy of a dictionary against the limits on values and on nesting. */
export function chargeCopy(
  context: Context,
  entries: Entries,
  at: Span,
  depth: number = context.depth,
): void {
  context.checkDepth(depth, at)
  for (const { tokens, dictionary } of entries) {
    context.spend(VALUES_PER_ENTRY + (tokens ? valuesIn(tokens) : 0), at)
    if (dictionary) chargeCopy(context, dictionary, at, depth + 1)
  }
}

/** The tokens that `$entry` stands for. A dictionary gives its entries, without braces. */
export function tokensOfEntry(context: Context, entry: Entry, at: Span): readonly Token[] {
  if (entry.tokens) {
    context.spend(valuesIn(entry.tokens), at)
    return entry.tokens
  }
  chargeCopy(context, entry.dictionary!, at)
  return entryTokens(entry.dictionary!)
}

/** How deep the brackets of a value nest. */
export function nestingOf(tokens: readonly Token[]): number {
  let depth = 0
  let deepest = 0
  for (const token of tokens) deepest = Math.max(deepest, (depth = Math.max(0, depth + depthChange(token))))
  return deepest
}

/** Throws if a token is code that was not run, so that what needs its value is kept as text too. */
export function refuseCode(token: Token | undefined, at: Span): void {
  const include = absenceOf(token)
  if (include) throw new Absence(include)
  if (token?.kind === 'code') throw new Fault('unsupported-code', unevaluated(token).message, at)
}
