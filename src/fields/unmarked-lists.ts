// Lists that no `List<T>` marks. In a binary file OpenFOAM reads raw bytes after the count of a list of numbers,
// and an empty one is a bare `0`. Only the code that asks for a key knows that it is such a list, and so the
// file's bytes depend on a type that the file does not give. A list with no count reads alike in both formats.
import type { EntryNode, Group, PrimitiveEntryNode, TextEdit, ValueNode } from '../../grammar/dictionary/tree'
import { Fault } from '../diagnostics/error'
import { spanOf, type Source, type Span } from '../diagnostics/source'
import { compoundList } from '../evaluate/literals'
import { ASSUMED_RELEASE } from '../releases/release'
import { layoutOf } from '../bulk/layout'
import { withPayloads } from '../syntax/file'
import { typeOfWidth, type NumericType } from '../values/compound-list'
import type { Entry } from '../values/entries'
import { itemsOf, type Item } from '../values/items'
import { repeated } from './list'
import type { ListWriter } from './writer'

/**
 * What a key holds: a list of one type of number; a `list` of anything else; a `fixed` number of items, which has
 * no binary form in a dictionary; or a `plain` value, whose text is the same in both formats.
 */
export type KeyShape = NumericType | 'list' | 'fixed' | 'plain'

/** What is known about the entries of a file. One that is missing here is of unknown type. */
export type KeyShapes = ReadonlyMap<EntryNode, { readonly shape?: KeyShape; readonly entry: Entry }>

/** The fault of a file that has to stay in its format. */
export class UnknownList extends Fault {
  constructor(why: string, at: Span) {
    super('format-kept', why, at)
  }
}

/** The pairs of these are lists of tuples, which are text in both formats. */
const TABLES = ['table', 'polynomial']

const isGroup = (node: ValueNode | undefined): node is Group => node?.kind === 'group'
const isCount = (node: ValueNode | undefined): boolean => node?.kind === 'number' && /^\d+$/.test(node.text)
const textOf = (node: ValueNode | undefined): string | undefined =>
  node?.kind === 'group' ? undefined : node?.text
const isBareZero = (values: readonly ValueNode[]): boolean => values.length === 1 && textOf(values[0]) === '0'

function isNumeric(node: ValueNode): boolean {
  return isGroup(node) ? node.children.every(isNumeric) : node.kind === 'number' || node.kind === 'bulk'
}

/** Whether a count stands at an index, and a list of that many items after it. */
function isCountedAt(values: readonly ValueNode[], i: number): boolean {
  const [count, list] = [values[i], values[i + 1]]
  if (!isCount(count) || !(isGroup(list) || list?.kind === 'bulk')) return false
  if (!isGroup(list)) return true
  const { open, children } = list
  const counts = children.filter(
    (own, k) => isCount(own) && isGroup(children[k + 1]) && own.end === children[k + 1].start,
  )
  return children.length - counts.length === (open.text === '{' ? 1 : Number(textOf(count)))
}

/** Whether some values have a counted list of numbers, at any depth. */
function hasCountedNumbers(values: readonly ValueNode[], inList: boolean = false): boolean {
  return values.some((node, i) => {
    // Inside a list, `3 (1 2 3)` may well be a time and a vector.
    const counts = isCountedAt(values, i) && (!inList || node.end === values[i + 1].start)
    return (counts && isNumeric(values[i + 1])) || (isGroup(node) && hasCountedNumbers(node.children, true))
  })
}

/** The same of what macros have given. */
function givesCountedNumbers(items: readonly Item[]): boolean {
  const isNumbers = (item: Item): boolean =>
    item.kind === 'token' ? item.token.kind === 'number' : 'items' in item && item.items.every(isNumbers)
  return items.some((item) => 'items' in item && item.parts.length === 2 && isNumbers(item))
}

/** The edits of one entry's unmarked lists. */
export class UnmarkedLists {
  #shapes?: KeyShapes

  constructor(
    readonly source: Source,
    /** Called at most once, and only for a file that may have such a list. */
    readonly findShapes: () => KeyShapes,
    readonly writer: ListWriter,
    readonly limit: number,
  ) {}

  /** Throws an `UnknownList` if the entry may have a list that cannot be converted. */
  edits(node: PrimitiveEntryNode): TextEdit[] {
    const { values } = node
    const index = values.findIndex((own) => textOf(own) === 'nonuniform')
    const list = values.slice(index + 1, index < 0 ? undefined : index + 3)
    if (!this.#mayDependOnFormat(list)) return []
    const { shape, entry } = (this.#shapes ??= this.findShapes()).get(node) ?? {}
    if (this.writer.format === 'ascii') return this.#toAscii(node, list[0], index < 0 ? shape : 'scalar')
    const isText =
      shape === 'plain' || TABLES.includes(String(entry?.tokens?.[0]?.value ?? textOf(values[0])))
    const hasList = !isText || entry?.tokens?.some(({ value }) => value === 'nonuniform')
    if (
      entry &&
      values.some(({ kind }) => kind === 'variable') &&
      hasList &&
      givesCountedNumbers(itemsOf(entry.tokens ?? []))
    )
      throw this.#unknown(node, 'gets a counted list through a macro')
    if (index >= 0) return this.#toBinary(list, shownType(this.source, list))
    if (isText) return []
    if (shape === 'fixed')
      throw this.#unknown(node, 'is a list of fixed size, which a binary file cannot hold')
    if (shape !== undefined) return this.#toBinary(values, shape === 'list' ? undefined : shape)
    if (hasCountedNumbers(values)) throw this.#unknown(node, 'is a list of a type that is not known')
    return []
  }

  #unknown({ keyword }: EntryNode, why: string): UnknownList {
    return new UnknownList(`${keyword.text} ${why}`, spanOf(this.source, keyword))
  }

  #mayDependOnFormat(list: readonly ValueNode[]): boolean {
    if (this.writer.format === 'ascii') return isBareZero(list)
    if (textOf(list[0]) === 'uniform' || list.some((own) => textOf(own)?.startsWith('List<'))) return false
    return list.some(({ kind }) => kind === 'group' || kind === 'bulk' || kind === 'variable')
  }

  #toAscii(node: EntryNode, { start, end }: ValueNode, shape: KeyShape | undefined): TextEdit[] {
    if (shape === 'plain' || shape === 'fixed') return []
    if (shape === undefined || shape === 'list')
      throw this.#unknown(node, 'may be the number 0 or an empty list')
    return [{ start, end, text: '0()' }]
  }

  /** Plain numbers of a known type become a marked list, as OpenFOAM would write them. Any other loses its counts. */
  #toBinary(list: readonly ValueNode[], type: NumericType | undefined): TextEdit[] {
    const body = list[isCount(list[0]) ? 1 : 0]
    if (!body || !(isGroup(body) || body.kind === 'bulk')) return []
    if (!type || !isNumeric(body)) return this.#uncounted(list)
    const [own] = compoundList(type, list, 0, this.source, ASSUMED_RELEASE.traits)
    if (!('numbers' in own)) return []
    const numbers = own.repeated ? repeated(own.numbers(), own.count, this.limit) : own.numbers()
    const text = own.count === 0 ? '0' : this.writer.compound(type, numbers, layoutOf(type)!.item)
    return [{ start: list[0].start, end: body.end, text }]
  }

  #uncounted(values: readonly ValueNode[], inList: boolean = false): TextEdit[] {
    return values.flatMap((node, i): TextEdit[] => {
      const list = values[i + 1]
      if (isGroup(node)) return node.open.text === '(' ? this.#uncounted(node.children, true) : []
      if (!isCountedAt(values, i) || (inList && node.end !== list.start)) return []
      if (!isGroup(list) || list.open.text === '(') return [{ start: node.start, end: list.start, text: '' }]
      const [item] = list.children
      const items = Array.from(repeated(Float64Array.of(0), Number(node.text), this.limit), () =>
        this.source.text.slice(item.start, item.end),
      )
      return [{ start: node.start, end: list.end, text: `(${items.join(' ')})` }]
    })
  }
}

/** The type that the first item of a field's list shows. That of an empty one does not matter. */
function shownType(source: Source, list: readonly ValueNode[]): NumericType | undefined {
  const body = list[isCount(list[0]) ? 1 : 0]
  const start = body && withPayloads(source, source.text.slice(body.start, body.end)).slice(1, 1000)
  const first = /^\s*\(([^()]*)\)/.exec(start ?? '')?.[1]
  return first === undefined ? 'scalar' : typeOfWidth(first.trim().split(/\s+/).length)
}
