import type { IToken } from 'chevrotain'
import { analyse } from '../analysis'
import { operatorOf, OperatorParser } from './operator-parser'
import * as T from './tokens'
import { ExpressionProblem, type Method, type Node, type Operator } from './tree'

const LEVELS = ['||', '&&', '^', '&', '== !=', '< <= > >=', '+ -', '* / %']

/** The grammar of `#eval`, once variables have been replaced by their text. */
export class ExpressionParser extends OperatorParser<never> {
  constructor(validate: boolean = false) {
    super(T.VOCABULARY, LEVELS, validate)
    analyse(this, this.performSelfAnalysis)
  }

  readonly whole = this.RULE('whole', (): Node | undefined => {
    const tree = this.OPTION(() => this.SUBRULE(this.expression))
    this.OPTION2(() => this.CONSUME(T.Semicolon))
    return tree
  })

  readonly operand = this.RULE('operand', (): Node => {
    const operators: Operator[] = []
    const methods: Method<never>[] = []
    this.MANY(() => operators.push(operatorOf(this.CONSUME(T.Unary))))
    let operand = this.SUBRULE(this.primary)
    this.MANY2(() => {
      this.CONSUME(T.Dot)
      const { image, startOffset } = this.CONSUME(T.Name)
      methods.push({ name: image, offset: startOffset, args: this.SUBRULE(this.argumentList) })
    })
    if (methods.length > 0) operand = { kind: 'suffixed', operand, methods, offset: operand.offset }
    if (operators.length === 0) return operand
    return { kind: 'prefixed', operand, offset: operators[0].offset, operators: operators.reverse() }
  })

  readonly primary = this.RULE('primary', (): Node => {
    return this.OR([
      {
        ALT: (): Node => {
          const { image, startOffset } = this.CONSUME(T.Numeral)
          return { kind: 'number', text: image, offset: startOffset }
        },
      },
      {
        ALT: (): Node => {
          const { image, startOffset } = this.CONSUME(T.Name)
          const args = this.OPTION(() => this.SUBRULE(this.argumentList))
          return { kind: 'name', name: image, args, offset: startOffset }
        },
      },
      {
        ALT: (): Node => {
          this.CONSUME(T.Open)
          const inner = this.SUBRULE(this.expression)
          this.CONSUME(T.Close)
          return inner
        },
      },
    ])
  })

  protected explain(plain: ExpressionProblem, tokens: IToken[], index: number): ExpressionProblem {
    const [found, before] = [tokens[index], tokens[index - 1]]
    const advised = (advice: string, message = plain.message): ExpressionProblem =>
      new ExpressionProblem('malformed', `${message} ${advice}`.trim(), plain.offset)
    if (found?.image === '*' && before?.image === '*') return advised('For a power, write pow(x, y).')
    if (index === 0 && found.image !== ')') {
      const advice = found.image === '+' ? '#eval has no unary +.' : ''
      return advised(advice, `Expected a value, but found '${found.image}'.`)
    }
    if (found?.image === '+' && plain.message.includes('a value')) return advised('#eval has no unary +.')
    if (found?.tokenType === T.Numeral && before?.tokenType === T.Numeral && plain.message.includes("')'")) {
      return advised('Write a vector as vector(1, 2, 3), and a variable that holds one as $[(vector) name].')
    }
    return plain
  }
}

let parser: ExpressionParser | undefined

/** The tree of an `#eval` expression, or `undefined` for an empty one. Throws an `ExpressionProblem`. */
export function parseExpression(text: string, maxDepth: number): Node | undefined {
  return (parser ??= new ExpressionParser()).read(text, maxDepth)
}
