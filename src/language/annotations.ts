// What an editor draws over the text: semantic tokens, inlay hints and links.
import type { DocumentLink, InlayHint, Range, SemanticTokens } from 'vscode-languageserver-types'
import { tokenizeLeaves } from '../../grammar/dictionary'
import type { Extent, LeafKind } from '../../grammar/dictionary/tree'
import { spanOf } from '../diagnostics/source'
import { shortValue } from './complete-syntax'
import { placeKey, toOffset, toRange } from './positions'
import type { Analysis, Workspace } from './workspace'

/** The legend of `semanticTokens`: a token's type is an index into this. A dead branch is a comment. */
export const SEMANTIC_TOKEN_TYPES = [
  'property',
  'namespace',
  'type',
  'enumMember',
  'number',
  'string',
  'regexp',
  'variable',
  'macro',
  'function',
  'comment',
] as const

type TokenType = (typeof SEMANTIC_TOKEN_TYPES)[number]

const BY_KIND: Partial<Record<LeafKind, TokenType>> = {
  word: 'enumMember',
  number: 'number',
  string: 'string',
  variable: 'variable',
  directive: 'macro',
  call: 'function',
}
const LONGEST_HINT = 40

/** Every token of a document, in the protocol's relative encoding. */
export function semanticTokens({ path, own, context, checker }: Analysis): SemanticTokens {
  const { source, tree } = own.parsed
  const { leaves } = tokenizeLeaves(source.text, checker.layout.release.traits)
  const dead = context.trace.dead.filter((at) => at.source.file === path)
  const tokens = leaves.flatMap((leaf, i): (Extent & { type: TokenType })[] => {
    const [before, next] = [leaves[i - 1], leaves[i + 1]]
    const afterLine =
      before &&
      /^(?:directive|variable)$/.test(leaves[i - 2]?.kind ?? '') &&
      /\n/.test(source.text.slice(before.end, leaf.start))
    const isKeyword =
      (leaf.kind === 'word' || leaf.kind === 'string') &&
      (!before ||
        ';{}'.includes(before.text) ||
        next?.text === '{' ||
        afterLine ||
        /^#(?:else|endif)/.test(before.text))
    let type = BY_KIND[leaf.kind]
    if (isKeyword) type = leaf.kind === 'string' ? 'regexp' : next?.text === '{' ? 'namespace' : 'property'
    else if (leaf.kind === 'word' && /^(?:type|model|solver|\w+Model)$/.test(before.text)) type = 'type'
    if (leaf.kind !== 'bulk' && dead.some(({ start, end }) => start <= leaf.start && leaf.end <= end))
      type = 'comment'
    return type ? [{ ...leaf, type }] : []
  })
  const data: number[] = []
  let [lastLine, lastColumn] = [1, 1]
  for (const { start, end, type } of [
    ...tokens,
    ...tree.comments.map((own) => ({ ...own, type: 'comment' as const })),
  ].sort((a, b) => a.start - b.start)) {
    for (const { index, 0: piece } of source.text.slice(start, end).matchAll(/[^\r\n]+/g)) {
      const { line, column } = source.locate(start + index)
      data.push(
        line - lastLine,
        column - (line === lastLine ? lastColumn : 1),
        piece.length,
        SEMANTIC_TOKEN_TYPES.indexOf(type),
        0,
      )
      ;[lastLine, lastColumn] = [line, column]
    }
  }
  return { data }
}

/** The value after each macro and expression. */
export function inlayHints({ path, own, context }: Analysis, range?: Range): InlayHint[] {
  const { source } = own.parsed
  const [from, to] = range ? [toOffset(source, range.start), toOffset(source, range.end)] : [0, Infinity]
  const results = context.trace.results.filter(
    ({ at, tokens }) =>
      at.source.file === path &&
      at.end >= from &&
      at.end <= to &&
      tokens.length > 0 &&
      tokens[0].kind !== 'code',
  )
  return [...new Map(results.map((result) => [placeKey(result.at), result])).values()].map(
    ({ at, tokens }) => ({
      position: toRange(spanOf(source, at)).end,
      label: `= ${shortValue({ tokens }, LONGEST_HINT)}`,
      paddingLeft: true,
    }),
  )
}

/** The files that a document includes. */
export function documentLinks(workspace: Workspace, { path, context }: Analysis): DocumentLink[] {
  const includes = context.trace.includes.filter(({ at, found }) => found && at.source.file === path)
  return [...new Map(includes.map((include) => [placeKey(include.at), include])).values()].map(
    ({ at, path: target }) => ({ range: toRange(at), target: workspace.uriOf(target) }),
  )
}
