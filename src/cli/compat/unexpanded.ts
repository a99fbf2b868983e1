// A file as foamDictionary sees it when it expands nothing.
import type { Statement, ValueNode } from '../../../grammar/dictionary/tree'
import { locating } from '../../diagnostics/error'
import { spanOf } from '../../diagnostics/source'
import type { Revision } from '../../edit/revision'
import { compoundList, compoundType, plainTokens } from '../../evaluate/literals'
import { insistOnSyntax } from '../../fields/data-file'
import { leafText } from '../../syntax/strings'
import { Entries, statementEntry, type Entry } from '../../values/entries'
import { nameMatcher } from '../../values/pattern'
import type { Token } from '../../values/token'

/** The entries of a file with its macros and directives left as text. */
export function unexpandedEntries({ file, release }: Revision): Entries {
  const { source, tree } = insistOnSyntax(file)
  const tokensOf = (values: readonly ValueNode[]): Token[] => {
    const index = values.findIndex((node) => node.kind === 'word' && compoundType(node.text))
    if (index < 0) return plainTokens(values, source, release.traits)
    const type = compoundType(source.text.slice(values[index].start, values[index].end))!
    const [value, last] = compoundList(type, values, index + 1, source, release.traits)
    return [...tokensOf(values.slice(0, index)), { kind: 'list', value }, ...tokensOf(values.slice(last + 1))]
  }
  const line = (start: number, end: number): Entry => statementEntry(source.text.slice(start, end))
  const entriesOf = (statements: readonly Statement[]): Entry[] =>
    statements.flatMap((node): Entry | Entry[] => {
      if (node.kind === 'skipped') return []
      if (node.kind === 'wrapper') return entriesOf(node.body.statements)
      if (node.kind === 'entry-list')
        return { keyword: 'entry0', form: 'list', dictionary: new Entries(entriesOf(node.body.statements)) }
      if (node.kind === 'splice') return { keyword: node.variable.text, tokens: [] }
      if (node.kind === 'conditional') {
        const arms = node.branches.flatMap(({ start, directive, condition, statements: own }) => [
          line(start, (condition.at(-1) ?? directive).end),
          ...entriesOf(own),
        ])
        return [...arms, line(node.endif!.start, node.end)].map((entry, i) =>
          entry.form === 'code' ? { ...entry, keyword: `${entry.keyword} ${node.start} ${i}` } : entry,
        )
      }
      if (node.kind !== 'primitive' && node.kind !== 'dictionary') return line(node.start, node.end)
      const keyword = leafText(node.keyword)
      const entry = {
        keyword,
        pattern: node.keyword.kind === 'string' ? nameMatcher(keyword, true) : undefined,
        at: spanOf(source, node.keyword),
      }
      return node.kind === 'primitive'
        ? { ...entry, tokens: tokensOf(node.values) }
        : { ...entry, dictionary: new Entries(entriesOf(node.body.statements)) }
    })
  return locating(source.file, () => new Entries(entriesOf(tree.statements)))
}
