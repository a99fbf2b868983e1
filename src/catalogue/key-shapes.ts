// Which keys of a field or of a mesh's zones hold lists, for converting between ascii and binary.
import type { EntryNode } from '../../grammar/dictionary/tree'
import { parseFieldClass } from '../fields/field'
import type { KeyShape, KeyShapes } from '../fields/unmarked-lists'
import { namedEntries } from '../mesh/boundary'
import type { Release } from '../releases/release'
import type { Dictionary } from '../values/dictionary'
import type { Entries, Entry } from '../values/entries'
import { Catalogue } from './catalogue'
import { familiesOf, isFamily } from './families'
import { typeName } from './layout'
import { splitKeyType, type CatalogueType } from './model'
import { part } from './parts'

type Keys = CatalogueType['keys']

/** A zone's lists are of labels or switches, and are never marked as such. */
function zoneShapeOf(keyword: string): KeyShape | undefined {
  const keys = part('files').zone.keys!
  return Object.hasOwn(keys, keyword) ? (splitKeyType(keys[keyword].type)[1] as KeyShape) : undefined
}

function shapeOf(keyType: string): KeyShape | undefined {
  const [head, item] = splitKeyType(keyType)
  if (head === 'list') return item === 'scalar' ? item : item.startsWith('tuple') ? 'plain' : 'list'
  return head === 'any' ? undefined : head === 'pair' ? 'fixed' : 'plain'
}

const catalogues = new Map<Release, readonly Catalogue[]>()

/** A result may not say which release wrote it, so a key that the likely one lacks is looked for in all. */
function cataloguesFor(release: Release): readonly Catalogue[] {
  if (!catalogues.has(release))
    catalogues.set(release, [Catalogue.everything(release), new Catalogue(release)])
  return catalogues.get(release)!
}

class Shapes {
  readonly found = new Map<EntryNode, { shape?: KeyShape; entry: Entry }>()
  readonly #catalogues: readonly Catalogue[]

  constructor({ context }: Dictionary) {
    this.#catalogues = cataloguesFor(context.release)
  }

  /** A macro may bring one entry to several places. What is known at any of them holds. */
  note(entry: Entry, shape: KeyShape | undefined): void {
    if (entry.node && !this.found.get(entry.node)?.shape) this.found.set(entry.node, { shape, entry })
  }

  typed(
    families: readonly string[],
    entries: Entries,
    name: string | undefined = typeName(families[0], entries),
  ): void {
    const types = this.#catalogues.flatMap((catalogue) => catalogue.select(families, name ?? '') ?? [])
    const keys = Object.assign(Object.create(null), ...types.map((type) => type.keys)) as Keys
    const homes = types
      .flatMap(({ coeffs }) => coeffs?.names ?? [])
      .flatMap((own) => entries.exact(own)?.dictionary ?? [])
    for (const home of [entries, ...homes]) this.#keys(keys, home)
  }

  #keys(keys: Keys, entries: Entries): void {
    for (const entry of entries) {
      const key =
        keys[entry.keyword] ?? Object.values(keys).find(({ aliases }) => aliases?.includes(entry.keyword))
      const [head] = splitKeyType(key?.type ?? 'any')
      const isTyped = isFamily(head)
      if (entry.dictionary) {
        if (isTyped) this.typed(familiesOf(head), entry.dictionary)
        else if (key?.keys && key.keys.type?.type !== 'patchField') this.#keys(key.keys, entry.dictionary)
        // Some conditions hold another.
        else this.typed(['patchField'], entry.dictionary)
        continue
      }
      this.note(entry, key && shapeOf(key.type))
      // A function may be named by its key, with its own keys in a dictionary beside it.
      const beside = isTyped ? entries.exact(`${entry.keyword}Coeffs`)?.dictionary : undefined
      if (beside) this.typed(familiesOf(head), beside, String(entry.tokens?.[0]?.value))
    }
  }
}

/** What the entries of an evaluated field, or file of zones, hold. */
export function keyShapes(file: Dictionary): KeyShapes {
  const shapes = new Shapes(file)
  const kind = parseFieldClass(file.getString('FoamFile/class', ''))
  const conditions = kind && file.entries.exact('boundaryField')?.dictionary
  for (const { dictionary } of conditions ?? [])
    if (dictionary) shapes.typed([kind!.geometry === 'point' ? 'pointPatchField' : 'patchField'], dictionary)
  for (const entry of kind ? [] : namedEntries(file.entries).flatMap(({ dictionary }) => [...dictionary!]))
    shapes.note(entry, zoneShapeOf(entry.keyword))
  // What else stands at the top is there for macros, and is judged where they take it.
  for (const entry of file.entries) shapes.note(entry, 'plain')
  return shapes.found
}
