// The directives that make a small value: #eval, #neg and #word; and #message, which makes none.
import { Fault } from '../../diagnostics/error'
import { wordCharacters } from '../../syntax/strings'
import { describeToken } from '../../values/reader'
import { negated, wordToken, type Token } from '../../values/token'
import type { Context, Scope } from '../context'
import { lookup, undefinedVariable } from '../scope'
import { evaluateEval, usingText, withoutComments } from '../text'
import type { Arguments, ValueDirective } from './arguments'
import { refuseCode } from '../tokens'

/** `#eval "e"`, `#eval { e }`, `#eval #{ e #}`, each with an optional count. */
export const evalDirective: ValueDirective = (context, args, scope) => {
  const count = args.accept('number')
  if (count && !context.traits.extendedEval) throw context.unsupported('#eval with a count', args.span)
  const passage = args.text(
    'an expression in quotes or braces',
    'string',
    'braced',
    'verbatim',
    'word',
    'variable',
  )
  const at = args.span
  return evaluateEval(context, passage, scope, count && Math.trunc(Number(count.text))).map((token) => ({
    ...token,
    at,
  }))
}

/** `#neg $x`. OpenFOAM reads the printed number again, so a whole one becomes a label. */
export const neg: ValueDirective = (context, args, scope) => {
  const variable = args.take('a variable', 'variable')
  const [name, at] = [variable.text.slice(1), context.at(variable)]
  if (name[0] === '{') throw new Fault('bad-directive', '#neg takes a variable without braces.', at)
  const entry = lookup(context, name, scope, at)
  if (!entry) throw undefinedVariable(context, name, scope, at)
  const first = entry.tokens?.[0]
  refuseCode(first, at)
  if (first?.kind !== 'number') {
    throw new Fault(
      'wrong-type',
      `#neg needs a number, but $${name} is ${entry.tokens ? describeToken(first) : 'a dictionary'}.`,
      at,
    )
  }
  return [
    {
      ...negated(first, args.span),
      label: first.label || (Number.isInteger(first.value) && Math.abs(first.value) < 1e6),
    },
  ]
}

function expandedText(context: Context, args: Arguments, scope: Scope): string {
  const braced = args.nodes[args.index]?.kind === 'braced'
  const passage = args.text('text in quotes or braces', 'string', 'braced', 'verbatim', 'word', 'variable')
  return usingText(context, braced ? withoutComments(passage) : passage, scope, {}, (text) => text)
}

/** `#word "text"`. */
export const word: ValueDirective = (context, args, scope) => {
  const text = wordCharacters(expandedText(context, args, scope))
  return text === '' ? [] : [wordToken(text, args.span)]
}

/** `#message "text"`. */
export function message(context: Context, args: Arguments, scope: Scope): Token[] {
  const text = expandedText(context, args, scope).trim()
  context.report('info', 'message', text, args.span)
  return []
}
