// JSON, as `toJSON` gives it, on its way back into a file.
import { Fault, locating } from '../diagnostics/error'
import { assertQuotable, quote } from '../syntax/strings'
import { isBracketed, NUMERIC_TYPES, type NumericType } from './compound-list'
import { Foam } from './foam'
import { entriesOf, entryTokens, isInputObject, tokensOf, type Input, type InputObject } from './input'
import type { Json } from './plain'
import { entryText, inlineText, valueText } from './print'

const DEEPEST = 400

function expect<T extends Json>(tag: string, value: Json, holds: boolean, what: string): T {
  if (holds) return value as T
  throw new Fault(
    'bad-value',
    `Expected ${what} in "${tag}", but found ${JSON.stringify(value).slice(0, 60)}.`,
  )
}

function compound(tag: string, type: string, items: Json[]): Foam {
  const isNumber = (item: Json): boolean => typeof item === 'number' || /^(?:nan|-?inf)$/.test(String(item))
  const numeric = Object.hasOwn(NUMERIC_TYPES, type) ? (type as NumericType) : undefined
  const texts = items.map((item) => {
    if (!numeric)
      return type === 'string'
        ? tagged('$string', item, 0)!.text
        : inlineText(tokensOf(expect<string>(tag, item, typeof item === 'string', 'words')))
    const parts = [item].flat()
    const fits = Array.isArray(item) === isBracketed(numeric) && parts.length === NUMERIC_TYPES[numeric].width
    expect(tag, item, fits && parts.every(isNumber), `a ${type}`)
    return Array.isArray(item) ? `(${parts.join(' ')})` : String(item)
  })
  return new Foam(
    `List<${type}> ${items.length}${items.length > 10 ? `\n(\n${texts.join('\n')}\n)` : `(${texts.join(' ')})`}`,
  )
}

function tagged(tag: string, value: Json, depth: number): Foam | undefined {
  const text = (pattern: RegExp = /^/): string =>
    expect(tag, value, typeof value === 'string' && pattern.test(value), 'suitable text')
  const array = (): Json[] => expect(tag, value, Array.isArray(value), 'an array')
  const entries = (): ReturnType<typeof entriesOf> =>
    entriesOf(object(expect(tag, value, isInputObject(value), 'an object'), depth))
  switch (tag) {
    case '$items':
      return new Foam(valueText(array().flatMap((item) => tokensOf(input(item, depth), true))))
    case '$dimensions':
      return new Foam(
        `[${Array.isArray(value) ? inlineText(tokensOf(value as Input)).slice(1, -1) : text(/^[^;[\]{}"$#]*$/)}]`,
      )
    case '$string':
      return (assertQuotable(text()), new Foam(quote(text())))
    case '$integer':
      return new Foam(text(/^-?\d+$/))
    case '$verbatim':
      return new Foam(`#{${text(/^(?![^]*#\})/)}#}`)
    case '$code':
      return new Foam(text())
    case '$statement':
      return new Foam(text(), true)
    case '$entry':
      return new Foam(inlineText(entryTokens(entries())), true)
    case '$dictionary':
      return new Foam(`{ ${inlineText(entryTokens(entries()))} }`)
    case '$entries':
      return new Foam(entryText({ keyword: '', form: 'list', dictionary: entries() }), true)
  }
  const type = /^\$List<(\w+)>$/.exec(tag)?.[1]
  return type ? compound(tag, type, array()) : undefined
}

function object(json: { [keyword: string]: Json }, depth: number): InputObject {
  return Object.fromEntries(Object.entries(json).map(([key, value]) => [key, input(value, depth + 1)]))
}

function input(json: Json, depth: number): Input {
  if (depth > DEEPEST) throw new Fault('limit-exceeded', 'The JSON nests too deep.')
  if (Array.isArray(json)) return json.map((item) => input(item, depth + 1))
  if (typeof json !== 'object' || json === null) return json
  const [first, ...others] = Object.keys(json)
  return (
    (others.length === 0 && first?.[0] === '$' && tagged(first, json[first], depth + 1)) ||
    object(json, depth)
  )
}

/**
 * Turns what `toJSON` gives, tags and all, into entries to write. The tags `$code` and `$statement` hold
 * syntax, so give JSON that is not trusted straight to `stringify` instead.
 */
export function fromJSON(json: { [keyword: string]: Json }): InputObject {
  return locating('<json>', () => object(expect('the top level', json, isInputObject(json), 'an object'), 0))
}
