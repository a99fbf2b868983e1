// The geometry of polyhedra with warped faces. A face is a fan of triangles about the mean of its points,
// and a cell is a pyramid on each face with its tip at the mean of the face centres.
import type { LabelLists } from '../fields/labels'

/** The faces of a mesh with the cells on their two sides. */
export interface Topology {
  readonly faces: LabelLists
  readonly owner: Int32Array
  readonly neighbour: Int32Array
  readonly cellCount: number
}

/** Centres, and area vectors or volumes. */
export interface Measures {
  readonly centres: Float64Array
  readonly sizes: Float64Array
}

const TINY = 1e-150

/** The centre and area vector of each face. With `projected`, triangles count by their area along the normal. */
export function measureFaces(
  points: Float64Array,
  { offsets, values }: LabelLists,
  projected: boolean,
): Measures {
  const count = offsets.length - 1
  const centres = new Float64Array(3 * count)
  const sizes = new Float64Array(3 * count)
  for (let face = 0; face < count; face++) {
    const start = offsets[face]
    const end = offsets[face + 1]
    let [mx, my, mz] = [0, 0, 0]
    for (let i = start; i < end; i++) {
      const p = 3 * values[i]
      mx += points[p]
      my += points[p + 1]
      mz += points[p + 2]
    }
    mx /= end - start
    my /= end - start
    mz /= end - start

    let [nx, ny, nz, cx, cy, cz, total] = [0, 0, 0, 0, 0, 0, 0]
    // The projected weights need the whole normal, so they take a second round.
    for (let round = projected ? 0 : 1; round < 2; round++) {
      const last = 3 * values[end - 1]
      let ax = points[last] - mx
      let ay = points[last + 1] - my
      let az = points[last + 2] - mz
      for (let i = start; i < end; i++) {
        const p = 3 * values[i]
        const bx = points[p] - mx
        const by = points[p + 1] - my
        const bz = points[p + 2] - mz
        const tx = ay * bz - az * by
        const ty = az * bx - ax * bz
        const tz = ax * by - ay * bx
        if (round === 0 || !projected) {
          nx += tx
          ny += ty
          nz += tz
        }
        if (round === 1) {
          const weight = projected ? tx * nx + ty * ny + tz * nz : Math.sqrt(tx * tx + ty * ty + tz * tz)
          total += weight
          cx += weight * (ax + bx)
          cy += weight * (ay + by)
          cz += weight * (az + bz)
        }
        ax = bx
        ay = by
        az = bz
      }
    }
    const scale = total > TINY ? 1 / (3 * total) : 0
    centres[3 * face] = mx + cx * scale
    centres[3 * face + 1] = my + cy * scale
    centres[3 * face + 2] = mz + cz * scale
    sizes[3 * face] = nx / 2
    sizes[3 * face + 1] = ny / 2
    sizes[3 * face + 2] = nz / 2
  }
  return { centres, sizes }
}

function addCentres(
  cells: Int32Array,
  centres: Float64Array,
  tips: Float64Array,
  faceCounts: Float64Array,
): void {
  for (let face = 0; face < cells.length; face++) {
    const cell = cells[face]
    tips[3 * cell] += centres[3 * face]
    tips[3 * cell + 1] += centres[3 * face + 1]
    tips[3 * cell + 2] += centres[3 * face + 2]
    faceCounts[cell]++
  }
}

function addPyramids(
  cells: Int32Array,
  sign: number,
  faces: Measures,
  tips: Float64Array,
  into: Measures,
): void {
  const { centres, sizes: areas } = faces
  const { centres: moments, sizes: volumes } = into
  for (let face = 0; face < cells.length; face++) {
    const c = 3 * cells[face]
    const f = 3 * face
    const dx = centres[f] - tips[c]
    const dy = centres[f + 1] - tips[c + 1]
    const dz = centres[f + 2] - tips[c + 2]
    const volume = (sign * (areas[f] * dx + areas[f + 1] * dy + areas[f + 2] * dz)) / 3
    volumes[cells[face]] += volume
    moments[c] += volume * dx
    moments[c + 1] += volume * dy
    moments[c + 2] += volume * dz
  }
}

/** The centre and volume of each cell. */
export function measureCells({ owner, neighbour, cellCount }: Topology, faces: Measures): Measures {
  const tips = new Float64Array(3 * cellCount)
  const cells = { centres: new Float64Array(3 * cellCount), sizes: new Float64Array(cellCount) }
  const { centres, sizes } = cells
  addCentres(owner, faces.centres, tips, sizes)
  addCentres(neighbour, faces.centres, tips, sizes)
  for (let i = 0; i < tips.length; i++) tips[i] /= sizes[(i / 3) | 0]
  sizes.fill(0)
  addPyramids(owner, 1, faces, tips, cells)
  addPyramids(neighbour, -1, faces, tips, cells)
  // A pyramid's centre lies three quarters of the way from its tip to its base.
  for (let i = 0; i < tips.length; i++) {
    const volume = sizes[(i / 3) | 0]
    centres[i] = tips[i] + (Math.abs(volume) > 1e-300 ? (0.75 * centres[i]) / volume : 0)
  }
  return cells
}

/** How far a cell's centre lies from a face, along the face's normal. */
export function normalDistance(
  faces: Measures,
  face: number,
  cellCentres: Float64Array,
  cell: number,
): number {
  const { centres, sizes } = faces
  let [along, size] = [0, 0]
  for (let axis = 0; axis < 3; axis++) {
    along += sizes[3 * face + axis] * (centres[3 * face + axis] - cellCentres[3 * cell + axis])
    size += sizes[3 * face + axis] ** 2
  }
  return Math.abs(along) / (Math.sqrt(size) || 1)
}
