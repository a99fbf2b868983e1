import { parseExpression } from '../../grammar/expression/parser'
import { resolveLimits } from '../diagnostics/limits'
import { ASSUMED_RELEASE, describeRelease, type Release } from '../releases/release'
import { labelToken, parenthesised, punctuationToken, scalarToken, type Token } from '../values/token'
import { ANYWHERE, Compiler } from './eval/compile'
import { FUNCTIONS, type EvalFunction } from './eval/functions'
import { isShape, type Type, type Value } from './eval/operators'
import { badExpression, limitExceeded, withFaults } from './faults'
import { widthOf } from './tensors'

export type { EvalFunction }

/** How to evaluate one `#eval`. */
export interface ExpressionOptions {
  readonly release: Release
  /** How deep brackets and `?:` may nest. */
  readonly maxDepth: number
  /** The N of `#eval N { }`. Default: 1. */
  readonly width?: number
  /** How many numbers the result may hold. Default: the usual limit on values. */
  readonly maxValues?: number
}

/** An `#eval` expression as a function of position. A bool comes out as 1 or 0. */
export interface FieldExpression {
  (x: number, y: number, z: number): number | readonly number[]
  /** The type of every result. */
  readonly type: Type
}

/** The functions of `#eval`, for an editor to offer. */
export const EVAL_FUNCTIONS: readonly EvalFunction[] = [...FUNCTIONS.values()].map(
  ({ name, signature, description }) => ({ name, signature, description }),
)

const OPERATIONS_PER_VALUE = 10

function tokensOf(value: Value): Token[] {
  if (typeof value === 'object') return parenthesised(value.map((x) => scalarToken(x)))
  return [typeof value === 'number' ? scalarToken(value) : labelToken(Number(value))]
}

/**
 * The tokens that `#eval` gives for a text whose comments, variables and casts have been dealt with.
 * Throws a `Fault` with an offset into the text: `bad-expression` or `limit-exceeded`.
 */
export function evaluateExpression(text: string, options: ExpressionOptions): Token[] {
  const { release, maxDepth, maxValues = resolveLimits().values } = options
  const width = Math.max(1, options.width ?? 1)
  return withFaults(() => {
    const tree = parseExpression(text, maxDepth)
    if (!release.traits.extendedEval && text.includes(';')) {
      throw badExpression(`#eval takes no ';' in ${describeRelease(release)}.`, text.indexOf(';'))
    }
    if (!tree) return []
    const compiler = new Compiler({
      release,
      width,
      budget: OPERATIONS_PER_VALUE * Math.max(maxValues, text.length),
    })
    const field = compiler.compile(tree)
    const first = field.at(ANYWHERE)
    if (width === 1) return tokensOf(first)

    const repeated = [labelToken(width), punctuationToken('{'), ...tokensOf(first), punctuationToken('}')]
    if (field.cost === 0) return repeated
    if (width * (isShape(field.type) ? widthOf(field.type) + 2 : 1) > maxValues) {
      throw limitExceeded(`The expression makes more than ${maxValues} values.`, 0)
    }
    const list: Token[] = [labelToken(width), punctuationToken('(')]
    let uniform = true
    compiler.sweep(field, width, (value) => {
      uniform &&= String(value) === String(first)
      list.push(...tokensOf(value))
    })
    list.push(punctuationToken(')'))
    return uniform ? repeated : list
  })
}

/**
 * Compiles an `#eval` expression in which `pos()` is the position. Both this and the function that it
 * returns throw a `Fault` with an offset into the text; the latter where a result is not finite.
 */
export function compileFieldExpression(
  text: string,
  options: { readonly maxDepth?: number } = {},
): FieldExpression {
  const { at, type } = withFaults(() => {
    const tree = parseExpression(text, options.maxDepth ?? resolveLimits().depth)
    if (!tree) throw badExpression('The expression is empty.', 0)
    return new Compiler({ release: ASSUMED_RELEASE, width: 'positions', budget: 0 }).compile(tree)
  })
  let index = 0
  const evaluate = (x: number, y: number, z: number): number | readonly number[] => {
    const value = at({ index: index++, position: [x, y, z] })
    return typeof value === 'boolean' ? Number(value) : value
  }
  return Object.assign(evaluate, { type })
}
