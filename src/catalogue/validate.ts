// A dictionary against its type in the catalogue. The writers and the checker both judge with this.
import { Fault } from '../diagnostics/error'
import type { Span } from '../diagnostics/source'
import { nearest } from '../diagnostics/suggest'
import type { Entries, Entry } from '../values/entries'
import { flattened } from '../values/groups'
import { itemsOf, type Item } from '../values/items'
import { dictionariesIn, entriesBelow } from '../values/path'
import { describeToken, switchValue, TokenReader } from '../values/reader'
import { isPunctuation, isText, type Token } from '../values/token'
import type { Catalogue } from './catalogue'
import { familiesOf, familyFacts, isBeside, isFamily, nounOf, selectorKeywords } from './families'
import { joined, suggest, unknownType, type Finding } from './finding'
import { readKind, readValue, valueTypeOf, type KindContext } from './kinds'
import { Layout, selectorToken } from './layout'
import { COLLECTIONS, splitKeyType, type CatalogueType, type KeyDefinition } from './model'
import { strayKeys } from './stray-keys'

/** What is known about the place of a dictionary. */
export interface Surroundings extends Omit<KindContext, 'release'> {
  /** A parent supplies some required keys. */
  readonly partial?: boolean
  /** A file that is not at hand is merged into a dictionary above, and may supply keys at any depth. */
  readonly merged?: boolean
  /** Keys that something else reads from the same dictionary. */
  readonly shared?: boolean
  /** The dictionary that this one lies in. */
  readonly parent?: Entries
  readonly isOwnerSide?: Layout['isOwnerSide']
}

/** An entry with its key, and the name of what reads it. */
export interface NotedKey {
  readonly key: KeyDefinition
  readonly entry: Entry
  readonly by: string
}

const isOpaque = ({ failed, tokens }: Entry): boolean =>
  failed === true || (tokens?.some(({ kind }) => kind === 'code') ?? false)

/** Collects findings. */
export class Validator {
  readonly findings: Finding[] = []
  /** The well-formed entries of keys that name something, or whose value has a range or dimensions. */
  readonly noted: NotedKey[] = []
  /** The entries whose types are being judged by the keys beside them. */
  readonly #selecting = new Set<Entry>()

  constructor(readonly catalogue: Catalogue) {}

  /** Judges a dictionary that names its own type, and returns the type if it is known. */
  typed(families: readonly string[], entry: Entry, around: Surroundings = {}): CatalogueType | undefined {
    const entries = entry.dictionary!
    const single = this.catalogue.single(families[0])
    if (single) return (this.keys({ ...single, name: entry.keyword }, entry, around), single)
    const keywords = selectorKeywords(families[0])
    const token = selectorToken(families[0], entries)
    if (!token) {
      if (!entries.partial && !keywords.some((keyword) => entries.exact(keyword)?.failed))
        this.#missing(keywords.at(-1)!, entry, entries, `${entry.keyword} needs`)
      return undefined
    }
    const type = this.named(families, token, around)
    if (!type) return undefined
    const selector = keywords.map((keyword) => entries.exact(keyword)).find(Boolean)!
    const isJoined = selector.tokens!.length > 2 && selector.tokens![1].kind === 'word'
    if (isJoined && type.open && this.catalogue.release.traits.excessTokensStop)
      this.findings.push(joined(selector, 1, 'error'))
    // Any release's keyword names the type, and this release may read just one of them.
    const own = keywords.find((keyword) => type.keys[keyword]?.required === true)
    if (own && keywords.length > 1 && !entries.partial && !new Layout(type, entries).find(own))
      this.#missing(own, entry, entries, `In this release ${entry.keyword} needs`)
    this.keys(type, entry, around)
    return type
  }

  /** Judges a token that names a type. */
  named(
    families: readonly string[],
    token: Token,
    { valueType }: Surroundings = {},
  ): CatalogueType | undefined {
    if (token.kind === 'code') return undefined
    if (!isText(token))
      return void this.#add(
        'wrong-type',
        `Expected the name of a ${nounOf(families[0])}, but found ${describeToken(token)}.`,
        token.at,
      )
    const type = this.catalogue.select(families, token.value)
    if (!type) return void this.findings.push(unknownType(this.catalogue, families, token.value, token.at))
    if (type.roles?.includes('failsAlways'))
      return void this.#add(
        'unknown-type',
        `${token.value} stops every run in this release, through a fault of OpenFOAM's.`,
        token.at,
      )
    if (families[0] === 'PatchFunction1' && type.roles?.includes('notOnPatches'))
      return void this.#add(
        'unknown-type',
        `${token.value} cannot be the function of a patch. It can be the scale of one of type scale.`,
        token.at,
      )
    if (!valueType || !type.valueTypes || type.valueTypes.includes(valueType)) return type
    return void this.#add(
      'wrong-rank',
      `${token.value} works on ${type.valueTypes.join(' and ')} fields, and not on a ${valueType} field.`,
      token.at,
    )
  }

  /** Judges the keys of a dictionary whose type is known. */
  keys(
    type: Pick<CatalogueType, 'name' | 'keys' | 'coeffs' | 'oneOf'>,
    entry: Entry,
    around: Surroundings = {},
  ): void {
    const entries = entry.dictionary!
    const layout = new Layout(type, entries, around.isOwnerSide)
    const merged = around.merged || entries.partial
    const complete = !around.partial && !merged && !layout.coeffs?.dictionary!.partial
    const subject =
      type.name === entry.keyword || entry.keyword === '' ? type.name : `${type.name} (${entry.keyword})`
    const { family, readsValue } = type as Partial<CatalogueType>
    const selectors = family ? selectorKeywords(family) : []
    const blamed = new Set<string>()
    for (const [name, key] of Object.entries(type.keys)) {
      const found = layout.find(name)
      if (found && key.refused) {
        this.#add('refused-entry', `${type.name} stops the run if it is given ${name}.`, found.at)
      } else if (found && key.instead) {
        const message = `${name} is not read. ${key.instead}`
        this.findings.push({ severity: 'warning', code: 'ignored-entry', message, at: found.at })
      } else if (found) {
        if (!layout.reads(key)) continue
        this.#heeded(key, found, layout)
        const count = this.findings.length
        this.value(key, found, { ...around, merged, partial: key.partial }, layout.homes(key)[0])
        if ((key.role || key.range || key.dimensions) && this.findings.length === count && !isOpaque(found))
          this.noted.push({ key, entry: found, by: type.name })
        // A condition that does not need its value may well not read it.
        if ((name === 'value' && !key.required && !readsValue) || layout.passesOver(key))
          this.findings.push(
            ...this.findings.splice(count).map((own): Finding => ({ ...own, severity: 'warning' })),
          )
      } else if (
        complete &&
        layout.requires(key, name) &&
        !(key.orIn && around.parent?.exact(key.orIn)?.dictionary?.exact(name)) &&
        (!selectors.includes(name) || (key.in === 'coeffs' && type.coeffs?.inline === false))
      ) {
        const apart = key.in === 'coeffs' && (layout.coeffs || type.coeffs?.inline === false)
        const where = apart ? ` in ${layout.coeffs?.keyword ?? type.coeffs!.names[0]}` : ''
        blamed.add(
          this.#missing(
            key.type === 'porosityModel' ? 'type' : name,
            (apart && layout.coeffs) || entry,
            layout.homes(key)[0],
            `${subject} needs`,
            where,
            type.keys,
          ),
        )
      }
    }
    for (const group of complete ? (type.oneOf ?? []) : []) {
      if (!group.some((name) => layout.find(name) ?? entries.exact(name)))
        this.#add('missing-entry', `${subject} needs one of ${group.join(', ')}.`, entry.at)
    }
    if (!around.shared) this.findings.push(...strayKeys(type, layout, blamed))
  }

  /** Judges the value of one key. `home` is the dictionary that it lies in. */
  value(key: KeyDefinition, entry: Entry, around: Surroundings, home?: Entries): void {
    if (isOpaque(entry)) return
    const [head, ...args] = splitKeyType(key.type)
    if (head === 'Function1' || head === 'PatchFunction1')
      return this.#function1(head, args[0], entry, around)
    if (COLLECTIONS.has(head)) return this.#collection(key, args[0], entry, around)
    if (head === 'listOf') return this.#dictionaries(key, entry)
    if (isFamily(head)) return this.#selection(head, entry, around, home)
    if (entry.dictionary) {
      if (key.keys)
        return this.keys({ name: entry.keyword, keys: key.keys }, entry, {
          ...around,
          shared: key.open,
          parent: home,
        })
      if (
        !/^(?:dict|any|zone|Function2|fieldOrFunction|Value)/.test(head) &&
        !this.catalogue.release.traits.unitConversions
      ) {
        this.#add('wrong-type', `${entry.keyword} takes a value, and not a dictionary.`, entry.at)
      }
    } else if (head === 'dict') {
      // Some keys that the catalogue knows only as dictionaries take a plain value too.
      if (key.keys || key.open)
        this.#add('wrong-type', `${entry.keyword} takes a dictionary, between braces.`, entry.at)
    } else if (head === 'field' && around.valueType && this.#isBareValue(entry)) {
      const type = valueTypeOf(args[0], around)
      const { at } = entry.tokens![0]
      const message = `${entry.keyword} lacks uniform before its value. This release only warns of that, and later ones stop.`
      if (!type || this.#reads(entry, (reader) => readValue(reader, type, this.catalogue.release)))
        this.findings.push({ severity: 'warning', code: 'wrong-type', message, at })
    } else if (
      this.#reads(
        entry,
        (reader) => readKind(reader, key.type, { ...around, release: this.catalogue.release }),
        entry.tokens,
        head !== 'field',
      ) &&
      key.options
    ) {
      const [token] = entry.tokens!
      if (
        !isText(token) ||
        key.options.includes(token.value) ||
        (head === 'enumOrBool' && this.#isSwitch(token))
      )
        return
      const { advice, repairs } = suggest(token.value, key.options, token.at)
      // The options of a plain word are those that are known, and a library may add to them.
      const code = head === 'word' ? 'unknown-type' : 'unknown-option'
      this.findings.push({
        severity: this.catalogue.isAhead ? 'warning' : 'error',
        code,
        message: `${entry.keyword} cannot be ${token.value}.${advice || ` It takes ${key.options.join(', ')}.`}`,
        at: token.at,
        ...repairs,
        kinship: advice ? 'near' : undefined,
      })
    }
  }

  #heeded({ heededWith }: KeyDefinition, { keyword, at }: Entry, layout: Layout): void {
    if (!heededWith || layout.entries.partial || heededWith.some((name) => layout.find(name))) return
    const [name] = heededWith
    const message = `${keyword} has no effect without ${name}. Add ${name} ${layout.type.keys[name].default};.`
    this.findings.push({ severity: 'warning', code: 'ignored-entry', message, at })
  }

  #isBareValue({ tokens }: Entry): boolean {
    const [first] = tokens!
    return (
      this.catalogue.release.traits.bareFieldValues && (first?.kind === 'number' || isPunctuation(first, '('))
    )
  }

  #isSwitch(token: Token): boolean {
    return switchValue(String(token.value)) !== undefined
  }

  #add(code: string, message: string, at: Span | undefined): void {
    this.findings.push({ severity: 'error', code, message, at })
  }

  /** Reports that an entry runs on into the one with some keyword. */
  #reportJoin(home: Entries, keyword: string): boolean {
    for (const entry of home) {
      // A word inside brackets is part of the value.
      let depth = 0
      const index =
        entry.tokens?.findIndex((token, i) => {
          depth += Number(isPunctuation(token, '(')) - Number(isPunctuation(token, ')'))
          return i > 0 && depth === 0 && token.kind === 'word' && token.value === keyword
        }) ?? -1
      if (index > 0 && entry.tokens!.length < 30)
        return (this.findings.push(joined(entry, index, 'error')), true)
    }
    return false
  }

  /** Reports a missing key, at the slip that was probably meant to be it. Returns that slip's keyword. */
  #missing(
    name: string,
    owner: Entry,
    home: Entries,
    needs: string,
    where: string = '',
    known: CatalogueType['keys'] = {},
  ): string {
    if (this.#reportJoin(home, name)) return ''
    const strangers = [...home.keywords()].filter((keyword) => !Object.hasOwn(known, keyword))
    const slip = home.exact(nearest(name, strangers, name.length > 3 ? 2 : name.length > 1 ? 1 : 0) ?? '')
    const message = `${needs} the entry ${name}${where}.${slip ? ` Is ${slip.keyword} meant to be it?` : ''}`
    this.findings.push({
      // A later release may call it by the name of a key that is not known.
      severity: this.catalogue.isAhead && strangers.length > 0 ? 'warning' : 'error',
      code: 'missing-entry',
      message,
      at: slip?.at ?? owner.at,
      ...(slip && suggest(slip.keyword, [name], slip.at).repairs),
    })
    return slip?.keyword ?? ''
  }

  #reads(
    entry: Entry,
    read: (reader: TokenReader) => void,
    tokens: readonly Token[] = entry.tokens!,
    strict: boolean = false,
  ): boolean {
    const reader = new TokenReader(tokens)
    try {
      read(reader)
    } catch (error) {
      if (!(error instanceof Fault)) throw error
      this.#add(error.code, `${entry.keyword}: ${error.message}`, error.at ?? entry.at)
      return false
    }
    if (reader.done) return true
    const severity = strict && this.catalogue.release.traits.excessTokensStop ? 'error' : 'warning'
    const next = reader.peek()!
    const message = `${entry.keyword} takes one value, but ${describeToken(next)} follows it.`
    const isJoined = next.kind === 'word' && reader.peek(1) !== undefined
    this.findings.push(
      isJoined
        ? joined(entry, entry.tokens!.indexOf(next), severity)
        : { severity, code: 'excess-value', message, at: next.at },
    )
    return false
  }

  #selection(family: string, entry: Entry, { valueType }: Surroundings, home?: Entries): void {
    const around = family === 'patchField' ? { valueType } : {}
    if (entry.dictionary) return void (familyFacts(family).nameOnly || this.typed([family], entry, around))
    const type =
      entry.tokens!.length > 0 && family !== 'fieldFunction'
        ? this.named([family], entry.tokens![0], around)
        : undefined
    if (type?.roles?.includes('needsDictionary'))
      return this.#add(
        'missing-entry',
        `${type.name} needs settings of its own: ${entry.keyword} { ${entry.keyword} ${type.name}; ... }.`,
        entry.at,
      )
    const isJoined =
      type && entry.tokens!.length > 2 && entry.tokens![1].kind === 'word' && !familyFacts(family).streamed
    if (isJoined)
      this.findings.push(
        joined(entry, 1, this.catalogue.release.traits.excessTokensStop ? 'error' : 'warning'),
      )
    if (!type || !home || !isBeside(family)) return
    if (this.#selecting.has(entry))
      return this.#add(
        'missing-entry',
        `${type.name} needs a dictionary of its own, or it selects itself without end.`,
        entry.at,
      )
    this.#selecting.add(entry)
    this.keys(type, { keyword: '', at: entry.at, dictionary: home }, { shared: true })
    this.#selecting.delete(entry)
  }

  #collection(key: KeyDefinition, itemType: string | undefined, entry: Entry, around: Surroundings): void {
    const [list] = entry.tokens ? itemsOf(entry.tokens) : []
    if (entry.tokens && (key.type.startsWith('dictOf') || list?.kind !== 'list')) {
      return this.#add(
        'wrong-type',
        `${entry.keyword} takes ${key.type.startsWith('dictOf') ? 'a dictionary' : 'a list'}.`,
        entry.at,
      )
    }
    if (key.type === 'namedList' && list?.kind === 'list') this.#bareNames(key, entry, list.items)
    // A list may have a pair of phases in the place of each name.
    const unnamed = isFamily(itemType ?? '')
      ? dictionariesIn(entry).filter(({ keyword }) => keyword === '')
      : []
    for (const item of [
      ...entriesBelow(entry),
      ...unnamed.map((own) => ({ ...own, keyword: entry.keyword })),
    ]) {
      // Plain entries beside the dictionaries are variables, or a short form.
      if (item.dictionary ? itemType === 'any' : !itemType || isFamily(itemType)) continue
      if (item.dictionary && itemType && isFamily(itemType) && item.keyword.startsWith('_')) continue
      if (item.dictionary && itemType && isFamily(itemType))
        this.typed([itemType], item, { partial: around.partial })
      else
        this.value(
          { type: itemType ?? 'dict', keys: key.keys, open: key.open && key.keys !== undefined },
          item,
          around,
        )
    }
  }

  /** A list of dictionaries that have no names. */
  #dictionaries({ keys = {}, open }: KeyDefinition, entry: Entry): void {
    const [list] = entry.tokens ? itemsOf(entry.tokens) : []
    const stray =
      list?.kind === 'list'
        ? list.items.find(
            (item) => item.kind !== 'dictionary' && !(item.kind === 'entry' && item.entry.dictionary),
          )
        : undefined
    if (list?.kind !== 'list' || stray) {
      const at = stray ? flattened(stray.parts)[0].at : entry.at
      return this.#add(
        'wrong-type',
        `${entry.keyword} takes a list of dictionaries: ( { ... } { ... } ).`,
        at,
      )
    }
    for (const item of dictionariesIn(entry))
      this.keys({ name: `Each of ${entry.keyword}`, keys }, item, { shared: open })
  }

  /** A name may stand alone in a list only where its dictionary needs no key. */
  #bareNames({ keys = {} }: KeyDefinition, { keyword }: Entry, items: readonly Item[]): void {
    const needed = Object.keys(keys).filter((name) => keys[name].required === true)
    const bare = items.find((item) => item.kind === 'token')?.token
    if (needed.length > 0 && bare?.kind === 'word')
      this.#add(
        'missing-entry',
        `In this release each of ${keyword} needs a dictionary with ${needed.join(', ')}.`,
        bare.at,
      )
  }

  /** In a dictionary, a table needs its rows: under their key, or in older releases on a line of their own. */
  #streamed({ name, stream, keys, open }: CatalogueType, { keyword, dictionary, at }: Entry): void {
    const holders = [keyword, ...[stream!, 'file'].filter((key) => open || keys[key])]
    if (
      dictionary!.partial ||
      keys[stream!]?.required === true ||
      holders.some((key) => dictionary!.exact(key))
    )
      return
    const advice =
      open || keys[stream!]
        ? `needs the entry ${stream}`
        : `is read only from one line in this release: ${keyword} ${name} ...;`
    this.#add('missing-entry', `${name} (${keyword}) ${advice}.`, at)
  }

  #function1(head: string, argument: string | undefined, entry: Entry, around: Surroundings): void {
    const valueType = valueTypeOf(argument, around)
    const { release } = this.catalogue
    if (entry.dictionary) {
      // A type's keys may also lie in a sub-dictionary, which the catalogue does not describe.
      const nested = [...entry.dictionary].some(({ keyword }) => keyword.endsWith('Coeffs'))
      const type = this.typed(familiesOf(head), entry, { valueType, partial: nested })
      return type?.stream && !nested ? this.#streamed(type, entry) : undefined
    }
    const tokens = entry.tokens!
    const [first, ...rest] = tokens
    const value = (own: readonly Token[]): void =>
      void (valueType && this.#reads(entry, (reader) => readValue(reader, valueType, release), own))
    if (first?.kind !== 'word') return value(tokens)
    if (first.value === 'constant' || first.value === 'uniform')
      return rest.length > 0 ? value(rest) : undefined
    if (
      first.value === 'nonuniform' ||
      /^(?:nan|inf)/i.test(first.value) ||
      !this.named(familiesOf(head), first)
    )
      return
    const [rows] = first.value === 'table' ? itemsOf(rest) : []
    for (const row of rows?.kind === 'list' ? rows.items : []) {
      const count = this.findings.length
      if (row.kind !== 'list' || row.items.length !== 2)
        this.#add(
          'wrong-type',
          `${entry.keyword}: Each row of a table is (time value).`,
          flattened(row.parts)[0].at,
        )
      else value(flattened(row.items[1].parts))
      if (this.findings.length > count) return
    }
  }
}
