import { Fault, locating } from '../diagnostics/error'
import { headerFor } from '../edit/files'
import { settle } from '../evaluate/options'
import { findFile } from '../host/files'
import { exclusively } from '../host/saving'
import { layoutOf } from '../bulk/layout'
import { isBracketed, typeOfWidth, type NumericList, type ValueType } from '../values/compound-list'
import type { Dictionary } from '../values/dictionary'
import { formatDimensions } from '../values/dimensions'
import { Entries, type Entry } from '../values/entries'
import { Foam } from '../values/foam'
import { entryOf, keywordOf, type Input } from '../values/input'
import { fromJSON } from '../values/json'
import { segmentOf } from '../values/path'
import { entriesText } from '../values/print'
import { CLOSING_DIVIDER, fieldClass, headerText, type Header } from '../values/stringify'
import { parenthesised, scalarToken, wordToken, type Token } from '../values/token'
import { dimensionsOf } from '../values/units-tables'
import type { ReadOptions } from './data-file'
import { isFieldValues, widthOfType, type FieldValues, type Geometry } from './field'
import { repeated } from './list'
import { ListWriter, NATIVE_ARCH, storing, type Format } from './writer'

/** Values to write: a number or an array of components is uniform, and a `Float64Array` has a value for each item. */
export type ValuesInput = number | readonly number[] | Float64Array | FieldValues

/** A field to write. What `readField` gives is one. */
export interface FieldInput {
  /** Default: `vol`. */
  readonly geometry?: Geometry
  /** Default: what `internal` shows; for a bare `Float64Array`, `scalar`. */
  readonly type?: ValueType
  /** The exponents of kg, m, s, K, mol, A and cd; those left out are 0. */
  readonly dimensions: readonly number[]
  readonly internal: ValuesInput
  /** The conditions by patch, group or quoted pattern. `value` is a `ValuesInput`; other entries may be `FieldValues`. */
  readonly boundary: Readonly<
    Record<string, { readonly type: string; readonly [keyword: string]: Input | FieldValues | undefined }>
  >
  /** Where the file's other entries, such as `oriented`, are taken from. */
  readonly dictionary?: Dictionary
}

/** How `writeField` writes. */
export interface WriteFieldOptions extends Pick<ReadOptions, 'host' | 'caseDir'> {
  /** Default: `ascii`. */
  readonly format?: Format
  /** Significant digits in ascii. Default: the shortest form that reads back the same. */
  readonly precision?: number
  /** Write `file.gz`. Default: only if the name ends so, or the file is there as `.gz` already. */
  readonly gzip?: boolean
}

const OWN_ENTRIES = ['FoamFile', 'dimensions', 'internalField', 'boundaryField']

/** Values in the one form that is written. Throws a `Fault` if they do not fit the type. */
export function normalised(given: ValuesInput, type: ValueType, what: string): FieldValues {
  const uniform = isFieldValues(given) ? given.uniform : !ArrayBuffer.isView(given)
  const numbers = isFieldValues(given) ? given.values : typeof given === 'number' ? [given] : given
  const width = widthOfType(type)
  const length = (numbers as ArrayLike<number> | undefined)?.length
  if (
    length === undefined ||
    (uniform ? length !== width : length % width !== 0) ||
    (Array.isArray(numbers) && numbers.some((x) => typeof x !== 'number'))
  ) {
    throw new Fault(
      'bad-value',
      `Expected ${uniform ? `the ${width}` : `a multiple of ${width}`} numbers of a ${type} in ${what}, but found ${length ?? String(given)}.`,
    )
  }
  return { type, uniform, values: numbers instanceof Float64Array ? numbers : Float64Array.from(numbers) }
}

/** The tokens of `uniform v` or `nonuniform List<T> ...`. */
export function valuesTokens({ type, uniform, values }: FieldValues): Token[] {
  if (!uniform) {
    const list: NumericList = {
      type,
      count: values.length / widthOfType(type),
      repeated: false,
      numbers: () => values,
    }
    return [wordToken('nonuniform'), { kind: 'list', value: list }]
  }
  const numbers = Array.from(values, (value) => scalarToken(value))
  return [wordToken('uniform'), ...(isBracketed(type) ? parenthesised(numbers) : numbers)]
}

function patchEntry(
  name: string,
  condition: FieldInput['boundary'][string],
  type: ValueType,
  read?: Dictionary,
): Entry {
  if (typeof condition?.type !== 'string')
    throw new Fault('bad-value', `The condition for ${name} needs a type.`)
  const entries = Object.entries(condition).flatMap(([key, value]): Entry | [] => {
    if (value === undefined) return []
    const isValue =
      key === 'value' && (typeof value === 'number' || Array.isArray(value) || ArrayBuffer.isView(value))
    if (isFieldValues(value) || isValue) {
      const own = normalised(
        value as ValuesInput,
        isFieldValues(value) && key !== 'value' ? value.type : type,
        `${name}/${key}`,
      )
      return { ...keywordOf(segmentOf(key)), tokens: valuesTokens(own) }
    }
    // An entry that is as it was read keeps its exact tokens: its quotes, and its typed lists.
    const old = read?.find(['boundaryField', name, key])
    const entry = entryOf(segmentOf(key), value as Input)
    const same =
      old &&
      entriesText([entryOf(segmentOf(key), fromJSON({ old: read!.jsonOf(old) }).old!)]) ===
        entriesText([entry])
    return same ? old : entry
  })
  return { ...keywordOf(segmentOf(name)), dictionary: new Entries(entries) }
}

/** The bytes of a field file. Throws a `Fault` for a field that cannot be written. */
export function fieldPieces(
  field: FieldInput,
  header: Header,
  { format = 'ascii', precision }: WriteFieldOptions = {},
): Iterable<Uint8Array> {
  const { internal, dimensions, boundary, dictionary, geometry = 'vol' } = field
  const type =
    field.type ??
    (isFieldValues(internal)
      ? internal.type
      : (Array.isArray(internal) && typeOfWidth(internal.length)) || 'scalar')
  if (!Array.isArray(dimensions) || dimensions.length > 7 || !dimensions.every(Number.isFinite)) {
    throw new Fault('bad-value', 'Expected the dimensions as up to seven exponents.')
  }
  const exponents = formatDimensions(dimensionsOf(dimensions))
  const others = [...(dictionary?.entries ?? [])].filter(
    ({ keyword }) => !OWN_ENTRIES.includes(keyword) && keyword !== 'value',
  )
  const entries: Entry[] = [
    entryOf(segmentOf('dimensions'), new Foam(exponents)),
    ...others,
    { keyword: 'internalField', tokens: valuesTokens(normalised(internal, type, 'internal')) },
    {
      keyword: 'boundaryField',
      dictionary: new Entries(
        Object.entries(boundary).map(([name, condition]) => patchEntry(name, condition, type, dictionary)),
      ),
    },
  ]
  const writer = new ListWriter(format, precision)
  const list = (own: NumericList): string =>
    writer.compound(
      own.type,
      own.repeated ? repeated(own.numbers(), own.count) : own.numbers(),
      layoutOf(own.type)!.item,
    )
  const head = headerText(
    { ...header, class: fieldClass(geometry, type) },
    { format, arch: format === 'binary' ? NATIVE_ARCH : undefined },
  )
  // The ';' after a long list has a line of its own, as scripts that read OpenFOAM's files expect.
  const body = entriesText(entries, { precision, list }).replace(/(\uDBFF\n\));/g, '$1\n;')
  return writer.pieces(`${head}\n${body}\n${CLOSING_DIVIDER}\n`)
}

/** Writes a whole field file, atomically. Throws a `FoamError`, and then leaves any old file as it was. */
export function writeField(file: string, field: FieldInput, options: WriteFieldOptions = {}): void {
  const { host, path, caseDir, inCase } = settle(options, file)
  const stored = (): string => findFile(host, path!) ?? path!
  const pieces = locating(file, () =>
    fieldPieces(field, headerFor(path!, inCase ? caseDir : undefined), options),
  )
  exclusively(host, [stored()], () => {
    const gzipped = options.gzip ?? stored().endsWith('.gz')
    locating(file, () => host.writeFiles(storing(host, path!, pieces, gzipped)))
  })
}
