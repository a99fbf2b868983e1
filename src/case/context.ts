// What the typed views of one region share: reading typed values, and writing them as lossless edits.
import { Catalogue } from '../catalogue/catalogue'
import type { CustomTypes } from '../catalogue/model'
import { Validator } from '../catalogue/validate'
import { diagnose, isError } from '../diagnostics/diagnostic'
import { FoamError, foamError, locating } from '../diagnostics/error'
import type { Document } from '../edit/document'
import { evaluateDecoded } from '../evaluate/evaluate'
import { openData } from '../fields/data-file'
import { readPatches } from '../mesh/boundary'
import { readMesh, type Mesh } from '../mesh/mesh'
import { decodeFile } from '../syntax/file'
import type { Dictionary } from '../values/dictionary'
import { sameEntry } from '../values/diff'
import type { Entry } from '../values/entries'
import { isInputObject, type Input } from '../values/input'
import { stringify } from '../values/stringify'
import { Decoder } from '../writers/decode'
import { Encoder } from '../writers/encode'
import { readBlockMesh } from './block-mesh'
import { CaseLayout } from './layout'
import type { Stage } from './stage'

/** A patch, from the mesh or from blockMeshDict. */
export interface CasePatch {
  readonly name: string
  readonly type: string
  readonly groups: readonly string[]
  /** How many faces it has. Missing before there is a mesh. */
  readonly size?: number
}

/** One region of a case, for its views. */
export class CaseContext {
  readonly layout: CaseLayout
  readonly catalogue: Catalogue
  readonly encoder: Encoder
  #mesh?: Mesh

  constructor(
    readonly stage: Stage,
    readonly types: CustomTypes | undefined,
    readonly region?: string,
  ) {
    this.layout = new CaseLayout(stage.dir, stage.host, stage.release, (name) => stage.peek(name), region)
    this.catalogue = new Catalogue(stage.release, types)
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

  get patches(): CasePatch[] {
    const { boundaryFile, blockMeshFile } = this.layout
    if (boundaryFile) {
      const patches = readPatches(
        openData(this.stage.find(boundaryFile)!, this.readOptions),
        this.readOptions,
      )
      return patches.map(({ name, type, groups, size }) => ({ name, type, groups, size }))
    }
    const { patches = [], defaultPatch } = blockMeshFile ? readBlockMesh(this.stage.peek(blockMeshFile)!) : {}
    return [...patches, ...(defaultPatch ? [defaultPatch] : [])].map(({ name, type, groups }) => ({
      name,
      type,
      groups,
    }))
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

  /** What a value would be once written, on its own. Its macros fail, and are not judged. */
  preview(document: Document, keyword: string, value: Input): Entry {
    const { settings, release, source } = document.revision
    const decoded = decodeFile(stringify({ [keyword]: value }), source.file, settings.limits)
    const [entry] = evaluateDecoded(decoded, { release: release.name, tolerant: true }, settings).entries
    return entry
  }

  /** Throws what a validator has found, as errors about a file. */
  insist(document: Document, judge: (validator: Validator) => void): void {
    const validator = new Validator(this.catalogue)
    judge(validator)
    const errors = validator.findings.filter(
      (finding) => isError(finding) || finding.code !== 'unknown-keyword',
    )
    if (errors.length > 0)
      throw new FoamError(
        errors.map(({ code, message }) => diagnose('error', code, message, document.revision.source.file)),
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
    const old = document.revision.dictionary.find(path)
    const next = this.preview(document, path.at(-1)!, value)
    const isPlain = !/[$#]/.test(stringify({ value }).replace(/#\{[^]*?#\}|"(?:\\.|[^"\\])*"/g, ''))
    if (old && isPlain && old.keyword === next.keyword && (sameEntry(old, next) || same?.(old, next))) return
    if (old?.node?.kind === 'dictionary' && isInputObject(value) && this.#isPlainBlock(document, old)) {
      for (const [key, inner] of Object.entries(value))
        if (inner !== undefined) this.put(document, [...path, key], inner)
      for (const entry of old.dictionary!)
        if (!next.dictionary!.exact(entry.keyword)) document.remove([...path, entry.keyword])
    } else document.set(path, value)
  }

  /** Whether a dictionary is written in one place in this file, with nothing but entries in it. */
  #isPlainBlock({ revision }: Document, { node, at, copied, dictionary, pattern }: Entry): boolean {
    const statements = node?.kind === 'dictionary' ? node.body.statements : []
    const plain =
      statements.length === dictionary!.size &&
      statements.every(({ kind }) => kind === 'primitive' || kind === 'dictionary')
    return (
      plain &&
      !copied &&
      !pattern &&
      at?.source === revision.source &&
      [...dictionary!].every((entry) => !entry.pattern)
    )
  }

  /** The error of a name that the case does not have. */
  missing(message: string, file: string): FoamError {
    return foamError('missing-entry', message, `${this.stage.dir}/${file}`)
  }
}
