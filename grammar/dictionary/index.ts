import { tokenize } from './lexer'
import { pairBrackets } from './pairing'
import { DictionaryParser } from './parser'
import { leafOf } from './tokens'
import type { Dialect, Extent, Leaf, Problem, Statement, Tree, ValueNode } from './tree'

let parser: DictionaryParser | undefined

function parseWith<Result>(
  rule: (parser: DictionaryParser) => Result,
  text: string,
  dialect: Dialect,
  maxDepth: number,
  from?: number,
): { result: Result; comments: Extent[]; problems: Problem[]; unread: Leaf[] } {
  const lexed = tokenize(text, dialect, from)
  const { tokens, unread } = pairBrackets(text, lexed, dialect, maxDepth)
  const current = (parser ??= new DictionaryParser())
  current.text = text
  current.endsLeniently = dialect.lenientBraces
  current.problems = lexed.problems
  current.input = tokens
  try {
    const result = rule(current)
    if (current.errors.length > 0) throw new Error(`The grammar has a gap: ${current.errors[0].message}`)
    const problems = current.problems.sort((a, b) => a.start - b.start)
    return { result, comments: lexed.comments, problems, unread: unread.map(leafOf) }
  } finally {
    current.text = ''
    current.input = []
  }
}

/** Parses a file. Any text gives a tree; `maxDepth` bounds the recursion. */
export function parseTree(text: string, dialect: Dialect, maxDepth: number): Tree {
  const { result, comments, problems, unread } = parseWith((p) => p.file(), text, dialect, maxDepth)
  const statements: Statement[] = result
  if (unread.length > 0) {
    statements.push({ kind: 'skipped', start: unread[0].start, end: unread.at(-1)!.end, values: unread })
  }
  return { statements, comments, problems }
}

/** Parses the inside of brackets in a value as statements, with the offsets of the whole text. */
export function parseWithin(
  text: string,
  { start, end }: Extent,
  dialect: Dialect,
  maxDepth: number,
): Omit<Tree, 'comments'> {
  const strict = { ...dialect, lenientBraces: false }
  const { result, problems } = parseWith((p) => p.inside(), text.slice(0, end), strict, maxDepth, start)
  return { statements: result, problems }
}

/** Parses text as a value, up to its first `;` outside brackets. */
export function parseValues(
  text: string,
  dialect: Dialect,
  maxDepth: number,
): { values: readonly ValueNode[]; problems: readonly Problem[] } {
  const strict = { ...dialect, lenientBraces: false }
  const { result, problems } = parseWith((p) => p.valueText(), text, strict, maxDepth)
  return { values: result, problems }
}

/** Splits a text into tokens, without parsing it. */
export function tokenizeLeaves(text: string, dialect: Dialect): { leaves: Leaf[]; problems: Problem[] } {
  const { tokens, problems } = tokenize(text, dialect)
  return { leaves: tokens.map(leafOf), problems }
}
