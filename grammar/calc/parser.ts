import { createToken, Lexer, type IToken } from 'chevrotain'
import { analyse } from '../analysis'
import { operatorOf, OperatorParser } from '../expression/operator-parser'
import * as T from '../expression/tokens'
import { ExpressionProblem, type Method, type Node, type Operator, type Placed } from '../expression/tree'

/** A C string literal, with its quotes. */
export interface StringLiteral extends Placed {
  readonly kind: 'string'
  readonly text: string
}

/** A C++ expression. */
export type CalcNode = Node<StringLiteral>

const LEVELS = ['||', '&&', '|', '^', '&', '== !=', '< <= > >=', '<< >>', '+ -', '* / %']
const TEMPLATES = 'static_cast|Vector|Tensor|SymmTensor|List|Field|pTraits|max|min'

const token = (name: string, pattern: RegExp, label: string, rest = {}): ReturnType<typeof createToken> =>
  createToken({ name, pattern, label, ...rest })

const Comment = token('Comment', /\/\/[^\n]*|\/\*[^]*?\*\//, 'comment', { group: Lexer.SKIPPED })
const Cast = token('Cast', /\( *(?:Foam::)?(?:int|long|label|scalar|double|float|bool) *\)/, '(type)', {
  categories: T.Unary,
})
const Numeral = token(
  'Numeral',
  /0[xX][\da-fA-F]+|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?[fFlLuU]{0,2}/,
  'number',
)
const Text = token('Text', /"(?:\\.|[^"\\\n])*"/, 'string')
const Name = token(
  'Name',
  new RegExp(`(?:::)?(?:\\w+::)*?(?:(?:${TEMPLATES}) *<[\\w: ]+>(?:::\\w+)?|[A-Za-z_]\\w*(?:::\\w+)*)`),
  'name',
)
const Plus = T.mark('Plus', '+', T.Binary, T.Unary)
const Complement = T.mark('Complement', '~', T.Unary)
const Infix = token('Infix', /&&|\|\||<<|>>|[<>=!]=|[*/%<>&^|]/, 'operator', { categories: T.Binary })
const OpenIndex = T.mark('OpenIndex', '[')
const CloseIndex = T.mark('CloseIndex', ']')
/** Belongs to statements, lambdas or initialiser lists, which the grammar leaves unread. */
const Beyond = token('Beyond', /[{}=']|\+\+|--/, 'statement')

const VOCABULARY = [
  ...[T.Space, Comment, Cast, Numeral, Text, Name, Infix, Beyond, Plus, Complement, OpenIndex, CloseIndex],
  ...T.COMMON,
]

/** The C++ expressions that `#calc` is given. */
export class CalcParser extends OperatorParser<StringLiteral> {
  constructor(validate: boolean = false) {
    super(VOCABULARY, LEVELS, validate)
    analyse(this, this.performSelfAnalysis)
  }

  readonly whole = this.RULE('whole', (): CalcNode => this.SUBRULE(this.expression))

  readonly operand = this.RULE('operand', (): CalcNode => {
    const operators: Operator[] = []
    const methods: Method<StringLiteral>[] = []
    this.MANY(() => operators.push(operatorOf(this.CONSUME(T.Unary))))
    let operand = this.SUBRULE(this.primary)
    this.MANY2(() => methods.push(this.SUBRULE(this.suffix)))
    if (methods.length > 0) operand = { kind: 'suffixed', operand, methods, offset: operand.offset }
    return operators.length === 0
      ? operand
      : { kind: 'prefixed', operand, offset: operators[0].offset, operators: operators.reverse() }
  })

  readonly suffix = this.RULE('suffix', (): Method<StringLiteral> => {
    const method = (): Method<StringLiteral> => {
      this.CONSUME(T.Dot)
      const name = this.CONSUME(Name)
      return { name: name.image, offset: name.startOffset, args: this.SUBRULE(this.argumentList) }
    }
    const subscript = (): Method<StringLiteral> => {
      const offset = this.CONSUME(OpenIndex).startOffset
      const index = this.SUBRULE(this.expression)
      this.CONSUME(CloseIndex)
      return { name: '[]', offset, args: [index] }
    }
    return this.OR([{ ALT: method }, { ALT: subscript }])
  })

  readonly primary = this.RULE('primary', (): CalcNode => {
    const literal = (kind: 'number' | 'string', { image, startOffset }: IToken): CalcNode => {
      return { kind, text: image, offset: startOffset }
    }
    const named = (): CalcNode => {
      const name = this.CONSUME(Name)
      const args = this.OPTION(() => this.SUBRULE(this.argumentList))
      return { kind: 'name', name: name.image, args, offset: name.startOffset }
    }
    const bracketed = (): CalcNode => {
      this.CONSUME(T.Open)
      const inner = this.SUBRULE(this.expression)
      this.CONSUME(T.Close)
      return inner
    }
    return this.OR([
      { ALT: () => literal('number', this.CONSUME(Numeral)) },
      { ALT: () => literal('string', this.CONSUME(Text)) },
      { ALT: named },
      { ALT: bracketed },
    ])
  })

  protected explain(plain: ExpressionProblem, tokens: IToken[], index: number): ExpressionProblem {
    if (tokens[index]?.image === '--') {
      const message = "C++ reads '--' as a decrement. Put a variable that may be negative in parentheses."
      return new ExpressionProblem('malformed', message, plain.offset)
    }
    const isBeyond = ({ tokenType, image }: IToken): boolean => tokenType === Beyond && image === '{'
    if (!tokens.some(isBeyond) && tokens[index]?.image !== "'") return plain
    return new ExpressionProblem('unread', 'It is more than one plain C++ expression.', plain.offset)
  }
}

let parser: CalcParser | undefined

/** The tree of a `#calc` expression. Throws an `ExpressionProblem`. */
export function parseCalc(text: string, maxDepth: number): CalcNode {
  return (parser ??= new CalcParser()).read(text, maxDepth)!
}
