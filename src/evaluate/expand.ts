// A value's syntax as tokens, with its variables and directives expanded.
import { directiveName, type Leaf, type ValueNode } from '../../grammar/dictionary/tree'
import { replacement } from '../diagnostics/diagnostic'
import { Fault } from '../diagnostics/error'
import { describeRelease } from '../releases/release'
import { negated, type Token } from '../values/token'
import type { Context, Scope } from './context'
import { valueDirective } from './directives'
import { Arguments, keptAsCode } from './directives/arguments'
import { bulkTokens, compoundList, compoundType, leafToken } from './literals'
import { expandVariable } from './variables'

/** The tokens of a variable or directive. One that only a compiler could evaluate stays as it is written. */
function substituted(context: Context, leaf: Leaf, args: Arguments, scope: Scope): readonly Token[] {
  try {
    if (leaf.kind === 'variable') return expandVariable(context, leaf, scope)
    return valueDirective(context, directiveName(leaf), args)(context, args, scope)
  } catch (error) {
    if (!(error instanceof Fault)) throw error
    if (error.code === 'unsupported-code') return [keptAsCode(context, args.span, error)]
    throw error.at || error.code === 'cascade' ? error : new Fault(error.code, error.message, args.span)
  }
}

/** Folds the `-` of `-$x` into the number, where OpenFOAM keeps two tokens for its readers to join. */
function foldSign(context: Context, minus: Leaf, args: Arguments, number: Token & { kind: 'number' }): Token {
  const at = { ...args.span, start: minus.start }
  if (!context.traits.detachedSigns) {
    const written = at.source.text.slice(minus.end, at.end).slice(0, 60)
    const instead = context.traits.directives.has('neg') ? `#neg ${written}` : `#eval{ -(${written}) }`
    const message = `${describeRelease(context.release)} cannot read -${written} as a number. Write ${instead}.`
    context.report(
      'warning',
      'detached-sign',
      message,
      at,
      args.leaf.kind === 'variable' ? replacement(`Write ${instead}`, at, instead) : undefined,
    )
  }
  return negated(number, at)
}

/** Appends the tokens of some nodes. Throws a `Fault`. */
export function expandInto(
  context: Context,
  values: readonly ValueNode[],
  scope: Scope,
  into: Token[],
): Token[] {
  const { traits } = context
  for (let i = 0; i < values.length; i++) {
    const node = values[i]
    if (node.kind === 'group') {
      into.push(leafToken(node.open, traits, context.at(node.open)))
      expandInto(context, node.children, scope, into)
      into.push({
        kind: 'punctuation',
        value: node.close?.text ?? (node.open.text === '(' ? ')' : '}'),
        at: context.at(node.close ?? node),
      })
    } else if (node.kind === 'variable' || node.kind === 'directive') {
      const args = new Arguments(context, node, values, i + 1)
      const tokens = substituted(context, node, args, scope)
      context.trace?.results.push({ at: args.span, tokens })
      const before = values[i - 1]
      const signed =
        before?.kind === 'punctuation' &&
        before.text === '-' &&
        before.end === node.start &&
        tokens[0]?.kind === 'number'
      if (signed)
        into[into.length - 1] = foldSign(context, before, args, tokens[0] as Token & { kind: 'number' })
      for (let j = signed ? 1 : 0; j < tokens.length; j++) into.push(tokens[j])
      i = args.index - 1
    } else if (node.kind === 'bulk') {
      for (const token of bulkTokens(node.text, traits, context.at(node))) into.push(token)
    } else {
      const type = node.kind === 'word' ? compoundType(node.text) : undefined
      if (type) {
        const [value, last] = compoundList(type, values, i + 1, context.frame.source, traits)
        into.push({ kind: 'list', value, at: context.at({ start: node.start, end: values[last].end }) })
        i = last
      } else into.push(leafToken(node, traits, context.at(node), values[i + 1]))
    }
  }
  return into
}
