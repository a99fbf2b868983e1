// Arranges the look-ups that a type makes as the tree of its keys.
import type { Class } from '../cpp/model'
import { best } from '../cpp/text'
import type { Entry } from '../data/facts'
import { CHOSEN, OWN_TYPE, plain, type Coeffs, type Path } from '../reader/values'
import type { Walk } from '../reader/walk'
import { addRead, keyOf, type Draft } from './keys'

/** All that a type reads. */
export interface Description extends Pick<Entry, 'coeffs' | 'oneOf'> {
  readonly root: Draft
  /** The class that reads each key of the root. */
  readonly owners: Map<string, Class>
}

/** Where a path leads. */
interface Place {
  readonly draft: Draft
  /** The path went through the type's own coefficients, which count as its top level. */
  readonly coeffs?: Coeffs
  /** Its keys may be written in the last sub-dictionary or beside it. */
  readonly movable: boolean
}

const isSettled = (...parts: unknown[]): boolean => !JSON.stringify(parts).includes(CHOSEN)

/** A name that a key may go by is no key of its own, unless the type asks for one of the two. */
function settleAliases({ keys = new Map() }: Draft): void {
  for (const key of keys.values()) {
    settleAliases(key)
    for (const alias of key.aliases ?? []) {
      const other = keys.get(alias)
      if (other?.required === false) keys.delete(alias)
      if (other?.required !== 'conditional' || other.type) continue
      other.type = key.type
      Object.assign(key, {
        required: 'conditional',
        aliases: key.aliases!.filter((own: string) => own !== alias),
      })
    }
  }
}

/** `ownNames` are those of the type and its bases, after which its coefficients may be named. */
export function describe(
  walk: Walk,
  name: string,
  ownNames: readonly string[],
  families: ReadonlySet<string>,
): Description {
  const root: Draft = { keys: new Map() }
  const spelled = (text: string): string => text.replaceAll(OWN_TYPE, name)
  const isOwn = ({ names }: Coeffs): boolean =>
    ownNames.some((own) => [own, `${own}Coeffs`].includes(spelled(names[0])))
  // Coefficients with a `type` of their own cannot be written beside the entry's `type`.
  const apart = walk.reads
    .filter(({ key, path }) => key === 'type' && path.length > 0 && plain(path).length === 0)
    .filter(({ required, type = '' }) => required === true || families.has(type))
    .map(({ path }) => JSON.stringify(path[0]))

  const enter = (from: Place, step: Path[number]): Place => {
    if (typeof step === 'string')
      return { ...from, draft: keyOf(from.draft, spelled(step), { type: 'dict' }) }
    const [isApart, isTop] = [apart.includes(JSON.stringify(step)), from.draft === root]
    if (isTop && isOwn(step) && !isApart) return { ...from, coeffs: step }
    if (isApart && !isTop) return from
    const [first, ...aliases] = step.names.map(spelled)
    const inner = keyOf(from.draft, first, { type: 'dict', aliases })
    const movable = step.inline && !isApart
    return { ...from, movable, draft: movable ? from.draft : inner }
  }
  const met: Coeffs[] = []
  const placeOf = (path: Path): Place => {
    const place = path.reduce(enter, { draft: root, movable: false })
    if (place.coeffs) met.push(place.coeffs)
    return place
  }

  const owners = new Map<string, Class>()
  for (const read of walk.reads.filter(({ path, key }) => isSettled(path, key))) {
    const { draft, coeffs, movable } = placeOf(read.path)
    const keyword = spelled(read.key)
    const key = keyOf(draft, keyword)
    key.movable ||= movable
    addRead(key, movable && read.required ? { ...read, required: 'conditional' } : read)
    if (draft !== root) continue
    const home = coeffs && 'coeffs'
    key.in = !owners.has(keyword) || key.in === home ? home : 'either'
    if (!owners.has(keyword)) owners.set(keyword, read.owner)
  }
  for (const path of walk.open.filter((own) => isSettled(own))) placeOf(path).draft.open = true

  const step = best(met, ({ names, inline }) => [spelled(names[0]).startsWith(name), !inline])
  const coeffs = step && { names: step.names.map(spelled), inline: step.inline }
  settleAliases(root)
  // A key that holds a value may be called like its type, and so like the sub-dictionary.
  for (const own of coeffs?.names ?? [])
    if (['dict', undefined].includes(root.keys!.get(own)?.type)) root.keys!.delete(own)
  const oneOf = [...new Set(walk.oneOf.map((keys) => keys.join(' ')))].sort().map((keys) => keys.split(' '))
  return { root, owners, coeffs, oneOf }
}

/** Two libraries register different classes under one name, so the keys of both are accepted. */
export function mergeNamesake(root: Draft, other: Draft): void {
  for (const name of new Set([...root.keys!.keys(), ...other.keys!.keys()])) {
    const needs = [root, other].filter(({ keys }) => keys!.get(name)?.required === true)
    const key = keyOf(root, name, other.keys!.get(name))
    if (needs.length === 1) key.required = 'conditional'
  }
}
