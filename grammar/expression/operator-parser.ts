import {
  EmbeddedActionsParser,
  EOF,
  type IParserErrorMessageProvider,
  type IToken,
  type ParserMethod,
  type TokenType,
} from 'chevrotain'
import { codePoint, pastedCharacter } from '../dictionary/pasted'
import { scannerOf, type Scanner } from './scanner'
import * as T from './tokens'
import { ExpressionProblem, type Node, type Operator, type Placed } from './tree'
import { nextTokenStrategy } from '../lookahead'

function expected(what: string, found: IToken): string {
  const image = found.image.length > 40 ? `${found.image.slice(0, 40)}...` : found.image
  return `Expected ${what}, but ${found.tokenType === EOF ? 'the expression ends' : `found '${image}'`}.`
}

const MESSAGES: IParserErrorMessageProvider = {
  buildMismatchTokenMessage: ({ expected: { LABEL = '' }, actual }) =>
    expected(LABEL.startsWith("'") ? LABEL : `a ${LABEL}`, actual),
  buildNotAllInputParsedMessage: ({ firstRedundant }) =>
    firstRedundant.image === ')' ? "This ')' closes nothing." : expected('an operator', firstRedundant),
  buildNoViableAltMessage: ({ actual }) => expected('a value', actual[0]),
  buildEarlyExitMessage: ({ actual }) => expected('a value', actual[0]),
}

/** The operator that a token spells. */
export function operatorOf(token: IToken): Operator {
  return { operator: token.image, offset: token.startOffset }
}

/**
 * Binary operators, `?:` and argument lists, for a grammar that adds its own `operand`. Precedence comes from
 * a table: a rule for each level would use up the call stack well before the limit on nesting.
 */
export abstract class OperatorParser<Leaf extends Placed & { kind: string }> extends EmbeddedActionsParser {
  readonly #scan: Scanner
  readonly #precedence: ReadonlyMap<string, number>
  #depth = 0
  #maxDepth = 0

  /** `levels` lists the binary operators, loosest first, with spaces between those of one level. */
  constructor(vocabulary: TokenType[], levels: readonly string[], validate: boolean) {
    super(vocabulary, {
      skipValidations: !validate,
      maxLookahead: 1,
      errorMessageProvider: MESSAGES,
      ...(!validate && { lookaheadStrategy: nextTokenStrategy }),
    })
    this.#scan = scannerOf(vocabulary)
    this.#precedence = new Map(
      levels.flatMap((level, rank) => level.split(' ').map((operator) => [operator, rank] as const)),
    )
  }

  abstract readonly whole: ParserMethod<[], Node<Leaf> | undefined>
  abstract readonly operand: ParserMethod<[], Node<Leaf>>

  /** The problem to report, given the plain one and the index of the token at which parsing stopped. */
  protected abstract explain(plain: ExpressionProblem, tokens: IToken[], index: number): ExpressionProblem

  readonly expression = this.RULE('expression', (): Node<Leaf> => {
    this.ACTION(() => this.descend())
    const branches: { condition: Node<Leaf>; value: Node<Leaf> }[] = []
    let last = this.SUBRULE(this.operation)
    this.MANY(() => {
      this.CONSUME(T.Question)
      branches.push({ condition: last, value: this.SUBRULE(this.expression) })
      this.CONSUME(T.Colon)
      last = this.SUBRULE2(this.operation)
    })
    return this.ACTION(() => {
      this.ascend()
      if (branches.length === 0) return last
      return { kind: 'conditional', branches, otherwise: last, offset: branches[0].condition.offset }
    })
  })

  readonly operation = this.RULE('operation', (): Node<Leaf> => {
    const operands = [this.SUBRULE(this.operand)]
    const waiting: Operator[] = []
    this.MANY(() => {
      const token = this.CONSUME(T.Binary)
      this.ACTION(() => this.#reduce(operands, waiting, this.#precedence.get(token.image)!))
      waiting.push(operatorOf(token))
      operands.push(this.SUBRULE2(this.operand))
    })
    this.ACTION(() => this.#reduce(operands, waiting, 0))
    return operands[0]
  })

  readonly argumentList = this.RULE('argumentList', (): Node<Leaf>[] => {
    const args: Node<Leaf>[] = []
    this.CONSUME(T.Open)
    this.MANY_SEP({ SEP: T.Comma, DEF: () => args.push(this.SUBRULE(this.expression)) })
    this.CONSUME(T.Close)
    return args
  })

  /** Applies the waiting operators that bind at least as tightly as `rank`. */
  #reduce(operands: Node<Leaf>[], waiting: Operator[], rank: number): void {
    while (waiting.length > 0 && this.#precedence.get(waiting.at(-1)!.operator)! >= rank) {
      const { operator, offset } = waiting.pop()!
      const link = { operator, offset, operand: operands.pop()! }
      const first = operands.at(-1)!
      if ('links' in first) first.links.push(link)
      else operands[operands.length - 1] = { kind: 'chain', first, links: [link], offset: first.offset }
    }
  }

  /** Counts one level of nesting, which a rule must do before it recurses. */
  protected descend(): void {
    if (this.#depth++ <= this.#maxDepth) return
    const message = `The expression nests more than ${this.#maxDepth} deep.`
    throw new ExpressionProblem('too-deep', message, this.LA(0).startOffset)
  }

  /** Undoes `descend`. */
  protected ascend(): void {
    this.#depth--
  }

  /** The tree of a text, or `undefined` for an empty one. Throws an `ExpressionProblem`. */
  read(text: string, maxDepth: number): Node<Leaf> | undefined {
    const tokens = this.#scan(text)
    if (typeof tokens === 'number') throw strayCharacter(text, tokens)
    this.#depth = 0
    this.#maxDepth = maxDepth
    this.input = tokens
    try {
      const tree = this.whole()
      if (this.errors.length === 0) return tree
      const { token, message } = this.errors[0]
      const ended = token.tokenType === EOF
      const plain = new ExpressionProblem(
        'malformed',
        message,
        ended ? text.trimEnd().length : token.startOffset,
      )
      throw this.explain(plain, tokens, ended ? tokens.length : tokens.indexOf(token))
    } finally {
      this.input = []
    }
  }
}

function strayCharacter(text: string, offset: number): ExpressionProblem {
  const character = text[offset]
  const shown = /[!-~]/.test(character) ? `'${character}'` : codePoint(character)
  const advice = character === '=' ? ' To compare, write ==.' : ''
  const message =
    pastedCharacter(character, offset)?.message ?? `Unexpected ${shown} in the expression.${advice}`
  return new ExpressionProblem('malformed', message, offset)
}
