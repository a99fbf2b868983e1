// The arguments of `#includeFunc name(a, k=v)` and `#include "file"(k=v)`.
import type { Leaf } from '../../../grammar/dictionary/tree'
import { splitOutside } from '../../values/path'
import type { Token } from '../../values/token'
import type { Context, Scope } from '../context'
import { textTokens } from '../literals'
import { expandText, slice, withoutComments, type Passage } from '../text'
import { leafPassage } from '../variables'
import type { Entry } from '../../values/entries'
import { itemsOf } from '../../values/items'
import { nestingOf } from '../tokens'

/** A call, taken apart. */
export interface Call {
  readonly name: string
  readonly positional: readonly Passage[]
  readonly named: readonly { readonly key: string; readonly value: Passage }[]
}

function trimmed(passage: Passage): Passage {
  const from = passage.text.length - passage.text.trimStart().length
  return slice(passage, from, Math.max(from, passage.text.trimEnd().length))
}

/** Splits a call at its top-level commas. */
export function parseCall(context: Context, leaf: Leaf): Call {
  const whole = withoutComments(leafPassage(context, leaf))
  const open = whole.text.indexOf('(')
  const call = {
    name: (open < 0 ? whole.text : whole.text.slice(0, open)).trim(),
    positional: [] as Passage[],
    named: [] as Call['named'][number][],
  }
  let start = open + 1
  for (const text of open < 0 ? [] : splitOutside(whole.text.slice(start, -1), ',')) {
    const [key, ...rest] = splitOutside(text, '=')
    const value = trimmed(slice(whole, rest.length > 0 ? start + key.length + 1 : start, start + text.length))
    if (rest.length > 0) call.named.push({ key: key.trim(), value })
    else if (value.text !== '') call.positional.push(value)
    start += text.length + 1
  }
  return call
}

/** The tokens of an argument, after text expansion. */
export function argumentTokens(context: Context, value: Passage, scope: Scope): Token[] {
  return textTokens(expandText(context, value, scope, { code: true }).text, context.traits, value.at)
}

/** The entry that `keyword=value` stands for. A value in braces is a dictionary. */
export function argumentEntry(context: Context, keyword: string, value: Passage, scope: Scope): Entry {
  const tokens = argumentTokens(context, value, scope)
  context.checkDepth(context.depth + nestingOf(tokens), value.at)
  const [item, other] = itemsOf(tokens)
  return item?.kind === 'dictionary' && !other
    ? { keyword, at: value.at, dictionary: item.dictionary }
    : { keyword, at: value.at, tokens }
}
