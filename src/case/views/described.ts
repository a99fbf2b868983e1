// The form of any kind of file that the catalogue describes: by keys, by named items, or as one type.
import { keysOfKind } from '../../catalogue/files'
import { Layout } from '../../catalogue/layout'
import type { KeyDefinition } from '../../catalogue/model'
import { part } from '../../catalogue/parts'
import { Entries } from '../../values/entries'
import { isInputObject } from '../../values/input'
import { Encoder } from '../../writers/encode'
import type { Loose } from '../../writers/names'
import type { Form } from './form'
import { withOwnSelectors } from './selectors'

type Keys = Readonly<Record<string, KeyDefinition>>

/** A value with what the release requires, and neither it nor the file has, where the catalogue can supply that. */
function completed(keys: Keys, given: Loose, old: Entries = new Entries()): Loose {
  const layout = new Layout({ keys }, old)
  const all = { ...given }
  for (const [name, key] of Object.entries(keys)) {
    const isLacking = !old.partial && !layout.find(name) && layout.requires(key)
    all[name] ??= isLacking ? key.supplied?.value : undefined
    if (key.type === 'dict' && key.keys && isInputObject(all[name]))
      all[name] = completed(key.keys, all[name], old.exact(name)?.dictionary)
  }
  return all
}

/** The paths of the dictionaries that hold settings or named items. */
function mergedIn(keys: Keys, above: string = ''): string[] {
  return Object.entries(keys).flatMap(([name, key]) =>
    key.type.startsWith('dict')
      ? [above + name, ...(key.type === 'dict' ? mergedIn(key.keys ?? {}, `${above}${name}/`) : [])]
      : [],
  )
}

/** The keys that a release reads. */
const heeded = (keys: Keys): Keys =>
  Object.fromEntries(Object.entries(keys).filter(([, key]) => !key.instead))

export const described: Form = {
  write(value, { catalogue, kind, old }) {
    const { items, selects } = part('files')[kind]
    const encoder = new Encoder(catalogue)
    const place = { old: old.entries, nested: true }
    if (selects) return { entries: encoder.typed([selects], value, kind, place) }
    const keys = heeded(keysOfKind(kind, catalogue.release))
    if (items && Object.keys(keys).length === 0)
      return {
        entries: Object.fromEntries(
          Object.entries(value).map(([name, own]) => [
            name,
            encoder.value({ type: items }, own, name, { nested: true }),
          ]),
        ),
      }
    return {
      entries: encoder.keys(
        { name: kind, keys },
        completed(keys, withOwnSelectors(catalogue, keys, value), old.entries),
        place,
      ),
      merged: mergedIn(keys),
    }
  },

  read({ root, entries }, decoder, { kind }) {
    const { items, selects } = part('files')[kind]
    const own = new Entries([...entries].filter(({ keyword }) => keyword !== 'FoamFile'))
    if (selects) return decoder.typed([selects], { ...root, dictionary: own })
    const keys = heeded(keysOfKind(kind, decoder.catalogue.release))
    if (!items || Object.keys(keys).length > 0) return decoder.keys({ keys }, own)
    return decoder.value(
      { type: `dictOf<${items}>` },
      { ...root, dictionary: new Entries([...own].filter(({ dictionary }) => dictionary)) },
    )
  },

  judge(validator, { root, entries }, { kind }, written) {
    const { items, selects } = part('files')[kind]
    if (selects) return void validator.typed([selects], { ...root, keyword: kind }, { shared: true })
    const keys = keysOfKind(kind, validator.catalogue.release)
    const given = Object.entries(keys).filter(([name]) => written[name] !== undefined)
    const switches = Object.entries(keys).filter(([, key]) => key.type === 'bool')
    validator.keys({ name: kind, keys: Object.fromEntries([...switches, ...given]) }, root, {
      shared: true,
      partial: true,
    })
    for (const entry of items && given.length === 0 ? entries : [])
      if (entry.dictionary && written[entry.keyword] !== undefined) validator.typed([items!], entry)
  },
}
