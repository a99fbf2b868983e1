// Follows statements, both ways where a condition depends on the case.
import { lastName } from '../cpp/text'
import { flatten, isGroup, isName, splitTokens, type Group, type Token, type Tokens } from '../cpp/tokens'
import { evaluate, withoutKeywords } from './expressions'
import { kindOfPlace, refine, typeOfName } from './key-types'
import { create } from './routines'
import {
  asCondition,
  conjuncts,
  equals,
  is,
  isDict,
  isTracked,
  LOOP,
  negate,
  samePath,
  type Read,
  type Test,
  type Value,
} from './values'
import type { Frame } from './walk'

const CONTROL = /^(?:if|for|while|switch|catch|forAll\w*)$/

function isControl(tokens: Tokens, at: number): boolean {
  const token = tokens[at]
  return typeof token === 'string' && at + 2 < tokens.length && CONTROL.test(token)
}

function statementEnd(tokens: Tokens, at: number): number {
  if (at >= tokens.length || isGroup(tokens[at], '{')) return at + 1
  if (isControl(tokens, at)) {
    const end = statementEnd(tokens, at + (tokens[at + 1] === 'constexpr' ? 3 : 2))
    return tokens[at] === 'if' && tokens[end] === 'else' ? statementEnd(tokens, end + 1) : end
  }
  if (tokens[at] === 'try' || tokens[at] === 'do') return at + 2
  return tokens.indexOf(';', at) + 1 || tokens.length
}

/** Runs statements. Returns whether they always leave the function. */
export function runBlock(tokens: Tokens, frame: Frame): boolean {
  for (let at = 0; at < tokens.length;) {
    const end = statementEnd(tokens, at)
    if (runStatement(tokens.slice(at, end), frame)) return true
    at = end
  }
  return false
}

function runStatement(written: Tokens, frame: Frame): boolean {
  const [first] = written
  if (isGroup(first, '{')) return runScope(first.items, frame)
  if (first === 'try' || first === 'do') return runBlock(written.slice(1), frame)
  if (isControl(written, 0)) {
    const [, head, ...body] = written.filter((token) => token !== 'constexpr')
    const runControl = first === 'if' ? runBranches : first === 'switch' ? runSwitch : runLoop
    return isGroup(head) && runControl(head, body, frame)
  }
  const tokens = written.filter((token) => token !== ';')
  // What follows the start of a fatal error only adds to its message.
  if (
    typeof first === 'string' &&
    /^Fatal(?:IO)?Error/.test(first) &&
    /ErrorIn|exit|abort/.test(flatten(tokens))
  )
    return (frame.walk.fatal(frame), true)
  if (first !== 'return') return (runSimple(tokens, frame), false)
  const value = evaluate(tokens.slice(1), frame)
  if (isTracked(value) || frame.walk.conditions.length === frame.depth) frame.result ||= value
  return true
}

function runScope(tokens: Tokens, frame: Frame): boolean {
  const outer = frame.hidden
  frame.hidden = new Map()
  const leaves = runBlock(tokens, frame)
  for (const [name, value] of frame.hidden) frame.values.set(name, value)
  frame.hidden = outer
  return leaves
}

function runLoop(head: Group, body: Tokens, frame: Frame): boolean {
  const parts = splitTokens(head.items, ';', ',', ':')
  for (const part of parts) {
    const value = runSimple(part, frame)
    if (!isDict(value)) continue
    frame.walk.open.push(value.path)
    // The entry is named first in `for (entry : dict)`, and last in `forAllIter(dict, iter)`.
    const name = (head.items.includes(':') ? parts[0] : parts.at(-1)!).at(-1)
    if (isName(name) && part !== parts.at(head.items.includes(':') ? 0 : -1))
      frame.values.set(name, { kind: 'entry', of: value })
  }
  // A counter has no one value.
  const counter = parts[0]?.[parts[0].indexOf('=') - 1]
  if (isName(counter)) frame.values.set(counter, undefined)
  frame.walk.under(LOOP, () => runBlock(body, frame))
  return false
}

function runBranches(head: Group, body: Tokens, frame: Frame): boolean {
  const { walk } = frame
  const test = asCondition(
    splitTokens(head.items, ';')
      .map((part) => runSimple(part, frame))
      .at(-1),
  )
  const call = head.items.at(-1)
  const fillsScratch = isGroup(call) && call.items.some((token) => frame.values.has(token as string))
  // A variable that is used only if the key is there holds no default.
  if (head.items.includes('readIfPresent') && is(test, 'present') && fillsScratch)
    walk.reads.at(-1)!.default = undefined
  const end = statementEnd(body, 0)
  const [yes, no] = [body.slice(0, end), body.slice(end + 1)]
  if (typeof test === 'boolean') return runBlock(test ? yes : no, frame)
  const isReached = walk.conditions.length === 0
  const [taken, other] = [runBranch(test, yes, frame), runBranch(negate(test), no, frame)]
  if (isReached) requireEitherWay(taken.needed, other.needed)
  const returns = (branch: Branch, tokens: Tokens): boolean =>
    branch.leaves && !flatten(tokens).includes('Fatal')
  if (!other.leaves && returns(taken, yes)) walk.conditions.push(...conjuncts(negate(test)))
  else if (!taken.leaves && returns(other, no)) walk.conditions.push(...conjuncts(test))
  return taken.leaves && other.leaves
}

interface Branch {
  readonly leaves: boolean
  /** The look-ups that would stop the run as soon as this branch is taken. */
  readonly needed: readonly Read[]
}

function runBranch(test: Test, tokens: Tokens, frame: Frame): Branch {
  const { walk } = frame
  const start = walk.reads.length
  const depth = walk.conditions.length + conjuncts(test).length
  const leaves = walk.under(test, () => runBlock(tokens, frame))
  const needed = walk.reads.slice(start).filter((read) => read.required && read.depth === depth)
  return { leaves, needed }
}

/** A key that both branches need is needed. */
function requireEitherWay(one: readonly Read[], other: readonly Read[]): void {
  for (const read of one)
    if (other.some(({ path, key }) => key === read.key && samePath(path, read.path))) read.required = true
}

function runSwitch(head: Group, [body]: Tokens, frame: Frame): boolean {
  const subject = evaluate(head.items, frame)
  const cases: { labels: Value[]; statements: Token[] }[] = []
  const tokens = isGroup(body) ? body.items : []
  for (let at = 0; at < tokens.length; at++) {
    if (tokens[at] !== 'case' && tokens[at] !== 'default') cases.at(-1)?.statements.push(tokens[at])
    else {
      const colon = tokens.indexOf(':', at) + 1 || tokens.length
      if (cases.at(-1)?.statements.length !== 0) cases.push({ labels: [], statements: [] })
      cases.at(-1)!.labels.push({ kind: 'symbol', name: lastName(flatten(tokens.slice(at + 1, colon - 1))) })
      at = colon - 1
    }
  }
  for (const { labels, statements } of cases)
    frame.walk.under(equals(subject, labels), () => runBlock(statements, frame))
  return false
}

/** A declaration, an assignment or an expression. */
function runSimple(tokens: Tokens, frame: Frame): Value {
  const bare = withoutKeywords(tokens)
  const [type, name] = bare.slice(0, 3).filter((token) => token !== '&' && token !== '*')
  if (isName(type) && isName(name) && bare[0] === type) {
    const at = bare.indexOf(name, 1)
    return declare(flatten(bare.slice(0, at)), name, bare.slice(at + 1), frame)
  }
  if (bare.includes('>>')) {
    const [stream, target] = splitTokens(bare, '>>')
    return assign(target, evaluate(stream, frame), frame)
  }
  const sign = bare.indexOf('=')
  return sign < 0
    ? evaluate(tokens, frame)
    : assign(bare.slice(0, sign), evaluate(bare.slice(sign + 1), frame), frame)
}

function declare(type: string, name: string, [first, ...rest]: Tokens, frame: Frame): Value {
  frame.types.set(name, type)
  const value = isGroup(first) ? create(type, first, frame) : evaluate(rest, frame)
  if (!isGroup(first)) refine(value, type, frame)
  if (frame.values.has(name) && !frame.hidden.has(name)) frame.hidden.set(name, frame.values.get(name))
  frame.values.set(name, value)
  return value
}

/** Gives a variable or member a value. One that is given only under a condition makes it unknown. */
export function assign(target: Tokens, value: Value, frame: Frame): undefined {
  const place = target.filter((token) => token !== 'this' && token !== '->')
  const [name, ...more] = place
  if (more.length > 0 && is(value, 'found')) value.read.type ??= kindOfPlace(place, frame)
  if (!isName(name) || more.length > 0) return
  refine(value, typeOfName(name, frame).text, frame)
  const isLocal = frame.values.has(name)
  const values = isLocal ? frame.values : frame.instance.members
  const old = values.get(name)
  if (isTracked(value) || frame.walk.conditions.length === frame.depth) {
    if (value !== undefined || !isDict(old)) values.set(name, value)
    return
  }
  // The name of a key keeps its first spelling.
  if (!isTracked(old) && !(isLocal && typeof value === 'string')) values.set(name, undefined)
}
