// The geometry of polyhedra with warped faces. A face is a fan of triangles about the mean of its points,
// and a cell is a pyramid on each face with its tip at the mean of the face centres.
import type { LabelLists } from '../bulk/labels'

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

/** Faces are measured this many at a time: the engine compiles a function that returns better than one long loop. */
const BLOCK = 1024

/** Puts the centre and area vector of one polygon at index `at`. */
function measurePolygon(
  points: Float64Array,
  values: Int32Array,
  start: number,
  end: number,
  projected: boolean,
  { centres, sizes }: Measures,
  at: number,
): void {
  let mx = 0,
    my = 0,
    mz = 0
  for (let i = start; i < end; i++) {
    const p = 3 * values[i]
    mx += points[p]
    my += points[p + 1]
    mz += points[p + 2]
  }
  mx /= end - start
  my /= end - start
  mz /= end - start

  let nx = 0,
    ny = 0,
    nz = 0,
    cx = 0,
    cy = 0,
    cz = 0,
    total = 0
  // The projected weights need the whole normal, so they take a second round.
  for (let round = projected ? 0 : 1; round < 2; round++) {
    const last = 3 * values[end - 1]
    let ax = points[last] - mx,
      ay = points[last + 1] - my,
      az = points[last + 2] - mz
    for (let i = start; i < end; i++) {
      const p = 3 * values[i]
      const bx = points[p] - mx,
        by = points[p + 1] - my,
        bz = points[p + 2] - mz
      const tx = ay * bz - az * by,
        ty = az * bx - ax * bz,
        tz = ax * by - ay * bx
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
  centres[at] = mx + cx * scale
  centres[at + 1] = my + cy * scale
  centres[at + 2] = mz + cz * scale
  sizes[at] = nx / 2
  sizes[at + 1] = ny / 2
  sizes[at + 2] = nz / 2
}

/** The centre and area vector of each face. With `projected`, triangles count by their area along the normal. */
export function measureFaces(
  points: Float64Array,
  { offsets, values }: LabelLists,
  projected: boolean,
): Measures {
  const count = offsets.length - 1
  const faces = { centres: new Float64Array(3 * count), sizes: new Float64Array(3 * count) }
  for (let face = 0; face < count; face++)
    measurePolygon(points, values, offsets[face], offsets[face + 1], projected, faces, 3 * face)
  return faces
}

/**
 * Adds the pyramids on a block of faces, six times over, to their cells. The faces of a cell close it, so its
 * pyramids may have their tip anywhere. At the origin they lose about as many digits as the points themselves do.
 */
function addVolumes(
  points: Float64Array,
  { faces: { offsets, values }, owner, neighbour }: Topology,
  projected: boolean,
  from: number,
  volumes: Float64Array,
): void {
  const to = Math.min(owner.length, from + BLOCK)
  const one = { centres: new Float64Array(3), sizes: new Float64Array(3) }
  for (let face = from; face < to; face++) {
    const start = offsets[face]
    const a = 3 * values[start]
    let volume = 0
    if (offsets[face + 1] - start === 4) {
      const b = 3 * values[start + 1],
        c = 3 * values[start + 2],
        d = 3 * values[start + 3]
      const ax = points[a],
        ay = points[a + 1],
        az = points[a + 2]
      const bx = points[b],
        by = points[b + 1],
        bz = points[b + 2]
      const ux = points[c] - ax,
        uy = points[c + 1] - ay,
        uz = points[c + 2] - az
      const vx = points[d] - bx,
        vy = points[d + 1] - by,
        vz = points[d + 2] - bz
      // The normal is square to both diagonals. So however the face is warped, its centre lies level with the
      // middle of any edge, and only the level counts.
      volume =
        0.5 *
        ((uy * vz - uz * vy) * (ax + bx) + (uz * vx - ux * vz) * (ay + by) + (ux * vy - uy * vx) * (az + bz))
    } else {
      measurePolygon(points, values, start, offsets[face + 1], projected, one, 0)
      for (let axis = 0; axis < 3; axis++) volume += 2 * one.sizes[axis] * one.centres[axis]
    }
    volumes[owner[face]] += volume
    if (face < neighbour.length) volumes[neighbour[face]] -= volume
  }
}

/** The volume of each cell, with nothing kept of the faces. */
export function measureVolumes(points: Float64Array, topology: Topology, projected: boolean): Float64Array {
  const volumes = new Float64Array(topology.cellCount)
  for (let from = 0; from < topology.owner.length; from += BLOCK)
    addVolumes(points, topology, projected, from, volumes)
  for (let cell = 0; cell < volumes.length; cell++) volumes[cell] /= 6
  return volumes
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

/** The centre of each cell. */
export function measureCentres({ owner, neighbour, cellCount }: Topology, faces: Measures): Float64Array {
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
  return centres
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
