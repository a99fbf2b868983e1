// STL and OBJ files, as far as a mesher's set-up depends on them.
import { numberOf } from '../bulk/ascii'
import { EXACT_POWERS } from '../bulk/decimal'
import type { ByteStore } from '../bulk/store'
import { boundsOf, type Bounds } from './bounds'

/** An import is a call of a getter in CommonJS, which for each number would double the time. */
const POWERS = EXACT_POWERS
/** The bits of -0 in single precision. */
const MINUS_ZERO = 1 << 31
const [STL_HEADER, STL_FACET] = [84, 50]
const [NEWLINE, SPACE, MINUS, POINT, ZERO] = [10, 32, 45, 46, 48]
const [LOWER_E, LOWER_S, LOWER_V, TO_LOWER] = [101, 115, 118, 32]

/** The triangles of a surface. */
export class Surface {
  constructor(
    /** Nine numbers for each triangle. */
    readonly corners: Float32Array,
    /** The names of its solids or groups; missing where the format has none. */
    readonly regions?: readonly string[],
  ) {}

  get bounds(): Bounds | undefined {
    return boundsOf(this.corners)
  }

  /** Whether every edge has an even number of triangles. Corners count as one if they are equal. */
  get isClosed(): boolean {
    // The hashes of an edge that is met twice cancel out.
    const { buffer, byteOffset, length } = this.corners
    const bits = new Int32Array(buffer, byteOffset, length)
    const bitsAt = (i: number): number => (bits[i] === MINUS_ZERO ? 0 : bits[i])
    const mixed = (hash: number, more: number): number => Math.imul(hash ^ (hash >>> 15) ^ more, 0x2c1b3c6d)
    const hashAt = (i: number): number =>
      mixed(mixed(mixed(mixed(1, bitsAt(i)), bitsAt(i + 1)), bitsAt(i + 2)), 0)
    const edge = (a: number, b: number): number => mixed(mixed(Math.min(a, b), 0), mixed(Math.max(a, b), 1))
    let sum = 0
    for (let i = 0; i < bits.length; i += 9) {
      const [a, b, c] = [hashAt(i), hashAt(i + 3), hashAt(i + 6)]
      if (a !== b && b !== c && c !== a) sum ^= edge(a, b) ^ edge(b, c) ^ edge(c, a)
    }
    return sum === 0
  }
}

/** Reads the words and numbers of a text, line by line. */
class Lines {
  at = 0

  constructor(readonly bytes: Uint8Array) {}

  /** Goes to the first mark of a line, and returns it in lower case. */
  start(): number {
    const { bytes } = this
    let { at } = this
    while (bytes[at] <= SPACE) at++
    return bytes[(this.at = at)] | TO_LOWER
  }

  skipLine(): void {
    const { bytes } = this
    let { at } = this
    while (at < bytes.length && bytes[at] !== NEWLINE) at++
    this.at = at
  }

  skipWord(): void {
    while (this.bytes[this.at] > SPACE) this.at++
  }

  words(): string[] {
    const from = this.at
    this.skipLine()
    return new TextDecoder().decode(this.bytes.subarray(from, this.at)).trim().split(/\s+/)
  }

  /** Exact to the last digit or so, which is more than single precision keeps. */
  number(): number {
    this.start()
    const { bytes, at: from } = this
    let at = bytes[from] === MINUS ? from + 1 : from
    let [digits, point] = [0, -1]
    for (; (bytes[at] >= ZERO && bytes[at] <= ZERO + 9) || bytes[at] === POINT; at++) {
      if (bytes[at] === POINT) point = at
      else digits = 10 * digits + bytes[at] - ZERO
    }
    let power = point < 0 ? 0 : point + 1 - at
    if ((bytes[at] | TO_LOWER) === LOWER_E) {
      const sign = bytes[++at] === MINUS ? -1 : 1
      let exponent = 0
      for (at += Number(bytes[at] < ZERO); bytes[at] >= ZERO && bytes[at] <= ZERO + 9; at++)
        exponent = 10 * exponent + bytes[at] - ZERO
      power += sign * exponent
    }
    this.at = at
    if (bytes[at] > SPACE || Math.abs(power) >= POWERS.length) {
      this.skipWord()
      return numberOf(new TextDecoder().decode(bytes.subarray(from, this.at))) ?? NaN
    }
    const value = power < 0 ? digits / POWERS[-power] : digits * POWERS[power]
    return bytes[from] === MINUS ? -value : value
  }
}

function binaryStl(bytes: Uint8Array): Surface | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const count = bytes.length >= STL_HEADER ? view.getUint32(STL_HEADER - 4, true) : 0
  if (count === 0 || bytes.length !== STL_HEADER + count * STL_FACET) return undefined
  const corners = new Float32Array(9 * count)
  for (let facet = 0; facet < count; facet++)
    for (let i = 0; i < 9; i++)
      corners[9 * facet + i] = view.getFloat32(STL_HEADER + facet * STL_FACET + 12 + 4 * i, true)
  return new Surface(corners)
}

function asciiStl(bytes: Uint8Array): Surface | undefined {
  const lines = new Lines(bytes)
  // The shortest line of a vertex has 13 bytes.
  const corners = new Float32Array(Math.ceil((3 * bytes.length) / 13) + 3)
  const regions = new Set<string>()
  let length = 0
  for (let first = lines.start(); lines.at < bytes.length; lines.skipLine(), first = lines.start()) {
    if (first === LOWER_S) regions.add(lines.words()[1] ?? '')
    if (first !== LOWER_V) continue
    lines.skipWord()
    for (let axis = 0; axis < 3; axis++) corners[length++] = lines.number()
  }
  const isWhole = length > 0 && length % 9 === 0 && length <= corners.length
  return isWhole
    ? new Surface(corners.subarray(0, length), regions.has('') ? undefined : [...regions])
    : undefined
}

function obj(bytes: Uint8Array): Surface | undefined {
  const lines = new Lines(bytes)
  const [points, labels, regions]: [number[], number[], Set<string>] = [[], [], new Set()]
  for (let first = lines.start(); lines.at < bytes.length; lines.skipLine(), first = lines.start()) {
    if (bytes[lines.at + 1] > SPACE) continue
    if (first === LOWER_V) {
      lines.skipWord()
      points.push(lines.number(), lines.number(), lines.number())
      continue
    }
    const [kind, ...words] = lines.words()
    if (kind === 'g') regions.add(words[0])
    const face = kind === 'f' ? words.map((word) => parseInt(word) - 1) : []
    for (let i = 2; i < face.length; i++) labels.push(face[0], face[i - 1], face[i])
  }
  const corners = new Float32Array(3 * labels.length).map(
    (_, i) => points[3 * labels[Math.floor(i / 3)] + (i % 3)],
  )
  return labels.length > 0 ? new Surface(corners, regions.size > 0 ? [...regions] : undefined) : undefined
}

/** The surface in a file of some name; `undefined` for another format, or if it cannot be read whole. */
export function readSurface(name: string, store: ByteStore): Surface | undefined {
  const format = /\.(stlb?|obj)(?:\.gz)?$/i.exec(name)?.[1].toLowerCase()
  if (!format) return undefined
  const bytes = store.slice(0, store.size)
  const surface = format === 'obj' ? obj(bytes) : (binaryStl(bytes) ?? asciiStl(bytes))
  return surface?.corners.includes(NaN) ? undefined : surface
}
