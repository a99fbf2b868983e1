// What the typed views of one region share: reading typed values, and writing them as lossless edits.
import { Catalogue } from '../catalogue/catalogue'
import type { CustomTypes } from '../catalogue/model'
import { Validator } from '../catalogue/validate'
import { diagnose, isError } from '../diagnostics/diagnostic'
import { FoamError, foamError, locating } from '../diagnostics/error'
import type { Document } from '../edit/document'
import { setting } from '../edit/set'
import { openData } from '../fields/data-file'
import { isTimeName } from '../fields/times'
import { kept } from '../host/keeping'
import { DecomposedMesh } from '../mesh/addressing'
import { groupsOf, namedDictionaries } from '../mesh/boundary'
import { CaseFolders } from '../mesh/folders'
import { readMesh, type Mesh } from '../mesh/mesh'
import { isPlainWord } from '../syntax/strings'
import type { Dictionary } from '../values/dictionary'
import { sameEntry } from '../values/diff'
import type { Entry } from '../values/entries'
import type { Input } from '../values/input'
import { segmentsOf } from '../values/path'
import { Decoder } from '../writers/decode'
import { Encoder } from '../writers/encode'
import { readBlockMesh } from './block-mesh'
import { CaseLayout } from './layout'
import { preview, textOf } from './preview'
import type { Stage } from './stage'

/** A patch, from the mesh or from blockMeshDict. */
export interface CasePatch {
  readonly name: string
  readonly type: string
  readonly groups: readonly string[]
  /** How many faces it has. Missing before there is a mesh. */
  readonly size?: number
}

/** Writes a value at a path of a document. */
export type Put = (document: Document, path: readonly string[], value: Input) => void

/** The constraint type that a patch forces on every field, if it does. */
export function constraintOf(
  context: Pick<CaseContext, 'catalogue'>,
  { type }: Pick<CasePatch, 'type'>,
): string | undefined {
  return context.catalogue.get('patch', type)?.constraint ? type : undefined
}

/** Whether a value has a variable or a directive, outside its strings and code. */
export function hasMacros(value: Input): boolean {
  return /[$#]/.test(textOf(value).replace(/#\{[^]*?#\}|"(?:\\.|[^"\\])*"/g, ''))
}

/** Some tools write a boundary file of names and types alone, until a script brings the mesh. */
function patchOf(patch: Dictionary): CasePatch {
  const type = patch.getString('type')
  const size = patch.has('nFaces') ? patch.getInteger('nFaces') : undefined
  return { name: patch.root.keyword, type, groups: groupsOf(patch, type), size }
}

const blockPatches = new WeakMap<Dictionary, CasePatch[]>()

function patchesOfBlocks(blockMeshDict: Dictionary): CasePatch[] {
  if (!blockPatches.has(blockMeshDict)) {
    const { patches = [], defaultPatch } = readBlockMesh(blockMeshDict)
    const all = [...patches, ...(defaultPatch ? [defaultPatch] : [])]
    blockPatches.set(
      blockMeshDict,
      all.map(({ name, type, groups }) => ({ name, type, groups })),
    )
  }
  return blockPatches.get(blockMeshDict)!
}

/** One region of a case, for its views. */
export class CaseContext {
  readonly layout: CaseLayout
  readonly catalogue: Catalogue
  readonly encoder: Encoder
  /** Those of the releases that what is written must suit: `catalogue`, and then ever older ones. */
  readonly catalogues: readonly Catalogue[]
  #mesh?: Mesh
  readonly #decomposed = new Map<string, { stamp: string; mesh: DecomposedMesh }>()

  constructor(
    readonly stage: Stage,
    readonly types: CustomTypes | undefined,
    readonly region?: string,
  ) {
    const { dir, host, release, detection } = stage
    const releases = detection.certainty === 'range' ? detection.range : [release]
    this.layout = new CaseLayout(dir, host, release, (name) => stage.glance(name), region, releases[0])
    this.catalogues = releases.map((own) => new Catalogue(own, types)).reverse()
    this.catalogue = this.catalogues[0]
    this.encoder = new Encoder(this.catalogue)
  }

  get readOptions(): Parameters<typeof readMesh>[1] & object {
    const { options, host, release } = this.stage
    return { ...options, host, release: release.name }
  }

  /** The mesh at the start time. */
  get mesh(): Mesh {
    const time = Number(this.layout.startTime)
    return (this.#mesh ??= readMesh(this.stage.dir, {
      ...this.readOptions,
      region: this.region,
      time: Number.isNaN(time) ? undefined : time,
    }))
  }

  /** The ranks' meshes at a time. They are kept until the case is decomposed anew. */
  decomposedAt(time: string): DecomposedMesh {
    const { layout, stage, region } = this
    const { sets, leaders } = layout.rankFiles
    const options = { ...this.readOptions, region, time: isTimeName(time) ? time : undefined }
    const boundary = new CaseFolders(
      stage.dir,
      { ...options, rank: 0 },
      { sets, opened: new Map() },
    ).meshFile('boundary')
    const stamp = JSON.stringify([leaders, sets[0].length, boundary, boundary && stage.host.stat(boundary)])
    if (this.#decomposed.get(time)?.stamp !== stamp)
      this.#decomposed.set(time, { stamp, mesh: new DecomposedMesh(stage.dir, options, true) })
    return this.#decomposed.get(time)!.mesh
  }

  /** The ranks' meshes, if a solver would start from the ranks. */
  get decomposed(): DecomposedMesh | undefined {
    const { startTime, rankFiles } = this.layout
    const mesh = rankFiles.leadersAt(startTime).length > 0 ? this.decomposedAt(startTime) : undefined
    return mesh?.ranks[0].folders.meshFile('boundary') ? mesh : undefined
  }

  /** They are kept, so they must not be changed. */
  get patches(): readonly CasePatch[] {
    return this.decomposed?.patches ?? this.serialPatches
  }

  /** The patches of the undecomposed mesh, or of blockMeshDict before there is one. */
  get serialPatches(): readonly CasePatch[] {
    const { layout, stage } = this
    const { boundaryFile } = layout
    if (!boundaryFile) {
      const { blockMeshFile } = layout
      return blockMeshFile ? patchesOfBlocks(stage.document(blockMeshFile).revision.dictionary) : []
    }
    const path = stage.find(boundaryFile)!
    return kept(stage.host, `patches\0${path}`, (host) => {
      const options = { ...this.readOptions, host }
      return namedDictionaries(openData(path, options), options).map(patchOf)
    })
  }

  decoder(dictionary: Dictionary): Decoder {
    return new Decoder(this.catalogue, dictionary.context)
  }

  /** Runs a change to a file. A fault becomes a `FoamError` about the file, and takes back all of the change. */
  change<T>(file: string, action: (document: Document) => T): T {
    return this.stage.atomically(() =>
      locating(`${this.stage.dir}/${file}`, () => action(this.stage.document(file))),
    )
  }

  /** Throws what a validator has found, as errors about a file. */
  insist(
    document: Document,
    judge: (validator: Validator) => void,
    catalogue: Catalogue = this.catalogue,
  ): void {
    const validator = new Validator(catalogue)
    judge(validator)
    const errors = validator.findings.filter(
      (finding) => isError(finding) || !(finding.code === 'unknown-keyword' || catalogue.isAhead),
    )
    if (errors.length > 0)
      throw new FoamError(
        errors.map(({ code, message }) => diagnose('error', code, message, document.original.source.file)),
      )
  }

  /**
   * Sets a path, and leaves alone what already has the value wanted, however it is spelled and even if a macro
   * gives it. `same` can say so for a whole dictionary that is laid out otherwise.
   */
  put(
    document: Document,
    path: readonly string[],
    value: Input,
    same?: (old: Entry, next: Entry) => boolean,
  ): void {
    const suffices = (
      old: Entry | undefined,
      keyword: string,
      wanted: Input,
      alike?: typeof same,
    ): boolean => {
      const isComparable = old !== undefined && !hasMacros(wanted)
      if (!isComparable && isPlainWord(keyword)) return false
      // This also refuses a keyword that cannot be written.
      const next = preview(document, keyword, wanted)
      if (!isComparable || old.keyword !== next.keyword) return false
      return sameEntry(old, next) || (alike?.(old, next) ?? false)
    }
    const signature = textOf(value)
    if (!suffices(document.meaning.find(path), path.at(-1)!, value, same))
      document.apply({ ...setting(segmentsOf(path), value, suffices), signature })
  }

  /** The error of a name that the case does not have. */
  missing(message: string, file: string): FoamError {
    return foamError('missing-entry', message, `${this.stage.dir}/${file}`)
  }
}
