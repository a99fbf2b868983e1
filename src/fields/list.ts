// Files that are nothing but a list: points, owner, faces, and the fields of a cloud.
import type { DataListNode, EntryListNode, Leaf } from '../../grammar/dictionary/tree'
import { Fault, foamError, locating } from '../diagnostics/error'
import { spanOf, type Payload, type Span } from '../diagnostics/source'
import { payloadOf } from '../evaluate/literals'
import { ASSUMED_RELEASE } from '../releases/release'
import { scanHeader } from '../bulk/cut'
import { bareLayouts, type Layout } from '../bulk/layout'
import { Cursor, storeOf } from '../bulk/store'
import { parseFile, type ParsedFile } from '../syntax/file'
import { listNumbers } from '../bulk/numbers'
import { findNumber } from '../bulk/ascii'
import { errorInList } from '../bulk/place'
import {
  decodeData,
  insistOnSyntax,
  isCollated,
  openData,
  type DataFile,
  type ReadOptions,
} from './data-file'
import { typeOfWidth } from '../values/compound-list'
import { firstShortList } from '../bulk/label-scans'
import { payloadLabelLists, payloadLabels } from '../bulk/labels'
import { payloadParticles } from '../bulk/particles'

/** The content of a file that is one list. */
export interface List {
  /** The type of an item: `scalar`, `vector`, `label` and so on, or `position` for a particle's. */
  readonly type: string
  readonly count: number
  /** How many numbers an item has. */
  readonly width: number
  /** The numbers, item after item. Labels come as an `Int32Array`. */
  readonly values: Float64Array | Int32Array
  /** For a list of lists, such as faces: list i has the items from `offsets[i]` up to `offsets[i + 1]`. */
  readonly offsets?: Int32Array
  /** For positions: the cell of each particle. */
  readonly cells?: Int32Array
}

/** A list, with the means to point at one of its numbers. */
export interface PlacedList extends List {
  /** The error of a wrong number at an index of `values`, or of the list as a whole. */
  error(code: string, message: string, index?: number): Error
}

/** A file with no header is ascii, and its first item shows its type. */
function withHeader(file: DataFile): DataFile {
  const own = file.header?.get('class')
  if (bareLayouts(own).length > 0 || (file.header?.get('format') ?? 'ascii') !== 'ascii' || isCollated(file))
    return file
  const cursor = new Cursor(file.store)
  const start = cursor.afterBlanks(scanHeader(file.store)?.end ?? 0)
  const [, first, isSized] =
    /^[\s\d\xef\xbb\xbf]*\(\s*(?:\(([^()]*)\)|(\d+\s*\())?/.exec(
      cursor.text(start, Math.min(start + 1000, file.store.size)),
    ) ?? []
  const type = /Set$/.test(own ?? '')
    ? 'label'
    : isSized
      ? 'labelList'
      : (typeOfWidth(first?.trim().split(/\s+/).length) ?? 'scalar')
  // The stand-in header counts only where the bytes have none of their own.
  const store = { ...file.store, ...(file.header && blankedHeader(file, start)) }
  return { ...file, store, header: new Map([['class', `${type}List`]]) }
}

/** The reading side of a store whose header is white space, so that lines and columns stay. */
function blankedHeader({ store }: DataFile, end: number): typeof store {
  const bytes = Uint8Array.from(store.slice(0, store.size))
  for (let i = 0; i < end; i++) if (bytes[i] !== 10) bytes[i] = 32
  return storeOf({ bytes })
}

/** The top-level lists of a file. An empty one looks like a list of entries. */
export function listNodes({ tree }: ParsedFile): (DataListNode | EntryListNode)[] {
  return tree.statements.filter((node) => node.kind === 'data-list' || node.kind === 'entry-list')
}

function repeat(one: List, count: number, file: DataFile): List {
  if (one.count !== 1 || one.offsets)
    throw new Fault('wrong-count', `Expected one repeated value, but found ${one.count}.`)
  return { ...one, count, values: repeated(one.values, count, file.settings.limits.values) }
}

/** One item, a number of times. Throws a `Fault` if that makes more values than the limit. */
export function repeated<Numbers extends Float64Array | Int32Array>(
  item: Numbers,
  count: number,
  limit: number = Infinity,
): Numbers {
  if (count > limit)
    throw new Fault(
      'limit-exceeded',
      `A repeat count of ${count} makes more than ${limit} values. Raise limits.values if that is meant.`,
    )
  const values = new (item.constructor as new (length: number) => Numbers)(count * item.length)
  if (item.length === 1) values.fill(item[0])
  else for (let i = 0; i < values.length; i++) values[i] = item[i % item.length]
  return values
}

function convert(payload: Payload, layout: Layout, count: number | undefined, at: Span): List {
  const { type, item, nesting } = layout
  if (nesting === 'particles') {
    const particles = payloadParticles(payload, count, at)
    return { type: 'position', count: particles.cells.length, ...particles }
  }
  if (nesting && type !== 'label')
    throw new Fault('wrong-type', `Expected lists of labels, but found lists of ${type}.`)
  if (nesting) {
    const lists = payloadLabelLists(payload, count, at)
    return { type, width: 1, count: lists.offsets.length - 1, ...lists }
  }
  const values =
    type === 'label' ? payloadLabels(payload, count, at) : listNumbers(payload, layout, count, at)
  return { type, width: item.width, count: values.length / item.width, values }
}

/** One top-level list of a file, converted. */
export function convertNode(
  file: DataFile,
  { source }: ParsedFile,
  node: DataListNode | EntryListNode,
  layout: Layout,
): PlacedList {
  const body = node.kind === 'data-list' ? node.list : node.body
  const at = spanOf(source, body ?? node)
  const count = node.count && Number(node.count.text)
  const text = body ? source.text.slice(body.start, body.end) : '()'
  const payload = payloadOf({ text } as Leaf, source)
  const list = locating(spanOf(source, node.count ?? { start: at.start, end: at.start + 1 }), () => {
    if (count !== undefined && !(Number.isInteger(count) && count >= 0))
      throw new Fault('wrong-count', `A list cannot have ${count} items.`)
    return text[0] === '{'
      ? repeat(convert(payload, layout, undefined, at), count!, file)
      : convert(payload, layout, count, at)
  })
  const error = (code: string, message: string, index?: number): Error => {
    if (index === undefined || payload.arch || text[0] === '{')
      return foamError(code, message, spanOf(source, node.count ?? { start: at.start, end: at.start + 1 }))
    const { start, end } = findNumber(storeOf(payload), index, layout.nesting === 'lists')
    return errorInList(code, message, storeOf(payload), at, start, end)
  }
  return { ...list, error }
}

function compacted(offsets: PlacedList, items: PlacedList): PlacedList {
  const starts = offsets.count === 0 ? Int32Array.of(0) : (offsets.values as Int32Array)
  const falling = firstShortList(starts, 0)
  const wrong =
    starts[0] !== 0 ? 0 : falling >= 0 ? falling + 1 : starts.at(-1) === items.count ? -1 : starts.length - 1
  if (wrong >= 0) {
    const message = `Expected offsets that rise from 0 to ${items.count}, but offset ${wrong} is ${starts[wrong]}.`
    throw offsets.error('index-out-of-range', message, wrong)
  }
  return { ...items, count: starts.length - 1, offsets: starts }
}

/** The list that a data file holds. */
export function listOf(given: DataFile): PlacedList {
  const file = withHeader(given)
  const className = file.header?.get('class')
  const layouts = bareLayouts(className)
  if (layouts.length === 0) {
    const advice = isCollated(file)
      ? ' Read a collated file through the case, with a rank.'
      : /[a-z][A-Z]\w*Field\b/.test(className ?? '')
        ? ' Read it with readField.'
        : ''
    throw foamError(
      'wrong-class',
      `Expected the class of a list, such as labelList or vectorField, but found ${className}.${advice}`,
      file.name,
    )
  }
  const parsed = insistOnSyntax(parseFile(decodeData(file, 0), ASSUMED_RELEASE, file.settings.limits))
  const nodes = listNodes(parsed)
  if (nodes.length !== layouts.length) {
    const at = nodes[layouts.length] ?? { start: parsed.source.text.length, end: parsed.source.text.length }
    throw foamError(
      'wrong-count',
      `Expected ${layouts.length === 1 ? 'one list' : 'two lists'} in a ${className}, but found ${nodes.length}.`,
      spanOf(parsed.source, { start: at.start, end: at.start }),
    )
  }
  const [first, second] = nodes.map((node, i) => convertNode(file, parsed, node, layouts[i]))
  return className!.includes('Compact') ? compacted(first, second) : first
}

/** Reads a file that is one list, such as a `labelList`, a `vectorField` or a field of a cloud. Throws a `FoamError`. */
export function readList(file: string, options: ReadOptions = {}): List {
  const { type, count, width, values, offsets, cells } = listOf(openData(file, options))
  return { type, count, width, values, ...(offsets && { offsets }), ...(cells && { cells }) }
}
