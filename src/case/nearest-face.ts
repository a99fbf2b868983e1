import type { Mesh } from '../mesh/mesh'

const LEAF = 8

/** How far points lie from some faces of a mesh, through a k-d tree of their centres. */
export class NearestFace {
  readonly #faces: Int32Array
  readonly #centres: Float64Array
  readonly #areas: Float64Array
  /** For each range of `#faces`, by its middle index, the axis that it is split along. */
  readonly #axes: Uint8Array

  constructor(mesh: Mesh, faces: ArrayLike<number>) {
    this.#faces = Int32Array.from(faces)
    this.#centres = mesh.faceCentres()
    this.#areas = mesh.faceAreas()
    this.#axes = new Uint8Array(faces.length)
    this.#split(0, faces.length)
  }

  /** The distance to the nearest face, taken as a disc of its area; `Infinity` if there are no faces. */
  distance(point: ArrayLike<number>): number {
    const centres = this.#centres
    let [best, least] = [-1, Infinity]
    const visit = (face: number): void => {
      const squared =
        (point[0] - centres[3 * face]) ** 2 +
        (point[1] - centres[3 * face + 1]) ** 2 +
        (point[2] - centres[3 * face + 2]) ** 2
      if (squared < least) [best, least] = [face, squared]
    }
    const search = (from: number, to: number): void => {
      if (to - from <= LEAF) return this.#faces.subarray(from, to).forEach(visit)
      const middle = (from + to) >> 1
      const axis = this.#axes[middle]
      const beyond = point[axis] - centres[3 * this.#faces[middle] + axis]
      visit(this.#faces[middle])
      search(beyond < 0 ? from : middle + 1, beyond < 0 ? middle : to)
      if (beyond * beyond < least) search(beyond < 0 ? middle + 1 : from, beyond < 0 ? to : middle)
    }
    search(0, this.#faces.length)
    if (best < 0) return Infinity
    const area = this.#areas.subarray(3 * best, 3 * best + 3)
    const size = Math.hypot(...area)
    const along =
      area.reduce((sum, component, axis) => sum + component * (point[axis] - centres[3 * best + axis]), 0) /
      (size || 1)
    const aside = Math.sqrt(Math.max(0, least - along * along))
    return Math.hypot(along, Math.max(0, aside - Math.sqrt(size)))
  }

  #split(from: number, to: number): void {
    if (to - from <= LEAF) return
    const own = this.#faces.subarray(from, to)
    const spread = (axis: number): number => {
      const values = Float64Array.from(own, (face) => this.#centres[3 * face + axis])
      return values.reduce((a, b) => Math.max(a, b)) - values.reduce((a, b) => Math.min(a, b))
    }
    const spreads = [0, 1, 2].map(spread)
    const axis = spreads.indexOf(Math.max(...spreads))
    const middle = (from + to) >> 1
    own.sort((a, b) => this.#centres[3 * a + axis] - this.#centres[3 * b + axis])
    this.#axes[middle] = axis
    this.#split(from, middle)
    this.#split(middle + 1, to)
  }
}
