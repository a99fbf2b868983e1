import { degToRad, pow, radToDeg, round, SIGN_FUNCTIONS, type ScalarFunction } from '../scalars'
import { COMPONENT_NAMES, IDENTITY, magSqr, widthOf, zip, type Components, type Shape } from '../tensors'
import { isShape, operation, type Operation, type Type, type Value } from './operators'

/** A function of `#eval`, as an editor shows it. */
export interface EvalFunction {
  readonly name: string
  /** How it is called: `atan2(y, x)`. */
  readonly signature: string
  readonly description: string
}

/** A function with its meaning. */
export interface Definition extends EvalFunction {
  /** The operation for arguments of these types. Forms that need the whole field have none. */
  readonly resolve: (types: readonly Type[]) => Operation | undefined
}

function define(signature: string, description: string, resolve: Definition['resolve']): Definition {
  return { name: signature.slice(0, signature.indexOf('(')), signature, description, resolve }
}

function ofScalars(count: number, type: Type, apply: (...args: number[]) => Value): Definition['resolve'] {
  const found = operation(type, apply)
  return (types) => (types.length === count && types.every((one) => one === 'scalar') ? found : undefined)
}

function one(name: string, apply: ScalarFunction, description: string): Definition {
  return define(`${name}(x)`, description, ofScalars(1, 'scalar', apply))
}

function angle(name: string, convert: ScalarFunction, description: string): Definition {
  const [factor, converted] = [ofScalars(0, 'scalar', () => convert(1)), ofScalars(1, 'scalar', convert)]
  return define(`${name}(x)`, description, (types) => factor(types) ?? converted(types))
}

function maker(shape: Shape, description: string): Definition {
  const resolve = ofScalars(widthOf(shape), shape, (...components) => components)
  return define(`${shape}(${COMPONENT_NAMES[shape].join(', ')})`, description, resolve)
}

function extreme(name: 'min' | 'max', description: string): Definition {
  return define(`${name}(a, b)`, description, ([a, b, ...rest]) => {
    if (a !== b || !a || a === 'bool' || rest.length > 0) return undefined
    return operation(a, a === 'scalar' ? Math[name] : (s: Components, t: Components) => zip(s, t, Math[name]))
  })
}

const zero = ofScalars(0, 'scalar', () => 0)
const needsField = (): undefined => undefined

const DEFINITIONS: readonly Definition[] = [
  define(
    'pi()',
    'The number 3.14159...',
    ofScalars(0, 'scalar', () => Math.PI),
  ),
  angle('degToRad', degToRad, 'Degrees as radians; with no argument, the factor.'),
  angle('radToDeg', radToDeg, 'Radians as degrees; with no argument, the factor.'),
  one('exp', Math.exp, 'e to the power x.'),
  one('log', Math.log, 'The natural logarithm.'),
  one('log10', Math.log10, 'The logarithm to base 10.'),
  one('sqr', (x) => x * x, 'x times x.'),
  one('sqrt', Math.sqrt, 'The square root.'),
  one('cbrt', Math.cbrt, 'The cube root, of negative numbers too.'),
  define('pow(x, y)', 'x to the power y.', ofScalars(2, 'scalar', pow)),
  define('hypot(x, y)', 'The square root of x*x + y*y.', ofScalars(2, 'scalar', Math.hypot)),
  one('sin', Math.sin, 'The sine of an angle in radians.'),
  one('cos', Math.cos, 'The cosine of an angle in radians.'),
  one('tan', Math.tan, 'The tangent of an angle in radians.'),
  one('asin', Math.asin, 'The angle, in radians, whose sine is x.'),
  one('acos', Math.acos, 'The angle, in radians, whose cosine is x.'),
  one('atan', Math.atan, 'The angle, in radians, whose tangent is x.'),
  define('atan2(y, x)', 'The angle of the point (x, y), from -pi to pi.', ofScalars(2, 'scalar', Math.atan2)),
  one('sinh', Math.sinh, 'The hyperbolic sine.'),
  one('cosh', Math.cosh, 'The hyperbolic cosine.'),
  one('tanh', Math.tanh, 'The hyperbolic tangent.'),
  one('floor', Math.floor, 'The whole number at or below x.'),
  one('ceil', Math.ceil, 'The whole number at or above x.'),
  one('round', round, 'The nearest whole number; halves go away from zero.'),
  one('sign', SIGN_FUNCTIONS.sign, '-1 below zero, else 1.'),
  one('pos', SIGN_FUNCTIONS.pos, '1 above zero, else 0. In a field expression, pos() is the position.'),
  one('pos0', SIGN_FUNCTIONS.pos0, '1 at or above zero, else 0.'),
  one('neg', SIGN_FUNCTIONS.neg, '1 below zero, else 0.'),
  one('neg0', SIGN_FUNCTIONS.neg0, '1 at or below zero, else 0.'),
  define('mag(x)', 'The absolute value or the length; 1 or 0 for a bool.', (types) => {
    if (types.length !== 1) return undefined
    return operation('scalar', isShape(types[0]) ? (t: Components) => Math.sqrt(magSqr(t)) : Math.abs)
  }),
  define('magSqr(x)', 'The square of mag(x).', (types) => {
    if (types.length !== 1 || types[0] === 'bool') return undefined
    return operation('scalar', isShape(types[0]) ? magSqr : (x: number) => x * x)
  }),
  define('bool(x)', 'True when the magnitude of x exceeds 0.5.', (types) => {
    if (types.length !== 1 || isShape(types[0])) return undefined
    return operation('bool', (x: number | boolean) => Math.abs(Number(x)) > 0.5)
  }),
  extreme('min', 'The smaller, component by component; with one argument, the least in the field.'),
  extreme('max', 'The larger, component by component; with one argument, the greatest in the field.'),
  define('sum(x)', 'The total over the N values of #eval N { }.', needsField),
  define('average(x)', 'The mean over the N values of #eval N { }.', needsField),
  define('rand(seed)', 'A repeatable random number from 0 to 1; the seed may be left out.', needsField),
  maker('vector', 'A vector.'),
  maker('tensor', 'A tensor, row by row.'),
  maker('symmTensor', 'A symmetric tensor, from its upper triangle.'),
  maker('sphericalTensor', 'A multiple of the identity tensor.'),
  define('time()', 'The time of the simulation, which is 0 while a dictionary is read.', zero),
  define('deltaT()', 'The time step, which is 0 while a dictionary is read.', zero),
  define('arg()', 'The argument of an expression used as a function, which is 0 in a dictionary.', zero),
]

/** The functions of `#eval`, by name. */
export const FUNCTIONS: ReadonlyMap<string, Definition> = new Map(DEFINITIONS.map((f) => [f.name, f]))

/** The names that take no parentheses. */
export const CONSTANTS: ReadonlyMap<string, readonly [Type, Value]> = new Map<string, [Type, Value]>([
  ['true', ['bool', true]],
  ['false', ['bool', false]],
  ['Zero', ['scalar', 0]],
  ['vector::x', ['vector', [1, 0, 0]]],
  ['vector::y', ['vector', [0, 1, 0]]],
  ['vector::z', ['vector', [0, 0, 1]]],
  ['tensor::I', ['tensor', IDENTITY]],
])

/** The names that need the trait `extendedEval`. */
export const EXTENDED_NAMES: ReadonlySet<string> = new Set(
  'vector::x vector::y vector::z time deltaT arg'.split(' '),
)
