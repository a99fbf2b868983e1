// Evaluates expressions as far as they bear on what is read.
import { isClassType, PRIMITIVES } from '../cpp/model'
import { lastName, qualifierOf } from '../cpp/text'
import { isGroup, isName, isNumber, splitTokens, type Group, type Tokens } from '../cpp/tokens'
import { callFunction, callMember, isOwnDictionary } from './calls'
import { constantOf } from './constants'
import { typeOfName } from './key-types'
import { enumerated } from './look-ups'
import { followChoices } from './sub-models'
import {
  asCondition,
  CHOSEN,
  equals,
  is,
  isTracked,
  literal,
  negate,
  ROOT,
  type Test,
  type Value,
} from './values'
import type { Frame } from './walk'

const KEYWORDS = new Set<unknown>([
  'return',
  'new',
  'delete',
  'const',
  'static',
  'typename',
  'else',
  'constexpr',
])

/** Names whose value is taken as known. The code is followed as the master rank of an active object runs it. */
export const CONSTANTS = new Map<string, Value>([
  ['true', true],
  ['false', false],
  ['nullptr', false],
  ['active_', true],
  ['isActive', true],
  ['Pstream::master', true],
  ['UPstream::master', true],
])

const READ_OPTIONS = new Map<string, Value>([
  ['MUST_READ', true],
  ['MUST_READ_IF_MODIFIED', true],
  ['NO_READ', false],
  ['READ_IF_PRESENT', { kind: 'symbol', name: 'LAZY_READ' }],
])

/** The pointer to the constructor that a selection table has given. */
const CONSTRUCTOR = /^(?:ctorPtr|\w*[cC]strIter)$/

const ARITHMETIC: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
}

export const withoutKeywords = (tokens: Tokens): Tokens => tokens.filter((token) => !KEYWORDS.has(token))

export function argumentsOf({ items }: Group, frame: Frame): Value[] {
  return items.includes(';') ? [] : splitTokens(items, ',').map((part) => evaluate(part, frame))
}

/** The name that a sub-dictionary of coefficients is called after. */
export function modelName(value: Value, frame: Frame): string {
  if (typeof value === 'string') return value
  // A type that looks up the word that selected it gets its own name.
  const isOwn =
    !is(value, 'found') ||
    (value.read.key === 'method' && value.read.path.length === 0 && !frame.instance.owner)
  return isOwn ? frame.instance.name : CHOSEN
}

const not = (test: Test | boolean): Test | boolean => (typeof test === 'boolean' ? !test : negate(test))

const bothOrNeither = (...tests: Test[]): Test => ({
  kind: 'any',
  tests: [
    { kind: 'all', tests },
    { kind: 'all', tests: tests.map(negate) },
  ],
})

export function evaluate(written: Tokens, frame: Frame): Value {
  const tokens = withoutKeywords(written)
  if (tokens.length === 0) return undefined
  const mark = tokens.indexOf('?')
  if (mark >= 0 && tokens.includes(':', mark)) return choose(tokens, mark, frame)
  for (const operator of ['||', '&&'])
    if (tokens.includes(operator)) return logical(splitTokens(tokens, operator), operator === '&&', frame)
  for (const operator of ['==', '!=']) {
    if (!tokens.includes(operator)) continue
    const [left, right] = splitTokens(tokens, operator).map((side) => evaluate(side, frame))
    const test =
      is(left, 'present') && is(right, 'present')
        ? bothOrNeither(left, right)
        : is(right, 'found')
          ? equals(right, [left])
          : equals(left, [right])
    return operator === '==' ? test : negate(test)
  }
  if (tokens[0] === '!') return not(asCondition(evaluate(tokens.slice(1), frame)))
  return calculate(tokens, frame)
}

/** `a ? b : c`. Where `b` is an optional key, `c` is its default. */
function choose(tokens: Tokens, mark: number, frame: Frame): Value {
  const colon = tokens.indexOf(':', mark)
  const test = asCondition(evaluate(tokens.slice(0, mark), frame))
  const yes = (): Value => evaluate(tokens.slice(mark + 1, colon), frame)
  const no = (): Value => evaluate(tokens.slice(colon + 1), frame)
  if (typeof test === 'boolean') return test ? yes() : no()
  const [first, second] = [frame.walk.under(test, yes), frame.walk.under(negate(test), no)]
  if (is(first, 'found') && first.read.required === false) first.read.default ??= literal(second, first.read)
  // `found("old") ? "old" : "new"` is one key under two names.
  if (is(test, 'present') && first === test.key && typeof second === 'string')
    return { kind: 'tuple', items: [second, first] }
  return [first, second].find(isTracked)
}

function logical(parts: Tokens[], isConjunction: boolean, frame: Frame): Value {
  const tests: Test[] = []
  for (const part of parts) {
    const before: Test = { kind: 'all', tests: isConjunction ? [...tests] : tests.map(negate) }
    const test = asCondition(frame.walk.under(before, () => evaluate(part, frame)))
    if (test === !isConjunction) return test
    if (typeof test !== 'boolean') tests.push(test)
  }
  return tests.length < 2 ? (tests[0] ?? isConjunction) : { kind: isConjunction ? 'all' : 'any', tests }
}

/** Sums and products, of which defaults and the names of keys are made. */
function calculate(tokens: Tokens, frame: Frame): Value {
  const isOperand = (at: number): boolean =>
    isGroup(tokens[at]) || /^[\w."':]/.test((tokens[at] as string) ?? '')
  for (const signs of ['+-', '*/']) {
    const at = tokens.findLastIndex(
      (token, i) => (token === signs[0] || token === signs[1]) && isOperand(i - 1),
    )
    if (at < 0) continue
    const [left, right] = [evaluate(tokens.slice(0, at), frame), evaluate(tokens.slice(at + 1), frame)]
    if (typeof left === 'number' && typeof right === 'number')
      return ARITHMETIC[tokens[at] as string](left, right)
    if (tokens[at] !== '+') return undefined
    if (right === 'Coeffs') return modelName(left, frame) + right
    return typeof left === 'string' && typeof right === 'string' ? left + right : undefined
  }
  const values: Value[] = []
  for (let at = tokens[0] === '*' || tokens[0] === '&' || tokens[0] === '-' ? 1 : 0; at < tokens.length;) {
    const { value, end } = chain(tokens, at, frame)
    values.push(value)
    at = end
  }
  const value = values.length === 1 ? values[0] : undefined
  return tokens[0] !== '-' ? value : typeof value === 'number' ? -value : undefined
}

/** A value, the name that it came by, and where its tokens end. */
interface Operand {
  readonly value: Value
  readonly name?: string
  readonly end: number
}

function operand(tokens: Tokens, at: number, frame: Frame): Operand {
  const [token, next] = tokens.slice(at, at + 2)
  const end = at + 1
  if (isGroup(token)) {
    const items = argumentsOf(token, frame)
    const isTuple = token.bracket === '{' && items.length > 0
    return { value: isTuple ? { kind: 'tuple', items } : items.length === 1 ? items[0] : undefined, end }
  }
  if (token[0] === '"' || token[0] === "'") return { value: token.slice(1, -1), end }
  if (!isName(token)) return { value: isNumber(token) ? Number(token) : undefined, end }
  if (isGroup(next, '(') && CONSTRUCTOR.test(token)) {
    const call = next.items.length === 0 && isGroup(tokens[at + 2]) ? at + 2 : at + 1
    return { value: followChoices(tokens[call] as Group, frame), end: call + 1 }
  }
  return isGroup(next, '(') && !typeOfName(token, frame).text
    ? { value: callFunction(token, next, frame), name: token, end: end + 1 }
    : { value: variable(token, frame), name: token, end }
}

/** `a.b(c).d(e)` */
function chain(tokens: Tokens, start: number, frame: Frame): Operand {
  const isOwn = tokens[start] === 'this' && tokens[start + 1] === '->' && start + 2 < tokens.length
  let { value, name, end } = operand(tokens, isOwn ? start + 2 : start, frame)
  for (;;) {
    const [token, member, group] = tokens.slice(end, end + 3)
    if (isGroup(token)) {
      const args = argumentsOf(token, frame)
      if (args.length > 0) value = enumerated(name, 'read', args, frame)
      end++
    } else if ((token === '.' || token === '->') && typeof member === 'string') {
      const isCall = isGroup(group, '(')
      value = isCall ? callMember(value, name, member, group, frame) : undefined
      // A table of words may be reached through an object: `item.names_.get(...)`.
      name = !isCall && frame.walk.tree.source.declarations.enumerations.has(member) ? member : undefined
      end += isCall ? 3 : 2
    } else return { value, end }
  }
}

/** The value of a name. */
export function variable(token: string, frame: Frame): Value {
  const { source } = frame.walk.tree
  const name = lastName(token)
  if (frame.values.has(token)) return frame.values.get(token)
  if (token === 'this') return isOwnDictionary(frame) ? ROOT : undefined
  if (frame.walk.guidance.dictionaryNames?.includes(name)) return ROOT
  if (CONSTANTS.has(token)) return CONSTANTS.get(token)
  if (frame.instance.members.has(name)) {
    // A switch among the members may have changed since it was set.
    const value = frame.instance.members.get(name)
    return typeof value === 'boolean' ? undefined : value
  }
  if (name === 'typeName') {
    const owner = token.includes('::') ? source.resolveIn(qualifierOf(token), frame.type) : frame.type
    if (owner.name === 'pTraits') return PRIMITIVES.find((own) => own === owner.args[0]?.name)
    return isClassType(owner) ? source.declaredName(owner) : undefined
  }
  if (token.endsWith('word::null')) return ''
  const constant = constantOf(token, frame)
  if (constant !== undefined) return constant
  return READ_OPTIONS.get(name) ?? (name.endsWith('_') ? undefined : { kind: 'symbol', name })
}
