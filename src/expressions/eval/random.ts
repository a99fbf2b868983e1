// rand() gives OpenFOAM's own numbers: POSIX's 48-bit generator, two 31-bit draws to a scalar.
const HALF = 2 ** 24
const MULTIPLIER = 0x5deece66d
const [MULTIPLIER_HIGH, MULTIPLIER_LOW] = [Math.floor(MULTIPLIER / HALF), MULTIPLIER % HALF]

/** The sequence of a seed, as a function of the index. It is quick when asked in rising order. */
export function randomSequence(seed: number): (index: number) => number {
  let [high, low, position, current] = [0, 0, Infinity, 0]
  const draw = (): number => {
    const product = low * MULTIPLIER_LOW + 0xb
    high = (high * MULTIPLIER_LOW + low * MULTIPLIER_HIGH + Math.floor(product / HALF)) % HALF
    low = product % HALF
    return high * 2 ** 7 + (low >>> 17)
  }
  return (index) => {
    if (index < position) [high, low, position] = [seed >>> 8, (seed & 0xff) * 2 ** 16 + 0x330e, -1]
    for (; position < index; position++) current = (draw() + draw() * 2 ** 31) / 2 ** 62
    return current
  }
}
