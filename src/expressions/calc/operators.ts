// C++'s operators, with OpenFOAM's overloads for vectors, tensors, text and fields.
import { cross } from '../../values/mathjs'
import { badExpression } from '../faults'
import { COMPONENT_COMPARISONS, inner, magSqr, outer, scaled, widened, zip } from '../tensors'
import * as V from './values'
import type { CalcValue } from './values'

type Arithmetic = (x: number, y: number) => number

const ARITHMETIC: Readonly<Record<string, Arithmetic>> = {
  '+': (x, y) => x + y,
  '-': (x, y) => x - y,
  '*': (x, y) => x * y,
  '/': (x, y) => x / y,
}
const ON_INTEGERS: Readonly<Record<string, Arithmetic>> = {
  ...ARITHMETIC,
  '*': Math.imul,
  '%': (x, y) => x % y,
  '&': (x, y) => x & y,
  '|': (x, y) => x | y,
  '^': (x, y) => x ^ y,
  '<<': (x, y) => x << y,
  '>>': (x, y) => x >> y,
}
const COMPARISONS: Readonly<Record<string, <T>(x: T, y: T) => boolean>> = {
  '<': (x, y) => x < y,
  '>': (x, y) => x > y,
  '<=': (x, y) => x <= y,
  '>=': (x, y) => x >= y,
  '==': (x, y) => x === y,
  '!=': (x, y) => x !== y,
}
const ADVICE: Readonly<Record<string, string>> = {
  '^': ' For a power, write pow(x, y).',
  '%': ' For scalars, write fmod(x, y).',
}

function onNumbers(operator: string, a: V.Numeric, b: V.Numeric): CalcValue | undefined {
  if (operator === '&&') return V.bool(a.value !== 0 && b.value !== 0)
  if (operator === '||') return V.bool(a.value !== 0 || b.value !== 0)
  if (operator in COMPARISONS) return V.bool(COMPARISONS[operator](a.value, b.value))
  const whole = a.type !== 'scalar' && b.type !== 'scalar'
  const value = (whole ? ON_INTEGERS : ARITHMETIC)[operator]?.(a.value, b.value)
  if (value === undefined) return undefined
  // A division by zero keeps its infinity, for the caller to trap.
  return whole ? { type: 'label', value: Number.isFinite(value) ? value | 0 : value } : V.scalar(value)
}

function onTexts(operator: string, a: V.Text, b: V.Text): CalcValue | undefined {
  if (a.type === 'literal' && b.type === 'literal') return undefined
  if (operator === '+') return { type: 'string', value: a.value + b.value }
  return operator in COMPARISONS ? V.bool(COMPARISONS[operator](a.value, b.value)) : undefined
}

function onTensors(operator: string, a: V.Tensor, b: V.Tensor): CalcValue | undefined {
  const [s, t] = [a.value, b.value]
  const vectors = Number(s.length === 3) + Number(t.length === 3)
  if (operator === '&') {
    const product = inner(s, t)
    return typeof product === 'number' ? V.scalar(product) : V.tensor(product)
  }
  if (vectors === 1) return undefined
  if (operator === '+' || operator === '-') {
    return { ...V.tensor(zip(s, t, ARITHMETIC[operator])), integer: a.integer && b.integer }
  }
  if (operator in COMPARISONS)
    return s.length === t.length ? V.bool(COMPONENT_COMPARISONS[operator](s, t)) : undefined
  if (vectors === 2)
    return operator === '^' ? V.tensor(cross(s, t)) : operator === '*' ? V.tensor(outer(s, t)) : undefined
  const sum = (x: number, y: number): number => x + y
  const doubleDot = (magSqr(zip(widened(s), t, sum)) - magSqr(s) - magSqr(t)) / 2
  return operator === '&&' ? V.scalar(doubleDot) : undefined
}

function scaling(operator: string, t: V.Tensor, by: V.Numeric): CalcValue | undefined {
  if (operator !== '*' && operator !== '/') return undefined
  const value = t.value.map((x) => ARITHMETIC[operator](x, by.value))
  return t.integer ? { ...t, value: value.map(Math.trunc) } : V.tensor(value)
}

function onLists(operator: string, a: CalcValue, b: CalcValue): CalcValue {
  const lengths = [a, b].flatMap((side) => (side.type === 'list' ? side.value.length : []))
  if (lengths[0] !== lengths.at(-1)) throw badExpression(`The fields have ${lengths.join(' and ')} items.`)
  const at = (side: CalcValue, i: number): CalcValue => (side.type === 'list' ? side.value[i] : side)
  return V.list(Array.from({ length: lengths[0] }, (_, i) => binary(operator, at(a, i), at(b, i))))
}

/** `a operator b`. Throws a `Fault` where C++ has no such operator. */
export function binary(operator: string, a: CalcValue, b: CalcValue): CalcValue {
  let result: CalcValue | undefined
  if (V.isNumeric(a) && V.isNumeric(b)) result = onNumbers(operator, a, b)
  else if (V.isTextual(a) && V.isTextual(b)) result = onTexts(operator, a, b)
  else if (a.type === 'list' || b.type === 'list')
    result = operator in COMPARISONS ? undefined : onLists(operator, a, b)
  else if (a.type === 'tensor' && b.type === 'tensor') result = onTensors(operator, a, b)
  else if (a.type === 'tensor' && V.isNumeric(b)) result = scaling(operator, a, b)
  else if (b.type === 'tensor' && V.isNumeric(a) && operator === '*') result = scaling(operator, b, a)
  if (result) return result
  const advice = (V.isNumeric(a) && ADVICE[operator]) || ''
  throw badExpression(`'${operator}' does not apply to a ${V.typeName(a)} and a ${V.typeName(b)}.${advice}`)
}

/** A sign, `!` or `~`, applied to a value. */
export function unary(operator: string, a: CalcValue): CalcValue {
  if (operator === '!') return V.bool(V.numberOf(a) === 0)
  if (operator === '~') return binary('^', a, V.label(-1))
  const sign = operator === '-' ? -1 : 1
  return a.type === 'tensor' ? { ...a, value: scaled(a.value, sign) } : binary('*', V.label(sign), a)
}
