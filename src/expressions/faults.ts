import { ExpressionProblem } from '../../grammar/expression/tree'
import { Fault } from '../diagnostics/error'
import { isStackOverflow } from '../diagnostics/limits'

const CODES = { malformed: 'bad-expression', 'too-deep': 'limit-exceeded', unread: 'unsupported-code' }

/** A mistake in an expression, at an offset in its text. */
export function badExpression(message: string, offset?: number): Fault {
  return new Fault('bad-expression', message, undefined, offset)
}

/** C++ that may well compile, but that is not interpreted. */
export function unsupportedCode(message: string, offset?: number): Fault {
  return new Fault('unsupported-code', message, undefined, offset)
}

/** An expression that asks for more than the limits allow. */
export function limitExceeded(message: string, offset?: number): Fault {
  return new Fault('limit-exceeded', message, undefined, offset)
}

/** Runs a parse and what follows it, and makes a `Fault` of whatever the text can cause. */
export function withFaults<T>(action: () => T): T {
  try {
    return action()
  } catch (error) {
    if (error instanceof ExpressionProblem) {
      throw new Fault(CODES[error.kind], error.message, undefined, error.offset)
    }
    throw isStackOverflow(error) ? limitExceeded('The expression nests too deep to evaluate.', 0) : error
  }
}

/** Says that an operation gave infinity or no number, where OpenFOAM stops on a floating-point exception. */
export function notFinite(name: string, args: readonly unknown[], offset?: number): Fault {
  const numbers = args.length > 0 && args.every((arg) => typeof arg === 'number')
  const named = /^\w/.test(name)
  const written = !numbers ? `'${name}'` : named ? `${name}(${args.join(', ')})` : args.join(` ${name} `)
  return badExpression(`${written} has no finite value.`, offset)
}
