// blockMeshDict as typed blocks, edges and patches.
import type { PatchTypeTypes } from '../../catalogue/generated/types'
import { Fault } from '../../diagnostics/error'
import type { Dictionary, Vector } from '../../values/dictionary'
import { Foam } from '../../values/foam'
import { foam, type Input, type InputObject } from '../../values/input'
import { Encoder } from '../../writers/encode'
import type { Loose } from '../../writers/names'
import { HEX_SIDES, readBlockMesh, type Block, type BlockPatch, type CurvedEdge } from '../block-mesh'
import type { Grading } from '../grading'
import type { Decoder } from '../../writers/decode'
import type { Form } from './form'

type Labels = readonly number[]

/** A hex. */
export interface BlockSettings {
  /** Eight places in `vertices`. The first four go anticlockwise as seen from the last four. */
  readonly vertices: Labels
  readonly cells: Vector
  /** For each direction or each edge: the last cell's size over the first's, or sections of length, cells and such a ratio. */
  readonly grading?: readonly (number | Grading)[]
  readonly zone?: string
}

/** A curved edge between two places in `vertices`. An arc has one point, and the others any number. */
export interface EdgeSettings {
  readonly type: 'arc' | 'spline' | 'polyLine' | 'BSpline'
  readonly from: number
  readonly to: number
  readonly points: readonly Vector[]
}

/** A patch with the keys of its type. Each face is four places in `vertices`. */
export type PatchSettings = {
  [Name in keyof PatchTypeTypes]: { readonly type: Name; readonly faces: readonly Labels[] } & Partial<
    Omit<PatchTypeTypes[Name], 'faces'>
  >
}[keyof PatchTypeTypes]

/** blockMeshDict. A part that cannot be said so, such as projected edges, is left out when it is read. */
export interface BlockMeshSettings {
  /** Metres to a unit of `vertices`. */
  readonly scale?: number
  readonly vertices?: readonly Vector[]
  readonly blocks?: readonly BlockSettings[]
  readonly edges?: readonly EdgeSettings[]
  readonly boundary?: Readonly<Record<string, PatchSettings>>
  /** The patch of the faces that no other has. Default: `defaultFaces`, which is empty. */
  readonly defaultPatch?: { readonly name: string; readonly type: keyof PatchTypeTypes }
  readonly mergePatchPairs?: readonly (readonly [string, string])[]
}

const SIDE_NAMES = ['xMin', 'xMax', 'yMin', 'yMax', 'zMin', 'zMax'] as const

/** One block along the axes. */
export interface BoxSettings extends Pick<BlockSettings, 'cells' | 'grading' | 'zone'> {
  readonly min: Vector
  readonly max: Vector
  /** Each patch has `sides` in the place of faces. */
  readonly boundary: Readonly<
    Record<
      string,
      {
        readonly type: keyof PatchTypeTypes
        readonly sides: readonly (typeof SIDE_NAMES)[number][]
        readonly [key: string]: unknown
      }
    >
  >
}

/** The blockMeshDict of a box. */
export function boxMesh({ min, max, boundary, ...block }: BoxSettings): BlockMeshSettings {
  const around = [
    [min, min],
    [max, min],
    [max, max],
    [min, max],
  ]
  const facesOf = (sides: readonly string[]): Labels[] =>
    sides.map((side) => {
      const face = HEX_SIDES[SIDE_NAMES.findIndex((name) => name === side)]
      if (!face) throw new RangeError(`A box has no side ${side}. It has ${SIDE_NAMES.join(', ')}.`)
      return [...face]
    })
  return {
    vertices: [min, max].flatMap(([, , z]) => around.map(([[x], [, y]]): Vector => [x, y, z])),
    blocks: [{ vertices: [0, 1, 2, 3, 4, 5, 6, 7], ...block }],
    boundary: Object.fromEntries(
      Object.entries(boundary).map(([name, { sides, ...patch }]) => [
        name,
        { ...patch, faces: facesOf(sides) } as PatchSettings,
      ]),
    ),
  }
}

function insistOnLabels(what: string, labels: Labels, length: number, count: number): Labels {
  if (!Array.isArray(labels) || labels.length !== length)
    throw new Fault('bad-block', `${what} needs ${length} vertices.`)
  const stray = labels.find((label) => !Number.isInteger(label) || label < 0 || label >= count)
  if (stray !== undefined)
    throw new Fault('bad-vertex', `${what} has the vertex ${stray}, but there are ${count}, counted from 0.`)
  return labels
}

/** A list with each of some lines on its own. */
const listOf = (lines: readonly Foam[]): Foam =>
  new Foam(lines.length > 0 ? `(\n${lines.map(({ text }) => `    ${text}\n`).join('')})` : '()')

function blockLine({ vertices, cells, grading = [1, 1, 1], zone }: BlockSettings, count: number): Foam {
  insistOnLabels('A block', vertices, 8, count)
  if (cells?.length !== 3 || !cells.every((own) => Number.isInteger(own) && own > 0))
    throw new Fault('bad-block', 'A block needs three numbers of cells, each 1 or more.')
  if (grading.length !== 3 && grading.length !== 12)
    throw new Fault('bad-grading', 'A grading is for each of 3 directions, or of 12 edges.')
  const corners = zone === undefined ? foam`${vertices}` : foam`${vertices} ${zone}`
  return foam`hex ${corners} ${cells} ${grading.length === 3 ? 'simpleGrading' : 'edgeGrading'} ${grading}`
}

function edgeLine({ type, from, to, points }: EdgeSettings, count: number, encoder: Encoder): Foam {
  encoder.typeOf(['blockEdge'], { type }, 'an edge')
  insistOnLabels('An edge', [from, to], 2, count)
  if (type === 'arc' && points.length !== 1) throw new Fault('bad-edge', 'An arc goes through one point.')
  return foam`${type} ${from} ${to} ${type === 'arc' ? points[0] : points}`
}

function patchEntry(
  name: string,
  { faces, ...patch }: PatchSettings,
  count: number,
  encoder: Encoder,
): InputObject {
  const own = encoder.typed(['patch'], patch, name, { nested: true })
  return {
    [name]: { ...own, faces: faces.map((face) => insistOnLabels(`A face of ${name}`, face, 4, count)) },
  }
}

function blockOf({ corners, cells, zone, gradings }: Block): BlockSettings | undefined {
  const short = gradings?.map((own) => (own.length === 1 ? own[0][2] : own))
  const isSimple = short?.every((own, edge) => String(own) === String(short[edge - (edge % 4)]))
  const grading = isSimple ? [0, 4, 8].map((edge) => short![edge]) : short
  const isWhole = grading && cells && !corners.indices.includes(undefined)
  return isWhole
    ? { vertices: corners.indices as Labels, cells: cells as Vector, grading, ...(zone && { zone }) }
    : undefined
}

function edgeOf({ type, ends, points, isThrough }: CurvedEdge): EdgeSettings | undefined {
  const [from, to] = ends.indices as Labels
  return points && (type !== 'arc' || isThrough)
    ? { type: type as EdgeSettings['type'], from, to, points }
    : undefined
}

function patchOf(
  { name, type, faces, entry }: BlockPatch,
  decoder: Decoder,
): [string, PatchSettings] | undefined {
  const own =
    entry &&
    decoder.keys(
      decoder.catalogue.get('patch', type) ?? { keys: {} },
      entry.dictionary!,
      undefined,
      ['type', 'faces'].map((key) => entry.dictionary!.exact(key)),
    )
  const isWhole = faces?.every(({ indices }) => indices.length === 4 && !indices.includes(undefined))
  return isWhole
    ? [name, { type, ...own, faces: faces!.map(({ indices }) => indices) } as PatchSettings]
    : undefined
}

const whole = <T>(items: readonly (T | undefined)[] | undefined): T[] | undefined =>
  items?.includes(undefined) ? undefined : (items as T[] | undefined)

const scaleKey = (file: Dictionary): string =>
  file.has('convertToMeters') && !file.has('scale') ? 'convertToMeters' : 'scale'

export const blockMesh: Form = {
  write(value, { catalogue, old }) {
    const { scale, vertices, blocks, edges, boundary, defaultPatch, mergePatchPairs, ...others } =
      value as BlockMeshSettings
    const [stray] = Object.keys(others)
    if (stray) throw new Fault('unknown-keyword', `The view of blockMeshDict has no key ${stray}.`)
    const count = (vertices ?? readBlockMesh(old).vertices)?.length ?? Infinity
    const encoder = new Encoder(catalogue)
    const entries: Record<string, Input | undefined> = {
      [scaleKey(old)]: scale,
      vertices: vertices && listOf(vertices.map((vertex) => foam`${vertex}`)),
      blocks: blocks && listOf(blocks.map((block) => blockLine(block, count))),
      edges: edges && listOf(edges.map((edge) => edgeLine(edge, count, encoder))),
      boundary:
        boundary && Object.entries(boundary).map(([name, patch]) => patchEntry(name, patch, count, encoder)),
      defaultPatch: defaultPatch && { ...defaultPatch },
      mergePatchPairs,
    }
    return { entries, removed: boundary ? ['patches'] : [] }
  },

  read(file, decoder) {
    const { vertices, blocks, edges, patches } = readBlockMesh(file)
    const boundary = whole(patches?.map((patch) => patchOf(patch, decoder)))
    const [scale, defaultPatch, mergePatchPairs] = [scaleKey(file), 'defaultPatch', 'mergePatchPairs'].map(
      (key) => file.get(key),
    )
    const all: Loose = {
      ...{
        scale: typeof scale === 'number' ? scale : undefined,
        vertices: whole(vertices),
        blocks: whole(blocks?.map(blockOf)),
      },
      ...{
        edges: file.has('edges') ? whole(edges?.map(edgeOf)) : undefined,
        boundary: boundary && Object.fromEntries(boundary),
        defaultPatch,
        mergePatchPairs,
      },
    }
    return Object.fromEntries(Object.entries(all).filter(([, own]) => own !== undefined))
  },
}
