import {
  EmbeddedActionsParser,
  EOF,
  tokenMatcher,
  type IOrAlt,
  type IToken,
  type OrMethodOpts,
  type TokenType,
} from 'chevrotain'
import { analyse } from '../analysis'
import { missingSemicolon, notAKeyword } from './problems'
import * as T from './tokens'
import { directiveName } from './tree'
import type * as Tree from './tree'
import { nextTokenStrategy } from '../lookahead'

const BARE_DIRECTIVES = new Set(['codeBlock', 'endCodeBlock', 'print', 'dump', 'exit'])
const ONE_ARGUMENT =
  /^(?:s?include(?:IfPresent|Etc|Func|Model|Constraint)?|input(?:Mode|Syntax)|remove|message|code(?:Stream|Dict|Include)|stream|calc(?:Include)?|eval|neg)$/
const LINE_BREAK = /[\r\n]/

type Name = Pick<Tree.EntryNode, 'keyword' | 'keywordArgument'>
type Value = { values: Tree.ValueNode[]; semicolon?: Tree.Leaf }

/**
 * The dictionary grammar. Its input has been through `pairBrackets`, and every token has a place in
 * some rule (`misplaced` at the worst), so parsing never fails: mistakes are collected in `problems`.
 */
export class DictionaryParser extends EmbeddedActionsParser {
  text = ''
  /** The release stops reading at what is no keyword, with only a warning. */
  endsLeniently = false
  problems: Tree.Problem[] = []
  #depth = 0
  #statementChoices?: IOrAlt<Tree.Statement>[]
  #valueChoices?: IOrAlt<unknown>[]
  /** Where `value` puts its nodes; a conditional inside a value adds several. */
  #values: Tree.ValueNode[] = []

  constructor(validate: boolean = false) {
    super(T.VOCABULARY, {
      skipValidations: !validate,
      maxLookahead: 1,
      ...(!validate && { lookaheadStrategy: nextTokenStrategy }),
    })
    analyse(this, this.performSelfAnalysis)
  }

  readonly file = this.RULE('file', (): Tree.Statement[] => {
    this.#depth = 0
    return this.SUBRULE(this.statements)
  })

  /** What the braces of a dictionary inside a value hold. */
  readonly inside = this.RULE('inside', (): Tree.Statement[] => {
    this.#depth = 1
    return this.SUBRULE(this.statements)
  })

  /** What an `#include` inside a value, or an environment variable, holds. */
  readonly valueText = this.RULE('valueText', (): Tree.ValueNode[] => {
    const values = this.#collect(() => this.MANY(() => this.SUBRULE(this.value)))
    this.OPTION(() => {
      this.CONSUME(T.Semicolon)
      this.SUBRULE(this.items)
    })
    return values
  })

  readonly statements = this.RULE('statements', (): Tree.Statement[] => {
    const statements: Tree.Statement[] = []
    this.MANY(() => statements.push(this.SUBRULE(this.statement, { ARGS: [statements] })))
    return statements
  })

  readonly statement = this.RULE('statement', (earlier: Tree.Statement[]): Tree.Statement => {
    this.#earlier = earlier
    this.#statementChoices ??= [
      { GATE: () => this.#startsEntry(), ALT: () => this.SUBRULE(this.entry) },
      { ALT: () => this.SUBRULE(this.splice) },
      { ALT: () => this.SUBRULE(this.directive) },
      { ALT: () => this.SUBRULE(this.conditional) },
      { GATE: () => this.#startsEntryList(), ALT: () => this.SUBRULE(this.entryList) },
      { GATE: () => this.#startsDataList(), ALT: () => this.SUBRULE(this.dataList) },
      { GATE: () => this.#startsWrapper(), ALT: () => this.SUBRULE(this.wrapper) },
      { ALT: () => this.#skipped([this.#leaf(this.CONSUME(T.Semicolon))]) },
      { ALT: () => this.SUBRULE(this.misplaced) },
    ]
    return this.OR({ DEF: this.#statementChoices, IGNORE_AMBIGUITIES: true })
  })
  #earlier: Tree.Statement[] = []

  // The steps that every entry and value takes are made once, and not as closures at each call.
  readonly #mode = (): Tree.Leaf => this.#leaf(this.CONSUME(T.Mode))
  readonly #semicolon = (): Tree.Leaf => this.#leaf(this.CONSUME(T.Semicolon))
  readonly #value = (): void => this.SUBRULE(this.value)
  readonly #manyValues = (): void => this.MANY(this.#value)
  readonly #item = (): void => this.OR(this.#itemChoices)
  readonly #itemChoices = [{ ALT: this.#value }, { ALT: () => this.#add(this.#semicolon()) }]
  readonly #nameChoices: IOrAlt<Name>[] = [
    { ALT: () => ({ keyword: this.#leaf(this.CONSUME(T.Keyword)) }) },
    { ALT: () => ({ keyword: this.#leaf(this.CONSUME(T.Variable)) }) },
    {
      ALT: () => ({
        keyword: this.#leaf(this.CONSUME(T.WordDirective)),
        keywordArgument: this.#leaf(this.CONSUME(T.Atom)),
      }),
    },
  ]
  readonly #contentChoices: OrMethodOpts<Tree.Block | Value> = {
    DEF: [
      { ALT: () => this.SUBRULE(this.block) },
      { ALT: () => ({ values: this.#collect(this.#manyValues), semicolon: this.OPTION1(this.#semicolon) }) },
    ],
    IGNORE_AMBIGUITIES: true,
  }

  readonly entry = this.RULE('entry', (): Tree.EntryNode => {
    const mode = this.OPTION(this.#mode)
    const { keyword, keywordArgument } = this.OR(this.#nameChoices)
    const body = this.OR1(this.#contentChoices)
    const { start } = mode ?? keyword
    if (!('values' in body))
      return { kind: 'dictionary', start, end: body.end, mode, keyword, keywordArgument, body }
    const { values, semicolon } = body
    this.#report(missingSemicolon(this.text, keyword, values, semicolon !== undefined))
    const { end } = semicolon ?? values.at(-1) ?? keywordArgument ?? keyword
    return { kind: 'primitive', start, end, mode, keyword, keywordArgument, values, semicolon }
  })

  readonly block = this.RULE('block', (): Tree.Block => {
    return this.#blockAfter(this.CONSUME(T.OpenBrace))
  })

  readonly splice = this.RULE('splice', (): Tree.SpliceNode => {
    const variable = this.#leaf(this.CONSUME(T.Variable))
    const semicolon = this.OPTION(() => this.#leaf(this.CONSUME(T.Semicolon)))
    return { kind: 'splice', start: variable.start, end: (semicolon ?? variable).end, variable, semicolon }
  })

  readonly directive = this.RULE('directive', (): Tree.DirectiveNode => {
    const directive = this.#leaf(this.CONSUME(T.Directive))
    const wanted = (): boolean => this.#takesArgument(directive)
    const args = this.#collect(() => this.MANY({ GATE: wanted, DEF: () => this.SUBRULE(this.value) }))
    return {
      kind: 'call-directive',
      start: directive.start,
      end: (args.at(-1) ?? directive).end,
      directive,
      args,
    }
  })

  readonly conditional = this.RULE('conditional', (): Tree.ConditionalNode => {
    const first = this.#leaf(this.CONSUME(T.If))
    const branches = [this.SUBRULE(this.branch, { ARGS: [first] })]
    this.MANY(() => {
      const next = this.#leaf(this.CONSUME(T.Else))
      branches.push(this.SUBRULE1(this.branch, { ARGS: [next] }))
    })
    const endif = this.#leaf(this.CONSUME(T.Endif))
    return { kind: 'conditional', start: first.start, end: endif.end, branches, endif }
  })

  readonly branch = this.RULE('branch', (directive: Tree.Leaf): Tree.Branch => {
    const wanted = (): boolean => this.#continuesCondition(directive)
    const condition = this.#collect(() => this.MANY({ GATE: wanted, DEF: () => this.SUBRULE(this.value) }))
    const outer = this.problems
    this.problems = []
    const statements = this.#nested(() => this.SUBRULE(this.statements))
    const problems = this.problems.filter(({ severity }) => severity === 'error')
    for (const problem of this.problems) if (problem.severity !== 'error') outer.push(problem)
    this.problems = outer
    return this.ACTION(() => {
      return {
        start: directive.start,
        end: this.LA(1).startOffset,
        directive,
        condition,
        statements,
        problems,
      }
    })
  })

  readonly entryList = this.RULE('entryList', (): Tree.EntryListNode => {
    const count = this.OPTION(() => this.#leaf(this.CONSUME(T.Numeral)))
    const body = this.#blockAfter(this.CONSUME(T.OpenParenthesis))
    return this.ACTION(() => ({
      kind: 'entry-list',
      start: (count ?? body).start,
      end: body.end,
      count,
      body,
    }))
  })

  readonly dataList = this.RULE('dataList', (): Tree.DataListNode => {
    const list = (): Tree.ValueNode => this.SUBRULE(this.list)
    let count: Tree.Leaf | undefined
    const counted = (): Tree.ValueNode | undefined => {
      count = this.#leaf(this.CONSUME(T.Numeral))
      return this.OPTION(() => this.SUBRULE1(this.list))
    }
    const items = this.OR([{ ALT: counted }, { ALT: list }])
    return this.ACTION(() => {
      return {
        kind: 'data-list',
        start: (count ?? items)!.start,
        end: (items ?? count)!.end,
        count,
        list: items,
      }
    })
  })

  readonly wrapper = this.RULE('wrapper', (): Tree.WrapperNode => {
    const body = this.SUBRULE(this.block)
    return { kind: 'wrapper', start: body.start, end: body.end, body }
  })

  /** Takes what cannot start a statement, up to where the next statement most likely starts. */
  readonly misplaced = this.RULE('misplaced', (): Tree.SkippedNode => {
    const values = this.#collect(() => {
      this.AT_LEAST_ONE({ GATE: () => this.#continuesMisplaced(), DEF: () => this.SUBRULE(this.value) })
    })
    this.ACTION(() => {
      if (values[0].kind === 'invalid') return
      // openfoam.org warns, and reads no further. Nothing is lost if only marks are left, as of a broken divider.
      const isTail = this.LA(1).tokenType === EOF && values.every(({ kind }) => kind === 'punctuation')
      this.#report({
        ...notAKeyword(values[0]),
        severity: isTail && this.endsLeniently ? 'warning' : 'error',
      })
    })
    return this.#skipped(values)
  })

  readonly value = this.RULE('value', (): void => {
    this.#valueChoices ??= [
      { ALT: () => this.#add(this.#leaf(this.CONSUME(T.Atom))) },
      { ALT: () => this.#add(this.SUBRULE(this.group)) },
      { ALT: () => this.SUBRULE(this.conditionalValue) },
    ]
    this.OR(this.#valueChoices)
  })

  readonly list = this.RULE('list', (): Tree.ValueNode => {
    return this.OR([{ ALT: () => this.#leaf(this.CONSUME(T.Bulk)) }, { ALT: () => this.SUBRULE(this.group) }])
  })

  readonly group = this.RULE('group', (): Tree.Group => {
    const open = this.#leaf(this.CONSUME(T.Open))
    const children = this.#collect(() => this.SUBRULE(this.items))
    const close = this.#closer(this.CONSUME(T.Close))
    return {
      kind: 'group',
      start: open.start,
      end: (close ?? children.at(-1) ?? open).end,
      open,
      children,
      close,
    }
  })

  readonly items = this.RULE('items', (): void => {
    this.MANY(this.#item)
  })

  /** Its directives stay in the value as leaves, since only evaluation can say which arm counts. */
  readonly conditionalValue = this.RULE('conditionalValue', (): void => {
    this.#add(this.#leaf(this.CONSUME(T.If)))
    this.SUBRULE(this.items)
    this.MANY(() => {
      this.#add(this.#leaf(this.CONSUME(T.Else)))
      this.SUBRULE1(this.items)
    })
    this.#add(this.#leaf(this.CONSUME(T.Endif)))
  })

  #blockAfter(opener: IToken): Tree.Block {
    const open = this.#leaf(opener)
    const statements = this.#nested(() => this.SUBRULE(this.statements))
    const closer = this.CONSUME(T.Close)
    const close = this.#closer(closer)
    return this.ACTION(() => {
      // In a value OpenFOAM only counts brackets, but a dictionary needs its own kind.
      const mismatch = close && T.noteOf(closer)?.problem
      if (mismatch) this.problems[this.problems.length - 1] = { ...mismatch, severity: 'error' }
      return { start: open.start, end: (close ?? statements.at(-1) ?? open).end, open, statements, close }
    })
  }

  #leaf(token: IToken): Tree.Leaf {
    if (token.payload && !this.RECORDING_PHASE) this.#report(T.noteOf(token)!.problem)
    return T.leafOf(token)
  }

  #closer(token: IToken): Tree.Leaf | undefined {
    const leaf = this.#leaf(token)
    return token.tokenType === T.MissingClose ? undefined : leaf
  }

  #report(problem: Tree.Problem | undefined): void {
    if (problem) this.problems.push(problem)
  }

  #add(node: Tree.ValueNode): void {
    this.#values.push(node)
  }

  #collect(parse: () => void): Tree.ValueNode[] {
    const outer = this.#values
    const values = (this.#values = [])
    parse()
    this.#values = outer
    return values
  }

  #nested<Result>(parse: () => Result): Result {
    this.#depth++
    const result = parse()
    this.#depth--
    return result
  }

  #skipped(values: Tree.ValueNode[]): Tree.SkippedNode {
    return this.ACTION(() => ({ kind: 'skipped', start: values[0].start, end: values.at(-1)!.end, values }))
  }

  #is(ahead: number, type: TokenType): boolean {
    return tokenMatcher(this.LA(ahead), type)
  }

  #onSameLine(): boolean {
    return !LINE_BREAK.test(this.text.slice(T.endOf(this.LA(0)), this.LA(1).startOffset))
  }

  #startsEntry(): boolean {
    const at = this.#is(1, T.Mode) ? 2 : 1
    if (this.#is(at, T.Variable)) return this.#is(at + 1, T.OpenBrace)
    return this.#is(at, T.Keyword) || (this.#is(at, T.WordDirective) && this.#is(at + 1, T.Atom))
  }

  #startsEntryList(): boolean {
    const at = this.#is(1, T.Numeral) ? 2 : 1
    if (!this.#is(at, T.OpenParenthesis)) return false
    if (this.#is(at + 1, T.Close) || this.#is(at + 1, T.Directive) || this.#is(at + 1, T.If)) return true
    const named = this.#is(at + 1, T.Keyword) || this.#is(at + 1, T.Variable)
    return named && T.noteOf(this.LA(at))?.holdsEntries === true
  }

  #startsDataList(): boolean {
    if (this.#depth > 0) return false
    if (!this.#is(1, T.Numeral)) return !this.#is(1, T.OpenBrace)
    // An empty list in a binary file is a bare 0.
    const bare = this.LA(1).image === '0' && (this.#is(2, EOF) || this.#is(2, T.Numeral))
    return bare || this.#is(2, T.Open) || this.#is(2, T.Bulk)
  }

  #startsWrapper(): boolean {
    const [first] = this.#earlier
    const onlyHeader =
      first?.kind === 'dictionary' && first.keyword.text === 'FoamFile' && this.#earlier.length === 1
    return this.#depth === 0 && (first === undefined || onlyHeader)
  }

  #takesArgument(directive: Tree.Leaf): boolean {
    const name = directiveName(directive)
    if (BARE_DIRECTIVES.has(name)) return false
    if (!ONE_ARGUMENT.test(name)) return this.#onSameLine()
    const last = this.#values.at(-1)
    return last === undefined || last.kind === 'number' || (last.kind === 'string' && this.#is(1, T.Call))
  }

  #continuesCondition(directive: Tree.Leaf): boolean {
    const name = directiveName(directive)
    const [first] = this.#values
    if (name === 'else' || first?.kind === 'group') return false
    if (name === 'ifeq') return this.#values.length < 2
    // What a directive in the condition works on may stand on the next line.
    return this.#onSameLine() || this.#values.at(-1)?.kind === 'directive'
  }

  #continuesMisplaced(): boolean {
    const last = this.#values.at(-1)
    if (last === undefined) return true
    if (last.kind === 'group' ? last.open.text === '{' : last.text === '}' || last.text === ')') return false
    return this.#onSameLine() || this.#is(1, T.Open)
  }
}
