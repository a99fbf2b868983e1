// Where a path leads in a file's own text, as opposed to what it evaluates to.
import { parseWithin } from '../../grammar/dictionary'
import type {
  Block,
  EntryNode,
  Extent,
  Group,
  Leaf,
  Statement,
  ValueNode,
} from '../../grammar/dictionary/tree'
import { Fault } from '../diagnostics/error'
import { compoundType, plainTokens } from '../evaluate/literals'
import { leafText } from '../syntax/strings'
import { flattened } from '../values/groups'
import { itemsOf, type Item } from '../values/items'
import { indexOf, type Segment } from '../values/path'
import type { Token } from '../values/token'
import type { Revision } from './revision'

/** Statements between brackets, or a whole file. */
export interface Container {
  readonly kind: 'container'
  readonly statements: readonly Statement[]
  readonly open?: Leaf
  readonly close?: Leaf
  /** The count before a list of entries. */
  readonly count?: Extent
  /** Inside a value, where there are no directives and nothing merges. */
  readonly inValue: boolean
}

/** The items of a list, or the several values of an entry. */
export interface Sequence {
  readonly kind: 'sequence'
  readonly items: readonly (Extent & { readonly item: Item })[]
  /** The nodes that the items are made of. */
  readonly nodes: readonly ValueNode[]
  readonly group?: Group
  readonly count?: Extent
}

/** What holds the things that one segment can name. */
export type Holder = Container | Sequence

/** An entry or a list item as it is written. */
export interface Place extends Extent {
  readonly holder: Holder
  readonly node?: EntryNode
  readonly item?: Item
}

/** Whether a statement is the `FoamFile` header. */
export function isHeader(statement: Statement): boolean {
  return statement.kind === 'dictionary' && statement.keyword.text === 'FoamFile'
}

/** Whether the first segment of a path names the header or a list, which stand outside a file's `top`. */
export function namesOutside({ name }: Segment): boolean {
  return name === 'FoamFile' || /^entry\d+$/.test(name)
}

/** A block as a container. */
export function containerOf(
  { statements, open, close }: Omit<Block, 'start' | 'end'>,
  inValue: boolean,
  count?: Extent,
): Container {
  return { kind: 'container', statements, open, close, inValue, count }
}

/** Finds places in one revision. */
export class Places {
  #keywords?: Map<EntryNode, string>

  constructor(readonly revision: Revision) {}

  /** The top level. In a file that is wrapped in braces, or is one list of entries, it is their inside. */
  get top(): Container {
    const { statements } = this.revision.file.tree
    const body = statements.filter((s) => s.kind !== 'skipped' && !isHeader(s))
    const [first] = body
    if (first?.kind === 'wrapper') return containerOf(first.body, false)
    if (first?.kind === 'entry-list' && body.length === 1) return containerOf(first.body, false, first.count)
    return { kind: 'container', statements, inValue: false }
  }

  /** The holders that each depth of a path has, and the places of its last segment. Stops where it leads nowhere. */
  follow(segments: readonly Segment[]): { holders: Holder[][]; places: Place[][] } {
    const { statements } = this.revision.file.tree
    const isOutside = namesOutside(segments[0])
    const holders: Holder[][] = [[isOutside ? { kind: 'container', statements, inValue: false } : this.top]]
    const places: Place[][] = []
    for (const [depth, segment] of segments.entries()) {
      const found = holders[depth].flatMap((holder) => this.#find(holder, segment))
      if (found.length === 0) break
      places.push(found)
      // Dictionaries merge, but anything else replaces all that came before it.
      const last = found.findLastIndex(({ node }) => node?.kind !== 'dictionary')
      const counting = last === found.length - 1 ? found.slice(-1) : found.slice(last + 1)
      const inner =
        depth < segments.length - 1
          ? counting.flatMap((place) => this.inside(place, segments[depth + 1]))
          : []
      if (inner.length === 0) break
      holders.push(inner)
    }
    return { holders, places }
  }

  /** The statements of a container that are read: those in the live arms of conditionals too. */
  live(statements: readonly Statement[]): Statement[] {
    const { trace, source } = this.revision
    return statements.flatMap((statement) => {
      if (statement.kind !== 'conditional') return statement
      const arm = statement.branches.find(({ start }) =>
        trace.taken.some((at) => at.source === source && at.start === start),
      )
      return arm ? this.live(arm.statements) : []
    })
  }

  /** What a place holds, as far as `next` could name something in it. */
  inside({ node, item, holder, start, end }: Place, next?: Segment): Holder[] {
    const inValue = holder.kind === 'sequence' || holder.inValue
    if (node?.kind === 'dictionary') return [containerOf(node.body, inValue)]
    if (!node && holder.kind === 'container') {
      const list = holder.statements.find((statement) => statement.start === start)
      return list?.kind === 'entry-list' ? [containerOf(list.body, false, list.count)] : []
    }
    const nodes =
      node?.values ?? (holder as Sequence).nodes.filter((own) => own.start >= start && own.end <= end)
    if (item?.kind === 'dictionary') return this.#parsed(nodes[0] as Group)
    const sequence = this.#sequence(nodes)
    const isName = next !== undefined && indexOf(next) === undefined
    const holdsEntries =
      sequence.items.some((own) => own.item.kind === 'entry') || sequence.group?.children.length === 0
    if (!isName) return sequence.group || sequence.items.length > 1 ? [sequence] : []
    const parsed = holdsEntries && sequence.group ? this.#parsed(sequence.group, sequence.count) : []
    return parsed.length > 0 ? parsed : holdsEntries ? [sequence] : []
  }

  #parsed({ open, close }: Group, count?: Extent): Container[] {
    const { statements, problems } = this.#within({ start: open.end, end: close!.start })
    return problems.some(({ severity }) => severity === 'error')
      ? []
      : [containerOf({ open, statements, close }, true, count)]
  }

  #within(extent: Extent): ReturnType<typeof parseWithin> {
    const { text, release, settings } = this.revision
    return parseWithin(text, extent, release.traits, settings.limits.depth)
  }

  #sequence(values: readonly ValueNode[]): Sequence {
    const { source, release } = this.revision
    const bulk = values.find(({ kind }) => kind === 'bulk')
    const extent = (tokens: readonly Token[]): Extent => ({
      start: tokens[0].at!.start,
      end: tokens.at(-1)!.at!.end,
    })
    if (bulk) {
      const message =
        'The items of a long list of numbers cannot be edited one by one. Use readField and writeField.'
      throw new Fault('cannot-edit', message, { source, start: bulk.start, end: bulk.start + 1 })
    }
    const nodes = values.filter((node) => node.kind !== 'word' || !compoundType(node.text))
    const own = itemsOf(plainTokens(nodes, source, release.traits))
    const list = own.length === 1 && own[0].kind === 'list' ? own[0] : undefined
    const items = (list?.items ?? own).map((item) => ({ ...extent(flattened(item.parts)), item }))
    const group = list && (nodes.at(-1) as Group)
    return {
      kind: 'sequence',
      items,
      nodes: group?.children ?? nodes,
      group,
      count: group && nodes.length === 2 ? nodes[0] : undefined,
    }
  }

  #keywordOf(node: EntryNode): string | undefined {
    if (node.keyword.kind === 'word' || node.keyword.kind === 'string') return leafText(node.keyword)
    this.#keywords ??= new Map(
      this.revision.trace.definitions.map(({ entry }) => [entry.node!, entry.keyword]),
    )
    return this.#keywords.get(node)
  }

  #find(holder: Holder, segment: Segment): Place[] {
    const index = indexOf(segment)
    if (holder.kind === 'sequence') {
      const named = ({ item }: Sequence['items'][number]): boolean =>
        item.kind === 'entry' && item.entry.keyword === segment.name
      return (index === undefined ? holder.items.filter(named) : holder.items.slice(index, index + 1)).map(
        (own) => {
          const [first] = own.item.kind === 'entry' ? this.#within(own).statements : []
          const node = first?.kind === 'primitive' || first?.kind === 'dictionary' ? first : undefined
          return { ...own, holder, node }
        },
      )
    }
    const live = this.live(holder.statements)
    const list = segment.name === 'entry0' ? live.find(({ kind }) => kind === 'entry-list') : undefined
    if (list) return [{ start: list.start, end: list.end, holder }]
    const entries = live.filter(
      (statement) => statement.kind === 'primitive' || statement.kind === 'dictionary',
    )
    const byIndex = index !== undefined && holder.open?.text === '('
    const found = byIndex
      ? entries.slice(index, index + 1)
      : entries.filter((node) => this.#keywordOf(node) === segment.name)
    return found.map((node) => ({ start: node.start, end: node.end, holder, node }))
  }
}
