// A forgotten `;` joins two entries. The checker reports it once, and judges the rest as if it were there.
import { parseWithin, tokenizeLeaves } from '../../grammar/dictionary'
import { joint, missingSemicolon } from '../../grammar/dictionary/problems'
import { isSpace } from '../../grammar/dictionary/scan'
import type {
  Dialect,
  Extent,
  Group,
  Leaf,
  Problem,
  Statement,
  ValueNode,
} from '../../grammar/dictionary/tree'
import type { ParsedFile } from '../syntax/file'
import { applyEdits, firstEndingAfter } from '../syntax/lines'

class Mender {
  readonly joins: Problem[] = []
  /** Those of the joins that run on into the next dictionary of a list. */
  readonly unendedInLists: Problem[] = []

  constructor(
    readonly text: string,
    readonly dialect: Dialect,
    readonly maxDepth: number,
    readonly comments: readonly Extent[],
  ) {}

  /** The offset of the first token from some offset on. */
  nextToken(offset: number): number {
    for (;;) {
      while (isSpace(this.text.charCodeAt(offset))) offset++
      const comment = this.comments[firstEndingAfter(this.comments, offset)]
      if (comment?.start !== offset) return offset
      offset = comment.end
    }
  }

  statements(statements: readonly Statement[]): Statement[] {
    return statements.flatMap((node): Statement | Statement[] => {
      if (node.kind === 'conditional')
        return {
          ...node,
          branches: node.branches.map((arm) => ({ ...arm, statements: this.statements(arm.statements) })),
        }
      if ('body' in node)
        return { ...node, body: { ...node.body, statements: this.statements(node.body.statements) } }
      if (node.kind !== 'primitive') return node
      const isLast =
        !node.semicolon &&
        this.text[this.nextToken(node.end)] === '}' &&
        joint(this.text, node.keyword, node.values) < 0
      const unended = isLast && missingSemicolon(this.text, node.keyword, node.values, false)
      if (unended && unended.fix) this.joins.push({ ...unended, severity: 'warning' })
      const index =
        node.semicolon && this.joins.length < 100 ? joint(this.text, node.keyword, node.values) : -1
      const rest =
        index < 0
          ? undefined
          : parseWithin(
              this.text,
              { start: node.values[index].start, end: node.end },
              this.dialect,
              this.maxDepth,
            )
      const join = rest && missingSemicolon(this.text, node.keyword, node.values, true)
      if (!join || rest.problems.some(({ severity }) => severity === 'error'))
        return { ...node, values: this.#values(node.values) }
      this.joins.push(join)
      return [
        { ...node, values: node.values.slice(0, index), end: node.values[index - 1].end },
        ...this.statements(rest.statements),
      ]
    })
  }

  #values(values: readonly ValueNode[]): ValueNode[] {
    return values.map((node) => (node.kind === 'group' ? this.#group(node) : node))
  }

  /** The entries of a dictionary inside a list are only tokens, so there the `;` itself is put in. */
  #group(group: Group): Group {
    const children = this.#values(group.children)
    for (let start = 0; group.open.text === '{' && start < children.length;) {
      const [keyword, next] = [children[start], children[start + 1]]
      if (next?.kind === 'group' && next.open.text === '{') start += 2
      else {
        const semicolon = children.findIndex(
          (node, i) => i >= start && node.kind === 'punctuation' && node.text === ';',
        )
        const values = children.slice(start + 1, semicolon < 0 ? undefined : semicolon)
        const isEntry = keyword.kind === 'word' && values.length > 0 && (semicolon >= 0 || start > 0)
        const problem = isEntry ? missingSemicolon(this.text, keyword, values, semicolon >= 0) : undefined
        const index = problem ? joint(this.text, keyword, values) : -1
        const end = start + 1 + (index < 0 ? values.length : index)
        // In the last dictionary OpenFOAM runs off the end of the list, and stops. In another it runs into the next.
        const isUnended =
          problem?.fix && semicolon < 0 && index < 0 && this.text[this.nextToken(group.end)] !== ')'
        if (isUnended) this.unendedInLists.push(problem)
        if (problem) this.joins.push(isUnended ? { ...problem, severity: 'warning' } : problem)
        if (problem?.fix) {
          children.splice(end, 0, {
            kind: 'punctuation',
            text: ';',
            start: problem.end,
            end: problem.end,
          } satisfies Leaf)
        }
        start =
          problem && !problem.fix
            ? end
            : keyword.kind === 'word' || keyword.kind === 'string'
              ? end + 1
              : start + 1
      }
    }
    return { ...group, children }
  }
}

/** A file with its joined entries taken apart, and where they were. */
export function withJoinsMended(
  file: ParsedFile,
  dialect: Dialect,
  maxDepth: number,
): { file: ParsedFile; joins: Problem[] } {
  const mender = new Mender(file.source.text, dialect, maxDepth, file.tree.comments)
  const statements = mender.statements(file.tree.statements)
  const { joins } = mender
  const problems = file.tree.problems.filter(
    ({ code, start }) => code !== 'missing-semicolon' || !joins.some((join) => join.start === start),
  )
  return { file: joins.length > 0 ? { ...file, tree: { ...file.tree, statements, problems } } : file, joins }
}

/**
 * A text that says what OpenFOAM makes of entries that lack the `;` before their `}`. It reads on to the next
 * `;` at the same depth, so that `}` and the start of the next dictionary become part of the value.
 */
export function withRunOns(
  { source: { text }, tree }: ParsedFile,
  dialect: Dialect,
  maxDepth: number,
): string {
  const mender = new Mender(text, dialect, maxDepth, tree.comments)
  mender.statements(tree.statements)
  const problems = [...tree.problems, ...mender.unendedInLists].sort((a, b) => a.end - b.end)
  const { leaves } = tokenizeLeaves(text, dialect)
  const edits = problems.flatMap(({ code, severity, end }) => {
    const rest =
      code === 'missing-semicolon' && severity === 'error' ? leaves.slice(firstEndingAfter(leaves, end)) : []
    let depth = 0
    const stop = rest.find(
      (leaf) =>
        (depth += Number('({'.includes(leaf.text)) - Number(')}'.includes(leaf.text))) === 0 &&
        leaf.text === ';',
    )
    return stop
      ? {
          start: rest[0].start,
          end: stop.start,
          text: `*${text.slice(rest[0].end, stop.start).replace(/[^\r\n]/g, ' ')}`,
        }
      : []
  })
  return applyEdits(
    text,
    edits.filter((edit, i) => i === 0 || edit.start >= edits[i - 1].end),
  )
}
