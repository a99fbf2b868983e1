// What the tokens of a value stand for: lists, dimensions, and the dictionaries inside lists.
import { Entries, type Entry } from './entries'
import { flattened, grouped, isGroup, isMark, isRepeated, type Part, type TokenGroup } from './groups'
import { nameMatcher } from './pattern'
import { TokenReader } from './reader'
import { isText, negated, type Token } from './token'

/** One value among several. `parts` is what it was read from. */
export type Item = { readonly parts: readonly Part[] } & (
  | { readonly kind: 'token'; readonly token: Token }
  | { readonly kind: 'list'; readonly items: readonly Item[] }
  | { readonly kind: 'repeated'; readonly count: number; readonly items: readonly Item[] }
  | { readonly kind: 'dimensions'; readonly text: string }
  | { readonly kind: 'dictionary'; readonly dictionary: Entries }
  | { readonly kind: 'entry'; readonly entry: Entry }
)

const known = new WeakMap<readonly Token[], readonly Item[]>()

/** The entry that starts at an index, and the index after it. */
function entryAt(parts: readonly Part[], start: number): [Entry, number] {
  const first = parts[start] as Token
  const keyword = String(first.value)
  const pattern = first.kind === 'string' ? nameMatcher(keyword, true) : undefined
  const next = parts[start + 1]
  if (isGroup(next, '{')) return [{ keyword, pattern, at: first.at, dictionary: entriesIn(next) }, start + 2]
  let end = start + 1
  while (end < parts.length && !isMark(parts[end], ';')) end++
  return [{ keyword, pattern, at: first.at, tokens: flattened(parts.slice(start + 1, end)) }, end + 1]
}

function isName(part: Part): boolean {
  return part.kind !== 'group' && isText(part)
}

function entriesIn({ children }: TokenGroup): Entries {
  const entries = new Entries()
  for (let i = 0; i < children.length;) {
    if (isName(children[i])) {
      const [entry, next] = entryAt(children, i)
      entries.add(entry)
      i = next
    } else if (!isMark(children[i++], ';')) entries.partial = true
  }
  return entries
}

function dimensionsAt(parts: readonly Part[], start: number): Item | undefined {
  const closes = (part: Part): boolean => part.kind !== 'group' && String(part.value).endsWith(']')
  const length = parts.slice(start, start + 60).findIndex(closes) + 1
  const own = parts.slice(start, start + length)
  const tokens = flattened(own)
  if (length === 0 || tokens.some(({ kind }) => kind === 'list')) return undefined
  return { kind: 'dimensions', text: new TokenReader(tokens).bracketed()!, parts: own }
}

function itemsIn(parts: readonly Part[], inList: boolean): Item[] {
  const items: Item[] = []
  const lastSemicolon = parts.findLastIndex((part) => isMark(part, ';'))
  for (let i = 0; i < parts.length;) {
    const [part, next] = [parts[i], parts[i + 1]]
    let item: Item | undefined
    if (part.kind === 'group') {
      item = isGroup(part, '(')
        ? { kind: 'list', items: itemsIn((part as TokenGroup).children, true), parts: [part] }
        : { kind: 'dictionary', dictionary: entriesIn(part), parts: [part] }
    } else if (isName(part) && (isGroup(next, '{') || i < lastSemicolon)) {
      const [entry, end] = entryAt(parts, i)
      item = { kind: 'entry', entry, parts: parts.slice(i, end) }
    } else if (part.kind === 'number' && part.label && part.value >= 0 && next?.kind === 'group') {
      const inner = isGroup(next, '(') || isRepeated(next) ? itemsIn(next.children, true) : undefined
      // Inside a list, `3 (1 2 3)` may well be a time and a vector; only `3(1 2 3)` is surely a count.
      const counts = (part.glued || !inList) && inner?.length === part.value
      if (inner && next.open.value === '{') {
        item = { kind: 'repeated', count: part.value, items: inner, parts: [part, next] }
      } else if (inner && counts) item = { kind: 'list', items: inner, parts: [part, next] }
      else if (inner) {
        items.push({ kind: 'token', token: part, parts: [part] })
        i++
        item = { kind: 'list', items: inner, parts: [next] }
      }
    } else if (isMark(part, '[')) item = dimensionsAt(parts, i)
    else if (next?.kind === 'number' && (isMark(part, '-') || isMark(part, '+'))) {
      item = { kind: 'token', token: part.value === '-' ? negated(next) : next, parts: [part, next] }
    }
    item ??= { kind: 'token', token: part as Token, parts: [part] }
    if (!isMark(part, ';')) items.push(item)
    i += item.parts.length
  }
  return items
}

/** The values that some tokens hold, one after the other. */
export function itemsOf(tokens: readonly Token[]): readonly Item[] {
  if (tokens.length === 1) return [{ kind: 'token', token: tokens[0], parts: tokens }]
  let items = known.get(tokens)
  if (!items) known.set(tokens, (items = itemsIn(grouped(tokens), false)))
  return items
}

/** What an index counts in a value: the items of its one list, or else its values. */
export function indexedItems(tokens: readonly Token[]): readonly Item[] {
  const items = itemsOf(tokens)
  return items.length === 1 && items[0].kind === 'list' ? items[0].items : items
}

/** The named dictionaries and entries in a value, as in blockMeshDict's `boundary`. */
export function nestedEntries(tokens: readonly Token[]): Entry[] {
  const named = (item: Item): Entry[] => (item.kind === 'entry' ? [item.entry] : [])
  return itemsOf(tokens).flatMap((item) => {
    if (item.kind === 'dictionary') return [...item.dictionary]
    return item.kind === 'list' ? item.items.flatMap(named) : named(item)
  })
}
