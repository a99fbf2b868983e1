// One field of a case, and its boundary conditions.
import { BULK_MARK, BULK_MARKS } from '../../grammar/dictionary/tree'
import type { BoundaryCondition } from '../catalogue/types.generated'
import type { Exponents, FieldOf, Given, Quantity } from '../catalogue/value-types'
import { Fault } from '../diagnostics/error'
import { Source } from '../diagnostics/source'
import { didYouMean } from '../diagnostics/suggest'
import type { Document } from '../edit/document'
import { parseFieldClass, valuesOf, widthOfType, type FieldValues, type Geometry } from '../fields/field'
import { normalised, type ValuesInput } from '../fields/write-field'
import { ListWriter, NATIVE_ARCH } from '../fields/writer'
import { conditionEntry } from '../mesh/mesh'
import { layoutOf } from '../syntax/bulk-layout'
import { filePieces } from '../syntax/file'
import { lineBreakOf } from '../syntax/lines'
import type { ValueType } from '../values/compound-list'
import type { Dictionary, Vector } from '../values/dictionary'
import type { Dimensions } from '../values/dimensions'
import { spelledKeyword, type Entry } from '../values/entries'
import { Foam } from '../values/foam'
import { segmentOf } from '../values/path'
import { inlineText } from '../values/print'
import { dimensionsSyntax, type Place } from '../writers/encode'
import { writeTyped } from './collection'
import type { CaseContext, CasePatch } from './context'
import { wordOf } from './layout'

/** The constraint type that a patch forces on every field, if it does. */
export function constraintOf(
  context: Pick<CaseContext, 'catalogue'>,
  { type }: Pick<CasePatch, 'type'>,
): string | undefined {
  return context.catalogue.get('patch', type)?.constraint ? type : undefined
}

/** Values at some points, from a function of position. */
export function sampled(
  points: Float64Array,
  type: ValueType,
  valueAt: (position: Vector) => unknown,
): Float64Array {
  const width = widthOfType(type)
  const values = new Float64Array((points.length / 3) * width)
  for (let i = 0; i < points.length / 3; i++) {
    const position: Vector = [points[3 * i], points[3 * i + 1], points[3 * i + 2]]
    const value = valueAt(position)
    const components = Array.isArray(value) ? (value as number[]) : [value as number]
    if (components.length !== width || !components.every(Number.isFinite)) {
      throw new Fault(
        'bad-value',
        `Expected a ${type} from the function, but at (${position.join(' ')}) it gave ${JSON.stringify(value) ?? value}.`,
      )
    }
    values.set(components, i * width)
  }
  return values
}

/** A field in a time folder. `T` is the type of its values. */
export class CaseField<T = Quantity> {
  readonly #context: CaseContext
  /** Lists that wait to take the place of their marks. */
  #pending: FieldValues[] = []

  /** @internal */
  constructor(
    context: CaseContext,
    readonly name: string,
    /** Its path within the case. */
    readonly file: string,
  ) {
    this.#context = context
  }

  get type(): ValueType {
    return this.#kind.type
  }

  get dimensions(): Dimensions {
    return this.#read.getDimensions('dimensions')
  }

  /** The values inside the mesh. */
  internal(): FieldValues {
    const dictionary = this.#read
    return valuesOf(dictionary, dictionary.require('internalField'), this.type)
  }

  /** The condition that a solver takes for a patch: by its name, else by a group, else by a pattern. */
  condition(patch: string): BoundaryCondition<T> | undefined {
    const dictionary = this.#read
    const known = this.#context.patches.find(({ name }) => name === patch)
    const entry = this.#entryFor(dictionary, known ?? { name: patch, type: 'patch', groups: [] })
    if (!entry?.dictionary)
      return known?.type === 'empty' ? ({ type: 'empty' } as BoundaryCondition<T>) : undefined
    return this.#context.decoder(dictionary).typed(this.#families, entry, this.type) as BoundaryCondition<T>
  }

  /** Sets the condition of a patch, a group or a quoted pattern. On a patch, a value may be a function of position. */
  setCondition(patch: string, condition: Given<BoundaryCondition<T>>): this {
    const context = this.#context
    return this.#change(() => {
      const { patches } = context
      const known = patches.find(({ name }) => name === patch)
      const names = patches.flatMap(({ name, groups }) => [name, ...groups])
      if (context.layout.boundaryFile && !names.includes(patch) && !segmentOf(patch).quoted) {
        throw new Fault(
          'unknown-patch',
          `The mesh has no patch or group ${patch}.${didYouMean(patch, names)}`,
        )
      }
      const constraint = known && constraintOf(context, known)
      const type =
        'type' in condition && condition.type
          ? context.catalogue.get(this.#families[0], condition.type)
          : undefined
      if (constraint && type && !type.lineage.includes(constraint) && !('patchType' in condition)) {
        throw new Fault(
          'constraint-mismatch',
          `${patch} is a patch of type ${constraint}, so its condition must be ${constraint} too.`,
        )
      }
      const centres = (): Float64Array => {
        const { start, size } = context.mesh.patches.find(({ name }) => name === patch)!
        return context.mesh.faceCentres().subarray(3 * start, 3 * (start + size))
      }
      const place = { valueType: this.type, nonuniform: known && this.#nonuniform(centres, `${patch} has`) }
      writeTyped(
        context,
        { file: this.file, path: ['boundaryField'], families: this.#families },
        patch,
        condition,
        place,
      )
    })
  }

  /** Removes the entry of a patch, group or pattern. Returns whether there was one. */
  removeCondition(patch: string): boolean {
    return this.#context.change(this.file, (document) => document.remove(['boundaryField', patch]))
  }

  /** Sets the values inside the mesh: one for all, a function of position, or one for each cell. */
  setInternal(values: FieldOf<T> | Foam): this {
    const context = this.#context
    return this.#change((document) => {
      const place = {
        valueType: this.type,
        nonuniform: this.#nonuniform(() => this.#internalPoints(), 'the mesh has'),
      }
      const value = context.encoder.value({ type: 'field<Type>' }, values, 'internalField', place)
      if (this.#pending.length > 0) this.#pinBoundaryValues(document)
      else
        context.insist(document, (validator) =>
          validator.value({ type: 'field<Type>' }, context.preview(document, 'internalField', value), place),
        )
      context.put(document, ['internalField'], value)
    })
  }

  setDimensions(exponents: Exponents): this {
    return this.#change((document) =>
      this.#context.put(document, ['dimensions'], dimensionsSyntax(exponents)),
    )
  }

  get #read(): Dictionary {
    return this.#context.stage.read(this.file)!
  }

  get #kind(): { geometry: Geometry; type: ValueType } {
    const name = wordOf(this.#context.stage.document(this.file).revision.dictionary.find('FoamFile/class'))
    const kind = parseFieldClass(name)
    if (kind) return kind
    throw this.#context.missing(
      `Expected the class of a field in the header, but found ${name ?? 'none'}.`,
      this.file,
    )
  }

  get #families(): string[] {
    return [this.#kind.geometry === 'point' ? 'pointPatchField' : 'patchField']
  }

  #entryFor(dictionary: Dictionary, patch: CasePatch): Entry | undefined {
    const entries = dictionary.find('boundaryField')?.dictionary
    return entries && conditionEntry(entries, patch)
  }

  #internalPoints(): Float64Array {
    const { mesh } = this.#context
    const { geometry } = this.#kind
    return geometry === 'vol'
      ? mesh.cellCentres()
      : geometry === 'point'
        ? mesh.points
        : mesh.faceCentres().subarray(0, 3 * mesh.internalFaceCount)
  }

  /** A patch's `$internalField` would turn into a list of the wrong length, so it gets the value that it had. */
  #pinBoundaryValues(document: Document): void {
    const { dictionary } = document.revision
    const internal = dictionary.find('internalField')
    const entries = new Set(this.#context.patches.map((patch) => this.#entryFor(dictionary, patch)))
    for (const entry of entries) {
      for (const own of entry?.dictionary ?? []) {
        if (!own.tokens || !own.references?.some((reference) => reference.entry === internal)) continue
        document.set(
          ['boundaryField', spelledKeyword(entry!), spelledKeyword(own)],
          new Foam(inlineText(own.tokens)),
        )
      }
    }
  }

  #nonuniform(points: () => Float64Array, owner: string): Place['nonuniform'] {
    return (given, type) => {
      const own =
        typeof given === 'function'
          ? sampled(points(), type, given as (position: Vector) => unknown)
          : (given as ValuesInput)
      const values = normalised(own, type, this.name)
      const [count, wanted] = [
        values.values.length / widthOfType(type),
        this.#context.layout.boundaryFile && points().length / 3,
      ]
      if (wanted !== undefined && count !== wanted)
        throw new Fault('wrong-size', `There are ${count} values, but ${owner} ${wanted}.`)
      // An empty list with a comment is valid until the real one takes its place.
      return new Foam(`nonuniform List<${type}> 0(/*pending ${this.#pending.push(values) - 1}*/)`)
    }
  }

  /** Runs an edit, and then puts its lists in, in the file's own format. */
  #change(edit: (document: Document) => void): this {
    this.#pending = []
    this.#context.change(this.file, (document) => {
      edit(document)
      if (this.#pending.length === 0) return
      const { dictionary, file } = document.revision
      const isBinary = dictionary.get('FoamFile/format') === 'binary'
      if (isBinary && dictionary.getString('FoamFile/arch', NATIVE_ARCH) !== NATIVE_ARCH) {
        throw new Fault(
          'cannot-edit',
          'The file has numbers of another width or byte order. Convert it first.',
        )
      }
      const writer = new ListWriter(isBinary ? 'binary' : 'ascii', undefined, lineBreakOf(file.source.text))
      const text = file.source.text.replace(/List<\w+> 0\(\/\*pending (\d+)\*\/\)/g, (_, i: string) => {
        const { type, values } = this.#pending[Number(i)]
        return writer
          .compound(type, values, layoutOf(type)!.item)
          .replace(
            BULK_MARKS,
            (_mark, own: string) => `${BULK_MARK}${file.source.payloads.length + Number(own)}${BULK_MARK}`,
          )
      })
      const payloads = [...file.source.payloads, ...writer.payloads()]
      this.#context.stage.replace(
        this.file,
        filePieces({ ...file, source: new Source(file.source.file, text, payloads) }),
      )
    })
    return this
  }
}
