// The only module that imports mathjs. It exports nothing but functions, so a build can load it on first use.
import {
  create,
  crossDependencies,
  dotDependencies,
  erfDependencies,
  gammaDependencies,
  lgammaDependencies,
  multiplyDependencies,
  unitDependencies,
  type FactoryFunctionMap,
  type MathJsInstance,
} from 'mathjs'

function onFirstUse(dependencies: () => FactoryFunctionMap): () => MathJsInstance {
  let instance: MathJsInstance | undefined
  return () => (instance ??= create(dependencies()))
}

const algebra = onFirstUse(() => ({ ...crossDependencies, ...dotDependencies, ...multiplyDependencies }))
const special = onFirstUse(() => ({ ...erfDependencies, ...gammaDependencies, ...lgammaDependencies }))
const units = onFirstUse(() => ({ ...unitDependencies }))

/** The inner product of two vectors of one length. */
export function dot(a: readonly number[], b: readonly number[]): number {
  return algebra().dot(a as number[], b as number[])
}

/** The cross product of two vectors. */
export function cross(a: readonly number[], b: readonly number[]): number[] {
  return algebra().cross(a as number[], b as number[]) as number[]
}

/** The product of two matrices, given and returned as rows. */
export function matrixProduct(a: number[][], b: number[][]): number[][] {
  return algebra().multiply(a, b)
}

/** The error function. */
export function erf(x: number): number {
  return special().erf(x)
}

/** The gamma function. */
export function gamma(x: number): number {
  return special().gamma(x)
}

/** The logarithm of the gamma function, for a positive argument. */
export function logGamma(x: number): number {
  return special().lgamma(x)
}

/** A unit in mathjs's spelling, as its size in SI and its exponents of kg, m, s and K. */
export function measureUnit(name: string): { factor: number; exponents: number[] } {
  const { value, dimensions } = units().unit(1, name)
  const [mass, length, time, , temperature] = dimensions
  return { factor: value as number, exponents: [mass, length, time, temperature] }
}
