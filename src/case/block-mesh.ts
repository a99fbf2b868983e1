// What blockMeshDict says about the mesh that it will make.
import type { Span } from '../diagnostics/source'
import { Dictionary, type Vector } from '../values/dictionary'
import type { Entry } from '../values/entries'
import { flattened } from '../values/groups'
import { isText, type Token } from '../values/token'
import { groupsOf } from '../mesh/boundary'
import { indexedItems, itemsOf, type Item } from '../values/items'
import type { Grading } from './grading'

/** A list of vertices, by index or by name. */
export interface Corners {
  readonly tokens: readonly Token[]
  /** `undefined` for a name that no vertex has. */
  readonly indices: readonly (number | undefined)[]
  readonly at?: Span
}

/** One `hex`. */
export interface Block {
  readonly corners: Corners
  readonly zone?: string
  readonly cells?: readonly number[]
  /** What follows the numbers of cells, up to the next block. */
  readonly rest: readonly Item[]
  /** One for each of `HEX_EDGES`. Missing if they are malformed. */
  readonly gradings?: readonly Grading[]
}

/** One of `edges`. */
export interface CurvedEdge {
  readonly type: string
  readonly at?: Span
  readonly ends: Corners
  /** What follows the ends, up to the next edge. */
  readonly rest: readonly Item[]
  /** Those of its list, or the one of an arc. */
  readonly points?: readonly Vector[]
  /** It is an arc that is given by a point on it. */
  readonly isThrough: boolean
}

/** One entry of `boundary`, or of the older `patches`. */
export interface BlockPatch {
  readonly name: string
  readonly type: string
  readonly groups: readonly string[]
  readonly at?: Span
  readonly entry?: Entry
  /** Missing if code makes them. */
  readonly faces?: readonly Corners[]
}

/** The parts of a blockMeshDict. Each is missing if it could not be read whole. */
export interface BlockMesh {
  readonly vertices?: readonly (Vector | undefined)[]
  readonly blocks?: readonly Block[]
  readonly patches?: readonly BlockPatch[]
  /** The patch of the faces that no other has, if there are any such. */
  readonly defaultPatch?: BlockPatch
  readonly edges?: readonly CurvedEdge[]
  /** Metres to a unit of the vertices. Missing if they are changed in any other way too. */
  readonly scale?: number
  /** Some faces follow a surface. */
  readonly isProjected: boolean
}

/** The ends of each edge of a hex, four for each direction, in the order of `edgeGrading`. */
export const HEX_EDGES = [
  [0, 1],
  [3, 2],
  [7, 6],
  [4, 5],
  [0, 3],
  [1, 2],
  [5, 6],
  [4, 7],
  [0, 4],
  [1, 5],
  [2, 6],
  [3, 7],
]

/** The corners of each side of a hex, and the direction that the side is normal to. */
export const HEX_SIDES = [
  [0, 4, 7, 3],
  [1, 2, 6, 5],
  [0, 1, 5, 4],
  [3, 7, 6, 2],
  [0, 3, 2, 1],
  [4, 5, 6, 7],
]

/** The same text for a face, whichever corner it starts at. */
export function faceKey(indices: readonly (number | undefined)[]): string {
  return [...new Set(indices)].sort().join(' ')
}

const tokenOf = (item?: Item): Token | undefined => (item?.kind === 'token' ? item.token : undefined)
const placeOf = (item: Item): Span | undefined => flattened(item.parts)[0].at

/** blockMesh reads a list from the start of an entry, and passes over what follows it. */
function listItems(entry: Entry | undefined): readonly Item[] | undefined {
  if (!entry?.tokens || entry.failed || entry.tokens.some(({ kind }) => kind === 'code')) return undefined
  const [first, second] = itemsOf(entry.tokens)
  return first?.kind === 'list' && second?.kind === 'token' ? first.items : indexedItems(entry.tokens)
}

function numbersOf(item: Item | undefined): number[] | undefined {
  const values = item?.kind === 'list' ? item.items.map((own) => tokenOf(own)?.value) : undefined
  return values?.every((value) => typeof value === 'number') ? (values as number[]) : undefined
}

function readVertices(items: readonly Item[], names: Map<string, number>): (Vector | undefined)[] {
  const vertices: (Vector | undefined)[] = []
  for (let i = 0; i < items.length; i++) {
    const word = tokenOf(items[i])?.value
    if (word === 'name') names.set(String(tokenOf(items[++i])?.value), vertices.length)
    // A projected vertex ends up elsewhere.
    else if (word === 'project') {
      vertices.push(undefined)
      i += 2
    } else if (items[i].kind === 'list')
      vertices.push(
        numbersOf(items[i])?.length === 3 ? (numbersOf(items[i]) as unknown as Vector) : undefined,
      )
  }
  return vertices
}

function cornersOf(item: Item, names: ReadonlyMap<string, number>): Corners {
  const tokens = item.kind === 'list' ? item.items.map((own) => flattened(own.parts)[0]) : []
  return {
    tokens,
    at: placeOf(item),
    indices: tokens.map((token) => (token.kind === 'number' ? token.value : names.get(String(token.value)))),
  }
}

function gradingOf(item: Item): Grading | undefined {
  const ratio = tokenOf(item)?.value
  if (typeof ratio === 'number') return [[1, 1, ratio]]
  const sections =
    item.kind === 'list' ? item.items.map((own) => numbersOf(own) ?? [1, 1, Number(tokenOf(own)?.value)]) : []
  const isWhole = sections.length > 0 && sections.every((own) => own.length === 3 && !own.includes(NaN))
  return isWhole ? (sections as unknown as Grading) : undefined
}

/** A list has a grading for all edges, for each direction, or for each edge. */
function gradingsOf(list: Item | undefined): Grading[] | undefined {
  const given = list?.kind === 'list' ? list.items.map(gradingOf) : [[[1, 1, 1]] as const]
  if (![1, 3, 12].includes(given.length) || given.includes(undefined)) return undefined
  return HEX_EDGES.map((_, edge) => given[Math.floor((edge * given.length) / 12)]!)
}

function readEdges(items: readonly Item[], names: ReadonlyMap<string, number>): CurvedEdge[] {
  const edges: CurvedEdge[] = []
  const startsEdge = (item: Item): boolean => isText(tokenOf(item)) && tokenOf(item)!.value !== 'origin'
  for (let i = 0; i < items.length;) {
    // All but a line take something after their ends.
    let end = i + (tokenOf(items[i])?.value === 'line' ? 3 : 4)
    while (end < items.length && !startsEdge(items[end])) end++
    const [type, rest] = [flattened(items[i].parts)[0], items.slice(i + 3, end)]
    const last = rest.at(-1)
    const listed = type.value === 'arc' || last?.kind !== 'list' ? [last] : last.items
    const points = listed.map(numbersOf)
    edges.push({
      type: String(type.value),
      at: type.at,
      ends: cornersOf({ kind: 'list', items: items.slice(i + 1, i + 3), parts: items[i].parts }, names),
      rest,
      points: points.every((point) => point?.length === 3) ? (points as unknown as Vector[]) : undefined,
      isThrough: type.value === 'arc' && rest.length === 1,
    })
    i = end
  }
  return edges
}

function scaleOf(file: Dictionary): number | undefined {
  if (['prescale', 'transform', 'units'].some((key) => file.has(key)) || file.entries.partial)
    return undefined
  const tokens = (file.find('scale') ?? file.find('convertToMeters'))?.tokens
  if (!tokens) return 1
  // blockMesh takes a scale of 0 or less for none.
  return tokens.length === 1 && tokens[0].kind === 'number' && tokens[0].value > 0
    ? tokens[0].value
    : undefined
}

function readBlocks(items: readonly Item[], names: ReadonlyMap<string, number>): Block[] {
  return items.flatMap((item, i) => {
    if (tokenOf(item)?.value !== 'hex' || items[i + 1]?.kind !== 'list') return []
    const zone = tokenOf(items[i + 2])
    const after = items.slice(i + (zone ? 4 : 3), i + 8)
    const next = after.findIndex((own) => tokenOf(own)?.value === 'hex' || tokenOf(own)?.value === 'name')
    const rest = next < 0 ? after : after.slice(0, next)
    return {
      rest,
      gradings: gradingsOf(rest.find(({ kind }) => kind === 'list')),
      corners: cornersOf(items[i + 1], names),
      zone: isText(zone) ? zone.value : undefined,
      cells: numbersOf(items[i + (zone ? 3 : 2)]),
    }
  })
}

function readPatches(file: Dictionary, names: ReadonlyMap<string, number>): BlockPatch[] | undefined {
  const facesOf = (items?: readonly Item[]): Corners[] | undefined =>
    items?.filter(({ kind }) => kind === 'list').map((item) => cornersOf(item, names))
  const old = listItems(file.find('patches'))
  if (old) {
    return old.flatMap((item, i) => {
      const [type, name] = [tokenOf(old[i - 2]), tokenOf(old[i - 1])]
      if (item.kind !== 'list' || !isText(type) || !isText(name)) return []
      return {
        name: name.value,
        type: type.value,
        groups: type.value === 'patch' ? [] : [type.value],
        at: name.at,
        faces: facesOf(item.items),
      }
    })
  }
  const boundary = file.find('boundary')
  if (!boundary) return file.entries.partial ? undefined : []
  const items = boundary.tokens && !boundary.failed ? indexedItems(boundary.tokens) : []
  if (boundary.failed || items.some(({ kind }) => kind !== 'entry')) return undefined
  const entries = boundary.dictionary
    ? [...boundary.dictionary]
    : items.flatMap((item) => (item.kind === 'entry' ? item.entry : []))
  return entries
    .filter(({ dictionary }) => dictionary)
    .map((entry) => {
      const type = String(entry.dictionary!.exact('type')?.tokens?.[0]?.value ?? 'patch')
      const groups = groupsOf(new Dictionary(entry, file.context), type)
      return {
        name: entry.keyword,
        type,
        groups,
        at: entry.at,
        entry,
        faces: facesOf(listItems(entry.dictionary!.exact('faces'))),
      }
    })
}

/** How many blocks have each side, by `faceKey`, with the number of cells on it. */
export function blockSides(blocks: readonly Block[]): Map<string, { blocks: number; faces: number }> {
  const sides = new Map<string, { blocks: number; faces: number }>()
  for (const { corners, cells = [] } of blocks) {
    HEX_SIDES.forEach((side, i) => {
      const key = faceKey(side.map((corner) => corners.indices[corner]))
      const faces = (cells[0] * cells[1] * cells[2]) / cells[i >> 1]
      // A side that has collapsed to a line has no faces.
      if (key.split(' ').length > 2) sides.set(key, { blocks: (sides.get(key)?.blocks ?? 0) + 1, faces })
    })
  }
  return sides
}

/** Reads an evaluated blockMeshDict, however broken. */
export function readBlockMesh(file: Dictionary): BlockMesh {
  const names = new Map<string, number>()
  const [vertexItems, blockItems] = [listItems(file.find('vertices')), listItems(file.find('blocks'))]
  const vertices = vertexItems && readVertices(vertexItems, names)
  const blocks = blockItems && readBlocks(blockItems, names)
  const patches = readPatches(file, names)
  const edgeItems = listItems(file.find('edges'))
  const given = patches?.flatMap<Corners | undefined>(({ faces }) => faces ?? [undefined])
  const claimed = new Set(given?.map((face) => face && faceKey(face.indices)))
  const isKnown = blocks && given?.every((face) => face?.indices.length === 4)
  const hasRest = isKnown
    ? [...blockSides(blocks)].some(([key, side]) => side.blocks === 1 && !claimed.has(key))
    : file.has('defaultPatch')
  const text = (path: string, fallback: string): string =>
    String(file.find(path)?.tokens?.[0]?.value ?? fallback)
  const [name, type] = [text('defaultPatch/name', 'defaultFaces'), text('defaultPatch/type', 'empty')]
  const isNew = hasRest && !patches?.some((patch) => patch.name === name)
  return {
    vertices,
    blocks,
    patches,
    edges: file.has('edges') ? edgeItems && readEdges(edgeItems, names) : [],
    scale: scaleOf(file),
    isProjected: (listItems(file.find('faces'))?.length ?? 0) > 0,
    defaultPatch: isNew
      ? {
          name,
          type,
          groups: type === 'patch' ? [] : [type],
          at: file.find('defaultPatch/name')?.tokens?.[0]?.at,
        }
      : undefined,
  }
}
