// OpenFOAM's customary layout. Only the white space between tokens and comments ever changes.
import { parseWithin } from '../../grammar/dictionary'
import type {
  Block,
  Dialect,
  EntryNode,
  Extent,
  Group,
  Leaf,
  Statement,
  Tree,
  ValueNode,
} from '../../grammar/dictionary/tree'
import {
  firstEndingAfter,
  hasLineBreak,
  HEADER_WIDTH,
  indentAt,
  KEYWORD_WIDTH,
  lineBreakOf,
  startsLine,
  widthOf,
} from './lines'

const STEP = 4

/** What goes between two tokens. */
interface Gap {
  /** The indentation of whatever starts a line. */
  readonly indent: number
  /** The blanks before the next token if it stays on the line; `undefined` puts it on a new one. */
  readonly inline?: (written: string) => string
  /** The indentation of comments that start a line. Default: `indent`. */
  readonly commentIndent?: number
  /** Joins the next token to the line even if it was on a later one. */
  readonly join?: boolean
  /** Blank lines are dropped at the start of the gap, or at its end. */
  readonly trim?: 'start' | 'end' | 'both'
}

const asWritten = (written: string): string => written
const single = (written: string): string => (written === '' ? '' : ' ')

class Formatter {
  #output = ''
  /** How much of the text has been dealt with. */
  #done = 0
  readonly #lineBreak: string

  constructor(
    readonly text: string,
    readonly tree: Tree,
    readonly dialect: Dialect,
    readonly maxDepth: number,
  ) {
    this.#lineBreak = lineBreakOf(text)
  }

  file(): string {
    const mark = this.text[0] === '\uFEFF' ? '\uFEFF' : ''
    this.#done = mark.length
    this.#statements(this.tree.statements, 0, KEYWORD_WIDTH)
    this.#gap(this.text.length, { indent: 0, trim: 'end' })
    return mark + this.#output
  }

  #columnOf(offset: number): number {
    return widthOf(indentAt(this.text, offset), STEP)
  }

  #copy(end: number): void {
    this.#output += this.text.slice(this.#done, end)
    this.#done = end
  }

  #newLine(written: string, indent: number, trim: boolean, most: number): void {
    const breaks = Math.min(trim ? 1 : most, Math.max(1, written.match(/\r\n?|\n/g)?.length ?? 0))
    if (this.#output !== '') this.#output += this.#lineBreak.repeat(breaks)
    this.#output += ' '.repeat(indent)
  }

  /** Writes the comments and white space up to the next token. */
  #gap(next: number, { indent, inline, commentIndent = indent, join, trim }: Gap): void {
    const { comments } = this.tree
    const most = commentIndent === 0 ? 3 : 2
    let first = true
    for (
      let i = firstEndingAfter(comments, this.#done);
      i < comments.length && comments[i].start < next;
      i++
    ) {
      const { start, end } = comments[i]
      const written = this.text.slice(this.#done, start)
      // The later lines of a block comment cannot move, so neither does its first.
      const own = hasLineBreak(this.text.slice(start, end)) ? this.#columnOf(start) : commentIndent
      if (hasLineBreak(written) || this.#output === '')
        this.#newLine(written, own, first && trim !== undefined && trim !== 'end', most)
      else this.#output += written
      first &&= !hasLineBreak(written)
      this.#done = start
      this.#copy(end)
      join = false
    }
    const written = this.text.slice(this.#done, next)
    const unclosed =
      next === this.text.length && this.tree.problems.some(({ code }) => code === 'unclosed-comment')
    if (inline && (join || !hasLineBreak(written))) this.#output += inline(written)
    else if (!unclosed) this.#newLine(written, indent, trim === 'start' ? first : trim !== undefined, most)
    this.#done = next
  }

  #token(token: Extent, gap: Gap): void {
    this.#gap(token.start, gap)
    this.#copy(token.end)
  }

  #statements(
    statements: readonly Statement[],
    indent: number,
    width: number,
    opened: boolean = false,
  ): void {
    statements.forEach((statement, i) => {
      const stray =
        statement.kind === 'skipped' && statement.end - statement.start === 1 && this.#output !== ''
      const glued = stray && this.text[statement.start] === ';'
      this.#gap(statement.start, {
        indent,
        inline: glued ? () => '' : undefined,
        trim: opened && i === 0 ? 'start' : undefined,
      })
      this.#statement(statement, indent, width)
    })
  }

  #statement(statement: Statement, indent: number, width: number): void {
    switch (statement.kind) {
      case 'primitive':
      case 'dictionary':
        return this.#entry(statement, indent, width)
      case 'call-directive':
        this.#copy(statement.directive.end)
        return this.#values(statement.args, indent, statement.start)
      case 'conditional':
        for (const arm of statement.branches) {
          if (arm !== statement.branches[0]) this.#gap(arm.start, { indent })
          this.#copy((arm.condition.at(-1) ?? arm.directive).end)
          if (arm.problems.length > 0) this.#copy(Math.max(this.#done, arm.statements.at(-1)?.end ?? 0))
          else this.#statements(arm.statements, indent, width)
        }
        return this.#token(statement.endif!, { indent })
      case 'entry-list':
        if (statement.count) this.#copy(statement.count.end)
        return this.#block(statement.body, indent, width)
      case 'wrapper':
        return this.#block(statement.body, indent, width)
      default:
        return this.#copy(statement.end)
    }
  }

  #block({ open, statements, close }: Omit<Block, 'start' | 'end'>, indent: number, width: number): void {
    if (this.#done < open.start || !/(?:^|[\r\n]) *$/.test(this.#output.slice(-indent - 1)))
      this.#gap(open.start, { indent, trim: 'both' })
    this.#copy(open.end)
    this.#statements(statements, indent + STEP, width, true)
    if (!close) return
    const empty = statements.length === 0 && this.text.slice(open.end, close.start).trim() === ''
    this.#token(close, {
      indent,
      commentIndent: indent + STEP,
      trim: statements.length > 0 ? 'end' : 'both',
      ...(empty && { join: true, inline: () => '' }),
    })
  }

  #entry(entry: EntryNode, indent: number, width: number): void {
    const keyword = entry.keywordArgument ?? entry.keyword
    this.#copy(keyword.end)
    if (entry.kind === 'dictionary') {
      return this.#block(entry.body, indent, entry.keyword.text === 'FoamFile' ? HEADER_WIDTH : KEYWORD_WIDTH)
    }
    const { values, semicolon } = entry
    const padding = ' '.repeat(Math.max(1, width - (keyword.end - entry.start)))
    // A field's own list is laid out as OpenFOAM writes it, with no indentation.
    if (values.some((node) => node.kind === 'word' && node.text.startsWith('List<'))) {
      this.#gap(values[0].start, { indent: indent + STEP, inline: () => padding })
      return this.#copy(entry.end)
    }
    this.#values(values, indent, entry.start, padding)
    if (semicolon) this.#token(semicolon, { indent, inline: () => '', join: true })
  }

  /** The nodes after a keyword or directive. A line that goes on keeps its distance from the keyword. */
  #values(values: readonly ValueNode[], indent: number, start: number, padding: string = ' '): void {
    values.forEach((node, i) => {
      let own = indent
      if (startsLine(this.text, node.start) && !this.#isTall(node)) {
        own += Math.max(0, this.#columnOf(node.start) - this.#columnOf(start))
      }
      // Spacing out `name(` or `3(` would change what it says, and so would joining them.
      const inline =
        i === 0
          ? (written: string): string => (written === '' && node.kind !== 'string' ? '' : padding)
          : single
      const moves = this.#isTall(node) && (i === 0 || node.start > values[i - 1].end) && this.#opensLine(node)
      this.#gap(node.start, { indent: own, inline: moves ? undefined : inline })
      this.#node(node, indent, false)
    })
  }

  #isTall(node: ValueNode): node is Group {
    return node.kind === 'group' && hasLineBreak(this.text.slice(node.start, node.end))
  }

  /** Whether nothing but a comment follows a group's opening bracket on its line. */
  #opensLine({ open, children, close }: Group): boolean {
    return hasLineBreak(this.text.slice(open.end, (children[0] ?? close ?? open).start))
  }

  #node(node: ValueNode, indent: number, inRow: boolean): void {
    if (node.kind !== 'group' || (inRow && !this.#isTall(node)) || !node.close) return this.#copy(node.end)
    if (!this.#isTall(node)) return this.#shortGroup(node)
    const block =
      this.#opensLine(node) && startsLine(this.#output, this.#output.length) && this.#asBlock(node)
    if (block) return this.#block(block, indent, KEYWORD_WIDTH)
    const { open, children, close } = node
    const leaders = children.filter((child) => startsLine(this.text, child.start) && !this.#isTall(child))
    const least = leaders.reduce((column, child) => Math.min(column, this.#columnOf(child.start)), Infinity)
    this.#copy(open.end)
    const inner = indent + STEP
    for (const [i, child] of children.entries()) {
      const tall = this.#isTall(child)
      const own =
        inner + (!tall && startsLine(this.text, child.start) ? this.#columnOf(child.start) - least : 0)
      const moves = tall && child.open.text === '{' && this.#opensLine(child)
      this.#gap(child.start, {
        indent: own,
        commentIndent: inner,
        inline: moves ? undefined : asWritten,
        trim: i === 0 ? 'start' : undefined,
      })
      this.#node(child, inner, true)
    }
    this.#token(close!, { indent, commentIndent: inner, inline: asWritten, trim: 'end' })
  }

  /** A group on one line: single spaces, and none just inside parentheses. */
  #shortGroup({ open, children, close }: Group): void {
    const tight = open.text === '(' ? (): string => '' : single
    this.#copy(open.end)
    children.forEach((child, i) => {
      this.#gap(child.start, { indent: 0, inline: i === 0 ? tight : single })
      this.#node(child, 0, false)
    })
    // These would take the `)` for their own, the second only in openfoam.org's releases.
    const last = children.at(-1) as Leaf | undefined
    const greedy =
      last?.text?.startsWith('${') || last?.text?.split('(').length !== last?.text?.split(')').length
    this.#token(close!, { indent: 0, inline: greedy ? single : tight })
  }

  #asBlock({ open, close }: Group): Omit<Block, 'start' | 'end'> | undefined {
    if (open.text !== '{') return undefined
    const { statements, problems } = parseWithin(
      this.text,
      { start: open.end, end: close!.start },
      this.dialect,
      this.maxDepth,
    )
    return problems.some(({ severity }) => severity === 'error') ? undefined : { open, statements, close }
  }
}

/** The text of a tree that has no errors, laid out. */
export function formatTree(text: string, tree: Tree, dialect: Dialect, maxDepth: number): string {
  return new Formatter(text, tree, dialect, maxDepth).file()
}
