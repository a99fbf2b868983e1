// The entries of a file as typed values. Nothing is lost: what has no typed form comes as syntax.
import type { Catalogue } from '../catalogue/catalogue'
import { familiesOf, isBeside, isFamily, selectorKeywords, selectorOf } from '../catalogue/families'
import { valueTypeOf } from '../catalogue/kinds'
import { Layout, typeName } from '../catalogue/layout'
import { COLLECTIONS, splitKeyType, type CatalogueType, type KeyDefinition } from '../catalogue/model'
import { Fault, FoamError } from '../diagnostics/error'
import { valuesOf } from '../fields/field'
import type { ValueType } from '../values/compound-list'
import { Dictionary, type DictionaryContext } from '../values/dictionary'
import { readDimensions, readQuantity } from '../values/dimensions'
import { Entries, spelledKeyword, type Entry } from '../values/entries'
import { Foam } from '../values/foam'
import { isInputObject, type Input, type InputObject } from '../values/input'
import { itemsOf } from '../values/items'
import { fromJSON } from '../values/json'
import { dictionariesIn, entriesBelow } from '../values/path'
import { entryText, valueText } from '../values/print'
import { TokenReader } from '../values/reader'
import { isText, type Token } from '../values/token'
import type { Loose } from './names'

/** Reads entries of one evaluated file. */
export class Decoder {
  readonly #file: Dictionary

  constructor(
    readonly catalogue: Catalogue,
    context: DictionaryContext,
  ) {
    this.#file = new Dictionary({ keyword: '', dictionary: new Entries() }, context)
  }

  /** An entry of no known type, in a form that writes back the same. */
  loose(entry: Entry): Input {
    if (entry.form) return new Foam(entryText(entry), true)
    if (entry.dictionary) return this.#object(entry.dictionary)
    const tokens = entry.tokens!
    const plain =
      tokens.every(({ kind }) => kind === 'number' || kind === 'word' || kind === 'punctuation') &&
      itemsOf(tokens).length <= 1
    return plain ? fromJSON({ value: this.#file.jsonOf(entry) }).value! : new Foam(valueText(tokens))
  }

  /** A dictionary that names its own type; `{ unchecked }` if the release has no such type. */
  typed(families: readonly string[], entry: Entry, valueType?: ValueType): Loose {
    const entries = entry.dictionary!
    const single = this.catalogue.single(families[0])
    if (single) return this.keys(single, entries)
    const name = typeName(families[0], entries)
    const type = name === undefined ? undefined : this.catalogue.select(families, name)
    if (!type) return { unchecked: this.#object(entries) }
    return {
      [selectorOf(families[0])]: name,
      ...this.keys(
        type,
        entries,
        valueType,
        selectorKeywords(families[0]).map((key) => entries.exact(key)),
      ),
    }
  }

  /** The keys of a type, out of the entry and its coefficients alike. The rest goes to `extra`. */
  keys(
    type: Pick<CatalogueType, 'keys' | 'coeffs'>,
    entries: Entries,
    valueType?: ValueType,
    skipped: readonly (Entry | undefined)[] = [],
  ): Loose {
    const layout = new Layout(type, entries)
    const taken = new Set<Entry | undefined>([...skipped, layout.coeffs])
    const spec = this.#known(layout, taken, valueType)
    const rest = (own: Iterable<Entry>): InputObject =>
      this.#object([...own].filter((entry) => !taken.has(entry)))
    const inner = rest(layout.coeffs?.dictionary ?? [])
    // Writing puts the coefficients back in their sub-dictionary if `extra` names it, and it must where others lie outside.
    const shadowed = Object.keys(rest(entries)).some((keyword) => type.keys[keyword]?.in)
    const extra = {
      ...rest(entries),
      ...(layout.coeffs && (Object.keys(inner).length > 0 || shadowed) && { [layout.coeffs.keyword]: inner }),
    }
    return Object.keys(extra).length > 0 ? { ...spec, extra } : spec
  }

  /** The value of one key. */
  value(key: KeyDefinition, entry: Entry, valueType?: ValueType): unknown {
    const [head, argument] = splitKeyType(key.type)
    const own = valueTypeOf(argument, { valueType })
    const { tokens, dictionary } = entry
    if (head === 'listOf')
      return dictionariesIn(entry).map((item) => this.keys({ keys: key.keys! }, item.dictionary!))
    if (COLLECTIONS.has(head)) {
      const items = [...entriesBelow(entry)]
      const [list] = tokens ? itemsOf(tokens) : []
      if (tokens && (list?.kind !== 'list' || list.items.length !== items.length)) return this.loose(entry)
      return Object.fromEntries(
        items.map((item) => [
          spelledKeyword(item),
          this.value({ type: argument ?? 'dict', keys: key.keys }, item, valueType),
        ]),
      )
    }
    if (dictionary) {
      const streamed = head.endsWith('Function1') ? dictionary.exact(entry.keyword) : undefined
      if (streamed?.tokens) {
        const rest = {
          ...entry,
          dictionary: new Entries([...dictionary].filter((other) => other !== streamed)),
        }
        const line = this.value(key, streamed, valueType)
        if (isInputObject(line)) return { ...line, ...this.typed(familiesOf(head), rest, own) }
      }
      if (isFamily(head)) return this.typed(familiesOf(head), entry, head === 'patchField' ? valueType : own)
      return key.keys ? this.keys({ keys: key.keys }, dictionary, valueType) : this.loose(entry)
    }
    try {
      if (/^list<(?:fileName|string|wordRe)>$/.test(key.type)) return this.#texts(tokens!)
      return this.#tokens(head, own, entry, tokens!) ?? this.loose(entry)
    } catch (error) {
      if (error instanceof Fault || error instanceof FoamError) return new Foam(valueText(tokens!))
      throw error
    }
  }

  #object(entries: Iterable<Entry>): InputObject {
    return Object.fromEntries(Array.from(entries, (entry) => [spelledKeyword(entry), this.loose(entry)]))
  }

  #known(layout: Layout, taken: Set<Entry | undefined>, valueType?: ValueType): Loose {
    const order = [...layout.entries, ...(layout.coeffs?.dictionary ?? [])]
    const found = Object.keys(layout.type.keys).map((name) => ({ name, entry: layout.find(name) }))
    const spec: Loose = {}
    for (const { name, entry } of found.sort((a, b) => order.indexOf(a.entry!) - order.indexOf(b.entry!))) {
      if (!entry || taken.has(entry) || entry.pattern || entry.failed) continue
      const key = layout.type.keys[name]
      // Two keys may share an older name, of which another key picks one.
      if (entry.keyword !== name && key.when && !layout.requires(key)) continue
      taken.add(entry)
      const [token] = entry.tokens ?? []
      const beside =
        isBeside(key.type) && isText(token) ? this.catalogue.get(key.type, token.value) : undefined
      spec[name] = beside
        ? this.#beside(
            beside,
            layout.homes(key)[0],
            taken,
            found.map((own) => own.entry),
          )
        : this.value(key, entry, valueType)
    }
    return spec
  }

  /** A type whose keys lie beside the key that names it, among those of its parent. */
  #beside(
    type: CatalogueType,
    home: Entries,
    taken: Set<Entry | undefined>,
    parents: readonly (Entry | undefined)[],
  ): unknown {
    const layout = new Layout(type, home)
    const mine = [...home].filter(
      (entry) =>
        !parents.includes(entry) &&
        (entry === layout.coeffs || Object.keys(type.keys).some((name) => layout.find(name) === entry)),
    )
    for (const entry of mine) taken.add(entry)
    return mine.length > 0 ? { type: type.name, ...this.keys(type, new Entries(mine)) } : type.name
  }

  #texts(tokens: readonly Token[]): string[] {
    const reader = new TokenReader(tokens)
    const { items } = reader.list(() => reader.text())
    reader.end()
    return items
  }

  #tokens(head: string, type: ValueType | undefined, entry: Entry, tokens: readonly Token[]): unknown {
    const reader = new TokenReader(tokens)
    const whole = <T>(value: T): T => (reader.end(), value)
    const { release } = this.catalogue
    const [first] = tokens
    const plainValue = (components: ArrayLike<number>): unknown =>
      type === 'scalar' ? components[0] : Array.from(components)
    if (head === 'bool') return whole(reader.switch())
    if (head === 'dimensions') return whole([...readDimensions(reader, release)])
    if (/^(?:fileName|string|code|wordRe)$/.test(head) && (head === 'code') === (first?.kind === 'verbatim'))
      return whole(reader.text())
    if (head === 'word' && first?.kind === 'word') return whole(reader.text())
    if (head === 'field' && type) {
      const values = valuesOf(this.#file, entry, type)
      return tokens.some(({ value }) => value === '[')
        ? undefined
        : values.uniform
          ? plainValue(values.values)
          : values
    }
    if (
      head === 'dimensioned' &&
      type &&
      first?.kind !== 'word' &&
      tokens.every(({ kind }) => kind !== 'word')
    ) {
      const { dimensions, components } = whole(readQuantity(reader, type, release))
      return dimensions
        ? { dimensions: [...dimensions], value: plainValue(components) }
        : plainValue(components)
    }
    const stream =
      head.endsWith('Function1') && first?.kind === 'word' && tokens.length > 1
        ? this.catalogue.select(familiesOf(head), first.value)?.stream
        : undefined
    if (!stream || itemsOf(tokens.slice(1)).length !== 1) return undefined
    return { type: first.value, [stream]: this.loose({ keyword: '', tokens: tokens.slice(1) }) }
  }
}
