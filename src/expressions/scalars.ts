// Functions of scalars that #eval and #calc have in common. None of them loads mathjs.

/** A function of one scalar. */
export type ScalarFunction = (x: number) => number

/** C's `round`, which takes halves away from zero. */
export function round(x: number): number {
  return x < 0 ? -Math.round(-x) : Math.round(x)
}

/** C's `pow`. JavaScript's is a few bits off for some whole powers of ten, which people then floor. */
export function pow(x: number, y: number): number {
  return x === 10 && Number.isInteger(y) && Math.abs(y) < 400 ? Number(`1e${y}`) : x ** y
}

/** Degrees as radians, rounded as OpenFOAM's order of operations does. */
export function degToRad(degrees: number): number {
  return (degrees * Math.PI) / 180
}

/** Radians as degrees. */
export function radToDeg(radians: number): number {
  return (radians * 180) / Math.PI
}

/** OpenFOAM's tests of sign. Zero counts as positive for `sign`. */
export const SIGN_FUNCTIONS = {
  sign: (x) => (x >= 0 ? 1 : -1),
  pos: (x) => (x > 0 ? 1 : 0),
  pos0: (x) => (x >= 0 ? 1 : 0),
  neg: (x) => (x < 0 ? 1 : 0),
  neg0: (x) => (x <= 0 ? 1 : 0),
} satisfies Record<string, ScalarFunction>
