// Where a copy of a field says something else than its source.
import { wordOf } from '../../case/layout'
import { familyFacts } from '../../catalogue/families'
import { conditionIn } from '../../mesh/mesh'
import { NUMERIC_TYPES } from '../../values/compound-list'
import type { Entry } from '../../values/entries'
import { itemsOf, type Item } from '../../values/items'
import { switchValue } from '../../values/reader'
import { isText } from '../../values/token'
import type { Checker } from '../checker'
import type { CheckedFile } from '../files'
import type { MeshFacts } from '../mesh-facts'
import { orUnknown } from './or-unknown'

/** A file that a solver reads, or that was made from the same source, with its mesh. */
export interface Reader {
  readonly file: CheckedFile
  readonly mesh: MeshFacts
}

/** An entry of the source that a reader has otherwise. */
export interface Lag {
  readonly entry: Entry
  readonly reader: CheckedFile
}

const DEFAULT_PRECISION = 6

function numbersIn(items: readonly Item[]): number[] {
  return items.flatMap((item) => {
    if (item.kind === 'list' || item.kind === 'repeated') return numbersIn(item.items)
    return item.kind === 'token' && item.token.kind === 'number' ? item.token.value : []
  })
}

const isList = ({ tokens }: Entry): boolean => tokens?.[0]?.value === 'nonuniform'

/** Each component of a field's values, sorted; nothing if they cannot be read. */
function sortedComponents({ tokens = [] }: Entry): Float64Array[] | undefined {
  const list = tokens.find((token) => token.kind === 'list')?.value
  if (!list || !('numbers' in list))
    return tokens[0]?.value === 'uniform'
      ? numbersIn(itemsOf(tokens)).map((x) => Float64Array.of(x))
      : undefined
  const { width } = NUMERIC_TYPES[list.type]
  const numbers = orUnknown(() => list.numbers())
  return numbers && Array.from({ length: width }, (_, k) => numbers.filter((_, i) => i % width === k).sort())
}

/** Whether sorted numbers have one that lies within a distance of another. */
function hasNear(sorted: Float64Array, value: number, distance: number): boolean {
  let [low, high] = [0, sorted.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (sorted[middle] < value - distance) low = middle + 1
    else high = middle
  }
  return sorted[low] <= value + distance
}

/** Compares what people have written with what a solver, or decomposePar, has made of it. */
export class Comparison {
  readonly #sorted = new Map<Entry, Float64Array[] | undefined>()
  readonly #tolerance: number

  constructor(readonly checker: Checker) {
    const digits = checker.layout.control?.find('writePrecision')?.tokens?.[0]?.value
    this.#tolerance = 10 ** (1 - Math.min(DEFAULT_PRECISION, typeof digits === 'number' ? digits : Infinity))
  }

  /** For each patch, the first entry that some reader has otherwise. */
  conditions(source: CheckedFile, readers: readonly Reader[]): Map<string, Lag> {
    const lags = new Map<string, Lag>()
    for (const { file, mesh } of readers) {
      for (const patch of mesh.known) {
        if (patch.size === 0 || patch.groups.includes('processor') || lags.has(patch.name)) continue
        const [own, theirs] = [source, file].map(({ dictionary }) => conditionIn(dictionary, patch))
        const entry = own?.dictionary && theirs?.dictionary && this.#firstDifference(own, theirs)
        if (entry) lags.set(patch.name, { entry, reader: file })
      }
    }
    return lags
  }

  /** A list may well be one value on some ranks, but not the same one on all. Two long lists are not read. */
  internal(source: CheckedFile, readers: readonly Reader[]): Lag | undefined {
    const entry = source.dictionary.find('internalField')
    const theirs = readers.map(({ file }) => file.dictionary.find('internalField'))
    if (!entry || theirs.includes(undefined)) return undefined
    const isOneValue = theirs.every((own) => !isList(own!) && !this.#differs(theirs[0]!, own!))
    if (isList(entry))
      return isOneValue && this.#differs(theirs[0]!, entry) ? { entry, reader: readers[0].file } : undefined
    const index = theirs.findIndex((own) => this.#differs(entry, own!))
    return index < 0 ? undefined : { entry, reader: readers[index].file }
  }

  #firstDifference({ dictionary: own }: Entry, { dictionary: theirs }: Entry): Entry | undefined {
    const [type, other] = [own!, theirs!].map((entries) => {
      const name = wordOf(entries.exact('type'))
      return name && (this.checker.catalogue.get('patchField', name)?.name ?? name)
    })
    if (type !== other) return own!.exact('type')
    const { state = {} } = familyFacts('patchField')
    return [...own!].find((entry) => {
      const counterpart = theirs!.exact(entry.keyword)
      // Under any other key, one value that has become a list is a solver's state too.
      const hasEvolved = counterpart && isList(counterpart) && !isList(entry)
      const isSetting = Object.hasOwn(state, entry.keyword)
        ? state[entry.keyword].includes(type!)
        : entry.keyword !== 'type' && !hasEvolved
      return isSetting && counterpart && this.#differs(entry, counterpart)
    })
  }

  /** A rank has only some of a patch's values, so each of them is looked for among all. */
  #hasOtherValue(own: Entry, theirs: Entry): boolean {
    if (!this.#sorted.has(own)) this.#sorted.set(own, sortedComponents(own))
    const [all, some] = [this.#sorted.get(own), sortedComponents(theirs)]
    if (!all || all.length !== some?.length) return false
    return some.some((values, k) => values.some((x) => !hasNear(all[k], x, this.#tolerance * Math.abs(x))))
  }

  /** A solver writes a value in its own way (`constant 5` for `5`, `1` for `on`), so only like is compared with like. */
  #differs(own: Entry, theirs: Entry): boolean {
    if (own.dictionary && theirs.dictionary) return this.#firstDifference(own, theirs) !== undefined
    if (!own.tokens || !theirs.tokens || own.failed || theirs.failed) return false
    if (isList(own) || isList(theirs)) return this.#hasOtherValue(own, theirs)
    // Units are converted, and a table with names for its keys is written in another order.
    if (own.tokens.slice(1).some(isText)) return false
    const [a, b] = [numbersIn(itemsOf(own.tokens)), numbersIn(itemsOf(theirs.tokens))]
    if (a.length > 0 && b.length > 0)
      return a.length !== b.length || a.some((x, i) => Math.abs(x - b[i]) > this.#tolerance * Math.abs(x))
    const [[word], [otherWord]] = [own.tokens, theirs.tokens]
    if (own.tokens.length + theirs.tokens.length !== 2 || !isText(word) || !isText(otherWord)) return false
    return (switchValue(word.value) ?? word.value) !== (switchValue(otherWord.value) ?? otherWord.value)
  }
}
