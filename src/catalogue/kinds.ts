// Whether a value is of the kind that a key takes.
import { Fault } from '../diagnostics/error'
import type { Release } from '../releases/release'
import { typeOfWidth, type ValueType } from '../values/compound-list'
import { readDimensions, readQuantity, readUnits } from '../values/dimensions'
import { flattened } from '../values/groups'
import { itemsOf } from '../values/items'
import { TokenReader } from '../values/reader'
import { isPunctuation, type Token } from '../values/token'
import { splitKeyType } from './model'
import { textOf } from '../diagnostics/source'

/** What a value is judged against. */
export interface KindContext {
  readonly release: Release
  /** What `Type` stands for: the type of the field that the value belongs to. */
  readonly valueType?: ValueType
  /** How many values a `nonuniform` list must have, and what has that many. */
  readonly size?: { readonly count: number; readonly of: string }
}

const VALUE_TYPES: readonly string[] = ['scalar', 'vector', 'sphericalTensor', 'symmTensor', 'tensor']

/** The type of value that a name such as `vector` or `Type` stands for, if it is known. */
export function valueTypeOf(
  name: string | undefined,
  context: Pick<KindContext, 'valueType'>,
): ValueType | undefined {
  return name === 'Type' ? context.valueType : VALUE_TYPES.includes(name!) ? (name as ValueType) : undefined
}

/** A value of a numeric type, with units if the release has them. */
export function readValue(reader: TokenReader, type: ValueType, release: Release): void {
  const first = reader.peek()
  if (first?.kind === 'word' && !/^(?:nan|inf)/i.test(first.value))
    throw reader.mismatch(type === 'scalar' ? 'a number' : `a ${type}`)
  if (!release.traits.unitConversions && isPunctuation(first, '['))
    throw reader.mismatch(type === 'scalar' ? 'a number' : `a ${type}`)
  // The names of units are judged where dimensions are, since users can add their own.
  const before = reader.bracketed()
  reader.components(type)
  if (before === undefined && release.traits.unitConversions) reader.bracketed()
}

function readField(
  reader: TokenReader,
  type: ValueType | undefined,
  { release, size, valueType }: KindContext,
): void {
  const [first, second] = [reader.peek(), reader.peek(1)]
  // Outside a boundary condition, the catalogue's fields are plain lists.
  if (!valueType && first?.kind !== 'word') return void (reader.position = reader.tokens.length)
  if (first?.value !== 'uniform' && first?.value !== 'nonuniform')
    throw reader.mismatch(`uniform or nonuniform before the ${type ?? 'value'}`)
  reader.position++
  if (!type) return void (reader.position = reader.tokens.length)
  if (first.value === 'uniform') return readValue(reader, type, release)
  let count: number
  if (release.traits.unitConversions) readUnits(reader, release)
  if (second?.kind === 'list') {
    count = second.value.count
    if (second.value.type !== type && count > 0) throw reader.mismatch(`a List<${type}>`)
    reader.position++
  } else ({ count } = reader.list(() => reader.components(type)))
  if (release.traits.unitConversions) reader.bracketed()
  if (size && count !== size.count)
    throw new Fault(
      'wrong-size',
      `The list has ${count} values, but ${size.of}.`,
      second?.at && { ...second.at, end: second.at.start + 4 },
    )
}

function readList(reader: TokenReader, itemType: string, context: KindContext): void {
  if (reader.peek()?.kind === 'list') return void reader.position++
  // A matrix gives the number of its columns after that of its rows.
  const isMatrix =
    itemType.startsWith('list<') && reader.tokens.slice(0, 2).every(({ kind }) => kind === 'number')
  if (isMatrix) reader.position += 2
  const [list] = itemsOf(isMatrix ? reader.tokens.slice(2) : reader.tokens)
  const items = list?.kind === 'list' || list?.kind === 'repeated' ? list.items : undefined
  if (!items) return void reader.list(() => reader.position++)
  const simple =
    valueTypeOf(itemType, context) !== undefined || /^(?:label|word|wordRe|fileName|string)$/.test(itemType)
  for (const item of simple ? items : []) readKind(new TokenReader(flattened(item.parts)), itemType, context)
  reader.position += flattened(list.parts).length
  if (context.release.traits.unitConversions) reader.bracketed()
}

function readPair(reader: TokenReader): void {
  const { at } = reader.peek() ?? {}
  const { count } = reader.list(() => reader.label())
  if (count !== 2) throw new Fault('wrong-type', `Expected two integers, but found ${count}.`, at)
}

/** Reads a value of a kind that is not a dictionary. Throws a `Fault` where it is something else. */
export function readKind(reader: TokenReader, type: string, context: KindContext): void {
  const { release } = context
  const [head, argument] = splitKeyType(type)
  const numeric = valueTypeOf(head, context)
  const first: Token | undefined = reader.peek()
  if (numeric) readValue(reader, numeric, release)
  else if (head === 'label') {
    const writtenAsScalar =
      first?.kind === 'number' && first.at && /^[\d+-]*[.e][\d.e+-]*$/i.test(textOf(first.at))
    if (writtenAsScalar && !release.traits.wholeScalarsAreLabels) {
      throw reader.mismatch('an integer, with no point or exponent')
    }
    reader.label()
  } else if (head === 'bool') reader.switch()
  else if (/^(?:word|wordRe|fileName|string|code|enum)$/.test(head))
    reader.text(
      head === 'fileName' ? 'a file name' : head === 'word' || head === 'enum' ? 'a word' : undefined,
    )
  else if (head === 'box') for (let corner = 0; corner < 2; corner++) readValue(reader, 'vector', release)
  else if (type === 'pair<label>') readPair(reader)
  else if (head === 'dimensions') readDimensions(reader, release)
  else if (head === 'field') readField(reader, valueTypeOf(argument, context), context)
  else if (head === 'list') readList(reader, argument, context)
  else if (head === 'dimensioned' && valueTypeOf(argument, context))
    readQuantity(reader, valueTypeOf(argument, context)!, release)
  else reader.position = reader.tokens.length
}

/** The type that a value's own shape shows. */
export function shapeOfValue(value: unknown): ValueType | undefined {
  if (typeof value === 'number') return 'scalar'
  return Array.isArray(value) ? typeOfWidth(value.length) : undefined
}
