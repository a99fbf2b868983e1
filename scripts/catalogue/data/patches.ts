// Lays the curated facts over the extracted ones, for one release.
import { within, versionOf, type Dated } from '../../../src/releases/range'
import { remembered } from '../cpp/text'
import type { Entry, Facts, Key, Keys } from './facts'
import { RESHAPES } from './reshapes'

/** A change to some properties: `null` removes one, and an object changes what it holds. */
type Change = { readonly [name: string]: unknown }

/** One row of a file under `curated/types`. `schema.yaml` describes it. */
export interface Patch extends Dated {
  readonly origin: string
  readonly families?: readonly string[]
  readonly types?: readonly string[]
  readonly extending?: readonly string[]
  readonly libs?: readonly string[]
  readonly having?: string
  readonly adds?: boolean
  readonly set?: Change
  readonly spellings?: Entry['spellings']
  readonly roles?: Entry['roles']
  readonly shared?: string
  readonly common?: Change
  readonly keys?: Change
  readonly refine?: Change
  readonly vague?: Change
  readonly usual?: Change
  readonly needs?: readonly string[]
  readonly deep?: boolean
  readonly reshape?: keyof typeof RESHAPES
}

/** A type with all that it inherits. */
export type Resolved = Entry & { keys: Keys; ancestors: string[] }

/** The types of each family in one release, by name. */
export type ResolvedFacts = Map<string, Map<string, Resolved>>

const isObject = (value: unknown): value is Change =>
  typeof value === 'object' && !Array.isArray(value) && value !== null

/** Nothing is changed in place, since releases share their objects. */
function changed<T>(target: T | undefined, change: Change): T {
  const result: Record<string, unknown> = { ...target }
  for (const [name, value] of Object.entries(change)) {
    if (value === null) delete result[name]
    else if (name === 'keys') result.keys = changedKeys(result.keys as Keys, value as Change)
    else result[name] = isObject(value) ? changed(result[name], value) : value
  }
  return result as T
}

/** A key that has nothing but a kind may be written as that kind. */
export function changedKeys(keys: Keys = {}, changes: Change): Keys {
  const spelledOut = Object.entries(changes).map(([name, key]) => [
    name,
    typeof key === 'string' ? { type: key } : key,
  ])
  const result = { ...keys }
  for (const [name, key] of spelledOut as [string, Change | null][]) {
    if (key === null) delete result[name]
    else result[name] = changed<Key>(result[name] ?? { type: 'any' }, key)
  }
  return result
}

function resolve(types: ReadonlyMap<string, Entry>): Map<string, Resolved> {
  const resolved = new Map<string, Resolved>()
  const resolveOne = (name: string): Resolved => {
    if (!resolved.has(name)) resolved.set(name, inherit(types.get(name)!, resolveOne))
    return resolved.get(name)!
  }
  return new Map([...types.keys()].map((name) => [name, resolveOne(name)]))
}

function inherit(
  { drops = [], extends: bases = [], ...entry }: Entry,
  parentOf: (name: string) => Resolved,
): Resolved {
  const parents = bases.map(parentOf)
  const inherited = parents
    .flatMap(({ keys }) => Object.entries(keys))
    .filter(([name]) => !drops.includes(name))
  const ancestors = [...new Set(parents.flatMap((parent) => [parent.name, ...parent.ancestors]))]
  return { ...entry, ancestors, keys: { ...Object.fromEntries(inherited), ...entry.keys } }
}

function selects(
  { types, extending, libs, having }: Patch,
  { name, ancestors, lib, keys }: Resolved,
): boolean {
  const isDerived = extending?.some((base) => base === name || ancestors.includes(base))
  const isNamed = types || extending ? types?.includes(name) || isDerived : true
  return isNamed === true && (!libs || libs.includes(lib!)) && (!having || having in keys)
}

/** The changes to a type's keys that a patch has for it. */
function keyChanges(keys: Keys, patch: Patch): Change {
  const { refine, vague, usual, keys: added, needs = [], deep } = patch
  const changes: Record<string, unknown> = {}
  for (const name of needs) if (keys[name]?.required === 'conditional') changes[name] = { required: true }
  for (const name in refine) if (keys[name]) changes[name] = refine[name]
  for (const name in vague)
    if (keys[name]?.type === 'any' || keys[name]?.type === 'word') changes[name] = vague[name]
  for (const name in usual) if (keys[name]?.type === 'any') changes[name] = usual[name]
  for (const name in deep ? keys : {}) {
    const nested = keys[name].keys && keyChanges(keys[name].keys, patch)
    if (nested && Object.keys(nested).length > 0) changes[name] ??= { keys: nested }
  }
  return Object.assign(changes, added)
}

const commonKeys = remembered((common: Change | undefined) => Object.entries(changedKeys({}, common ?? {})))

/** What a patch makes of a type; `undefined` if it has nothing to say of it. */
function patched(type: Resolved, patch: Patch, facts: ResolvedFacts): Resolved | undefined {
  const changes = keyChanges(type.keys, patch)
  const { set, spellings, roles, shared, common, reshape, adds } = patch
  if (
    Object.keys(changes).length === 0 &&
    !(set || spellings || roles || shared || common || reshape || adds)
  )
    return undefined
  const result = changed<Resolved>(type, set ?? {})
  // A row may list keys that only some releases ignore.
  if (set?.ignores)
    result.ignores = Object.fromEntries(Object.entries(result.ignores!).filter(([name]) => !type.keys[name]))
  if (spellings) result.spellings = [...(type.spellings ?? []), ...spellings]
  if (roles) result.roles = [...(type.roles ?? []), ...roles]
  const keys = (result.keys = { ...type.keys })
  // What the source shows of a common key counts for more, unless it shows no kind.
  for (const [name, key] of commonKeys(common)) {
    const read = key.required ? undefined : keys[name]
    keys[name] = read ? { ...key, ...read, type: read.type === 'any' ? key.type : read.type } : key
  }
  for (const [name, key] of Object.entries(facts.get('sharedKeys')?.get(shared!)?.keys ?? {}))
    keys[name] ??= key
  if (Object.keys(changes).length > 0) result.keys = changedKeys(keys, changes)
  return reshape ? RESHAPES[reshape](result) : result
}

/** The facts of one release as they are used. Notes in `applied` which patch met which type. */
export function curate(
  extracted: Facts,
  patches: readonly Patch[],
  release: string,
  applied: Map<Patch, Set<string>>,
): ResolvedFacts {
  const facts: ResolvedFacts = new Map([...extracted].map(([family, types]) => [family, resolve(types)]))
  const due = patches.filter(({ releases }) => within(releases, versionOf(release)))
  // Types are added first, so that the order of files does not matter for what other rows say of them.
  for (const { families = [], types = [], set } of due.filter(({ adds }) => adds)) {
    for (const family of families) {
      const own = facts.get(family) ?? facts.set(family, new Map()).get(family)!
      const bases = set?.extends as string[] | undefined
      for (const name of types.filter((one) => !own.has(one)))
        own.set(
          name,
          inherit({ name, extends: bases }, (parent) => own.get(parent)!),
        )
    }
  }
  for (const patch of due) {
    for (const types of (patch.families ?? [...facts.keys()]).map((family) => facts.get(family))) {
      for (const type of types?.values() ?? []) {
        const result = selects(patch, type) ? patched(type, patch, facts) : undefined
        if (!result) continue
        types!.set(type.name, result)
        applied.set(patch, (applied.get(patch) ?? new Set<string>()).add(type.name))
      }
    }
  }
  return facts
}
