// Folds the look-ups of a key into its description.
import { pruned, sortedKeys, type Key, type Keys } from '../data/facts'
import { ITEM, OWN_TYPE, type Condition, type Read } from '../reader/values'

/** A key, or a type's own dictionary, while look-ups are being added. */
export interface Draft extends Partial<Omit<Key, 'keys' | keyof Condition>> {
  keys?: Map<string, Draft>
  condition?: Condition
  likely?: string
  /** Its value is used, and not only the fact that it is there. */
  isRead?: boolean
  /** All its look-ups so far come after construction. */
  late?: boolean
  /** It may stand in a sub-dictionary or beside it. */
  movable?: boolean
}

const NEEDS = [undefined, false, 'conditional', true]
/** The kinds of key that a default of each JavaScript type suits. */
const SUITED: Record<string, RegExp> = {
  string: /^(?:word|enum|string|fileName)/,
  boolean: /^bool$/,
  object: /^vector$/,
  number: /^(?:scalar|label|dimensioned<scalar>)$/,
}

/** The key of a draft, which is added if it is new. */
export function keyOf(parent: Draft, name: string, fresh: Draft = {}): Draft {
  parent.keys ??= new Map()
  return parent.keys.get(name) ?? parent.keys.set(name, fresh).get(name)!
}

const CLAUSES = ['when', 'unless', 'given', 'without'] as const

const conditionIn = (own: Condition): Condition =>
  pruned(Object.fromEntries(CLAUSES.map((clause) => [clause, own[clause]])))
const sizeOf = (own: Condition): number => CLAUSES.flatMap((clause) => Object.keys(own[clause] ?? {})).length

/** Of two conditions that each make a key needed: both if they test one word, and else the simpler. */
function eitherCondition(known: Condition, added: Condition): Condition {
  const [[word], [other]] = [known, added].map((own) =>
    sizeOf(own) === 1 ? Object.keys(own.when ?? {}) : [],
  )
  if (word && word === other)
    return { when: { [word]: [...new Set([...known.when![word], ...added.when![word]])] } }
  return sizeOf(added) > 0 && (sizeOf(known) === 0 || sizeOf(added) < sizeOf(known)) ? added : known
}

export function addRead(draft: Draft, read: Read): void {
  draft.condition = eitherCondition(draft.condition ?? {}, conditionIn(read))
  if (read.refused) draft.refused = true
  else if (!read.isProbe) draft.isRead = true
  draft.late ??= read.late
  // Reading again may be stricter than construction.
  if ((draft.late || !read.late) && NEEDS.indexOf(read.required) > NEEDS.indexOf(draft.required))
    draft.required = read.required
  const isTelling =
    (read.options && !draft.options) || read.type === 'zone' || read.type === 'fieldOrFunction'
  if (isTelling || !draft.type) draft.type = read.type
  draft.likely ??= read.likely
  draft.default ??= read.default
  draft.defaultFrom ??= read.defaultFrom
  draft.options ??= read.options
  draft.aliases ??= read.aliases
}

function defaultOf({ default: given, options, required }: Draft, type: string): unknown {
  const isSwitch = type === 'bool' && (given === 0 || given === 1)
  const value = isSwitch ? given === 1 : type === 'vector' && given === 0 ? [0, 0, 0] : given
  if (required === true || !SUITED[typeof value]?.test(type)) return undefined
  const isForeign =
    typeof value === 'string' && (value.includes(OWN_TYPE) || options?.includes(value) === false)
  return isForeign ? undefined : value
}

/** A dictionary of nothing but items that the user names is a collection. */
function asCollection(draft: Draft, families: ReadonlySet<string>): Draft {
  const item = draft.keys?.get(ITEM)
  if (!item?.keys || draft.keys!.size > 1 || (draft.type !== 'dict' && draft.type !== 'namedList'))
    return draft
  const family = item.keys.get('type')?.type ?? ''
  if (draft.type === 'namedList') return { ...draft, keys: item.keys, open: undefined }
  if (families.has(family)) return { ...draft, type: `dictOf<${family}>`, keys: undefined, open: undefined }
  return { ...draft, type: 'dictOf', keys: item.keys, open: true }
}

function finished(given: Draft, families: ReadonlySet<string>): Key {
  const draft = asCollection(given, families)
  const keys = finishedKeys(draft, families)
  const type = draft.type ?? (Object.keys(keys).length > 0 ? 'dict' : (draft.likely ?? 'any'))
  const { required, options, aliases, open } = draft
  const condition = required === 'conditional' ? draft.condition : undefined
  const fallback = defaultOf(draft, type)
  return pruned({
    type,
    required: required || undefined,
    ...condition,
    refused: (draft.refused && !draft.isRead && !draft.keys) || undefined,
    default: fallback,
    defaultFrom: required === true || fallback !== undefined ? undefined : draft.defaultFrom,
    options,
    aliases,
    in: draft.in,
    open,
    keys,
  })
}

/** A key that is needed whichever option a required key has is required. */
function isAlwaysNeeded({ condition = {}, movable }: Draft, siblings: Map<string, Draft>): boolean {
  const [first] = Object.entries(condition.when ?? {})
  const chooser = first && sizeOf(condition) === 1 && !movable ? siblings.get(first[0]) : undefined
  return chooser?.required === true && chooser.options?.every((option) => first[1].includes(option)) === true
}

/** The keys of a draft in their final form. */
export function finishedKeys({ keys = new Map() }: Draft, families: ReadonlySet<string>): Keys {
  for (const draft of keys.values()) if (isAlwaysNeeded(draft, keys)) draft.required = true
  const named = [...keys].filter(([name]) => name !== ITEM)
  return sortedKeys(Object.fromEntries(named.map(([name, draft]) => [name, finished(draft, families)])))
}
