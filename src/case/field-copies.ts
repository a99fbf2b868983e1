// The files that hold one field at one time: the case's own, and those of its ranks.
import { foamError } from '../diagnostics/error'
import { isTimeName } from '../fields/times'
import { parseFieldClass, type FieldKind } from '../fields/field'
import type { DecomposedMesh, RankMesh } from '../mesh/addressing'
import { DecomposedField } from '../mesh/decomposed'
import type { CaseContext } from './context'
import { wordOf } from './layout'
import { patchList, type PatchList } from './patches'

/** One file of a field. */
export interface FieldCopy {
  /** Its path within the case. */
  readonly file: string
  /** Missing for the case's own copy. */
  readonly rank?: RankMesh
}

/** The copies that there are now. */
export class FieldCopies {
  readonly time: string
  readonly serial?: FieldCopy
  /** Rank by rank, for one set of folders after the other. */
  readonly ranks: readonly FieldCopy[]
  readonly mesh?: DecomposedMesh
  #patches?: PatchList

  /** With `toCreate`, there is a copy wherever the time is, whether or not its file exists. */
  constructor(
    readonly context: CaseContext,
    /** The path that the case's own copy has, or would have. */
    readonly file: string,
    toCreate: boolean = false,
  ) {
    const { layout } = context
    ;[this.time] = file.split('/')
    const sets = toCreate ? layout.rankFiles.places(file) : layout.rankFiles.copies(file)
    const hasSerial = sets.length === 0 || (toCreate ? layout.isFolder(this.time) : layout.exists(file))
    this.serial = hasSerial ? { file } : undefined
    this.mesh = sets.length > 0 ? context.decomposedAt(this.time) : undefined
    this.ranks = sets.flatMap((names) => names.map((name, i) => ({ file: name, rank: this.mesh!.ranks[i] })))
    if (toCreate) return
    const lacking = this.ranks.find((copy) => !layout.exists(copy.file))
    if (lacking)
      throw foamError(
        'missing-file',
        'Other ranks have this file, so the time was not written whole.',
        `${layout.dir}/${lacking.file}`,
      )
  }

  get all(): FieldCopy[] {
    return [...(this.serial ? [this.serial] : []), ...this.ranks]
  }

  /** The copy that a change is made and judged in first. */
  get lead(): FieldCopy {
    return this.serial ?? this.ranks[0]
  }

  get kind(): FieldKind {
    const { file } = this.lead
    const name = wordOf(this.context.stage.document(file).meaning.find('FoamFile/class'))
    const kind = parseFieldClass(name)
    if (kind) return kind
    throw this.context.missing(
      `Expected the class of a field in the header, but found ${name ?? 'none'}.`,
      file,
    )
  }

  /** The patches of the whole mesh that the field lies on. */
  get patches(): PatchList {
    return (this.#patches ??= patchList(this.mesh?.patches ?? this.context.serialPatches))
  }

  /** Whether the case's own copy is one that people write, and no result. */
  get hasSetUp(): boolean {
    const [first] = this.context.layout.timeFolders
    return this.serial !== undefined && !(isTimeName(this.time) && Number(this.time) > Number(first))
  }

  /** The ranks' copies as a whole. They are what a solver reads, if there are any. */
  get decomposed(): DecomposedField | undefined {
    const { mesh, ranks, context } = this
    return mesh && new DecomposedField(mesh, this.kind, (rank) => context.stage.read(ranks[rank].file)!)
  }
}
