// blockMeshDict: vertex indices, the order of a block's corners, and the faces of patches.
import {
  blockSides,
  faceKey,
  HEX_SIDES,
  readBlockMesh,
  type Block,
  type BlockMesh,
  type Corners,
} from '../../case/block-mesh'
import { wordOf } from '../../case/layout'
import { FoamError } from '../../diagnostics/error'
import { didYouMean } from '../../diagnostics/suggest'
import { measureFaces } from '../../mesh/geometry'
import type { Checker } from '../checker'
import type { CheckedFile } from '../files'

const SIDES = {
  offsets: Int32Array.from({ length: 7 }, (_, i) => 4 * i),
  values: Int32Array.from(HEX_SIDES.flat()),
}

/** How many sides of a block face outwards, and how many inwards. One that has collapsed does neither. */
function orientation(points: Float64Array): { outward: number; inward: number } {
  const { centres, sizes } = measureFaces(points, SIDES, false)
  const middle = [0, 1, 2].map(
    (axis) => points.filter((_, i) => i % 3 === axis).reduce((sum, x) => sum + x) / 8,
  )
  const heights = HEX_SIDES.map((_, side) =>
    middle.reduce((sum, x, axis) => sum + sizes[3 * side + axis] * (centres[3 * side + axis] - x), 0),
  )
  const tiny = 1e-9 * Math.max(...heights.map(Math.abs))
  return {
    outward: heights.filter((height) => height > tiny).length,
    inward: heights.filter((height) => height < -tiny).length,
  }
}

class BlockRules {
  /** A corner has been found wrong, after which faces cannot be matched to blocks. */
  #failed = false

  constructor(
    readonly checker: Checker,
    readonly file: CheckedFile,
    readonly mesh: BlockMesh,
  ) {}

  run(): void {
    const { blocks, patches } = this.mesh
    for (const block of blocks ?? []) this.#block(block)
    for (const face of patches?.flatMap(({ faces }) => faces ?? []) ?? [])
      if (face.indices.length !== 2) this.#corners(face, 4, 'face')
    if (blocks && !this.#failed) this.#sides(blocks)
    this.#patches()
  }

  #error(code: string, message: string, at: Corners['at']): void {
    this.#failed = true
    this.checker.error(this.file, code, message, at)
  }

  #corners({ indices, tokens, at }: Corners, count: number, what: string): boolean {
    const { vertices } = this.mesh
    const wrong = indices.findIndex(
      (index) => index === undefined || index < 0 || index >= (vertices?.length ?? Infinity),
    )
    if (what === 'block' ? indices.length < count : indices.length !== count && indices.length !== 3)
      this.#error('bad-block', `A ${what} has ${count} vertices, but this one has ${indices.length}.`, at)
    else if (wrong >= 0 && vertices)
      this.#error(
        'bad-vertex',
        `There is no vertex ${tokens[wrong].value}: they go from 0 to ${vertices.length - 1}.`,
        tokens[wrong].at,
      )
    else return wrong < 0
    return false
  }

  #block({ corners, cells }: Block): void {
    if (!this.#corners(corners, 8, 'block')) return
    if (cells && (cells.length !== 3 || cells.some((count) => count < 1)))
      return this.#error('bad-block', 'A block needs three numbers of cells, each 1 or more.', corners.at)
    const points = corners.indices.slice(0, 8).map((index) => this.mesh.vertices?.[index!])
    if (!points.every((point) => point !== undefined)) return
    const { outward, inward } = orientation(Float64Array.from(points.flat()))
    const isCurved = ['edges', 'faces'].some(
      (key) => (this.file.dictionary.find(key)?.tokens?.length ?? 0) > 2,
    )
    if (
      inward === 0 ||
      (isCurved && outward > 0) ||
      this.file.dictionary.get('checkFaceCorrespondence') === false
    )
      return
    const advice =
      outward === 0
        ? 'is inside out: its first four vertices must go anticlockwise as seen from its last four'
        : 'is twisted: some of its sides face inwards'
    this.#error('inside-out-block', `The block ${advice}.`, corners.at)
  }

  #sides(blocks: readonly Block[]): void {
    const sides = blockSides(blocks)
    const owners = new Map<string, string>()
    // The two halves of an ACMI interface lie on the same faces.
    const isShared = this.mesh.patches?.some(({ type }) => type === 'cyclicACMI')
    for (const { name, faces = [] } of this.mesh.patches ?? []) {
      for (const face of faces.filter(({ indices }) => new Set(indices).size > 2)) {
        const key = faceKey(face.indices)
        const written = `(${face.tokens.map(({ value }) => value).join(' ')})`
        if (!sides.has(key))
          this.#error('bad-face', `The face ${written} of ${name} is no side of any block.`, face.at)
        else if (sides.get(key)!.blocks > 1)
          this.#error(
            'bad-face',
            `The face ${written} of ${name} lies between two blocks, and not on the boundary.`,
            face.at,
          )
        else if (owners.has(key) && !isShared) {
          this.checker.error(
            this.file,
            'bad-face',
            `The face ${written} is in ${owners.get(key)} already.`,
            face.at,
          )
        }
        owners.set(key, name)
      }
    }
    for (const block of blocks.filter(({ corners }) => new Set(corners.indices).size === 8)) {
      const clash = [...blockSides([block])].find(
        ([key, { faces }]) => faces !== sides.get(key)!.faces && !Number.isNaN(faces + sides.get(key)!.faces),
      )
      if (clash)
        return this.#error(
          'bad-block',
          `The block has ${clash[1].faces} faces on its side (${clash[0]}), but its neighbour has ${sides.get(clash[0])!.faces}.`,
          block.corners.at,
        )
    }
  }

  #patches(): void {
    const { checker, file } = this
    const { patches = [] } = this.mesh
    for (const { entry, name, type } of patches.filter((patch) => patch.entry)) {
      const entries = entry!.dictionary!
      const keys = { type: { type: 'word', required: true }, faces: { type: 'list<any>', required: true } }
      checker.judge(file, {}, (validator) => validator.keys({ name, keys }, entry!, { shared: true }))
      const token = entries.exact('type')?.tokens?.[0]
      if (token) checker.judge(file, { read: false }, (validator) => validator.named(['patch'], token))
      const other = entries.exact('neighbourPatch')
      const names = patches.map((patch) => patch.name)
      if (type === 'cyclic' && !other && !entries.exact('coupleGroup'))
        checker.error(
          file,
          'missing-entry',
          `The cyclic patch ${name} needs the entry neighbourPatch.`,
          entry!.at,
        )
      else if (type === 'cyclic' && other && !names.includes(wordOf(other) ?? '')) {
        checker.error(
          file,
          'unknown-patch',
          `There is no patch ${wordOf(other)}.${didYouMean(wordOf(other) ?? '', names)}`,
          other.tokens?.[0]?.at,
        )
      }
    }
  }
}

/** Checks a region's blockMeshDict. */
export function checkBlockMesh(checker: Checker): void {
  const file = checker.open(checker.layout.blockMeshFile)
  if (!file) return
  const keys = {
    vertices: { type: 'list<any>', required: true },
    blocks: { type: 'list<any>', required: true },
  }
  checker.judge(file, {}, (validator) =>
    validator.keys({ name: 'blockMesh', keys }, file.dictionary.root, { shared: true }),
  )
  try {
    new BlockRules(checker, file, readBlockMesh(file.dictionary)).run()
  } catch (error) {
    if (!(error instanceof FoamError)) throw error
    checker.diagnostics.push(...error.diagnostics)
  }
}
