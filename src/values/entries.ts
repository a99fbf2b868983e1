// The inside of an evaluated dictionary.
import type { EntryNode } from '../../grammar/dictionary/tree'
import type { Span } from '../diagnostics/source'
import { quote } from '../syntax/strings'
import type { Matcher } from './pattern'
import type { Token } from './token'

/** An include, conditional arm or `$dictionary;` that evaluation was inside of. */
export interface Step {
  readonly kind: 'include' | 'condition' | 'splice'
  readonly at: Span
  readonly outer?: Step
}

/** A use of a variable. */
export interface Reference {
  readonly at: Span
  readonly name: string
  /** Missing when the value came from the environment or a fallback. */
  readonly entry?: Entry
  /** The entries of the dictionaries that a scoped name passed through. */
  readonly via?: readonly Entry[]
}

/** A keyword with tokens or with a dictionary. Never changed once made. */
export interface Entry {
  readonly keyword: string
  /** Present when the keyword was quoted. */
  readonly pattern?: Matcher
  readonly tokens?: readonly Token[]
  readonly dictionary?: Entries
  /**
   * `list`: entries between parentheses, with no keyword. `code`: a statement that is kept as text. `block`: a
   * dictionary given as text, on its way to being written.
   */
  readonly form?: 'list' | 'code' | 'block'
  /** Where the keyword was written. */
  readonly at?: Span
  readonly node?: EntryNode
  readonly trail?: Step
  readonly references?: readonly Reference[]
  /** The definition that this one overrode. */
  readonly replaced?: Entry
  /** The `$dictionary;` that brought the entry here, and the entry as it was there. */
  readonly copied?: { readonly by: Step; readonly from: Entry }
  /** The value could not be evaluated, and an error has said why. */
  readonly failed?: boolean
}

/** A keyword as it is written: a pattern has its quotes. */
export function spelledKeyword({ keyword, pattern }: Pick<Entry, 'keyword' | 'pattern'>): string {
  return pattern ? quote(keyword) : keyword
}

/** Syntax, such as a directive, that stands among entries and is written as it is. */
export function statementEntry(text: string): Entry {
  return { keyword: text, form: 'code', tokens: [{ kind: 'code', value: text }] }
}

/**
 * Entries in order. `$dictionary;` shares sub-dictionaries and does not copy them, so that a file which
 * doubles itself meets the limit on values before it fills memory. Change one only through `open`.
 */
export class Entries {
  #byKeyword = new Map<string, Entry>()
  /** The keywords that are patterns, oldest first. */
  #patterns?: Set<string>
  #shared = false
  /** An include failed or code was not run here, so OpenFOAM may see more entries than these. */
  partial = false

  constructor(entries?: Iterable<Entry>) {
    if (entries) for (const entry of entries) this.add(entry)
  }

  get size(): number {
    return this.#byKeyword.size
  }

  [Symbol.iterator](): IterableIterator<Entry> {
    return this.#byKeyword.values()
  }

  keywords(): IterableIterator<string> {
    return this.#byKeyword.keys()
  }

  /** The entry with exactly this keyword. */
  exact(keyword: string): Entry | undefined {
    return this.#byKeyword.get(keyword)
  }

  /** The entry that a solver finds: the exact keyword, or else the last pattern that matches. */
  match(name: string): Entry | undefined {
    const exact = this.#byKeyword.get(name)
    if (exact || !this.#patterns) return exact
    const keyword = [...this.#patterns].findLast((text) => this.#byKeyword.get(text)!.pattern!(name))
    return keyword === undefined ? undefined : this.#byKeyword.get(keyword)
  }

  /** Adds an entry, or puts it in the place of the one with its keyword. */
  set(entry: Entry): void {
    this.#byKeyword.set(entry.keyword, entry)
    if (entry.pattern) (this.#patterns ??= new Set()).add(entry.keyword)
    else this.#patterns?.delete(entry.keyword)
  }

  delete(keyword: string): void {
    this.#byKeyword.delete(keyword)
    this.#patterns?.delete(keyword)
  }

  /** Adds an entry as OpenFOAM does: two dictionaries merge, and anything else is replaced. */
  add(entry: Entry): void {
    const old = this.#byKeyword.get(entry.keyword)
    if (!old) return this.set(entry)
    if (!old.dictionary || !entry.dictionary) return this.set({ ...entry, replaced: old })
    const target = this.open(entry.keyword)
    const by = entry.copied?.by
    target.partial ||= entry.dictionary.partial
    for (const child of entry.dictionary) {
      if (child.dictionary) child.dictionary.#shared ||= entry.dictionary.#shared
      target.add(by ? Entries.copy(child, by) : child)
    }
  }

  /** A sub-dictionary that may be changed without changing any other. */
  open(keyword: string): Entries {
    const entry = this.#byKeyword.get(keyword)!
    if (!entry.dictionary!.#shared) return entry.dictionary!
    const dictionary = new Entries(entry.dictionary)
    dictionary.partial = entry.dictionary!.partial
    for (const child of dictionary) if (child.dictionary) child.dictionary.#shared = true
    this.set({ ...entry, dictionary })
    return dictionary
  }

  /** An entry that other entries hold too, so that a change through `open` leaves theirs alone. */
  static shared(entry: Entry): Entry {
    if (entry.dictionary) entry.dictionary.#shared = true
    return entry
  }

  /** An entry as `$dictionary;` brings it to another place. */
  static copy(from: Entry, by: Step): Entry {
    if (from.dictionary) from.dictionary.#shared = true
    // Spelled out, since a spread that adds properties takes several times the memory.
    const { keyword, pattern, tokens, dictionary, form, at, node, trail, references, failed } = from
    const copied = { by, from }
    return { keyword, pattern, tokens, dictionary, form, at, node, trail, references, failed, copied }
  }
}
