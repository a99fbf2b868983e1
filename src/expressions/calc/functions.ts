// The functions, constructors and constants that #calc can name.
import { wordCharacters } from '../../syntax/strings'
import { erf, gamma, logGamma } from '../../values/mathjs'
import { formatNumber } from '../../values/token'
import { badExpression } from '../faults'
import { degToRad, pow, radToDeg, round, SIGN_FUNCTIONS, type ScalarFunction } from '../scalars'
import { magSqr, zip } from '../tensors'
import { binary } from './operators'
import { TENSOR_FUNCTIONS } from './tensor-functions'
import * as V from './values'
import type { CalcValue } from './values'

/** A function, with how many arguments it takes. */
export interface CalcFunction {
  readonly arity: readonly number[]
  readonly apply: (...args: CalcValue[]) => CalcValue
  /** Namespace Foam has it only for `float` and `double`, so a call on integers alone does not compile. */
  readonly ambiguousOnIntegers?: boolean
}

const overItems = (one: (value: CalcValue) => CalcValue): CalcFunction => ({
  arity: [1],
  apply: (value) => (value.type === 'list' ? V.list(value.value.map(one)) : one(value)),
})
const real = (f: ScalarFunction): CalcFunction => overItems((x) => V.scalar(f(V.numberOf(x))))
const real2 = (f: (x: number, y: number) => number): CalcFunction => ({
  arity: [2],
  apply: (x, y) => V.scalar(f(V.numberOf(x), V.numberOf(y))),
})
const floatOnly = (f: CalcFunction): CalcFunction => ({ ...f, ambiguousOnIntegers: true })

/** A label for labels, and else a scalar. */
function like(args: readonly CalcValue[], value: number): CalcValue {
  return args.every(({ type }) => type !== 'scalar') && Number.isFinite(value)
    ? V.label(value)
    : V.scalar(value)
}
const typed = (f: ScalarFunction): CalcFunction => overItems((x) => like([x], f(V.numberOf(x))))

function itemsOf(value: CalcValue): readonly CalcValue[] {
  if (value.type === 'list' && value.value.length > 0) return value.value
  throw badExpression(`Expected a field with items, but found a ${V.typeName(value)}.`)
}

function extreme(pick: (x: number, y: number) => number): CalcFunction {
  const two = (a: CalcValue, b: CalcValue): CalcValue =>
    a.type === 'tensor'
      ? V.tensor(zip(a.value, V.componentsOf(b, a.value.length === 3 ? 'vector' : 'tensor'), pick))
      : like([a, b], pick(V.numberOf(a), V.numberOf(b)))
  return { arity: [1, 2], apply: (a, b) => (b ? two(a, b) : itemsOf(a).reduce(two)) }
}

function textOf(value: CalcValue): string {
  if (V.isTextual(value)) return value.value
  throw badExpression(`Expected text, but found a ${V.typeName(value)}. Convert a number with name().`)
}

const sum = (field: CalcValue): CalcValue => itemsOf(field).reduce((a, b) => binary('+', a, b))
const power = (exponent: number): CalcFunction => floatOnly(real((x) => x ** exponent))
const toLabel = overItems((x) => V.label(V.numberOf(x)))
const toScalar = real((x) => x)
const toText = (type: 'word' | 'string'): CalcFunction => ({
  arity: [1],
  apply: (x) => ({ type, value: type === 'word' ? wordCharacters(textOf(x)) : textOf(x) }),
})

const TRANSCENDENTAL = 'sqrt cbrt exp log log10 sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh'
const fromMath = (names: string, wrap: (f: CalcFunction) => CalcFunction): [string, CalcFunction][] =>
  names.split(' ').map((name) => [name, wrap(real(Math[name as 'sqrt']))])

/** By name, without `Foam::` or `std::`. */
export const CALC_FUNCTIONS: ReadonlyMap<string, CalcFunction> = new Map<string, CalcFunction>([
  ...fromMath(TRANSCENDENTAL, floatOnly),
  ...fromMath('floor ceil trunc log2 log1p expm1', (f) => f),
  ...Object.entries(SIGN_FUNCTIONS).map(([name, f]) => [name, typed(f)] as const),
  ...TENSOR_FUNCTIONS,
  ...Object.entries({
    ...{ label: toLabel, int: toLabel, long: toLabel, scalar: toScalar, double: toScalar },
    float: real(Math.fround),
    bool: overItems((x) => V.bool(V.numberOf(x) !== 0)),
    ...{ word: toText('word'), string: toText('string'), fileName: toText('string') },
    name: overItems((x) => ({
      type: 'word',
      value: formatNumber(V.numberOf(x), x.type === 'scalar' ? 6 : 17),
    })),
    round: real(round),
    lround: overItems((x) => V.label(round(V.numberOf(x)))),
    fabs: real(Math.abs),
    // C's own, which takes an int.
    abs: overItems((x) => V.label(Math.abs(Math.trunc(V.numberOf(x))))),
    'std::abs': typed(Math.abs),
    mag: overItems((x) =>
      x.type === 'tensor' ? V.scalar(Math.sqrt(magSqr(x.value))) : like([x], Math.abs(V.numberOf(x))),
    ),
    magSqr: overItems((x) => V.scalar(x.type === 'tensor' ? magSqr(x.value) : V.numberOf(x) ** 2)),
    sqr: floatOnly(
      overItems((x) => {
        const square = binary('*', x, x)
        return x.type === 'tensor' ? TENSOR_FUNCTIONS.get('symm')!.apply(square) : square
      }),
    ),
    ...{ pow3: power(3), pow4: power(4), pow5: power(5), pow6: power(6), pow025: power(0.25) },
    pow: { arity: [2], apply: (x, y) => like([x, y], pow(V.numberOf(x), V.numberOf(y))) },
    'std::pow': real2(pow),
    ...{
      atan2: floatOnly(real2(Math.atan2)),
      hypot: floatOnly(real2(Math.hypot)),
      fmod: real2((x, y) => x % y),
    },
    ...{ fmin: real2(Math.min), fmax: real2(Math.max), min: extreme(Math.min), max: extreme(Math.max) },
    ...{ erf: floatOnly(real(erf)), erfc: floatOnly(real((x) => 1 - erf(x))) },
    ...{ tgamma: real(gamma), lgamma: floatOnly(real(logGamma)) },
    ...{ degToRad: real(degToRad), radToDeg: real(radToDeg), rpmToRads: real((x) => (x * Math.PI) / 30) },
    ...{
      radsToRpm: real((x) => (x * 30) / Math.PI),
      atmToPa: real((x) => x * 101325),
      barToPa: real((x) => x * 1e5),
    },
    ...{ posPart: typed((x) => Math.max(x, 0)), negPart: typed((x) => Math.min(x, 0)) },
    sum: { arity: [1], apply: sum },
    average: { arity: [1], apply: (field) => binary('/', sum(field), V.scalar(itemsOf(field).length)) },
  } satisfies Record<string, CalcFunction>),
])

const MATHEMATICAL = { pi: Math.PI, twoPi: 2 * Math.PI, piByTwo: Math.PI / 2, e: Math.E }
const SCALAR_CONSTANTS = {
  ...{ M_PI: Math.PI, M_PI_2: Math.PI / 2, M_PI_4: Math.PI / 4, M_E: Math.E },
  ...{ M_SQRT2: Math.SQRT2, M_SQRT1_2: Math.SQRT1_2, M_LN2: Math.LN2, M_LN10: Math.LN10 },
  ...{ small: 2 ** -52, great: 2 ** 52, rootSmall: 2 ** -26, rootGreat: 2 ** 26 },
  ...{ vSmall: 2 ** -1022, vGreat: Number.MAX_VALUE / 10, rootVSmall: 2 ** -511 },
  ...{ SMALL: 1e-15, GREAT: 1e15, VSMALL: 1e-300, VGREAT: 1e300, ROOTVSMALL: 1e-150, ROOTVGREAT: 1e150 },
}

/** By name, without `Foam::`. */
export const CALC_CONSTANTS: ReadonlyMap<string, CalcValue> = new Map<string, CalcValue>([
  ...Object.entries(SCALAR_CONSTANTS).map(([name, value]) => [name, V.scalar(value)] as const),
  ...Object.entries(MATHEMATICAL).map(
    ([name, value]) => [`constant::mathematical::${name}`, V.scalar(value)] as const,
  ),
  ...Object.entries({ vector: 3, symmTensor: 6, tensor: 9 }).flatMap(([type, width]) => [
    [`${type}::zero`, V.tensor(Array(width).fill(0))] as const,
    [`${type}::one`, V.tensor(Array(width).fill(1))] as const,
  ]),
  ['tensor::I', V.tensor([1, 0, 0, 0, 1, 0, 0, 0, 1])],
  ['symmTensor::I', V.tensor([1, 0, 0, 1, 0, 1])],
  ['I', V.tensor([1])],
  ['labelMax', V.label(2 ** 31 - 1)],
  ['true', V.bool(true)],
  ['false', V.bool(false)],
])
