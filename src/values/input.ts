// JavaScript values on their way into a file. Text stays text: only `Foam` is syntax.
import { Fault, locating } from '../diagnostics/error'
import { assertQuotable, isPlainWord, quote } from '../syntax/strings'
import { Dictionary } from './dictionary'
import { Entries, type Entry } from './entries'
import { checkedStatements, checkedValue, Foam, isFoam } from './foam'
import { segmentOf, type Segment } from './path'
import { ANY_RELEASE, compilePattern } from './pattern'
import { inlineText } from './print'
import { punctuationToken, stringToken, wordToken, type Token } from './token'

/**
 * A value to write. An array is a list and an object a dictionary; in a list, an object whose one key holds an
 * object is a named dictionary. `null` is an entry with no value.
 */
export type Input =
  | number
  | bigint
  | boolean
  | string
  | null
  | Foam
  | Dictionary
  | readonly Input[]
  | ArrayLike<number>
  | InputObject

/** The entries of a dictionary to write. A key in double quotes is a pattern, and `undefined` is left out. */
export interface InputObject {
  readonly [keyword: string]: Input | undefined
}

const DEEPEST = 200

/** Whether a value is a plain object. */
export function isInputObject(value: unknown): value is InputObject {
  if (typeof value !== 'object' || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

function isDictionary(value: unknown): value is InputObject | Dictionary {
  return isInputObject(value) || value instanceof Dictionary
}

/** A keyword as an entry holds it: bare if it reads back as that word, and else quoted. */
export function keywordOf({ name, quoted }: Segment): Pick<Entry, 'keyword' | 'pattern'> {
  if (!quoted && isPlainWord(name)) return { keyword: name }
  if (name === '') throw new Fault('bad-value', 'A keyword cannot be empty.')
  assertQuotable(name)
  return { keyword: name, pattern: compilePattern(name, { ...ANY_RELEASE, loneParentheses: false }) }
}

/** The tokens of a dictionary's entries, without braces. */
export function entryTokens(entries: Iterable<Entry>, into: Token[] = []): Token[] {
  for (const { keyword, pattern, at, tokens, dictionary, form } of entries) {
    if (!form || form === 'block') into.push({ kind: pattern ? 'string' : 'word', value: keyword, at })
    if (dictionary) {
      into.push(punctuationToken(form ? '(' : '{', at))
      entryTokens(dictionary, into).push(punctuationToken(form ? ')' : '}', at))
    } else {
      for (const token of tokens!) into.push(token)
      if (!form) into.push(punctuationToken(';', at))
    }
  }
  return into
}

function append(value: Input | undefined, into: Token[], depth: number): Token[] {
  if (depth > DEEPEST)
    throw new Fault('bad-value', `The value nests more than ${DEEPEST} deep, or contains itself.`)
  if (typeof value === 'number')
    into.push({ kind: 'number', value: value + 0, label: Number.isSafeInteger(value) })
  else if (typeof value === 'bigint')
    into.push({ kind: 'number', value: Number(value), label: true, digits: String(value) })
  else if (typeof value === 'boolean') into.push(wordToken(String(value)))
  else if (typeof value === 'string')
    into.push(isPlainWord(value) ? wordToken(value) : (assertQuotable(value), stringToken(value)))
  else if (isFoam(value))
    into.push({
      kind: 'code',
      value: value.statement ? checkedStatements(value.text) : checkedValue(value.text).text,
    })
  else if (isDictionary(value)) {
    const entries = entriesOf(value, depth + 1)
    const named = depth > 0 && entries.size === 1 && [...entries][0].dictionary !== undefined
    if (!named) into.push(punctuationToken('{'))
    entryTokens(entries, into)
    if (!named) into.push(punctuationToken('}'))
  } else if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    into.push(punctuationToken('('))
    for (const item of value as Iterable<Input>) append(item, into, depth + 1)
    into.push(punctuationToken(')'))
  } else {
    const what =
      value === undefined || value === null
        ? String(value)
        : `a ${(value as object).constructor?.name ?? typeof value}`
    throw new Fault(
      'bad-value',
      `Expected a number, text, a list or a plain object to write, but found ${what}.`,
    )
  }
  return into
}

/** The tokens that a value is written as. Throws a `Fault` for one that cannot be. */
export function tokensOf(value: Input, asListItem: boolean = false): Token[] {
  return value === null ? [] : append(value, [], Number(asListItem))
}

/** The entry that a keyword and a value are written as. Throws a `Fault` for one that cannot be. */
export function entryOf(segment: Segment, value: Input, depth: number = 0): Entry {
  if (depth > DEEPEST) append(value, [], depth)
  if (isFoam(value) && value.statement)
    return { keyword: segment.name, form: 'code', tokens: tokensOf(value) }
  const { keyword, pattern } = keywordOf(segment)
  if (isDictionary(value)) return { keyword, pattern, dictionary: entriesOf(value, depth + 1) }
  const isBlock = isFoam(value) && checkedValue(value.text).node.kind === 'dictionary'
  return {
    keyword,
    pattern,
    tokens: value === null ? [] : append(value, [], depth),
    form: isBlock ? 'block' : undefined,
  }
}

/** The entries that an object is written as. */
export function entriesOf(object: InputObject | Dictionary, depth: number = 0): Entries {
  if (object instanceof Dictionary) return object.entries
  const given = Object.entries(object).filter(([, value]) => value !== undefined)
  return new Entries(given.map(([key, value]) => entryOf(segmentOf(key), value!, depth)))
}

/** Finds the string, verbatim block or comment that is still open at the end of some syntax. */
const OPEN_AT_END =
  /"(?:\\[^]|[^"\\])*(?:"|(\\?$))|#\{[^]*?(?:#\}|($))|\/\/[^\n]*(?:\n|($))|\/\*[^]*?(?:\*\/|($))/g

function interpolated(before: string, value: Input, after: string): string {
  const [, inString, inVerbatim, inLine, inBlock] = [...before.matchAll(OPEN_AT_END)].at(-1) ?? []
  const written = (): string => (isFoam(value) ? value.text : inlineText(tokensOf(value)))
  if ([inString, inVerbatim, inLine, inBlock].every((open) => open === undefined)) return written()
  const text = typeof value === 'string' ? value : written()
  if (inString === '') return (assertQuotable(text), quote(text).slice(1, -1))
  const closer = inVerbatim === '' ? /#\}/ : inBlock === '' ? /\*\// : inLine === '' ? /[\r\n]/ : /^/
  if (
    closer.test(before.slice(-1) + text) ||
    (inLine === undefined && closer.test(text.slice(-1) + after.slice(0, 1)))
  ) {
    throw new Fault(
      'bad-value',
      `${JSON.stringify(text.slice(0, 60))} would end the block or comment that it is put in.`,
    )
  }
  return text
}

/**
 * Writes OpenFOAM syntax: `` foam`Gauss limitedLinear ${k}` ``. What is interpolated is data, and is escaped
 * for the place where it stands; an interpolated `Foam` stays syntax.
 */
export function foam(strings: TemplateStringsArray, ...values: readonly Input[]): Foam {
  if (!Array.isArray(strings))
    throw new TypeError('foam is a template tag: write foam`...`, or new Foam(text).')
  const part = (i: number): string => strings[i] ?? strings.raw[i]
  return locating('<value>', () => {
    return new Foam(
      values.reduce<string>(
        (text, value, i) => text + interpolated(text, value, part(i + 1)) + part(i + 1),
        part(0),
      ),
    )
  })
}
