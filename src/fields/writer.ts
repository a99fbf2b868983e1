// Files with bulk lists on their way out, piece by piece, so that no list is ever one string.
import { BULK_MARK, BULK_MARKS } from '../../grammar/dictionary/tree'
import { joinBytes } from '../host/bytes'
import type { FileWrite, Host } from '../host/host'
import { gzip } from '../host/platform'
import type { Item } from '../bulk/layout'
import { encode, type Encoding } from '../syntax/encoding'
import { bytesOf, LITTLE_ENDIAN } from '../bulk/raw'
import { MOST_INLINE_ITEMS } from '../values/print'
import { MOST_DIGITS } from '../bulk/digits'
import { asciiItems, type Numbers } from '../bulk/write-ascii'
import type { Payload } from '../diagnostics/source'

/** How numbers are stored. */
export type Format = 'ascii' | 'binary'

/** The widths and byte order of the binary files that are written. */
export const NATIVE_ARCH: string = `${LITTLE_ENDIAN ? 'LSB' : 'MSB'};label=32;scalar=64`

/** Collects the lists of one file, and gives the text that stands for each until the file is written. */
export class ListWriter {
  readonly #lists: (() => Iterable<Uint8Array>)[] = []
  readonly #precision?: number

  constructor(
    readonly format: Format,
    precision?: number,
    readonly lineBreak: string = '\n',
  ) {
    if (format !== 'ascii' && format !== 'binary')
      throw new RangeError(`The format is ascii or binary, not ${String(format)}.`)
    if (precision !== undefined && !(Number.isInteger(precision) && precision >= 1))
      throw new RangeError('The precision is a whole number from 1 up.')
    this.#precision = precision && Math.min(precision, MOST_DIGITS)
  }

  /** The text of a list, from its count on. With `offsets`, it is an ascii list of lists. */
  list(values: Numbers, item: Item, offsets?: Int32Array): string {
    const count = offsets ? offsets.length - 1 : values.length / item.width
    const { lineBreak, format } = this
    if (count === 0) return format === 'binary' ? '0' : '0()'
    const mark = `${BULK_MARK}${this.#lists.length}${BULK_MARK}`
    if (format === 'binary') {
      const Type = item.kind === 'scalar' ? Float64Array : item.kind === 'label' ? Int32Array : Uint8Array
      this.#lists.push(() => [bytesOf(values instanceof Type ? values : new Type(values))])
      return `${count}${lineBreak}(${mark})`
    }
    const short = count <= MOST_INLINE_ITEMS && !offsets
    this.#lists.push(() =>
      asciiItems(
        values,
        item,
        short ? 32 : 10,
        item.kind === 'scalar' ? this.#precision : undefined,
        offsets,
      ),
    )
    return short ? `${count}(${mark})` : `${count}${lineBreak}(${lineBreak}${mark}${lineBreak})`
  }

  /** `List<type>` and its list, laid out as OpenFOAM does: scripts pick the lines between the parentheses. */
  compound(type: string, values: Numbers, item: Item): string {
    const list = this.list(values, item)
    return `List<${type}>${list.includes(this.lineBreak) ? this.lineBreak : ' '}${list}`
  }

  /** The lists by the index in their marks. */
  payloads(): Payload[] {
    return this.#lists.map((list) => ({ bytes: joinBytes(list()) }))
  }

  /** The bytes of a text in which lists have their marks. */
  *pieces(text: string, encoding: Encoding = 'utf-8'): Generator<Uint8Array> {
    for (const [i, part] of text.split(BULK_MARKS).entries())
      yield* i % 2 === 1 ? this.#lists[Number(part)]() : encode(part, encoding)
  }
}

/** The writes that store a file with or without gzip. The other form is removed, as OpenFOAM might read it instead. */
export function storing(
  host: Host,
  path: string,
  pieces: Iterable<Uint8Array>,
  gzipped: boolean,
): FileWrite[] {
  const plain = path.replace(/\.gz$/, '')
  const [target, other] = gzipped ? [`${plain}.gz`, plain] : [plain, `${plain}.gz`]
  const content = gzipped
    ? (function* () {
        yield gzip(joinBytes(pieces))
      })()
    : pieces
  return [
    { path: target, content },
    ...(host.stat(other)?.kind === 'file' ? [{ path: other, content: null }] : []),
  ]
}
