// Lists on their way into a field. An edit writes a mark for each, and the numbers then take its place as bytes.
import { BULK_MARK, BULK_MARKS } from '../../grammar/dictionary/tree'
import { Fault } from '../diagnostics/error'
import { Source } from '../diagnostics/source'
import { widthOfType, type FieldValues } from '../fields/field'
import { ListWriter, NATIVE_ARCH } from '../fields/writer'
import { layoutOf } from '../bulk/layout'
import { filePieces } from '../syntax/file'
import { lineBreakOf } from '../syntax/lines'
import type { ValueType } from '../values/compound-list'
import type { Vector } from '../values/dictionary'
import { Foam } from '../values/foam'
import type { Stage } from './stage'

/** Values for the whole mesh or a whole patch: a list, or a function of position. */
export type ListSource =
  FieldValues | { readonly type: ValueType; readonly at: (position: Vector) => unknown }

const MARKS = /List<\w+> 0\(\/\*pending (\d+)\*\/\)/g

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

/** The lists of one change to a field. */
export class PendingLists {
  readonly #sources: ListSource[] = []
  readonly #marks = new Set<unknown>()

  /** The syntax that stands for a list. An empty list with a comment is valid until the real one comes. */
  mark(source: ListSource): Foam {
    const mark = new Foam(`nonuniform List<${source.type}> 0(/*pending ${this.#sources.push(source) - 1}*/)`)
    this.#marks.add(mark)
    return mark
  }

  isMark(value: unknown): boolean {
    return this.#marks.has(value)
  }

  /** Puts a file's own part of each list in the place of its mark, in the file's format. */
  fill(stage: Stage, name: string, partOf: (source: ListSource) => FieldValues): void {
    const { revision } = stage.document(name)
    const { file, source } = revision
    if (this.#sources.length === 0 || source.text.search(MARKS) < 0) return
    const isBinary = revision.dictionary.get('FoamFile/format') === 'binary'
    if (isBinary && revision.dictionary.getString('FoamFile/arch', NATIVE_ARCH) !== NATIVE_ARCH)
      throw new Fault('cannot-edit', 'The file has numbers of another width or byte order. Convert it first.')
    const writer = new ListWriter(isBinary ? 'binary' : 'ascii', undefined, lineBreakOf(source.text))
    const afterOwn = (_: string, index: string): string =>
      `${BULK_MARK}${source.payloads.length + Number(index)}${BULK_MARK}`
    const text = source.text.replace(MARKS, (_, index: string) => {
      const { type, values } = partOf(this.#sources[Number(index)])
      return writer.compound(type, values, layoutOf(type)!.item).replace(BULK_MARKS, afterOwn)
    })
    const payloads = [...source.payloads, ...writer.payloads()]
    stage.replace(name, filePieces({ ...file, source: new Source(source.file, text, payloads) }))
  }
}
