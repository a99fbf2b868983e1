// Evaluated values as JavaScript values, and as JSON.
import { Fault } from '../diagnostics/error'
import { isPlainWord } from '../syntax/strings'
import { isBracketed, NUMERIC_TYPES, type CompoundList } from './compound-list'
import { spelledKeyword, type Entries, type Entry } from './entries'
import { itemsOf, type Item } from './items'
import { inlineText } from './print'
import { unevaluated } from './reader'
import { formatNumber, type Token } from './token'

/** A value as `get` gives it. Lists, and values of several tokens, are arrays; an empty entry is `null`. */
export type Value = number | bigint | boolean | string | null | Value[] | { [keyword: string]: Value }

/** A value as `toJSON` gives it. What JSON has no form for is an object with one key that starts with `$`. */
export type Json = number | boolean | string | null | Json[] | { [keyword: string]: Json }

/** Turns entries into plain values; `tagged` keeps what it takes to write them back. */
export class PlainReader {
  constructor(
    readonly tagged: boolean,
    /** How many more values repeat counts may make. */
    private room: number,
  ) {}

  entry(entry: Entry): Value {
    if (entry.failed && !this.tagged) {
      throw new Fault('unevaluated-entry', `${entry.keyword} could not be evaluated.`, entry.at)
    }
    if (entry.form === 'code' && this.tagged) return { $statement: inlineText(entry.tokens!) }
    if (entry.form === 'list' && this.tagged) return { $entries: this.#object(entry.dictionary!) }
    if (entry.form === 'list') return [...entry.dictionary!].map((child) => this.#object([child]))
    return entry.dictionary ? this.#object(entry.dictionary) : this.#items(itemsOf(entry.tokens!))
  }

  #object(entries: Entries | Entry[]): Value {
    // `fromEntries` defines properties, so `__proto__` is a key like any other.
    return Object.fromEntries(Array.from(entries, (entry) => [spelledKeyword(entry), this.entry(entry)]))
  }

  #tag(tag: string, value: Value, otherwise: Value = value): Value {
    return this.tagged ? { [tag]: value } : otherwise
  }

  #items(items: readonly Item[]): Value {
    if (items.length === 0) return null
    if (items.length === 1 && items[0].kind !== 'entry') return this.#item(items[0])
    const values = items.map((item) => this.#item(item))
    return this.#tag('$items', values)
  }

  #item(item: Item): Value {
    switch (item.kind) {
      case 'token':
        return this.#token(item.token)
      case 'list':
        return item.items.map((inner) => this.#item(inner))
      case 'repeated':
        return this.#repeat(item.count, () => this.#items(item.items))
      case 'dimensions': {
        const numbers = item.text.split(' ').filter(Boolean).map(Number)
        const exponents = numbers.every(Number.isFinite) ? numbers : undefined
        return this.#tag('$dimensions', exponents ?? item.text, exponents ?? `[${item.text}]`)
      }
      case 'dictionary': {
        const object = this.#object(item.dictionary)
        const looksNamed = item.dictionary.size === 1 && [...item.dictionary][0].dictionary
        return looksNamed ? this.#tag('$dictionary', object) : object
      }
      case 'entry':
        return item.entry.dictionary
          ? this.#object([item.entry])
          : this.#tag('$entry', this.#object([item.entry]))
    }
  }

  #repeat(count: number, make: () => Value): Value[] {
    this.room -= count
    if (this.room >= 0) return Array.from({ length: count }, make)
    const message = `A repeat count of ${count} makes too many values. Raise limits.values if that is meant.`
    throw new Fault('limit-exceeded', message)
  }

  #token(token: Token): Value {
    switch (token.kind) {
      case 'number':
        return token.digits
          ? this.#tag('$integer', token.digits, BigInt(token.digits))
          : this.#number(token.value)
      case 'word':
        if (token.value === 'true' || token.value === 'false') return token.value === 'true'
        return !this.tagged || isPlainWord(token.value) ? token.value : { $code: token.value }
      case 'string':
        // Written back bare, this one would stop being a pattern.
        return /[*+?|[(]/.test(token.value) && isPlainWord(token.value)
          ? this.#tag('$string', token.value)
          : token.value
      case 'verbatim':
        return this.#tag('$verbatim', token.value)
      case 'list':
        return this.#tag(`$List<${token.value.type}>`, this.#compound(token.value))
      case 'code':
        if (!this.tagged) throw unevaluated(token)
    }
    return this.#tag('$code', inlineText([token]))
  }

  #number(value: number): Value {
    return this.tagged && !Number.isFinite(value) ? formatNumber(value) : value
  }

  #compound(list: CompoundList): Value[] {
    let item: (index: number) => Value
    if ('items' in list) item = (i) => list.items[i]
    else {
      const numbers = list.numbers()
      const { width } = NUMERIC_TYPES[list.type]
      item = isBracketed(list.type)
        ? (i) => Array.from(numbers.subarray(i * width, (i + 1) * width), (x) => this.#number(x))
        : (i) => this.#number(numbers[i])
    }
    return list.repeated
      ? this.#repeat(list.count, () => item(0))
      : Array.from({ length: list.count }, (_, i) => item(i))
  }
}
