// #calc: from the dictionary's variables to C++ values, and from the result to tokens.
import { balancedEnd } from '../../../grammar/dictionary/scan'
import { Fault } from '../../diagnostics/error'
import type { Span } from '../../diagnostics/source'
import { evaluateCalc } from '../../expressions/calc'
import { bool, label, list, scalar, tensor, type CalcValue } from '../../expressions/calc/values'
import { SHAPES, type Shape } from '../../expressions/tensors'
import type { CompoundList } from '../../values/compound-list'
import { readQuantity } from '../../values/dimensions'
import { compoundItem } from '../../values/path'
import { TokenReader } from '../../values/reader'
import {
  formatNumber,
  labelToken,
  parenthesised,
  punctuationToken,
  scalarToken,
  wordToken,
  type Token,
} from '../../values/token'
import type { Context, Scope } from '../context'
import { textTokens } from '../literals'
import { lookup, undefinedVariable } from '../scope'
import { expandText, rewrite, slice, usingText, withoutComments, type Passage } from '../text'
import type { ValueDirective } from './arguments'
import { refuseCode } from '../tokens'

const TYPED_VARIABLE = /\$(?:<([\w:]+(?:<[\w:<>]+?>)?)>)?([\w.:/!]*)/y
const ALIASES: Readonly<Record<string, string>> = {
  double: 'scalar',
  int: 'label',
  Switch: 'bool',
  point: 'vector',
  fileName: 'string',
}

function readTyped(context: Context, reader: TokenReader, written: string): CalcValue {
  const type = Object.hasOwn(ALIASES, written) ? ALIASES[written] : written
  const [, inAngles, prefix] = /^(?:(?:List|Field)<(.+)>|(\w+)(?:List|Field))$/.exec(type) ?? []
  const first = reader.peek()
  if (inAngles ?? prefix) {
    if (first?.kind === 'list')
      return (reader.position++, compoundValue(context, first.value, first.at!, inAngles ?? prefix))
    const { items, count, repeated } = reader.list(() => readTyped(context, reader, inAngles ?? prefix))
    context.spend(count, first!.at!)
    return list(repeated ? Array<CalcValue>(count).fill(items[0]) : items)
  }
  if (type === 'label') return label(reader.label())
  if (type === 'bool') return bool(reader.switch())
  if (type === 'word' || type === 'string') return { type, value: reader.text() }
  if (type === 'Vector<label>' || type === 'labelVector')
    return { ...tensor(reader.components('vector')), integer: true }
  if (type !== 'scalar' && !SHAPES.includes(type as Shape))
    throw new Fault('unsupported-code', `The type ${type} is not one that foamdict knows.`)
  const shape = type as Shape | 'scalar'
  const components =
    context.traits.calcConvertsUnits || context.release.assumed
      ? readQuantity(reader, shape, context.release).components
      : reader.components(shape)
  return type === 'scalar' ? scalar(components[0]) : tensor(components)
}

function compoundValue(
  context: Context,
  items: CompoundList,
  at: Span,
  type: string = items.type,
): CalcValue {
  context.spend(items.count, at)
  return list(
    Array.from({ length: items.count }, (_, i) =>
      readTyped(context, new TokenReader(compoundItem(items, i)), type),
    ),
  )
}

function variableValue(
  context: Context,
  name: string,
  type: string | undefined,
  scope: Scope,
  at: Span,
): CalcValue {
  const entry = lookup(context, name, scope, at)
  if (!entry) throw undefinedVariable(context, name, scope, at)
  const { tokens = [] } = entry
  const code = tokens.find(({ kind }) => kind === 'code')
  refuseCode(code, at)
  if (type) {
    try {
      return readTyped(context, new TokenReader(tokens), type)
    } catch (error) {
      throw error instanceof Fault ? new Fault(error.code, `${name}: ${error.message}`, at) : error
    }
  }
  const [token] = tokens
  const why =
    tokens.length !== 1
      ? 'is not a single token'
      : context.codeBlock?.results.has(token) && 'was computed in this #codeBlock'
  if (why)
    throw new Fault('bad-expression', `$${name} ${why}, so it needs a type, as in $<scalar>${name}.`, at)
  if (token.kind === 'number') return { type: token.label ? 'label' : 'scalar', value: token.value }
  if (token.kind === 'list') return compoundValue(context, token.value, at)
  return { type: token.kind === 'word' ? 'word' : 'string', value: token.value }
}

function interpret(context: Context, text: string, at: Span, variables?: Map<string, CalcValue>): CalcValue {
  const { ownHeaders, settings } = context
  return evaluateCalc(text, {
    maxDepth: settings.limits.depth,
    variables,
    ownHeaders,
    spend: (values) => context.spend(values, at),
  })
}

/** Each variable is looked up with its type, and a name stands for it in the C++. */
function withTypedVariables(context: Context, passage: Passage, scope: Scope): CalcValue {
  const variables = new Map<string, CalcValue>()
  const { text, place } = rewrite(context, passage, (index) => {
    TYPED_VARIABLE.lastIndex = index
    const [head, type, bare] = TYPED_VARIABLE.exec(passage.text)!
    const open = index + head.length
    const end =
      bare === '' && passage.text[open] === '{'
        ? Math.max(open, balancedEnd(passage.text, open, false))
        : open
    const name =
      end > open
        ? expandText(context, slice(passage, open + 1, end - 1), scope, { environmentFallbacks: true }).text
        : bare
    const stand = `variable_${variables.size}_`
    variables.set(stand, variableValue(context, name, type, scope, slice(passage, index, end).at))
    return [` ${stand} `, end]
  })
  try {
    return interpret(context, text, passage.at, variables)
  } catch (error) {
    if (!(error instanceof Fault)) throw error
    throw new Fault(
      error.code,
      error.message.replace(/variable_\d+_/g, '$...'),
      error.at ?? place(error.offset),
    )
  }
}

function resultTokens(context: Context, result: CalcValue, at: Span): Token[] {
  const { typedCalcResults } = context.traits
  // Older releases print the result and read it again, which makes a label of a whole number.
  const number = (value: number, integer?: boolean): Token =>
    integer || (!typedCalcResults && /^-?\d{1,9}$/.test(formatNumber(value, 16)))
      ? labelToken(Math.round(value), at)
      : scalarToken(value, at)
  switch (result.type) {
    case 'bool':
      return [typedCalcResults ? wordToken(String(result.value === 1), at) : labelToken(result.value, at)]
    case 'label':
    case 'scalar':
      return [number(result.value, result.type === 'label')]
    case 'literal':
      return textTokens(result.value, context.traits, at)
    case 'tensor':
      return parenthesised(
        result.value.map((x) => number(x, result.integer)),
        at,
      )
    case 'list': {
      const items = result.value.map((item) => resultTokens(context, item, at))
      const count = { ...labelToken(items.length, at), glued: true }
      const uniform =
        items.length > 1 &&
        result.value.every(
          ({ value }) => typeof value !== 'string' && String(value) === String(result.value[0].value),
        )
      return uniform
        ? [count, punctuationToken('{', at), ...items[0], punctuationToken('}', at)]
        : [count, ...parenthesised(items.flat(), at)]
    }
    default:
      return [{ kind: result.type, value: result.value, at }]
  }
}

/** `#calc "e"` or `#calc #{ e #}`. */
export const calc: ValueDirective = (context, args, scope) => {
  const { traits, release } = context
  const verbatim = args.nodes[args.index]?.kind === 'verbatim'
  const passage = withoutComments(args.text('an expression in quotes', 'string', 'verbatim'))
  if (verbatim && traits.verbatimCalcIsStatements && traits.typedCalcVariables) {
    throw new Fault('unsupported-code', 'In this release #calc #{ #} holds statements, which are not run.')
  }
  const typed =
    traits.typedCalcVariables || (release.assumed && /\$<[\w<>]+>|\$[\w./]*!\w/.test(passage.text))
  const rules = { code: true, allowUndefined: !traits.strictTextExpansion }
  const result = typed
    ? withTypedVariables(context, passage, scope)
    : usingText(context, passage, scope, rules, (text) => interpret(context, text, passage.at))
  const tokens = resultTokens(context, result, args.span)
  if (context.codeBlock) tokens.forEach((token) => context.codeBlock!.results.add(token))
  return tokens
}
