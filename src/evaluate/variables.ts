// Variables that stand as tokens of their own: in a value, or in the place of a keyword.
import type { Leaf } from '../../grammar/dictionary/tree'
import { Fault } from '../diagnostics/error'
import type { Span } from '../diagnostics/source'
import type { Token } from '../values/token'
import type { Context, Scope } from './context'
import { textTokens } from './literals'
import { lookup, noteReference, undefinedVariable } from './scope'
import { evaluateEval, expandText, slice, splitFallback, warnAngled, type Passage } from './text'
import { tokensOfEntry } from './tokens'

/** A leaf as a passage. */
export function leafPassage(context: Context, leaf: Leaf): Passage {
  return { text: leaf.text, at: context.at(leaf), start: leaf.start }
}

/** The name in `$name` or `${name}`, with the variables inside braces expanded. */
export function variableName(context: Context, leaf: Leaf, scope: Scope): string {
  const { text } = leaf
  if (text[1] !== '{' && !isAngled(leaf)) return text.slice(1).trimStart()
  const inside = slice(leafPassage(context, leaf), 2, text.length - 1)
  return inside.text.includes('$') ? expandText(context, inside, scope).text : inside.text
}

function isAngled({ text }: Leaf): boolean {
  return text[1] === '<' && text.endsWith('>') && splitFallback(text).operator !== undefined
}

function environmentTokens(context: Context, name: string, at: Span): Token[] | undefined {
  const text = context.environment(name)
  if (!text) return undefined
  noteReference(context, name, at)
  return textTokens(text, context.traits, at)
}

/** The tokens that a variable in a value stands for. */
export function expandVariable(context: Context, leaf: Leaf, scope: Scope): readonly Token[] {
  const at = context.at(leaf)
  const { traits } = context
  if (leaf.text.startsWith('${{') && leaf.text.endsWith('}}')) {
    if (!traits.inlineExpressions)
      throw context.unsupported('${{ }}', at, traits.directives.has('eval') ? ' Use #eval.' : ' Use #calc.')
    return evaluateEval(context, slice(leafPassage(context, leaf), 3, leaf.text.length - 2), scope).map(
      (token) => ({ ...token, at }),
    )
  }
  const written = variableName(context, leaf, scope)
  const angled = isAngled(leaf)
  const { name, operator, rest } =
    angled || leaf.text[1] === '{' ? splitFallback(written) : { name: written, operator: undefined, rest: '' }
  if (angled) warnAngled(context, leaf.text.slice(2, -1), at)
  else if (operator && !traits.fallbacks) throw context.unsupported(`\${name:${operator}...} in values`, at)

  const entry = lookup(context, name, scope, at)
  const tokens = entry ? tokensOfEntry(context, entry, at) : environmentTokens(context, name, at)
  if (operator === '-' && !tokens?.length) {
    if (!entry) noteReference(context, name, at)
    return textTokens(rest, traits, at)
  }
  if (tokens) return operator === '+' && tokens.length > 0 ? textTokens(rest, traits, at) : tokens
  if (/^<[\w<>]+>/.test(name))
    throw new Fault(
      'unsupported-syntax',
      `A typed variable such as ${leaf.text} works only inside #calc.`,
      at,
    )
  throw undefinedVariable(context, name, scope, at)
}
