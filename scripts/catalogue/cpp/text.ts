// C++ as text: enough to cut it at brackets and to take qualified names apart.

/** A string or character literal. */
export const LITERAL = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)'`

const COMMENT = new RegExp(String.raw`${LITERAL}|/\*[^]*?\*/|//[^\n]*`, 'g')
const PAIRS: Record<string, RegExp> = {
  '(': new RegExp(`${LITERAL}|[()]`, 'g'),
  '{': new RegExp(`${LITERAL}|[{}]`, 'g'),
}
const SEPARATING = new RegExp(String.raw`${LITERAL}|->|::|[,[\](){}<>]`, 'g')
const DECORATION = /\b(?:const|typename|template|mutable|static|inline|virtual|class)\b|[&*]/g
const IDENTIFIER = /~?[A-Za-z_]\w*/y
const SCOPE = /\s*::\s*(?:template\s+)?/y

/** A function that remembers its result for each argument. */
export function remembered<K, V>(compute: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>()
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key))
    return known.get(key)!
  }
}

/** The first of some items with the greatest rank. Ranks are compared element by element. */
export function best<T>(items: Iterable<T>, rank: (item: T) => readonly (number | boolean)[]): T | undefined {
  let top: { item: T; rank: readonly (number | boolean)[] } | undefined
  for (const item of items) {
    const own = rank(item)
    const differs = top ? own.findIndex((part, i) => part !== top!.rank[i]) : -1
    if (!top || (differs >= 0 && own[differs] > top.rank[differs])) top = { item, rank: own }
  }
  return top?.item
}

/** Adds an item to the list under a key. */
export function append<K, V>(lists: Map<K, V[]>, key: K, item: V): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item])
}

/** The text with a space for each comment. */
export function stripComments(text: string): string {
  return text.replace(COMMENT, (match) => (match[0] === '/' ? ' ' : match))
}

/** Splits at the separators that are outside brackets and literals. */
export function splitTop(text: string, separator: ',' | '::' = ',', angles: boolean = true): string[] {
  if (!text.includes(separator)) return text.trim() ? [text.trim()] : []
  const [opening, closing] = angles ? ['([{<', ')]}>'] : ['([{', ')]}']
  const parts: string[] = []
  let [depth, start] = [0, 0]
  for (const { 0: mark, index } of text.matchAll(SEPARATING)) {
    if (mark.length === 1) depth += Number(opening.includes(mark)) - Number(closing.includes(mark))
    if (mark !== separator || depth !== 0) continue
    parts.push(text.slice(start, index).trim())
    start = index + mark.length
  }
  return [...parts, text.slice(start).trim()]
}

/** The index of the bracket that closes the one at `start`. */
export function closeOf(text: string, start: number): number {
  const pattern = PAIRS[text[start]]
  pattern.lastIndex = start
  let depth = 0
  for (let match; (match = pattern.exec(text));) {
    if (match[0].length === 1) depth += match[0] === text[start] ? 1 : -1
    if (depth === 0) return match.index
  }
  return text.length
}

function matchEnd(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at
  return pattern.test(text) ? pattern.lastIndex : at
}

/** Where template arguments that start at `start` end; `start` if it is a comparison or nothing. */
function argumentsEnd(text: string, start: number): number {
  let at = text[start] === ' ' ? start + 1 : start
  if (text[at] !== '<') return start
  for (let depth = 0; at < text.length; at++) {
    const character = text[at]
    if (character === '<') depth++
    else if (character === '>' && --depth === 0) return at + 1
    else if (!/[\w\s:,*&>]/.test(character) || text.startsWith('&&', at)) break
  }
  return start
}

/** Where a name such as `a::b<c>::d` that starts at `start` ends; `start` if there is none. */
export function nameEnd(text: string, start: number): number {
  let end = start
  let at = text.startsWith('::', start) ? start + 2 : start
  for (;;) {
    const word = matchEnd(IDENTIFIER, text, at)
    if (word === at) return end
    end = argumentsEnd(text, word)
    at = matchEnd(SCOPE, text, end)
    if (at === end) return end
  }
}

/** The qualified names in a text. */
export function namesIn(text: string): string[] {
  const names: string[] = []
  for (let at = 0; at < text.length; at++) {
    const end = nameEnd(text, at)
    if (end === at) continue
    names.push(text.slice(at, end))
    at = end - 1
  }
  return names
}

/** One step of a qualified name, with its template arguments. */
export interface NamePart {
  readonly name: string
  readonly args: readonly string[]
}

/** The steps of `const Foam::a<b, c>::d&`: `a<b, c>` and `d`. */
export const nameParts = remembered((text: string): readonly NamePart[] =>
  splitTop(text.replace(DECORATION, ' '), '::').flatMap((part) => {
    const open = part.indexOf('<')
    const name = (open < 0 ? part : part.slice(0, open)).trim()
    const args = open < 0 ? [] : splitTop(part.slice(open + 1, Math.max(open, part.lastIndexOf('>'))))
    return name === '' || name === 'Foam' ? [] : { name, args }
  }),
)

/** The last step of a qualified name, without arguments. */
export function lastName(text: string = ''): string {
  return nameParts(text).at(-1)?.name ?? ''
}

/** All but the last step of a qualified name. */
export function qualifierOf(text: string): string {
  return splitTop(text, '::').slice(0, -1).join('::')
}

/** How many characters two paths start with in common. */
export function closeness(a: string, b: string): number {
  let length = 0
  while (length < a.length && a[length] === b[length]) length++
  return length
}

/** The contents of the string literals in a text. */
export function stringsIn(text: string): string[] {
  return [...text.matchAll(/"([^"]*)"/g)].map(([, content]) => content)
}
