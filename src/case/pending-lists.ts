// Lists on their way into a field. An edit writes a mark for each, and the numbers then take its place as bytes.
import { BULK_MARK, BULK_MARKS } from '../../grammar/dictionary/tree'
import { Fault } from '../diagnostics/error'
import type { Limits } from '../diagnostics/limits'
import type { Source } from '../diagnostics/source'
import type { Document } from '../edit/document'
import type { Revision } from '../edit/revision'
import { widthOfType, type FieldValues } from '../fields/field'
import { ListWriter, NATIVE_ARCH, type Format } from '../fields/writer'
import { joinBytes } from '../host/bytes'
import { layoutOf } from '../bulk/layout'
import { decodeFile } from '../syntax/file'
import type { ValueType } from '../values/compound-list'
import type { Vector } from '../values/dictionary'
import { Foam } from '../values/foam'
import { segmentsOf } from '../values/path'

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

/** A list as a file that is read has it: as text, or if it is long or binary, as a mark with its bytes. */
function asRead(
  { type, values }: FieldValues,
  format: Format,
  lineBreak: string,
  limits: Limits,
): Pick<Source, 'text' | 'payloads'> {
  const writer = new ListWriter(format, undefined, lineBreak)
  const before = `FoamFile { format ${format}; arch "${NATIVE_ARCH}"; } value `
  const list = writer.compound(type, values, layoutOf(type)!.item)
  const { text, payloads } = decodeFile(joinBytes(writer.pieces(`${before}${list};`)), '', limits).source
  return { text: text.slice(before.length, -1), payloads }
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

  /** Puts a file's own part of each list in the place of its mark, in the file's format. The marks lie below a path. */
  fill(document: Document, path: readonly string[], partOf: (source: ListSource) => FieldValues): void {
    if (this.#sources.length === 0) return
    // An edit may be tried twice, but a function of position is to be called once.
    const parts: FieldValues[] = []
    const make = (revision: Revision): Revision => {
      const marks = [...revision.text.matchAll(MARKS)]
      if (marks.length === 0) return revision
      const { isBinary, lineBreak, settings } = revision
      if (isBinary && document.meaning.getString('FoamFile/arch', NATIVE_ARCH) !== NATIVE_ARCH)
        throw new Fault(
          'cannot-edit',
          'The file has numbers of another width or byte order. Convert it first.',
        )
      let { payloads } = revision.source
      const edits = marks.map(({ 0: mark, 1: index, index: start }) => {
        const values = (parts[Number(index)] ??= partOf(this.#sources[Number(index)]))
        const list = asRead(values, isBinary ? 'binary' : 'ascii', lineBreak, settings.limits)
        const text = list.text.replace(BULK_MARKS, `${BULK_MARK}${payloads.length}${BULK_MARK}`)
        if (list.payloads.length > 0) payloads = payloads.concat(list.payloads)
        return { start, end: start + mark.length, text }
      })
      return revision.edited(edits, payloads)
    }
    document.apply({ segments: segmentsOf(path), make })
  }
}
