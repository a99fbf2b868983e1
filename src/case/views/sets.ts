// topoSetDict and setFieldsDict.
import type { Catalogue } from '../../catalogue/catalogue'
import { keysOfKind } from '../../catalogue/files'
import type { TopoSetSource, ZoneGenerator } from '../../catalogue/generated/types'
import { shapeOfValue } from '../../catalogue/kinds'
import type { Quantity } from '../../catalogue/value-types'
import { Fault } from '../../diagnostics/error'
import { describeRelease } from '../../releases/release'
import type { Dictionary } from '../../values/dictionary'
import { Entries, type Entry } from '../../values/entries'
import { Foam } from '../../values/foam'
import { foam, type Input, type InputObject } from '../../values/input'
import { nestedEntries } from '../../values/items'
import { dictionariesIn } from '../../values/path'
import type { Decoder } from '../../writers/decode'
import { Encoder } from '../../writers/encode'
import type { Loose } from '../../writers/names'
import type { Form } from './form'

type SetType = `${'cell' | 'face' | 'point'}${'Set' | 'ZoneSet'}`

/** One action of topoSet. Some take a source, with that source's keys. */
export type SetAction = { readonly name: string; readonly type: SetType } & (
  | ({ readonly action: 'new' | 'add' | 'subtract' | 'delete' | 'subset' } & TopoSetSource)
  | { readonly action: 'invert' | 'clear' | 'remove' | 'list' }
)

type Values = Readonly<Record<string, Quantity>>

/** setFieldsDict: values for all cells, and then for some. Releases take `regions` up to OpenFOAM 13, and `zones` from it on. */
export interface InitialValues {
  readonly defaultValues?: Values
  readonly regions?: readonly (TopoSetSource & { readonly values: Values })[]
  readonly zones?: Readonly<Record<string, ZoneGenerator & { readonly values: Values }>>
}

const OF_ACTION = ['name', 'type', 'action']
const without = (entries: Entries, keywords: readonly string[]): Entries =>
  new Entries([...entries].filter(({ keyword }) => !keywords.includes(keyword)))

/** A box is two vectors side by side, and is read as the pair that it is written from. */
function cornersIn(entries: Entries): Loose {
  const numbers = entries
    .exact('box')
    ?.tokens?.flatMap(({ value }) => (typeof value === 'number' ? value : []))
  return numbers?.length === 6 ? { box: [numbers.slice(0, 3), numbers.slice(3)] } : {}
}

/** Up to OpenFOAM 9 the keys of a source must stand in `sourceInfo`. */
function actionEntries(catalogue: Catalogue, { name, type, action, ...given }: Loose): InputObject {
  const own = { name, type, action } as InputObject
  if (given.source === undefined) return own
  const { source, ...keys } = new Encoder(catalogue).typed(['topoSetSource'], given, String(name), {
    nested: true,
  })
  // The source's own keys may have the names of the action's.
  const isApart = catalogue.release.traits.sourceInfoApart || OF_ACTION.some((key) => key in keys)
  return { ...own, source, ...(isApart ? { sourceInfo: keys } : keys) }
}

function sourceOf(action: Entry): Entry | undefined {
  const entries = action.dictionary!
  const source = entries.exact('source')
  const keys = entries.exact('sourceInfo')?.dictionary ?? without(entries, OF_ACTION)
  return source && { ...action, dictionary: new Entries([source, ...without(keys, ['source'])]) }
}

export const topoSet: Form = {
  write: ({ actions }, { catalogue }) => ({
    entries: { actions: (actions as Loose[]).map((action) => actionEntries(catalogue, action)) },
  }),

  read: (file, decoder) => ({
    actions: dictionariesIn(file.find('actions')).map((action) => ({
      ...Object.fromEntries(OF_ACTION.map((key) => [key, action.dictionary!.exact(key)?.tokens?.[0]?.value])),
      ...(sourceOf(action) && {
        ...decoder.typed(['topoSetSource'], sourceOf(action)!),
        ...cornersIn(sourceOf(action)!.dictionary!),
      }),
    })),
  }),

  judge(validator, file, { kind }) {
    validator.keys({ name: kind, keys: keysOfKind(kind, validator.catalogue.release) }, file.root, {
      shared: true,
    })
    for (const source of dictionariesIn(file.find('actions')).flatMap((action) => sourceOf(action) ?? []))
      validator.typed(['topoSetSource'], source)
  },
}

function fieldValues(values: Values): Foam {
  const lines = Object.entries(values).map(([name, value]) => {
    const type = shapeOfValue(value)
    if (!type) throw new Fault('bad-value', `Expected a number, a vector or a tensor for ${name}.`)
    return foam`${`vol${type[0].toUpperCase()}${type.slice(1)}FieldValue`} ${name} ${value}`.text
  })
  return new Foam(`( ${lines.join(' ')} )`)
}

function valuesIn(file: Dictionary, entry: Entry | undefined): Loose {
  const items = entry ? (file.jsonOf(entry) as unknown[]) : []
  return Object.fromEntries(items.flatMap((_, i) => (i % 3 === 0 ? [[items[i + 1], items[i + 2]]] : [])))
}

const regionsIn = (file: Dictionary): Entry[] =>
  nestedEntries(file.find('regions')?.tokens ?? []).filter(({ dictionary }) => dictionary)

function regionOf(file: Dictionary, { keyword, dictionary }: Entry, decoder: Decoder): Loose {
  const keys = decoder.keys(
    decoder.catalogue.get('topoSetSource', keyword) ?? { keys: {} },
    without(dictionary!, ['fieldValues']),
  )
  return {
    source: keyword,
    ...keys,
    ...cornersIn(dictionary!),
    values: valuesIn(file, dictionary!.exact('fieldValues')),
  }
}

export const setFields: Form = {
  write(value, { catalogue, kind }) {
    const { defaultValues, regions, zones } = value as InitialValues
    const keys = keysOfKind(kind, catalogue.release)
    const [unread] = Object.entries({ regions, zones }).filter(([name, own]) => own && keys[name].instead)
    if (unread)
      throw new Fault(
        'unknown-keyword',
        `${describeRelease(catalogue.release)} does not read ${unread[0]}. ${keys[unread[0]].instead}`,
      )
    const encoder = new Encoder(catalogue)
    if (zones || keys.regions.instead) {
      const zone = ([name, { values, ...own }]: [string, Loose]): [string, Input] => [
        name,
        { ...encoder.typed(['zoneGenerator'], own, name, { nested: true }), values: values as InputObject },
      ]
      return {
        entries: {
          defaultValues,
          zones:
            zones && Object.fromEntries(Object.entries(zones as unknown as Record<string, Loose>).map(zone)),
        },
      }
    }
    const region = ({ values, ...own }: Loose): InputObject => {
      const { source, ...entries } = encoder.typed(['topoSetSource'], own, 'a region', { nested: true })
      return { [source as string]: { ...entries, fieldValues: fieldValues(values as Values) } }
    }
    return {
      entries: {
        defaultFieldValues: defaultValues && fieldValues(defaultValues),
        regions: (regions as Loose[] | undefined)?.map(region),
      },
    }
  },

  read(file, decoder) {
    const zones = file.find('zones')?.dictionary
    const zone = (entry: Entry): [string, Loose] => [
      entry.keyword,
      {
        ...decoder.typed(['zoneGenerator'], { ...entry, dictionary: without(entry.dictionary!, ['values']) }),
        ...cornersIn(entry.dictionary!),
        values: file.get(['zones', entry.keyword, 'values']),
      },
    ]
    if (zones || file.has('defaultValues'))
      return {
        defaultValues: file.get('defaultValues') ?? {},
        zones: Object.fromEntries([...(zones ?? [])].filter(({ dictionary }) => dictionary).map(zone)),
      }
    return {
      defaultValues: valuesIn(file, file.find('defaultFieldValues')),
      regions: regionsIn(file).map((entry) => regionOf(file, entry, decoder)),
    }
  },

  judge(validator, file) {
    for (const entry of regionsIn(file)) {
      const type = validator.catalogue.get('topoSetSource', entry.keyword)
      if (type) validator.keys(type, entry, { shared: true })
    }
  },
}
