// What expressions evaluate to while a type's code is followed. `undefined` is a value that is not known.
import { OWNER_SIDE } from '../../../src/catalogue/model'
import type { Class } from '../cpp/model'
import { best } from '../cpp/text'
import type { Key } from '../data/facts'

/** A sub-dictionary of coefficients. If `inline`, its keys may stand in its parent instead. */
export interface Coeffs {
  readonly names: readonly string[]
  readonly inline: boolean
}

/** The way from a type's dictionary to one inside it. */
export type Path = readonly (string | Coeffs)[]

/** When a key is needed, in terms of the keys beside it. All that is given must hold. */
export type Condition = Pick<Key, 'when' | 'unless' | 'given' | 'without'>

/** One look-up of one key. */
export interface Read extends Condition {
  readonly path: Path
  readonly key: string
  required: boolean | 'conditional'
  readonly owner: Class
  /** It is made after construction. */
  readonly late: boolean
  /** How many conditions it is made under. */
  readonly depth?: number
  type?: string
  /** Its kind, if no look-up shows one. */
  likely?: string
  default?: unknown
  defaultFrom?: string
  /** It only asks whether the key is there. */
  readonly isProbe?: boolean
  /** The run stops if the key is there. */
  readonly refused?: boolean
  options?: string[]
  /** The word of each enumerator. */
  symbols?: Map<string, string>
  aliases?: string[]
}

/** A dictionary that is being read. */
export interface Dict {
  readonly kind: 'dict'
  readonly path: Path
}

/** What a look-up returned. */
export interface Found {
  readonly kind: 'found'
  readonly read: Read
}

/** The test whether a key is there. */
export interface Presence {
  readonly kind: 'present'
  readonly path: Path
  readonly key: string
  readonly holds: boolean
}

/** A condition whose outcome depends on the case. */
export type Test =
  | Presence
  | {
      readonly kind: 'equals'
      readonly read: Pick<Read, 'path' | 'key'>
      readonly values: (string | boolean)[]
      readonly holds: boolean
    }
  | { readonly kind: 'all' | 'any'; readonly tests: readonly Test[] }
  | { readonly kind: 'loop' | 'other' }

export type Value =
  | undefined
  | boolean
  | number
  | string
  | Dict
  | Found
  | Test
  /** An enumerator, or any name that is not known. */
  | { readonly kind: 'symbol'; readonly name: string }
  /** A dimensioned constant. */
  | { readonly kind: 'named'; readonly name: Value; readonly value: Value }
  /** Values in braces. */
  | { readonly kind: 'tuple'; readonly items: readonly Value[] }
  /** Each entry of a dictionary in turn. */
  | { readonly kind: 'entry'; readonly of: Dict }
  /** An argument that is left to its default. */
  | { readonly kind: 'omitted' }

type Tagged = Extract<Value, object>

export const ROOT: Dict = { kind: 'dict', path: [] }
export const UNKNOWN: Test = { kind: 'other' }
export const LOOP: Test = { kind: 'loop' }
/** A coupled patch is the first of its two. */
export const ON_OWNER_SIDE: Test = {
  kind: 'equals',
  read: { path: [], key: OWNER_SIDE },
  values: [true],
  holds: true,
}
/** Stands for the name that the type was selected by. */
export const OWN_TYPE = '<type>'
/** Stands for the name of a sub-model that is not chosen yet. */
export const CHOSEN = '<model>'
/** The step into each item of a list, or each dictionary that the user names. */
export const ITEM = '*'

export function is<K extends Tagged['kind']>(value: Value, kind: K): value is Tagged & { kind: K } {
  return typeof value === 'object' && value.kind === kind
}

export const isDict = (value: Value): value is Dict => is(value, 'dict')

/** Whether a value comes out of the dictionary. */
export const isTracked = (value: Value): value is Dict | Found => is(value, 'dict') || is(value, 'found')

export function isTest(value: Value): value is Test {
  return (
    typeof value === 'object' && ['present', 'equals', 'all', 'any', 'loop', 'other'].includes(value.kind)
  )
}

export const isAbsence = (test: Test): test is Presence => test.kind === 'present' && !test.holds

export const isPresence = (test: Test): test is Presence => test.kind === 'present' && test.holds

export const isLazy = (value: Value): boolean => is(value, 'symbol') && value.name === 'LAZY_READ'

export const dict = (path: Path, ...steps: Path): Dict => ({ kind: 'dict', path: [...path, ...steps] })

export const present = ({ path, key }: Read): Presence => ({ kind: 'present', path, key, holds: true })

export const samePath = (a: Path, b: Path): boolean => JSON.stringify(a) === JSON.stringify(b)

/** A path without the coefficients that may be left out. */
export const plain = (path: Path): Path => path.filter((step) => typeof step === 'string' || !step.inline)

/** The tests that must all hold for this one to. */
export const conjuncts = (test: Test): Test[] =>
  test.kind === 'all' ? test.tests.flatMap(conjuncts) : [test]

export function negate(test: Test): Test {
  if ('tests' in test) return { kind: test.kind === 'all' ? 'any' : 'all', tests: test.tests.map(negate) }
  return 'holds' in test ? { ...test, holds: !test.holds } : UNKNOWN
}

/** A value as the condition of an `if`. */
export function asCondition(value: Value): Test | boolean {
  if (is(value, 'found') && value.read.type === 'bool')
    return { kind: 'equals', read: value.read, values: [true], holds: true }
  return typeof value === 'boolean' || isTest(value) ? value : UNKNOWN
}

/** The word of an enumerator. Where a table lists only words, the enumerator ends in its own: `smCellZone`. */
function wordFor(symbol: string, { symbols, options = [] }: Read): string | undefined {
  const fitting = options.filter((word) => symbol.toLowerCase().endsWith(word.toLowerCase()))
  return symbols && (symbols.get(symbol) ?? best(fitting, (word) => [word.length]))
}

/** The test whether a value is one of some words or enumerators. */
export function equals(subject: Value, choices: readonly Value[]): Test {
  if (!is(subject, 'found')) return UNKNOWN
  const words = choices.flatMap((choice) =>
    typeof choice === 'string'
      ? choice
      : is(choice, 'symbol')
        ? (wordFor(choice.name, subject.read) ?? '')
        : [],
  )
  const isKnown = words.length > 0 && words.every(Boolean)
  return isKnown ? { kind: 'equals', read: subject.read, values: words, holds: true } : UNKNOWN
}

/** A value as a default in the catalogue, if it can be one. */
export function literal(value: Value, read?: Read): unknown {
  if (is(value, 'symbol')) return read && wordFor(value.name, read)
  if (is(value, 'named')) return literal(value.value)
  if (is(value, 'tuple'))
    return value.items.every((item) => typeof item === 'number') ? value.items : undefined
  if (typeof value === 'number') return Number.isFinite(value) ? value : undefined
  return typeof value === 'object' || value === '' || value === OWN_TYPE ? undefined : value
}
