// Lists whose items are each a name and a dictionary.
import { isClassType, type Routine } from '../cpp/model'
import { lastName, nameParts } from '../cpp/text'
import { helperOf, run } from './routines'
import { dict, ITEM, type Read } from './values'
import type { Frame } from './walk'

/** The classes that take a name and a dictionary off a stream. */
export const NAMED_DICTIONARIES = ['dictionaryEntry', 'wordAndDictionary']

const readsNamedDictionary = ({ params, body }: Routine): boolean =>
  params.some(({ type }) => lastName(type) === 'Istream') &&
  NAMED_DICTIONARIES.some((name) => body.includes(name))

/** Follows how the class of a list's items reads one of them. */
export function readItems(list: Read, listType: string, frame: Frame): void {
  const { source } = frame.walk.tree
  const item = source.resolveIn(nameParts(listType).at(-1)!.args[0] ?? '', frame.type)
  if (!isClassType(item)) return
  const operators = (source.functions.get('readFrom') ?? []).filter(
    ({ params }) => lastName(params[1]?.type) === item.name,
  )
  const routine = [...operators, ...(item.class.methods.get(item.name) ?? [])].find(readsNamedDictionary)
  if (!routine) return
  list.type = 'namedList'
  const stream = dict(list.path, list.key, ITEM)
  const args = routine.params.map(({ type }) => (lastName(type) === 'Istream' ? stream : undefined))
  // What an item needs, it needs whenever there is an item.
  const { conditions } = frame.walk
  frame.walk.conditions = []
  run(frame.walk, routine, helperOf(item, frame), item, args)
  frame.walk.conditions = conditions
}
