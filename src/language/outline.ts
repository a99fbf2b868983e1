// What the tree alone gives: symbols, folding and formatting.
import {
  SymbolKind,
  type DocumentSymbol,
  type FoldingRange,
  type TextEdit,
} from 'vscode-languageserver-types'
import { isSpace } from '../../grammar/dictionary/scan'
import type { Extent, Statement, ValueNode } from '../../grammar/dictionary/tree'
import { isError } from '../diagnostics/diagnostic'
import { spanOf } from '../diagnostics/source'
import { parseFile } from '../syntax/file'
import { formatTree } from '../syntax/format'
import { abridged } from '../values/origin'
import { toRange } from './positions'
import type { Analysis } from './workspace'

/** The entries of a document, nested, with the named dictionaries inside lists. */
export function symbols({ own: { parsed } }: Analysis): DocumentSymbol[] {
  const { source } = parsed
  const symbol = (
    keyword: Extent,
    whole: Extent,
    children?: DocumentSymbol[],
    detail?: string,
  ): DocumentSymbol => ({
    name: abridged(source.text.slice(keyword.start, keyword.end)) || '?',
    detail,
    kind: detail === undefined ? SymbolKind.Object : SymbolKind.Property,
    range: toRange(spanOf(source, whole)),
    selectionRange: toRange(spanOf(source, keyword)),
    children,
  })
  const inValues = (values: readonly ValueNode[]): DocumentSymbol[] =>
    values.flatMap((node, i) => {
      const name = values[i - 1]
      if (node.kind !== 'group') return []
      const isNamed = node.open.text === '{' && (name?.kind === 'word' || name?.kind === 'string')
      return isNamed
        ? symbol(name, { start: name.start, end: node.end }, inValues(node.children))
        : inValues(node.children)
    })
  const inStatements = (statements: readonly Statement[]): DocumentSymbol[] =>
    statements.flatMap((node) => {
      if (node.kind === 'conditional') return node.branches.flatMap((arm) => inStatements(arm.statements))
      if (node.kind === 'dictionary') return symbol(node.keyword, node, inStatements(node.body.statements))
      if (node.kind !== 'primitive') return 'body' in node ? inStatements(node.body.statements) : []
      return symbol(
        node.keyword,
        node,
        inValues(node.values),
        abridged(
          source.text.slice(node.keyword.end, Math.min(node.end, node.keyword.end + 200)).replace(/;$/, ''),
          40,
        ),
      )
    })
  return inStatements(parsed.tree.statements)
}

/** Dictionaries, lists, code, conditional arms and block comments that take several lines. */
export function foldingRanges({ own: { parsed } }: Analysis): FoldingRange[] {
  const ranges: FoldingRange[] = []
  const fold = (start: number, end: number, kind?: string): void => {
    // The closing bracket's line stays in sight.
    const [startLine, endLine] = [
      parsed.source.locate(start).line - 1,
      parsed.source.locate(end).line - (kind ? 1 : 2),
    ]
    if (endLine > startLine) ranges.push({ startLine, endLine, ...(kind && { kind }) })
  }
  const inValue = (node: ValueNode): void => {
    if (node.kind === 'group' || node.kind === 'bulk' || node.kind === 'verbatim') fold(node.start, node.end)
    if (node.kind === 'group') node.children.forEach(inValue)
  }
  const inStatement = (node: Statement): void => {
    if (node.kind === 'primitive') node.values.forEach(inValue)
    else if (node.kind === 'call-directive') node.args.forEach(inValue)
    else if (node.kind === 'data-list' && node.list) inValue(node.list)
    for (const part of node.kind === 'conditional' ? node.branches : 'body' in node ? [node.body] : []) {
      fold(node.kind === 'dictionary' ? node.start : part.start, part.end)
      part.statements.forEach(inStatement)
    }
  }
  parsed.tree.statements.forEach(inStatement)
  for (const { start, end } of parsed.tree.comments) fold(start, end, 'comment')
  return ranges.sort((a, b) => a.startLine - b.startLine)
}

/** The edits that lay a document out; none for one that has a syntax error. Each replaces one run of white space. */
export function formatting({ own, checker: { layout, files } }: Analysis): TextEdit[] {
  const { source, tree } = parseFile(own.parsed, layout.release, files.settings.limits)
  if (tree.problems.some(isError)) return []
  const [before, after] = [
    source.text,
    formatTree(source.text, tree, layout.release.traits, files.settings.limits.depth),
  ]
  const edits: TextEdit[] = []
  for (let i = 0, j = 0; i <= before.length && j <= after.length; i++, j++) {
    const [start, from] = [i, j]
    while (isSpace(before.charCodeAt(i))) i++
    while (isSpace(after.charCodeAt(j))) j++
    const newText = after.slice(from, j)
    if (before.slice(start, i) !== newText)
      edits.push({ range: toRange(spanOf(source, { start, end: i })), newText })
  }
  return edits
}
