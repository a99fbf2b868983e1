import { foamError } from '../diagnostics/error'
import { releaseFor } from '../evaluate/evaluate'
import { widthOfType, type Field } from '../fields/field'
import { countLabels, firstOutOfRange, firstShortList } from '../bulk/label-scans'
import type { LabelLists } from '../bulk/labels'
import { listOf, type PlacedList } from '../fields/list'
import { findByte } from '../bulk/store'
import type { Dictionary } from '../values/dictionary'
import { type Entries, type Entry } from '../values/entries'
import { insistOnDistinctNames, readPatches, readZones, type Patch, type Zone } from './boundary'
import { CaseFolders, type MeshOptions } from './folders'
import {
  measureCentres,
  measureFaces,
  measureVolumes,
  normalDistance,
  type Measures,
  type Topology,
} from './geometry'
import { patchValues, type PatchFace } from './patch-values'

const ordersOf = new WeakMap<Entries, Map<Entry, number>>()

/** The one of some entries that comes last in their dictionary. An edit makes new entries, and moves no others. */
function lastOf(some: readonly Entry[], entries: Entries): Entry | undefined {
  if (some.length < 2) return some[0]
  if (!some.every((entry) => ordersOf.get(entries)?.has(entry)))
    ordersOf.set(entries, new Map(Array.from(entries, (entry, i) => [entry, i])))
  const orders = ordersOf.get(entries)!
  return some.reduce((a, b) => (orders.get(a)! > orders.get(b)! ? a : b))
}

/** The entry of `boundaryField` that a solver takes for a patch: its name, then a group, then a pattern. */
export function conditionEntry(
  boundaryField: Entries,
  patch: Pick<Patch, 'name' | 'groups' | 'type'>,
): Entry | undefined {
  const own = boundaryField.exact(patch.name)
  if (own?.dictionary && !own.pattern) return own
  const groups = patch.groups.flatMap((name) => boundaryField.exact(name) ?? [])
  const group = lastOf(
    groups.filter(({ pattern, dictionary }) => dictionary && !pattern),
    boundaryField,
  )
  // An empty patch needs no entry, and no pattern applies to it.
  return group ?? (patch.type === 'empty' ? undefined : boundaryField.match(patch.name))
}

/** The same, in a whole field file. */
export function conditionIn(
  field: Dictionary,
  patch: Pick<Patch, 'name' | 'groups' | 'type'>,
): Entry | undefined {
  const boundaryField = field.find('boundaryField')?.dictionary
  return boundaryField && conditionEntry(boundaryField, patch)
}

/** The points of a patch, in the order that a point field has them: as its faces first name them. */
export function patchPoints({ faces }: Mesh, { start, size }: Patch): number[] {
  return [...new Set(faces.values.subarray(faces.offsets[start], faces.offsets[start + size]))]
}

/** A polyMesh. Geometry is computed on first use and kept; vectors come as x y z x y z ... */
export class Mesh {
  readonly points: Float64Array
  /** The points of face i are `values` from `offsets[i]` up to `offsets[i + 1]`. */
  readonly faces: LabelLists
  /** For each face, the cell that its normal points out of. */
  readonly owner: Int32Array
  /** For each internal face, the other cell. Internal faces come first. */
  readonly neighbour: Int32Array
  readonly patches: readonly Patch[]
  readonly cellCount: number
  readonly #folders: CaseFolders
  readonly #projected: boolean
  readonly #zones = new Map<string, Zone[]>()
  #faceMeasures?: Measures
  #cellCentres?: Float64Array
  #cellVolumes?: Float64Array

  /** @internal */
  constructor(
    points: Float64Array,
    topology: Topology,
    patches: readonly Patch[],
    folders: CaseFolders,
    projected: boolean,
  ) {
    this.points = points
    ;({
      faces: this.faces,
      owner: this.owner,
      neighbour: this.neighbour,
      cellCount: this.cellCount,
    } = topology)
    this.patches = patches
    this.#folders = folders
    this.#projected = projected
  }

  get pointCount(): number {
    return this.points.length / 3
  }

  get faceCount(): number {
    return this.owner.length
  }

  get internalFaceCount(): number {
    return this.neighbour.length
  }

  get cellZones(): readonly Zone[] {
    return this.#zonesOf('cell', this.cellCount)
  }

  get faceZones(): readonly Zone[] {
    return this.#zonesOf('face', this.faceCount)
  }

  get pointZones(): readonly Zone[] {
    return this.#zonesOf('point', this.pointCount)
  }

  faceCentres(): Float64Array {
    return this.#faces().centres
  }

  /** The area vector of each face, pointing out of its owner. */
  faceAreas(): Float64Array {
    return this.#faces().sizes
  }

  cellCentres(): Float64Array {
    return (this.#cellCentres ??= measureCentres(this, this.#faces()))
  }

  cellVolumes(): Float64Array {
    return (this.#cellVolumes ??= measureVolumes(this.points, this, this.#projected))
  }

  /**
   * Cell values on every face, as OpenFOAM's `linear` scheme gives them. A boundary face has what the field's
   * condition gives: worked out for `fixedGradient`, `mixed`, `noSlip`, `slip`, symmetry and wedges, and else its
   * `value`. Without one it has the mean across a cyclic patch, or the value of its cell.
   */
  interpolate(cells: Float64Array | Field): Float64Array {
    const [field, values] = 'internal' in cells ? [cells, cells.internal.values] : [undefined, cells]
    const width = field ? widthOfType(field.type) : values.length / this.cellCount
    const stride = field?.internal.uniform ? 0 : width
    if (
      !Number.isInteger(width) ||
      width < 1 ||
      (stride > 0 && values.length !== width * this.cellCount) ||
      (field && field.geometry !== 'vol')
    ) {
      const message = `Expected a value for each of ${this.cellCount} cells, but found ${values.length} numbers.`
      throw foamError(
        'wrong-count',
        message,
        field?.dictionary.find('internalField')?.at ?? this.#folders.caseDir,
      )
    }
    const [faces, centres] = [this.#faces(), this.cellCentres()]
    const result = new Float64Array(width * this.faceCount)
    const blend = (face: number, otherFace: number, other: number): void => {
      const own = this.owner[face]
      const [near, far] = [
        normalDistance(faces, face, centres, own),
        normalDistance(faces, otherFace, centres, other),
      ]
      const weight = near + far > 0 ? near / (near + far) : 0.5
      for (let i = 0; i < width; i++) {
        const value = values[own * stride + i]
        result[face * width + i] = value + weight * (values[other * stride + i] - value)
      }
    }
    const patchFace = (face: number): PatchFace => {
      const own = this.owner[face]
      const area = [...faces.sizes.subarray(3 * face, 3 * face + 3)]
      const size = Math.hypot(...area) || 1
      return {
        cell: [...values.subarray(own * stride, own * stride + width)],
        normal: area.map((part) => part / size),
        distance: normalDistance(faces, face, centres, own),
      }
    }
    this.neighbour.forEach((cell, face) => blend(face, face, cell))
    for (const patch of this.patches) {
      const turns =
        width > 1 &&
        /rotational/.test(
          JSON.stringify([patch.dictionary.get('transform'), patch.dictionary.get('transformType')]),
        )
      const partner = patch.type === 'cyclic' && !turns ? this.partnerOf(patch) : undefined
      // A stitched patch has no faces in polyMesh, whatever its condition lists.
      const isOwn = field && !partner && patch.size > 0 && patch.type !== 'empty'
      const entry = isOwn ? conditionIn(field.dictionary, patch) : undefined
      const valueAt = entry && patchValues(field!, patch, entry)
      for (let i = 0; i < patch.size; i++) {
        const [face, across] = [patch.start + i, (partner ?? patch).start + i]
        if (valueAt) result.set(valueAt(patchFace(face), i), face * width)
        else blend(face, across, this.owner[across])
      }
    }
    return result
  }

  /** The other side of a cyclic patch, whose faces match one for one. @internal */
  partnerOf(patch: Patch): Patch | undefined {
    const name = patch.dictionary.get('neighbourPatch')
    return this.patches.find((other) => other.name === name && other.size === patch.size)
  }

  #faces(): Measures {
    return (this.#faceMeasures ??= measureFaces(this.points, this.faces, this.#projected))
  }

  #zonesOf(kind: 'cell' | 'face' | 'point', count: number): Zone[] {
    const folders = this.#folders
    if (!this.#zones.has(kind)) {
      const path = folders.meshFile(`${kind}Zones`)
      this.#zones.set(kind, path ? readZones(folders.open(path), folders.options, kind, count) : [])
    }
    return this.#zones.get(kind)!
  }
}

/** A list of a mesh, which must be of some type. */
export function meshList(folders: CaseFolders, name: string, type: string): PlacedList {
  const list = listOf(folders.requireMeshFile(name))
  const found = list.offsets ? 'face' : list.type
  if (found !== type && list.count > 0)
    throw list.error('wrong-class', `Expected a list of ${type}, but found one of ${found}.`)
  return list
}

/** Throws unless all labels lie from 0 up to `count`. */
function insistOnRange(list: PlacedList, labels: Int32Array, count: number, what: string): void {
  const i = firstOutOfRange(labels, count)
  if (i >= 0)
    throw list.error(
      'index-out-of-range',
      `Expected a ${what} from 0 to ${count - 1}, but label ${i} is ${labels[i]}.`,
      i,
    )
}

function readTopology(folders: CaseFolders, pointCount: number): Topology {
  const faces = meshList(folders, 'faces', 'face')
  const [owners, neighbours] = [meshList(folders, 'owner', 'label'), meshList(folders, 'neighbour', 'label')]
  const { offsets = Int32Array.of(0), count } = faces
  insistOnRange(faces, faces.values as Int32Array, pointCount, 'point')
  const short = firstShortList(offsets, 3)
  if (short >= 0) {
    const message = `Expected at least 3 points in face ${short}, but found ${offsets[short + 1] - offsets[short]}.`
    throw faces.error('wrong-count', message, offsets[short])
  }
  if (owners.count !== count)
    throw owners.error(
      'wrong-count',
      `Expected an owner for each of ${count} faces, but found ${owners.count}.`,
    )
  if (neighbours.count > count)
    throw neighbours.error(
      'wrong-count',
      `Expected at most ${count} neighbours, but found ${neighbours.count}.`,
    )
  // Old releases give every boundary face the neighbour -1.
  let internal = neighbours.count
  while (internal > 0 && neighbours.values[internal - 1] === -1) internal--
  const [owner, neighbour] = [
    owners.values as Int32Array,
    (neighbours.values as Int32Array).subarray(0, internal),
  ]
  // Every cell has four faces at least, which bounds the count before anything is allocated for it.
  const sides = new Uint8ClampedArray(Math.floor((count + internal) / 4))
  if (!countLabels(owner, sides)) insistOnRange(owners, owner, sides.length, 'cell')
  if (!countLabels(neighbour, sides)) insistOnRange(neighbours, neighbour, sides.length, 'cell')
  let cellCount = sides.length
  while (cellCount > 0 && sides[cellCount - 1] === 0) cellCount--
  const used = new Uint8Array(sides.buffer, 0, cellCount)
  const [open = -1] = [0, 1, 2, 3].map((few) => findByte(used, few)).filter((cell) => cell >= 0)
  if (open >= 0)
    throw owners.error(
      'index-out-of-range',
      `Expected 4 faces or more for each cell up to ${cellCount - 1}, but cell ${open} has ${sides[open]}.`,
    )
  return { faces: { offsets, values: faces.values as Int32Array }, owner, neighbour, cellCount }
}

/** Reads the mesh of a case. Throws a `FoamError` if a file is missing, broken or at odds with another. */
export function readMesh(caseDir: string, options: MeshOptions = {}): Mesh {
  return meshIn(new CaseFolders(caseDir, options))
}

/** The mesh of a case's folders, or of one rank's. */
export function meshIn(folders: CaseFolders): Mesh {
  const { options } = folders
  const boundary = folders.requireMeshFile('boundary')
  const patches = readPatches(boundary, options)
  insistOnDistinctNames(boundary, patches)
  const points = meshList(folders, 'points', 'vector').values as Float64Array
  const topology = readTopology(folders, points.length / 3)
  let next = topology.neighbour.length
  for (const { name, start, size, dictionary } of patches) {
    if (start !== next || size < 0)
      throw foamError(
        'index-out-of-range',
        `Expected ${name} to start at face ${next}, but found ${start}.`,
        dictionary.require('startFace').at!,
      )
    next += size
  }
  if (next !== topology.owner.length) {
    throw foamError(
      'wrong-count',
      `Expected the patches to end at face ${topology.owner.length}, but they end at ${next}.`,
      patches.at(-1)?.dictionary.require('nFaces').at ?? boundary.name,
    )
  }
  const release = patches[0]?.dictionary.context.release ?? releaseFor('', options, boundary.settings)
  return new Mesh(points, topology, patches, folders, release.traits.projectedFaceWeights)
}
