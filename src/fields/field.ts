// Fields on cells, faces and points.
import { Fault, foamError, locating, type FoamError } from '../diagnostics/error'
import { evaluateDecoded } from '../evaluate/evaluate'
import { NUMERIC_TYPES, typeOfWidth, type ValueType } from '../values/compound-list'
import type { Dictionary } from '../values/dictionary'
import { readQuantity, readUnits, type Dimensions } from '../values/dimensions'
import { spelledKeyword, type Entry } from '../values/entries'
import type { Input } from '../values/input'
import { itemsOf } from '../values/items'
import { fromJSON } from '../values/json'
import { TokenReader } from '../values/reader'
import { decodeData, isCollated, type DataFile, type ReadOptions } from './data-file'
import { repeated } from './list'

/** Where a field's values lie: in cells, on faces, on points, or on the particles of a cloud of openfoam.org 13 or later. */
export type Geometry = 'vol' | 'surface' | 'point' | 'Lagrangian'

/** What the class of a field says. */
export interface FieldKind {
  readonly geometry: Geometry
  readonly type: ValueType
  /** It has no boundary. */
  readonly internalOnly?: boolean
}

/** The values of a field, inside the mesh or on one patch. */
export interface FieldValues {
  readonly type: ValueType
  /** One value stands for all, and `values` holds just that one. */
  readonly uniform: boolean
  /** The components, item after item: x y z x y z ... */
  readonly values: Float64Array
}

/** A boundary condition. Every entry that is `uniform` or `nonuniform` comes as `FieldValues`. */
export interface PatchField {
  readonly type: string
  readonly value?: FieldValues
  readonly [keyword: string]: Input | FieldValues | undefined
}

/** A field file. */
export interface Field {
  readonly geometry: Geometry
  readonly type: ValueType
  readonly dimensions: Dimensions
  /** Where the file has a function, as `{ type zonal; }`, it is worked out on first use, which may throw a `FoamError`. */
  readonly internal: FieldValues
  /** By keyword, as the file has them; a pattern has its quotes. */
  readonly boundary: Readonly<Record<string, PatchField>>
  /** The whole file, evaluated. */
  readonly dictionary: Dictionary
}

const FIELD_CLASS =
  /^(vol|surface|point|Lagrangian)(Scalar|Vector|SphericalTensor|SymmTensor|Tensor)Field(::(?:Dimensioned)?Internal(?:Field)?)?$/

/** What the class of a field on the mesh, such as `volVectorField`, says. */
export function parseFieldClass(name?: string): FieldKind | undefined {
  const kind = parseAnyFieldClass(name)
  return kind?.geometry === 'Lagrangian' ? undefined : kind
}

function parseAnyFieldClass(name: string = ''): FieldKind | undefined {
  const [, geometry, type, internal] = FIELD_CLASS.exec(name) ?? []
  return type
    ? {
        geometry: geometry as Geometry,
        type: (type[0].toLowerCase() + type.slice(1)) as ValueType,
        internalOnly: internal !== undefined,
      }
    : undefined
}

/** How many numbers a value of a type has. */
export function widthOfType(type: ValueType): number {
  return NUMERIC_TYPES[type].width
}

/** Whether something is the values of a field. */
export function isFieldValues(value: unknown): value is FieldValues {
  return (
    typeof value === 'object' &&
    value !== null &&
    'uniform' in value &&
    ArrayBuffer.isView((value as FieldValues).values)
  )
}

function nonuniform(reader: TokenReader, type: ValueType, limit: number): Float64Array {
  const token = reader.peek()
  if (token?.kind === 'list') {
    const list = token.value
    if (!('numbers' in list) || (list.type !== type && list.count > 0))
      throw reader.mismatch(`a List<${type}>`)
    reader.position++
    return list.repeated ? repeated(list.numbers(), list.count, limit) : list.numbers()
  }
  const list = reader.list(() => reader.components(type))
  const values = Float64Array.from(list.items.flat())
  return list.repeated ? repeated(values, list.count, limit) : values
}

/** Reads `uniform v` or `nonuniform list`, with any units. Throws a `FoamError` at the value. */
export function valuesOf({ context }: Dictionary, entry: Entry, type: ValueType): FieldValues {
  return locating(entry.at ?? context.file, () => {
    if (!entry.tokens)
      throw new Fault(
        'wrong-type',
        `Expected ${entry.keyword} to be uniform or nonuniform, but found a dictionary.`,
      )
    const reader = new TokenReader(entry.tokens)
    const word = reader.peek()?.value
    if (word !== 'uniform' && word !== 'nonuniform') throw reader.mismatch('uniform or nonuniform')
    reader.position++
    let values: Float64Array
    if (word === 'uniform') {
      if (reader.peek()?.kind === 'word' && reader.peek(1)) throw reader.mismatch(`a ${type}`)
      values = Float64Array.from(readQuantity(reader, type, context.release).components)
    } else {
      const before = readUnits(reader, context.release)
      values = nonuniform(reader, type, context.limits.values)
      const unit = before ?? readUnits(reader, context.release)
      if (unit && unit.factor !== 1) values = values.map((value) => value * unit.factor)
    }
    reader.end()
    return { type, uniform: word === 'uniform', values }
  })
}

/** The type that an entry's own shape shows, if it holds the values of a field. */
function shownType({ tokens }: Entry): ValueType | undefined {
  const [first, second] = tokens ?? []
  if (first?.value === 'nonuniform' && second?.kind === 'list') {
    const { type } = second.value
    return type === 'scalar' || type === 'vector' || /[tT]ensor$/.test(type) ? (type as ValueType) : undefined
  }
  const [, item, other] = first?.value === 'uniform' ? itemsOf(tokens!) : []
  if (item?.kind === 'list' && !other) return typeOfWidth(item.items.length)
  return item?.kind === 'token' && item.token.kind === 'number' && !other ? 'scalar' : undefined
}

/** The type of the values that an entry of a condition holds, if it is `uniform` or `nonuniform`. */
export function valuesTypeOf(entry: Entry, fieldType: ValueType): ValueType | undefined {
  const isValue = entry.keyword === 'value' && /^(?:non)?uniform$/.test(String(entry.tokens?.[0]?.value))
  return isValue ? fieldType : shownType(entry)
}

/** The function that stands for the values inside the mesh, from openfoam.org 14 on. */
export function internalFunction(dictionary: Dictionary): Dictionary | undefined {
  const isFunction = dictionary.find('internalField')?.dictionary?.exact('type')
  return isFunction && dictionary.getDictionary('internalField')
}

/** The error for a function, or a part of one, that only OpenFOAM can work out. */
export function notComputed(part: Dictionary): FoamError {
  const message = `Only OpenFOAM works out the values of the type ${part.getString('type')} here. Read a time that it has written.`
  return foamError('unsupported-code', message, part.require('type').at ?? part.context.file)
}

/** The values inside the mesh, where the file lists them. A field with no boundary has them as `value`. */
export function internalOf(dictionary: Dictionary, { type }: FieldKind): FieldValues {
  const computed = internalFunction(dictionary)
  if (computed) throw notComputed(computed)
  const isBare =
    dictionary.has('value') && parseAnyFieldClass(dictionary.getString('FoamFile/class', ''))?.internalOnly
  return valuesOf(dictionary, dictionary.require(isBare ? 'value' : 'internalField'), type)
}

/** A field with its values. Those of a function wait for their first use, so that the rest can be read without a mesh. */
export function withInternal(rest: Omit<Field, 'internal'>, read: () => FieldValues): Field {
  if (!internalFunction(rest.dictionary)) return { ...rest, internal: read() }
  let values: FieldValues | undefined
  return {
    ...rest,
    get internal() {
      return (values ??= read())
    },
  }
}

/** A condition as `readField` gives it. */
export function patchField(dictionary: Dictionary, patch: Entry, type: ValueType): PatchField {
  const entries = Array.from(patch.dictionary!, (entry) => {
    const own = valuesTypeOf(entry, type)
    return [
      spelledKeyword(entry),
      own ? valuesOf(dictionary, entry, own) : fromJSON({ value: dictionary.jsonOf(entry) }).value,
    ] as const
  })
  return Object.fromEntries(entries) as PatchField
}

/** The field that a data file holds. */
export function fieldOf(
  file: DataFile,
  options: ReadOptions,
  readInternal: typeof internalOf = internalOf,
): Field {
  if (isCollated(file))
    throw foamError('wrong-class', 'The file is collated. Read it with readDecomposedField.', file.name)
  const className = file.header?.get('class')
  const kind = parseAnyFieldClass(className)
  // Short lists take the way of long ones, so that a number's bits never depend on the length of its list.
  const dictionary = evaluateDecoded(decodeData(file, 0), { ...options, tolerant: !kind }, file.settings)
  if (!kind) {
    const message = `Expected a header with the class of a field, such as volScalarField, but found ${className ?? 'none'}.`
    throw foamError('wrong-class', message, dictionary.find('FoamFile/class')?.tokens?.[0]?.at ?? file.name)
  }
  const { geometry, type, internalOnly } = kind
  const dimensions = dictionary.getDimensions('dimensions')
  const patches = internalOnly
    ? []
    : [...(dictionary.require('boundaryField').dictionary ?? [])].filter((entry) => entry.dictionary)
  const boundary = Object.fromEntries(
    patches.map((patch) => [spelledKeyword(patch), patchField(dictionary, patch, type)]),
  )
  return withInternal({ geometry, type, dimensions, boundary, dictionary }, () =>
    readInternal(dictionary, kind),
  )
}
