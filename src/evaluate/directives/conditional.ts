// #if, #ifeq, #elif and #else.
import {
  directiveName,
  type ConditionalNode,
  type Leaf,
  type ValueNode,
} from '../../../grammar/dictionary/tree'
import { Fault } from '../../diagnostics/error'
import { hasPatternCharacters, nameMatcher } from '../../values/pattern'
import { describeToken, switchValue } from '../../values/reader'
import { isText, stringToken, type Token } from '../../values/token'
import { CASCADE, type Context, type Scope } from '../context'
import { leafToken } from '../literals'
import { lookup } from '../scope'
import { usingText } from '../text'
import { leafPassage } from '../variables'
import { requireDirective, type ValueDirective } from './arguments'
import { refuseCode } from '../tokens'

/** What a condition is made of, once the brackets that the release wants are taken off. */
function conditionNodes(
  context: Context,
  directive: Leaf,
  nodes: readonly ValueNode[],
): readonly ValueNode[] {
  const [first] = nodes
  const { conditions } = context.traits
  const bracketed = first?.kind === 'group' && first.open.text === '('
  if (bracketed === (conditions === 'line') && conditions !== 'either') {
    const what = `${directive.text} ${bracketed ? 'with' : 'without'} parentheses around its condition`
    throw context.unsupported(what, context.at(first ?? directive))
  }
  return bracketed ? first.children : nodes
}

function truthOf(context: Context, directive: Leaf, nodes: readonly ValueNode[], scope: Scope): boolean {
  const at = context.at(nodes.length > 0 ? { start: nodes[0].start, end: nodes.at(-1)!.end } : directive)
  const [first, second] = context.expand(nodes, scope)
  refuseCode(first, at)
  let truth = isText(first) ? switchValue(first.value) : undefined
  if (first?.kind === 'number' && (first.label || context.traits.scalarConditions))
    truth = Math.abs(first.value) > 0.5
  if (truth === undefined) {
    const expected = `${context.traits.scalarConditions ? 'a number' : 'an integer'} or a switch`
    throw new Fault(
      'bad-condition',
      `Expected ${expected} after ${directive.text}, but found ${describeToken(first)}.`,
      at,
    )
  }
  if (second && second.value !== ';') {
    const instead = context.traits.directives.has('eval') ? '#eval' : '#calc'
    context.report(
      'warning',
      'condition-ignored',
      `${directive.text} tests only the first token. Compare inside ${instead}.`,
      at,
    )
  }
  return truth
}

/** One side of `#ifeq`, and whether it is a pattern. */
function comparand(context: Context, node: ValueNode, scope: Scope): { token: Token; pattern: boolean } {
  const at = context.at(node)
  if (node.kind === 'group') throw new Fault('bad-condition', '#ifeq compares two single tokens.', at)
  let token = leafToken(node, context.traits, at)
  if (node.kind === 'variable') {
    const entry = node.text[1] === '{' ? undefined : lookup(context, node.text.slice(1), scope, at, true)
    const first = entry?.tokens?.[0]
    if (entry && !first) throw new Fault('bad-condition', `${node.text} has no value to compare.`, at)
    refuseCode(first, at)
    token =
      first ??
      stringToken(
        usingText(context, leafPassage(context, node), scope, { quiet: true }, (text) => text),
        at,
      )
  }
  const written = token.kind === 'string' || node.kind === 'word'
  return {
    token,
    pattern: context.traits.ifeqPatterns && written && hasPatternCharacters(String(token.value)),
  }
}

function areEqual(context: Context, directive: Leaf, nodes: readonly ValueNode[], scope: Scope): boolean {
  if (nodes.length !== 2)
    throw new Fault('bad-condition', '#ifeq needs two values to compare.', context.at(directive))
  const [a, b] = nodes.map((node) => comparand(context, node, scope))
  if (!isText(a.token) || !isText(b.token))
    return a.token.kind === b.token.kind && a.token.value === b.token.value
  return (
    nameMatcher(a.token.value, a.pattern)(b.token.value) ||
    nameMatcher(b.token.value, b.pattern)(a.token.value)
  )
}

function holds(context: Context, directive: Leaf, condition: readonly ValueNode[], scope: Scope): boolean {
  const name = directiveName(directive)
  if (name === 'else') return true
  requireDirective(context, name, context.at(directive))
  const nodes = conditionNodes(context, directive, condition)
  return (name === 'ifeq' ? areEqual : truthOf)(context, directive, nodes, scope)
}

/** Reads the first arm whose condition holds. */
export function readConditional(context: Context, { branches }: ConditionalNode, scope: Scope): void {
  let taken: (typeof branches)[number] | undefined
  try {
    taken = branches.find(({ directive, condition }) => holds(context, directive, condition, scope))
  } catch (error) {
    // What the arms would have defined is now unknown.
    if (error instanceof Fault && error.code !== 'unsupported-code') context.includeFailed = true
    throw error
  }
  for (const arm of branches) {
    if (arm !== taken)
      context.trace?.dead.push(
        context.at({ start: (arm.condition.at(-1) ?? arm.directive).end, end: arm.end }),
      )
  }
  if (!taken) return
  const { directive, condition, problems, statements } = taken
  const at = context.at({ start: directive.start, end: (condition.at(-1) ?? directive).end })
  context.trace?.taken.push(at)
  context.reportProblems(problems)
  context.checkDepth(++context.depth, at)
  context.within('condition', at, () => context.read(statements, scope))
  context.depth--
}

/** A conditional inside a value. Its directives are leaves among the other nodes. */
export const conditionalValue: ValueDirective = (context, args, scope) => {
  if (!context.traits.conditionalsInValues) {
    throw context.unsupported(`${args.leaf.text} inside a value`, args.span, " Is a ';' missing before it?")
  }
  const arms = [{ directive: args.leaf, nodes: [] as ValueNode[] }]
  for (let depth = 1; ;) {
    const node = args.nodes[args.index++]
    if (!node) throw (args.index--, CASCADE)
    const name = node.kind === 'directive' ? directiveName(node) : ''
    if (name === 'if' || name === 'ifeq') depth++
    if (name === 'endif' && --depth === 0) break
    if (depth === 1 && (name === 'elif' || name === 'else')) arms.push({ directive: node as Leaf, nodes: [] })
    else arms.at(-1)!.nodes.push(node)
  }
  const bodyOf = ({ directive, nodes }: (typeof arms)[number]): ValueNode[] =>
    nodes.slice(directiveName(directive) === 'else' ? 0 : 1)
  const taken = arms.find(({ directive, nodes }) => holds(context, directive, nodes.slice(0, 1), scope))
  for (const body of arms.filter((arm) => arm !== taken).map(bodyOf)) {
    if (body.length > 0) context.trace?.dead.push(context.at({ start: body[0].start, end: body.at(-1)!.end }))
  }
  return taken ? context.expand(bodyOf(taken), scope) : []
}
