// A typed view of one file of a case.
import { pathsOf } from '../../catalogue/files'
import type { DescribedFiles } from '../../catalogue/generated/types'
import { part } from '../../catalogue/parts'
import { Fault, foamError } from '../../diagnostics/error'
import { didYouMean } from '../../diagnostics/suggest'
import type { Document } from '../../edit/document'
import { describeRelease, type Release } from '../../releases/release'
import { isPlainWord } from '../../syntax/strings'
import type { Dictionary } from '../../values/dictionary'
import { isInputObject, type Input, type InputObject } from '../../values/input'
import type { Loose } from '../../writers/names'
import { agreed } from '../agreement'
import type { CaseContext } from '../context'
import { nameInCase } from '../named-paths'
import { textOf } from '../preview'
import { blockMesh, type BlockMeshSettings } from './block-mesh'
import { described } from './described'
import type { Form, Origin, Written } from './form'
import { motion, type MotionSettings } from './motion'
import { phases, type PhaseSettings } from './phases'
import { regions, type RegionNames } from './regions'
import { setFields, topoSet, type InitialValues, type SetAction } from './sets'
import { thermo, type ThermoSettings } from './thermo'

/** What the view of each kind of file holds. A kind has the oldest name of its file, and is found under the release's. */
export interface FileTypes extends DescribedFiles {
  blockMeshDict: BlockMeshSettings
  dynamicMeshDict: MotionSettings
  phaseProperties: PhaseSettings
  regionProperties: RegionNames
  setFieldsDict: InitialValues
  thermophysicalProperties: ThermoSettings
  topoSetDict: { readonly actions: readonly SetAction[] }
}

/** The kinds whose typed value is shaped otherwise than their file. */
const FORMS: Readonly<Record<string, Form>> = {
  blockMeshDict: blockMesh,
  dynamicMeshDict: motion,
  phaseProperties: phases,
  regionProperties: regions,
  setFieldsDict: setFields,
  thermophysicalProperties: thermo,
  topoSetDict: topoSet,
}

/** Before OpenFOAM 10 the phases are among the transport properties, and later releases still look there. */
function homesOf(kind: string, release: Release): string[] {
  if (kind !== 'phaseProperties') return pathsOf(kind, release)
  const transport = pathsOf('transportProperties', release)
  return [...(transport.length > 1 ? pathsOf(kind, release) : []), transport.at(-1)!]
}

/** Whether a value says all that another does. A release passes over the settings that only others require. */
function includes(all: Input | undefined, some: Input | undefined): boolean {
  if (some === undefined || all === undefined) return some === undefined
  return isInputObject(all) && isInputObject(some)
    ? Object.keys(some).every((key) => includes(all[key], some[key]))
    : textOf(all) === textOf(some)
}

/** One file, read and written as a typed value. */
export class FileView<Value> {
  readonly #context: CaseContext
  readonly #kind: string
  readonly #form: Form
  /** Its path within the case. */
  readonly file: string

  /** @internal */
  constructor(context: CaseContext, kind: string, name?: string) {
    const kinds = Object.entries(part('files')).flatMap(([own, { typed }]) =>
      typed || Object.hasOwn(FORMS, own) ? own : [],
    )
    if (!kinds.includes(kind)) throw new RangeError(`There is no view of ${kind}.${didYouMean(kind, kinds)}`)
    if (name !== undefined && !(isPlainWord(name) && !name.includes('/')))
      throw foamError(
        'bad-path',
        `${JSON.stringify(name)} cannot be part of a file's name.`,
        context.stage.dir,
      )
    const { layout, catalogues } = context
    const named = (path: string): string =>
      name === undefined
        ? path
        : kind === 'cloudProperties'
          ? `constant/${name}Properties`
          : `${path}.${name}`
    const [paths, [fresh]] = [catalogues[0], catalogues.at(-1)!].map(({ release }) =>
      homesOf(kind, release).map(named),
    )
    if (paths.length === 0)
      throw foamError('unknown-type', `${describeRelease(layout.release)} has no ${kind}.`, context.stage.dir)
    this.#context = context
    this.#kind = kind
    this.#form = FORMS[kind] ?? described
    this.file = layout.first(paths) ?? layout.name(fresh ?? paths[0])
  }

  /** `undefined` if there is no such file, or it is in a form that the view does not have. */
  get(): Value | undefined {
    const context = this.#context
    return context.stage.looking(() => {
      const file = context.stage.read(this.file)
      return file && (this.#form.read(file, context.decoder(file), this.#origin) as Value | undefined)
    })
  }

  /**
   * Sets the entries that are given, in the release's spelling, and leaves the others. A required setting that has a
   * usual value gets it if the file lacks it.
   */
  set(value: Value): this {
    const context = this.#context
    const [kind, form] = [this.#kind, this.#form]
    context.stage.document(this.file, part('files').header.classes![kind])
    context.change(this.file, (document) => {
      if (!isInputObject(value))
        throw new Fault('bad-value', `Expected an object with the entries of ${kind}.`)
      const old = document.revision.dictionary
      const written = agreed<Written>(context.catalogues, {
        subject: `these entries of ${kind}`,
        spell: (catalogue) => form.write(value as Loose, { catalogue, kind, name: this.file, old }),
        reads: (_, theirs, own) => includes(theirs.entries, own.entries),
      })
      for (const keyword of written.removed ?? [])
        if (old.entries.exact(keyword)?.at?.source === document.revision.source) document.remove([keyword])
      this.#put(document, [], written.entries, written.merged ?? [])
      for (const [name, entries] of Object.entries(written.elsewhere ?? {}))
        context.change(name, (other) => this.#put(other, [], entries, []))
      context.insist(document, (validator) =>
        form.judge?.(validator, document.revision.dictionary, this.#origin, written.entries),
      )
    })
    return this
  }

  /** Removes an entry, such as a zone or a patch's waves, by its path. Returns whether there was one. */
  remove(...path: string[]): boolean {
    return (
      this.#context.layout.exists(this.file) &&
      this.#context.change(this.file, (document) => document.remove(path))
    )
  }

  get #origin(): Origin {
    const { stage } = this.#context
    const open = (written: string): Dictionary | undefined => {
      const name = nameInCase(stage.dir, written)
      return name === undefined ? undefined : stage.read(name)
    }
    return { kind: this.#kind, name: this.file, open }
  }

  #put(document: Document, above: readonly string[], entries: InputObject, merged: readonly string[]): void {
    for (const [keyword, value] of Object.entries(entries)) {
      const path = [...above, keyword]
      const isMerged =
        isInputObject(value) && merged.includes(path.join('/')) && document.meaning.find(path)?.dictionary
      if (isMerged) this.#put(document, path, value, merged)
      else if (value !== undefined) this.#context.put(document, path, value)
    }
  }
}
