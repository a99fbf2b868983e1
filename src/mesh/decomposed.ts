// A field of a decomposed case, put together in the order of the whole mesh.
import {
  fieldOf,
  patchField,
  valuesOf,
  valuesTypeOf,
  withInternal,
  type Field,
  type FieldKind,
  type FieldValues,
} from '../fields/field'
import { valuesTokens } from '../fields/write-field'
import type { Dictionary } from '../values/dictionary'
import { Entries, type Entry } from '../values/entries'
import { DecomposedMesh, type Piece } from './addressing'
import { CaseFolders, type MeshOptions } from './folders'
import { conditionIn, meshIn } from './mesh'
import { commonValue, gather, type Share } from './shares'
import { internalOn } from './zonal'

/** Whether a surface field changes its sign on a face that is turned. */
export function isFlux(field: Dictionary, { type }: FieldKind): boolean {
  if (field.has('oriented')) return field.get('oriented') !== 'unoriented'
  return type === 'scalar' && field.getDimensions('dimensions')[2] === -1
}

/** A field as the ranks have it, read as a whole. */
export class DecomposedField {
  constructor(
    readonly mesh: DecomposedMesh,
    readonly kind: FieldKind,
    /** A rank's file, evaluated. */
    readonly fileOf: (rank: number) => Dictionary,
  ) {}

  /** All of it. Its `dictionary` is the first rank's. */
  whole(): Field {
    const { geometry, type } = this.kind
    const dictionary = this.fileOf(0)
    const conditions = [...this.mesh.pieces.keys()].flatMap((patch) => {
      const { file, entry } = this.condition(patch)
      return entry?.dictionary ? [[patch, patchField(file, entry, type)] as const] : []
    })
    const dimensions = dictionary.getDimensions('dimensions')
    const boundary = Object.fromEntries(conditions)
    return withInternal({ geometry, type, dimensions, boundary, dictionary }, () => this.internal())
  }

  internal(): FieldValues {
    const { mesh, kind } = this
    const files = mesh.ranks.map(({ index }) => this.fileOf(index))
    const values = files.map((file, i) => internalOn(file, kind, () => mesh.ranks[i].mesh))
    const common = kind.geometry === 'surface' ? undefined : commonValue(values)
    if (common) return common
    const shares = mesh.internalTargets(kind.geometry).flatMap((targets, i): Share[] => {
      const share = { values: values[i], targets, file: files[i].context.file }
      return kind.geometry === 'surface' ? this.#faceShares(i, share) : [share]
    })
    return gather(shares, 'internalField')
  }

  /** A patch's condition on the first rank that has faces of it, with that rank's values only. */
  sample(name: string): { file: Dictionary; entry?: Entry } {
    const pieces = this.mesh.pieces.get(name)!
    const { rank, patch } = pieces.find((own) => own.patch.name === name && own.patch.size > 0) ?? pieces[0]
    const file = this.fileOf(rank.index)
    return { file, entry: conditionIn(file, patch) }
  }

  /** A patch's condition, with the values of all ranks. */
  condition(name: string): { file: Dictionary; entry?: Entry } {
    const { file, entry: model } = this.sample(name)
    const all = this.mesh.pieces.get(name)!
    const filled = [...all.keys()].filter((i) => all[i].patch.size > 0)
    const fileOf = ({ rank }: Piece): Dictionary => this.fileOf(rank.index)
    let targets: ArrayLike<number>[] | undefined

    const whole = (entry: Entry, parts: readonly (Entry | undefined)[]): Entry => {
      if (entry.dictionary) {
        const below = (child: Entry): Entry =>
          whole(
            child,
            parts.map((part) => part?.dictionary?.exact(child.keyword)),
          )
        return { ...entry, dictionary: new Entries(Array.from(entry.dictionary, below)) }
      }
      const type = valuesTypeOf(entry, this.kind.type)
      if (!type || !parts.every((part) => part && valuesTypeOf(part, type))) return entry
      const values = parts.map((part, i) => valuesOf(fileOf(all[filled[i]]), part!, type))
      if (commonValue(values)) return entry
      targets ??= this.mesh.patchTargets(name, this.kind.geometry)
      const shares = filled.map((i, k) => ({
        values: values[k],
        targets: targets![i],
        file: fileOf(all[i]).context.file,
      }))
      return { ...entry, tokens: valuesTokens(gather(shares, `${name}/${entry.keyword}`)) }
    }
    if (!model?.dictionary || filled.length === 0) return { file, entry: model }
    return {
      file,
      entry: whole(
        model,
        filled.map((i) => conditionIn(fileOf(all[i]), all[i].patch)),
      ),
    }
  }

  #faceShares(index: number, internal: Share): Share[] {
    const [rank, file] = [this.mesh.ranks[index], this.fileOf(index)]
    const faces = rank.faces()
    const turns = isFlux(file, this.kind) && faces.some((face) => face < 0)
    // A face between two ranks is in both; the one that has it the right way round gives its value.
    const between = rank.patches.flatMap((patch): Share | [] => {
      const value = patch.type === 'processor' && conditionIn(file, patch)?.dictionary?.exact('value')
      if (!value) return []
      const targets = rank.faces(patch).map((face) => Math.max(face, 0) - 1)
      return { values: valuesOf(file, value, this.kind.type), targets, file: internal.file }
    })
    return [{ ...internal, turned: turns ? (i) => faces[i] < 0 : undefined }, ...between]
  }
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
  const { time = 'latest' } = options
  const at = (own: number | string): MeshOptions => ({
    ...options,
    time: Number.isNaN(Number(own)) && own !== 'latest' ? undefined : own,
  })
  const read = (folders: CaseFolders, own: number | string): Field =>
    fieldOf(folders.open(folders.path(folders.timeName(own), name)), options, (field, kind) =>
      internalOn(field, kind, () => meshIn(folders)),
    )
  if (options.rank !== undefined) return read(new CaseFolders(caseDir, at(time)), time)

  const timeName = new CaseFolders(caseDir, { ...options, rank: 0 }).timeName(time)
  const mesh = new DecomposedMesh(caseDir, at(timeName))
  const parts = mesh.ranks.map(({ folders }) => read(folders, timeName))
  return new DecomposedField(mesh, parts[0], (rank) => parts[rank].dictionary).whole()
}
