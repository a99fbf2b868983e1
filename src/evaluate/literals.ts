// The tokens that syntax stands for before anything is expanded.
import { parseValues, tokenizeLeaves } from '../../grammar/dictionary'
import { isDigit } from '../../grammar/dictionary/scan'
import { BULK_MARK, type Leaf, type ValueNode } from '../../grammar/dictionary/tree'
import { Fault } from '../diagnostics/error'
import { spanOf, type Payload, type Source, type Span } from '../diagnostics/source'
import type { Traits } from '../releases/traits'
import { withPayloads } from '../syntax/file'
import { unquote, withLineFeeds } from '../syntax/strings'
import { payloadNumbers } from '../bulk/numbers'
import { NUMERIC_TYPES, type CompoundList, type NumericList, type NumericType } from '../values/compound-list'
import { TokenReader } from '../values/reader'
import { wordToken, type NumberToken, type Token } from '../values/token'
import { CASCADE } from './context'

const COMPOUND = /^List<(\w+)>$/

/** Whether a number is written with nothing but digits after its sign. */
function isInteger(text: string): boolean {
  for (let i = text[0] === '-' ? 1 : 0; i < text.length; i++) if (!isDigit(text.charCodeAt(i))) return false
  return true
}

function numberToken(text: string, traits: Traits, at?: Span): NumberToken {
  const value = Number(text) + 0
  const size = Math.abs(value)
  if (size > (traits.boundedScalars ? 1e300 : Number.MAX_VALUE)) {
    throw new Fault('bad-number', `${text.slice(0, 40)} is larger than OpenFOAM can read.`, at)
  }
  if (!isInteger(text))
    return { kind: 'number', value: traits.boundedScalars && size <= 1e-300 ? 0 : value, label: false, at }
  const label = traits.integerBits === 32 ? (value | 0) === value : size < 2 ** 64
  return size < 2 ** 53
    ? { kind: 'number', value, label, at }
    : { kind: 'number', value, label, at, digits: String(BigInt(text)) }
}

/** The token of a leaf. A variable or directive becomes a word, as it does in text that is not read again. */
export function leafToken(leaf: Leaf, traits: Traits, at: Span | undefined, next?: ValueNode): Token {
  switch (leaf.kind) {
    case 'number': {
      const token = numberToken(leaf.text, traits, at)
      const opens = next?.kind === 'group' || next?.kind === 'bulk' || next?.text === '('
      return opens && next.start === leaf.end ? { ...token, glued: true } : token
    }
    case 'string':
      return { kind: 'string', value: unquote(leaf.text), at }
    case 'verbatim':
      return { kind: 'verbatim', value: withLineFeeds(leaf.text.slice(2, -2)), at }
    case 'punctuation':
      return { kind: 'punctuation', value: leaf.text, at }
    case 'invalid':
      throw CASCADE
    default:
      return wordToken(leaf.text, at)
  }
}

/** The tokens of text that is not expanded again, such as an environment variable's. All have the place `at`. */
export function textTokens(text: string, traits: Traits, at: Span): Token[] {
  const { leaves, problems } = tokenizeLeaves(text, traits)
  const error = problems.find(({ severity }) => severity === 'error')
  if (error) throw new Fault(error.code, `In ${JSON.stringify(text.slice(0, 60))}: ${error.message}`, at)
  return leaves.flatMap((leaf, i) =>
    leaf.kind === 'bulk' ? bulkTokens(leaf.text, traits, at) : leafToken(leaf, traits, at, leaves[i + 1]),
  )
}

/** The tokens of a long list of numbers that has no type. */
export function bulkTokens(text: string, traits: Traits, at: Span): Token[] {
  const tokens: Token[] = []
  for (const [piece, glued] of withPayloads(at.source, text).matchAll(/[()]|[^\s()]+(?=(\()?)/g)) {
    if (piece === '(' || piece === ')') tokens.push({ kind: 'punctuation', value: piece, at })
    else if (Number.isNaN(Number(piece))) tokens.push(...textTokens(piece, traits, at))
    else
      tokens.push(glued ? { ...numberToken(piece, traits, at), glued: true } : numberToken(piece, traits, at))
  }
  return tokens
}

/** The tokens of a value in which nothing is expanded. */
export function plainTokens(
  values: readonly ValueNode[],
  source: Source,
  traits: Traits,
  into: Token[] = [],
): Token[] {
  values.forEach((node, i) => {
    const at = spanOf(source, node)
    if (node.kind === 'bulk') for (const token of bulkTokens(node.text, traits, at)) into.push(token)
    else if (node.kind !== 'group') into.push(leafToken(node, traits, at, values[i + 1]))
    else plainTokens([node.open, ...node.children, ...(node.close ? [node.close] : [])], source, traits, into)
  })
  return into
}

/** The bytes inside a `bulk` leaf. */
export function payloadOf(leaf: Leaf, source: Source): Payload {
  const marked = leaf.text[1] === BULK_MARK ? source.payloads[Number(leaf.text.slice(2, -2))] : undefined
  return marked ?? { bytes: new TextEncoder().encode(leaf.text.slice(1, -1)) }
}

function lazyList(type: NumericType, count: number | undefined, payload: Payload, at: Span): NumericList {
  let converted: Float64Array | undefined
  const numbers = (): Float64Array => (converted ??= payloadNumbers(payload, type, count, at))
  return {
    type,
    repeated: false,
    numbers,
    get count() {
      return count ?? numbers().length / NUMERIC_TYPES[type].width
    },
  }
}

/** The item type of a word such as `List<scalar>`, if OpenFOAM reads the list after it at once. */
export function compoundType(word: string): CompoundList['type'] | undefined {
  const type = word[0] === 'L' ? COMPOUND.exec(word)?.[1] : undefined
  const known =
    type === 'word' || type === 'string' || (type !== undefined && Object.hasOwn(NUMERIC_TYPES, type))
  return known ? (type as CompoundList['type']) : undefined
}

/** Reads `[count] list` from an index on. Returns the list, and the index of its last node. */
export function compoundList(
  type: CompoundList['type'],
  values: readonly ValueNode[],
  start: number,
  source: Source,
  traits: Traits,
): [CompoundList, number] {
  const first = values[start]
  const counted = first?.kind === 'number'
  const body = values[counted ? start + 1 : start]
  const last = counted && (body?.kind === 'group' || body?.kind === 'bulk') ? start + 1 : start
  if (body?.kind === 'invalid' || (body?.kind === 'group' && !body.close)) throw CASCADE
  if (body?.kind === 'bulk' && type !== 'word' && type !== 'string') {
    return [
      lazyList(type, counted ? Number(first.text) : undefined, payloadOf(body, source), spanOf(source, body)),
      last,
    ]
  }
  const tokens = plainTokens(values.slice(start, last + 1), source, traits)
  const macro = tokens.find(({ kind, value }) => kind === 'word' && /^[$#]/.test(value))
  if (macro)
    throw new Fault(
      'wrong-type',
      `Nothing is expanded inside a List<${type}>, so ${macro.value} cannot stand there.`,
      macro.at,
    )
  const reader = new TokenReader(tokens)
  if (type === 'word' || type === 'string') return [{ type, ...reader.list(() => reader.text()) }, last]
  const { items, count, repeated } = reader.list(() => reader.components(type))
  const numbers = Float64Array.from(items.flat())
  return [{ type, count, repeated, numbers: () => numbers }, last]
}

/** Parses text as a value. Throws a `Fault` at `at` for its first error. */
export function valueNodes(text: string, traits: Traits, maxDepth: number, at?: Span): readonly ValueNode[] {
  const { values, problems } = parseValues(text, traits, maxDepth)
  const error = problems.find(({ severity }) => severity === 'error')
  if (error) throw new Fault(error.code, error.message, at, error.start)
  return values
}
