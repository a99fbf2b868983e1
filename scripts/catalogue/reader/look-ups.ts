// The ways in which OpenFOAM takes a key out of a dictionary.
import { best, closeness, lastName, nameParts, qualifierOf, stringsIn } from '../cpp/text'
import { flatten, isGroup, isName, splitTokens, type Group, type Tokens } from '../cpp/tokens'
import { argumentsOf, modelName } from './expressions'
import { keyType, refine, typeOfName } from './key-types'
import { assign } from './statements'
import {
  dict,
  is,
  isDict,
  isLazy,
  ITEM,
  literal,
  negate,
  OWN_TYPE,
  present,
  samePath,
  type Dict,
  type Value,
} from './values'
import type { Frame } from './walk'

const LISTING = ['toc', 'sortedToc', 'begin', 'cbegin', 'keys']
const WRITING = ['add', 'set', 'remove', 'merge', 'write', 'writeEntry', 'changeKeyword']
const OPTIONAL = /Default|OrAdd|IfPresent/
const SELF_READING = /^(?:field|dimensioned|\w*Function|zone|bool|scalar|label|word)/

/** Whether an argument gives the units of a value, and not its default. */
function isUnits(tokens: Tokens): boolean {
  const text = flatten(tokens)
  return /\bdim[A-Zl]|imension|\bunit|Units?\b/.test(text) && !text.includes('"')
}

/** A key with the older names that some tokens list. */
function withOlderNames(key: Value, older: Tokens): Value {
  return { kind: 'tuple', items: [key, ...stringsIn(flatten(older))] }
}

/** What an argument stands for as a default. A member counts with its initial value. */
function defaultOf(tokens: Tokens, value: Value, frame: Frame): Value {
  const [first, group] = tokens
  const { members } = frame.instance
  if (tokens.length === 1 && isName(first) && !frame.values.has(first) && members.has(first))
    return members.get(first)
  const isVector = tokens.length === 2 && (first === 'vector' || first === 'point') && isGroup(group)
  return isVector ? { kind: 'tuple', items: argumentsOf(group, frame) } : value
}

/** `dictionary.token(...)` */
export function lookUp(
  dictionary: Dict,
  token: string,
  group: Group,
  given: readonly Value[],
  frame: Frame,
): Value {
  const { walk } = frame
  const method = lastName(token)
  const [parts, args] = [splitTokens(group.items, ','), [...given]]
  if (LISTING.includes(method)) walk.open.push(dictionary.path)
  if (method === 'dict' || method === 'second')
    return dictionary.path.at(-1) === ITEM ? dictionary : undefined
  if (args.length === 0 || WRITING.includes(method)) return undefined
  if (!is(args[0], 'tuple') && method.includes('Compat') && parts.length > 1)
    args.splice(0, 2, withOlderNames(args[0], parts.splice(1, 1)[0]))
  if (/[tT]ype(?:OrEmpty)?Dict$/.test(method)) {
    const name = modelName(args[0], frame)
    return dict(dictionary.path, { names: [name, `${name}Coeffs`], inline: method.startsWith('optional') })
  }
  if (/Dict(?:Ptr|Compat|BackwardsCompatible)?$/.test(method) && method !== 'isDict')
    return subDictionary(dictionary, method, args[0], parts[0], frame)
  if (/^(?:found|isDict$|find|lookupEntryPtr)/.test(method)) {
    const found = walk.record(frame, dictionary, args[0], false, { isProbe: true })
    return found && present(found.read)
  }
  return /^(?:get|lookup|read)/.test(method) ? readValue(dictionary, token, parts, args, frame) : undefined
}

function subDictionary(dictionary: Dict, method: string, key: Value, written: Tokens, frame: Frame): Value {
  const name = is(key, 'tuple') ? key.items[0] : key
  const inline = method === 'optionalSubDict'
  const isDerived = flatten(written).includes('ypeName') || written.includes('+')
  if (
    typeof name === 'string' &&
    (inline || (name.endsWith('Coeffs') && (isDerived || name.startsWith(OWN_TYPE))))
  )
    return dict(dictionary.path, { names: [name], inline })
  // Whatever it is called, its keys may stand beside it.
  if (inline && name === undefined) return dictionary
  const required = method.startsWith('subDict') && !method.includes('Ptr')
  const found = frame.walk.record(frame, dictionary, key, required, { type: 'dict' })
  if (found) return dict(dictionary.path, found.read.key)
  return frame.walk.isInLoop ? dict(dictionary.path, ITEM) : undefined
}

function readValue(
  dictionary: Dict,
  token: string,
  parts: Tokens[],
  args: readonly Value[],
  frame: Frame,
): Value {
  const { name: method, args: template } = nameParts(token).at(-1)!
  const named = /^get(Scalar|Word|Bool|Label|String|FileName)$/.exec(method)?.[1]
  // The last argument of these says whether the key is mandatory.
  const isFlagged = (method === 'readEntry' || method === 'readCompat') && args.length > 3
  const optional = isFlagged ? args.at(-1) !== true : OPTIONAL.test(method)
  const found = frame.walk.record(frame, dictionary, args[0], !optional)
  if (!found) return undefined
  refine(found, named ? named[0].toLowerCase() + named.slice(1) : template[0], frame)
  const { read } = found
  const fillsVariable = method.startsWith('read')
  const at = parts.findIndex((part, i) => i > 0 && (i === parts.length - 1 || !isUnits(part)))
  if (at < 0 || !(optional || fillsVariable)) return found
  const tokens = parts[at]
  const value = defaultOf(tokens, args[at], frame)
  if (optional) read.default = literal(value)
  if (
    !fillsVariable &&
    is(value, 'found') &&
    samePath(value.read.path, read.path) &&
    value.read.key !== read.key
  )
    read.defaultFrom = value.read.key
  if (isName(tokens[0]) && tokens.length <= 2 && tokens[0] !== 'type')
    refine(found, tokens.length === 1 ? typeOfName(tokens[0], frame).text : tokens[0], frame)
  if (typeof value === 'boolean') read.type ??= 'bool'
  if (typeof value === 'string' && !fillsVariable) read.likely = 'word'
  if (!fillsVariable) return found
  assign(tokens, found, frame)
  return optional ? present(read) : undefined
}

/** `entry->stream()`, `entry->get<T>()` or `entry->readEntry(variable)`, of an entry that was found before. */
export function readEntry(entry: Value, token: string, group: Group, frame: Frame): Value {
  const { name: method, args: template } = nameParts(token).at(-1)!
  if (!['stream', 'get', 'readEntry'].includes(method)) return undefined
  const found = is(entry, 'present') ? frame.walk.record(frame, dict(entry.path), entry.key, false) : entry
  if (!is(found, 'found') || (found === entry && method !== 'stream')) return undefined
  refine(found, template[0], frame)
  if (method === 'readEntry') assign(group.items, found, frame)
  return found
}

/** `names.select(dict)`: exactly one of the words must be a key, and that is the choice. */
function selected(dictionary: Dict, words: readonly string[], frame: Frame): Value {
  const missing = words.flatMap((word) => {
    const found = frame.walk.record(frame, dictionary, word, false)
    return found ? negate(present(found.read)) : []
  })
  frame.walk.under({ kind: 'all', tests: missing }, () => frame.walk.fatal(frame))
  return undefined
}

/** `names.get("key", dict)`, `names.read(dict.lookup("key"))` or `names[word]`, if `name` is an enumeration. */
export function enumerated(
  name: string | undefined,
  method: string,
  args: readonly Value[],
  frame: Frame,
  group?: Group,
): Value {
  const { source } = frame.walk.tree
  const tables = source.declarations.enumerations.get(lastName(name))
  if (!name || !tables || args.length === 0) return undefined
  const home = name.includes('::')
    ? source.resolveIn(qualifierOf(name), frame.type)
    : source.lineage(frame.type).find((own) => own.class.members.has(name))
  const { pairs } = best(tables, ({ file }) => [closeness(file, home?.class?.file ?? frame.file)])!
  const words = [...new Set(pairs.map(({ word }) => word).filter(Boolean))]
  if (method === 'select' && isDict(args[0])) return selected(args[0], words, frame)
  // `names[symbol]` is the word for it.
  const [first] = args
  if (is(first, 'symbol') && args.length === 1)
    return pairs.find(({ symbol }) => symbol.toLowerCase() === first.name.toLowerCase())?.word
  const optional = OPTIONAL.test(method) || args[3] === false
  const found = isDict(args[1]) ? frame.walk.record(frame, args[1], args[0], !optional) : args[0]
  if (!is(found, 'found')) return undefined
  const { read } = found
  if (read.type === 'any') return undefined
  read.type = 'enum'
  read.options = words
  read.symbols = new Map([
    ...pairs.toReversed().map(({ symbol, word }) => [symbol, word] as const),
    ...pairs.map(({ word }) => [word, word] as const),
  ])
  if (args.length < 3 || !group) return found
  const tokens = splitTokens(group.items, ',')[2]
  if (!read.required) read.default = literal(defaultOf(tokens, args[2], frame), read)
  if (!method.startsWith('read')) return found
  assign(tokens, found, frame)
  return read.required ? found : present(read)
}

/** Fields, dimensioned values and functions read themselves: `T("key", ..., dict, ...)`. */
export function selfReading(
  text: string,
  method: string,
  group: Group,
  args: readonly Value[],
  frame: Frame,
): Value {
  const at = args.findIndex(isDict)
  const type = at > 0 ? keyType(text, frame) : undefined
  if (!type || !SELF_READING.test(type) || (!method && /autoPtr|PtrList/.test(text))) return undefined
  const parts = splitTokens(group.items, ',')
  // Some take their patch, or the time, before their key.
  const isSecond = type.includes('Patch') || type === 'fieldOrFunction' || lastName(text) === 'TimeFunction1'
  const given = args[isSecond ? 1 : 0]
  const key = method.includes('Compat') ? withOlderNames(given, parts[at - 1]) : given
  let optional = OPTIONAL.test(method)
  let fallback: unknown
  if (type.startsWith('field<')) optional = args.slice(at + 2).some((arg) => arg === false || isLazy(arg))
  else if (type.startsWith('Function')) optional ||= flatten(parts.at(-1)!) === 'false'
  else if (!/Function|zone/.test(type)) {
    const places = [...args.keys()].filter((i) => i > 0 && i !== at && !isUnits(parts[i]))
    const [first, last] = [places[0], places.at(-1)]
    if (last !== undefined && (optional || last > 1 || typeof args[last] === 'number')) {
      optional = true
      fallback = literal(defaultOf(parts[first], args[first], frame)) ?? literal(args[last])
    }
  }
  const found = frame.walk.record(frame, args[at] as Dict, key, !optional, { type, default: fallback })
  return found ?? { kind: 'symbol', name: 'unnamed' }
}
