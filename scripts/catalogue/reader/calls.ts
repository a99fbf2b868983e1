// Works out what a call is: a look-up, a conversion, or code to follow.
import { isClassType, type ClassType, type Type } from '../cpp/model'
import { closeness, lastName, nameParts } from '../cpp/text'
import type { Group } from '../cpp/tokens'
import { argumentsOf, CONSTANTS, variable } from './expressions'
import { keyType, refine, refineArguments, typeOfName } from './key-types'
import { enumerated, lookUp, readEntry, selfReading } from './look-ups'
import { callMethod, construct, create, helperOf, overload, run } from './routines'
import { dict, is, isDict, isLazy, ITEM, literal, ON_OWNER_SIDE, OWN_TYPE, ROOT, type Value } from './values'
import type { Frame } from './walk'

const POINTERS = ['autoPtr', 'tmp', 'refPtr', 'unique_ptr']
const OWN_LOOK_UP = /^(?:(?:get|lookup)(?:OrDefault)?|found|readIfPresent|(?:sub|type|optional)\w*Dict)$/
const CONVERSIONS = new Map(
  Object.entries({ readScalar: 'scalar', readLabel: 'label', readBool: 'bool', readInt: 'int' }),
)
const READ_OPTION_TESTS = new Map<string, (option: Value) => boolean>([
  ['isAnyRead', (option) => option !== false],
  ['isReadRequired', (option) => option === true],
  ['isReadOptional', isLazy],
])
const MATHEMATICS = new Map<string, (...args: number[]) => number>([
  ['sqr', (x) => x * x],
  ['sqrt', Math.sqrt],
  ['pow', Math.pow],
  ['min', Math.min],
  ['max', Math.max],
])

/** Whether the object is itself the dictionary that it reads. */
export function isOwnDictionary({ walk, instance, type }: Frame): boolean {
  const isOne = (): boolean => walk.tree.source.lineage(type).some(({ name }) => name === 'dictionary')
  return walk.guidance.isDictionary === true && !instance.owner && isOne()
}

const pointee = (type: Type | undefined): Type | undefined =>
  type && POINTERS.includes(type.name) && type.args.length > 0 ? type.args[0] : type

/** `field.assign(*entry, size)` tells the type of an entry that was found before. */
function noteAssigned([entry]: readonly Value[], text: string | undefined, frame: Frame): void {
  if (is(entry, 'present'))
    frame.walk.record(frame, dict(entry.path), entry.key, false, {
      type: keyType(text ?? 'Field<Type>', frame),
    })
}

/** The calls that mean the same wherever they are made. */
function callBuiltIn(token: string, name: string, group: Group, frame: Frame): { value: Value } | undefined {
  const { walk } = frame
  const shared = walk.accessor?.(undefined, name, frame.file)
  if (shared || walk.guidance.dictionaryNames?.includes(name)) return { value: shared ?? ROOT }
  if (CONSTANTS.has(token)) return { value: CONSTANTS.get(token) }
  if (name === 'type' && group.items.length === 0) return { value: frame.instance.name }
  if (name === 'typeName_') return { value: variable(token.slice(0, -1), frame) }
  if (OWN_LOOK_UP.test(name) && nameParts(token).length === 1 && isOwnDictionary(frame))
    return { value: lookUp(ROOT, token, group, argumentsOf(group, frame), frame) }
  if (name === 'findCoeffsDict') {
    const given = argumentsOf(group, frame).find((arg) => typeof arg === 'string')
    return { value: dict([{ names: [given ?? `${OWN_TYPE}Coeffs`, 'coeffs'], inline: true }]) }
  }
  const isConversion = keyType(token, frame) || name === 'autoPtr' || name === 'tmp' || name === 'move'
  return isConversion ? { value: create(token, group, frame) } : undefined
}

/** Whether the name of a phase is empty, at least unless the case gives one. */
const isNoPhase = (phase: Value): boolean =>
  phase === '' || (is(phase, 'found') && phase.read.required === false && phase.read.default === undefined)

/** The calls whose result follows from their arguments alone. */
function callPure(name: string, args: readonly Value[], frame: Frame): { value: Value } | undefined {
  const [first] = args
  const test = READ_OPTION_TESTS.get(name)
  if (test) return { value: typeof first === 'boolean' || isLazy(first) ? test(first) : undefined }
  if (CONVERSIONS.has(name)) return (refine(first, CONVERSIONS.get(name), frame), { value: first })
  if (name === 'name' && typeof first === 'number') return { value: String(first) }
  if (name === 'groupName' && typeof first === 'string' && isNoPhase(args[1])) return { value: first }
  const formula = MATHEMATICS.get(name)
  return formula && args.every((arg) => typeof arg === 'number') ? { value: formula(...args) } : undefined
}

/** `name(...)` */
export function callFunction(token: string, group: Group, frame: Frame): Value {
  const { walk, instance } = frame
  const { source } = walk.tree
  const steps = nameParts(token).map((part) => part.name)
  const name = steps.at(-1)
  if (name === undefined) return undefined
  const builtIn = callBuiltIn(token, name, group, frame)
  if (builtIn) return builtIn.value
  const qualifier = steps.length > 1 ? token.slice(0, token.lastIndexOf(name)).replace(/[: ]+$/, '') : ''
  const wanted = qualifier ? source.resolveIn(qualifier, frame.type) : undefined
  const base = source.lineage(frame.type).find((own) => own.class === wanted?.class)
  const isOwn = base ?? (!qualifier && !token.startsWith('Foam::') && source.provider(frame.type, name))
  if (!isOwn && source.find(steps, { scope: [], file: frame.file })) return create(token, group, frame)
  const args = argumentsOf(group, frame)
  const pure = callPure(name, args, frame)
  if (pure) return pure.value
  if (!isOwn || !args.some(isDict)) refineArguments(name, args, frame)
  if (name === 'assign') noteAssigned(args, undefined, frame)
  const found = qualifier && selfReading(qualifier, name, group, args, frame)
  if (found) return found
  if (!isOwn) return args.some(isDict) ? callForeign(wanted, name, args, frame) : undefined
  const dynamic = source.lineage(instance.type).includes(frame.type) ? instance.type : frame.type
  return callMethod(walk, instance, base ?? dynamic, name, args, true)
}

/** A free function, or a static one of another class. */
function callForeign(owner: Type | undefined, name: string, args: readonly Value[], frame: Frame): Value {
  const { walk } = frame
  const made = pointee(owner)
  if (made !== owner && isClassType(made)) return construct(walk, made, args, helperOf(made, frame))
  if (isClassType(owner)) return callMethod(walk, helperOf(owner, frame), owner, name, args)
  const nearby = (walk.tree.source.functions.get(name) ?? []).toSorted(
    (a, b) => closeness(b.file, frame.file) - closeness(a.file, frame.file),
  )
  const routine = overload(walk, nearby, args)
  return routine && run(walk, routine, frame.instance, frame.type, args)
}

/** `receiver.token(...)`, where `name` is what the receiver is called. */
export function callMember(
  receiver: Value,
  name: string | undefined,
  token: string,
  group: Group,
  frame: Frame,
): Value {
  const { walk } = frame
  const method = lastName(token)
  const args = argumentsOf(group, frame)
  const shared = walk.accessor?.(name, method, frame.file)
  if (shared) return shared
  if (method === 'owner' && args.length === 0) return ON_OWNER_SIDE
  // A parameter that is empty here may be given by another caller.
  if (method === 'empty' && typeof receiver === 'string' && (receiver || name?.endsWith('_')))
    return receiver === ''
  if (isDict(receiver)) return lookUp(receiver, token, group, args, frame)
  if (is(receiver, 'entry')) return method === 'dict' ? dict(receiver.of.path, ITEM) : undefined
  if (is(receiver, 'present') && method === 'dict') return dict(receiver.path, receiver.key)
  const taken = readEntry(receiver, token, group, frame)
  if (taken) return taken
  const word = enumerated(name, method, args, frame, group)
  if (word) return word
  const { text, context } = name ? typeOfName(name, frame) : { context: frame.type }
  // A stream whose tokens are counted holds several values.
  if (method === 'size' && is(receiver, 'found') && lastName(text) === 'ITstream')
    receiver.read.type ??= 'any'
  if (method === 'name' && is(receiver, 'named')) return receiver.name
  if (method === 'name' && is(receiver, 'found')) return receiver.read.key
  // The receiver may be an accessor, `valueFraction()`, of a member.
  if (method === 'assign') noteAssigned(args, text ?? typeOfName(`${lastName(name)}_`, frame).text, frame)
  refineArguments(method, args, frame)
  if (!args.some(isDict)) return method === 'value' && is(receiver, 'found') ? receiver : undefined
  if (is(receiver, 'named') && typeof receiver.name === 'string' && isDict(args[0])) {
    const isNeeded = method === 'read'
    const details = { type: keyType(text, frame), default: isNeeded ? undefined : literal(receiver.value) }
    return walk.record(frame, args[0], receiver.name, isNeeded, details)
  }
  const found = selfReading(text ?? (method === 'assign' ? 'Field<Type>' : ''), method, group, args, frame)
  return found ?? callHelper(text, context, method, args, frame)
}

/** A method of another object, whose class is `text` if that is known. */
function callHelper(
  text: string | undefined,
  context: ClassType,
  method: string,
  args: readonly Value[],
  frame: Frame,
): Value {
  const { walk } = frame
  const { source } = walk.tree
  const type = text ? pointee(source.resolveIn(text, context)) : source.soleProvider(method)
  if (!isClassType(type) || (text && type.name === 'dictionary')) return undefined
  if (method === 'emplace') return construct(walk, type, args, helperOf(type, frame))
  return callMethod(walk, helperOf(type, frame), type, method, args)
}
