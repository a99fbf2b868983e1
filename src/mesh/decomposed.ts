// A field of a decomposed case, put together in the order of the whole mesh.
import { resolve } from 'pathe'
import { foamError } from '../diagnostics/error'
import type { DataFile } from '../fields/data-file'
import {
  fieldOf,
  isFieldValues,
  widthOfType,
  type Field,
  type FieldValues,
  type PatchField,
} from '../fields/field'
import { defaultHost } from '../host/platform'
import { spelledKeyword } from '../values/entries'
import { readPatches, type Patch } from './boundary'
import { CaseFolders, rankFolders, type MeshOptions } from './folders'
import { conditionEntry, meshList } from './mesh'

/** Values from one rank, and where each goes in the whole; -1 for one that another rank gives. */
interface Share {
  readonly values: FieldValues
  readonly targets: ArrayLike<number>
  /** The items to negate: fluxes through faces that the rank has turned. */
  readonly turned?: (index: number) => boolean
  readonly file: string
}

interface Rank {
  readonly folders: CaseFolders
  readonly field: Field
  readonly patches: readonly Patch[]
  /** For each face, its index in the whole mesh plus 1; negative if it is turned. */
  readonly faces: Int32Array
}

/** A rank's part of one patch of the whole mesh. */
interface Piece {
  readonly rank: Rank
  readonly patch: Patch
  readonly condition?: PatchField
}

function gather(shares: readonly Share[], what: string): FieldValues {
  const filled = shares.filter(({ targets }) => targets.length > 0)
  const [{ values: first }] = filled.length > 0 ? filled : shares
  const width = widthOfType(first.type)
  const alike = ({ values, turned }: Share): boolean =>
    values.uniform && !turned && values.values.every((x, i) => x === first.values[i])
  if (filled.every(alike)) return first

  const most = filled.reduce((sum, { targets }) => sum + targets.length, 0)
  const whole = new Float64Array(most * width)
  const seen = new Uint8Array(most)
  let count = 0
  for (const {
    values: { values, uniform },
    targets,
    turned,
    file,
  } of filled) {
    if (!uniform && values.length !== targets.length * width) {
      throw foamError(
        'wrong-count',
        `Expected ${targets.length} values in ${what}, as the addressing has, but found ${values.length / width}.`,
        file,
      )
    }
    for (let i = 0; i < targets.length; i++) {
      const target = targets[i]
      if (target === -1) continue
      if (!(target >= 0 && target < most))
        throw foamError(
          'index-out-of-range',
          `Expected addresses from 0 to ${most - 1} for ${what}, but found ${target}.`,
          file,
        )
      const sign = turned?.(i) ? -1 : 1
      for (let j = 0; j < width; j++) whole[target * width + j] = sign * values[(uniform ? 0 : i * width) + j]
      seen[target] = 1
      count = Math.max(count, target + 1)
    }
  }
  const gap = seen.subarray(0, count).indexOf(0)
  if (gap >= 0)
    throw foamError(
      'index-out-of-range',
      `Expected some rank to hold item ${gap} of ${what}, but none does.`,
      filled[0].file,
    )
  return { type: first.type, uniform: false, values: count === most ? whole : whole.slice(0, count * width) }
}

const addressing = (folders: CaseFolders, kind: string): Int32Array =>
  meshList(folders, `${kind}ProcAddressing`, 'label').values as Int32Array
const facesOf = ({ rank, patch }: Piece): Int32Array =>
  rank.faces.subarray(patch.start, patch.start + patch.size)
const fileOf = ({ field }: Rank): string => field.dictionary.context.file

function piecesOf(rank: Rank): Piece[] {
  const entries = rank.field.dictionary.find('boundaryField')?.dictionary
  return rank.patches.map((patch) => {
    const entry = entries && conditionEntry(entries, patch)
    return { rank, patch, condition: entry && rank.field.boundary[spelledKeyword(entry)] }
  })
}

function internalShares(rank: Rank): Share[] {
  const { field, folders, faces, patches } = rank
  const file = fileOf(rank)
  if (field.geometry !== 'surface')
    return [
      {
        values: field.internal,
        targets: addressing(folders, field.geometry === 'vol' ? 'cell' : 'point'),
        file,
      },
    ]
  const own = faces.subarray(0, patches[0]?.start ?? faces.length)
  const isFlux = field.dictionary.has('oriented')
    ? field.dictionary.get('oriented') !== 'unoriented'
    : field.type === 'scalar' && field.dimensions[2] === -1
  const turned = isFlux && own.some((face) => face < 0) ? (i: number): boolean => own[i] < 0 : undefined
  // A face between two ranks is in both; the one that has it the right way round gives its value.
  const between = piecesOf(rank).filter(
    ({ patch, condition }) => patch.type === 'processor' && condition?.value,
  )
  return [
    { values: field.internal, targets: own.map((face) => Math.abs(face) - 1), turned, file },
    ...between.map((piece) => ({
      values: piece.condition!.value!,
      targets: facesOf(piece).map((face) => Math.max(face, 0) - 1),
      file,
    })),
  ]
}

/** A patch numbers its points as its faces first name them. */
function pointTargets(pieces: readonly Piece[]): number[][] {
  const faces = pieces.map((piece) => {
    const { offsets, values } = meshList(piece.rank.folders, 'faces', 'face')
    const points = addressing(piece.rank.folders, 'point')
    return Array.from(facesOf(piece), (address, i) => {
      const face = piece.patch.start + i
      return {
        order: Math.abs(address),
        points: Array.from(values.subarray(offsets![face], offsets![face + 1]), (point) => points[point]),
      }
    })
  })
  const inOrder = (own: (typeof faces)[number]): number[] => [...new Set(own.flatMap(({ points }) => points))]
  const whole = new Map(inOrder(faces.flat().sort((a, b) => a.order - b.order)).map((point, i) => [point, i]))
  return faces.map((own) => inOrder(own).map((point) => whole.get(point)!))
}

function gatherPatch(name: string, all: readonly Piece[]): PatchField | undefined {
  const pieces = all.filter(({ patch }) => patch.size > 0)
  const model = (pieces.find(({ patch }) => patch.name === name) ?? all[0]).condition
  if (!model || pieces.length === 0 || model.type === 'empty') return model
  const start = pieces.reduce(
    (least, piece) => facesOf(piece).reduce((own, face) => Math.min(own, Math.abs(face)), least),
    Infinity,
  )
  let targets: ArrayLike<number>[] | undefined
  const gathered = Object.entries(model).map(([key, value]) => {
    if (!isFieldValues(value) || !pieces.every(({ condition }) => isFieldValues(condition?.[key])))
      return [key, value]
    targets ??=
      pieces[0].rank.field.geometry === 'point'
        ? pointTargets(pieces)
        : pieces.map((piece) => facesOf(piece).map((face) => Math.abs(face) - start))
    const shares = pieces.map(({ condition, rank }, i) => ({
      values: condition![key] as FieldValues,
      targets: targets![i],
      file: fileOf(rank),
    }))
    return [key, gather(shares, `${name}/${key}`)]
  })
  return Object.fromEntries(gathered) as PatchField
}

/** Which field of a decomposed case to read. */
export interface DecomposedFieldOptions extends MeshOptions {
  /** The time folder. Default: `'latest'`. */
  readonly time?: number | string
  /** Read only this rank's part, in its own order. Default: the whole field. */
  readonly rank?: number
}

/**
 * Reads a field from `processorN` or collated `processorsN` folders, in the order of the undecomposed mesh.
 * The `dictionary` of a whole field is that of rank 0. Throws a `FoamError`.
 */
export function readDecomposedField(
  caseDir: string,
  name: string,
  options: DecomposedFieldOptions = {},
): Field {
  const { time = 'latest', host = defaultHost } = options
  const opened = new Map<string, DataFile[]>()
  const open = (rank: number, at: number | string): { folders: CaseFolders; field: Field } => {
    const folders = new CaseFolders(
      caseDir,
      { ...options, time: Number.isNaN(Number(at)) && at !== 'latest' ? undefined : at, rank },
      opened,
    )
    return { folders, field: fieldOf(folders.open(folders.path(folders.timeName(at), name)), options) }
  }
  if (options.rank !== undefined) return open(options.rank, time).field

  const at = new CaseFolders(caseDir, { ...options, rank: 0 }).timeName(time)
  const ranks = Array.from(rankFolders(host, resolve(host.cwd, caseDir)), (_, rank): Rank => {
    const { folders, field } = open(rank, at)
    return {
      folders,
      field,
      patches: readPatches(folders.requireMeshFile('boundary'), options),
      faces: addressing(folders, 'face'),
    }
  })
  const byPatch = new Map<string, Piece[]>()
  for (const piece of ranks.flatMap(piecesOf).filter(({ patch }) => patch.type !== 'processor')) {
    const whole = piece.patch.dictionary.getString('referPatch', piece.patch.name)
    byPatch.set(whole, [...(byPatch.get(whole) ?? []), piece])
  }
  const conditions = [...byPatch]
    .map(([patch, pieces]) => [patch, gatherPatch(patch, pieces)] as const)
    .filter(([, condition]) => condition)
  const boundary = Object.fromEntries(conditions) as Field['boundary']
  return { ...ranks[0].field, internal: gather(ranks.flatMap(internalShares), 'internalField'), boundary }
}
