// Follows a dictionary into constructors, methods and functions.
import { fewestArguments, isClassType, type ClassType, type Routine } from '../cpp/model'
import { best, lastName, nameParts } from '../cpp/text'
import { isGroup, isName, splitTokens, tokensOf, type Group } from '../cpp/tokens'
import { argumentsOf, evaluate } from './expressions'
import { NAMED_DICTIONARIES } from './items'
import { keyType, refine, refineArguments } from './key-types'
import { selfReading } from './look-ups'
import { runBlock } from './statements'
import { is, isDict, type Value } from './values'
import { newInstance, ownerOf, type Frame, type Instance, type Walk } from './walk'

const DEEPEST = 24
/** A method that is not handed a dictionary is worth following only if it may get at one. */
const MAY_READ = /[dD]ict|[cC]oeff|::New\b|\b(?:read|set|init)[A-Z(i]/

/** An object that reads part of the dictionary for the type in hand. */
export const helperOf = (type: ClassType, frame: Frame, name?: string): Instance =>
  newInstance(type, ownerOf(frame), name)

/** Follows a function, and gives what it returns. */
export function run(
  walk: Walk,
  routine: Routine,
  instance: Instance,
  type: ClassType,
  args: readonly Value[],
): Value {
  if (walk.stack.includes(routine) || walk.stack.length > DEEPEST) return undefined
  walk.visited.add(routine)
  const frame = walk.frame(instance, type, routine.file)
  if (instance.owner && summarise(routine, args, frame)) return undefined
  routine.params.forEach(({ type: text, name, fallback }, i) => {
    const value = i < args.length && !is(args[i], 'omitted') ? args[i] : evaluate(tokensOf(fallback), frame)
    frame.values.set(name, value)
    frame.types.set(name, text)
    refine(value, text, frame)
  })
  walk.stack.push(routine)
  for (const item of splitTokens(tokensOf(routine.initialisers), ',')) {
    const [name, group] = item.slice(-2)
    if (isName(name) && isGroup(group)) initialise(name, group, frame)
  }
  // Virtual calls stop at the class that is being constructed.
  if (routine.name === type.name) instance.type = type
  runBlock(tokensOf(routine.body), frame)
  walk.conditions.length = frame.depth
  walk.stack.pop()
  return frame.result
}

/** Takes a helper's keys from its summary, if it has one. A key that is passed by name is the only one. */
function summarise(routine: Routine, args: readonly Value[], frame: Frame): boolean {
  const { source, summaries } = frame.walk.tree
  const keys = source
    .lineage(frame.type)
    .map(({ name }) => summaries.get(name))
    .find(Boolean)
  const dictionary = args.find(isDict)
  if (!keys || !dictionary || Object.keys(keys).length === 0) return keys !== undefined
  const named = routine.name.startsWith('New') ? args.filter((arg) => typeof arg === 'string' && arg) : []
  for (const key of named)
    frame.walk.record(frame, dictionary, key, routine.name === 'New', { type: 'dictOrWord' })
  for (const [key, type] of named.length > 0 ? [] : Object.entries(keys))
    frame.walk.record(frame, dictionary, key, false, { type })
  return true
}

function initialise(name: string, group: Group, frame: Frame): void {
  const member = frame.type.class.members.get(name)
  if (member) return void frame.instance.members.set(name, create(member, group, frame))
  const { source } = frame.walk.tree
  const [wanted, lineage] = [source.resolveIn(name, frame.type), source.lineage(frame.type)]
  const base =
    lineage.find((own) => own.class === wanted.class) ?? lineage.find((own) => own.name === lastName(name))
  const args = argumentsOf(group, frame)
  if (base && !(base.name === 'Field' && selfReading(name, '', group, args, frame)))
    construct(frame.walk, base, args, frame.instance)
}

/** Follows the constructor that takes these arguments. */
export function construct(
  walk: Walk,
  type: ClassType,
  args: readonly Value[],
  instance: Instance,
): undefined {
  const routine = overload(walk, type.class.methods.get(type.name) ?? [], args)
  if (routine) run(walk, routine, instance, type, args)
}

/** Makes a value of the type that `text` names. */
export function create(text: string, group: Group, frame: Frame): Value {
  const args = argumentsOf(group, frame)
  const found = selfReading(text, '', group, args, frame)
  if (found) return found
  const name = lastName(text)
  if (NAMED_DICTIONARIES.includes(name)) return args.findLast(isDict)
  if (name.startsWith('dimensioned') && args.length > 0) {
    const value = args.at(-1)
    refine(value, text, frame)
    return is(value, 'found') ? value : { kind: 'named', name: args[0], value }
  }
  if (args.some(isDict) && !name.endsWith('dictionary') && !text.includes('&') && name !== 'auto') {
    const type = frame.walk.tree.source.resolveIn(text, frame.type)
    return isClassType(type) ? construct(frame.walk, type, args, helperOf(type, frame)) : undefined
  }
  if (args.length > 1) refineArguments(name, args, frame)
  // `List<T>(1, item)`
  if (args[0] === 1 && keyType(text, frame)?.startsWith('list<'))
    refine(args[1], nameParts(text).at(-1)!.args[0], frame)
  const isFromStream = args.length === 2 && name === 'PtrList'
  if (args.length !== 1 && !isFromStream) return undefined
  refine(args[0], text, frame)
  return args[0]
}

function fitness(arg: Value, parameter: string): number {
  if (isDict(arg)) return parameter === 'dictionary' ? 4 : -4
  if (arg === undefined) return parameter === 'dictionary' ? -3 : 0
  if (typeof arg === 'boolean') return Number(parameter === 'bool')
  if (typeof arg === 'string') return Number(parameter === 'word' || parameter === 'string')
  return Number(is(arg, 'symbol') && parameter !== 'bool')
}

/** Of the functions of one name, the one that fits some arguments best. */
export function overload(
  walk: Walk,
  routines: readonly Routine[],
  args: readonly Value[],
): Routine | undefined {
  const callable = routines.filter(
    (own) =>
      !walk.stack.includes(own) && fewestArguments(own) <= args.length && args.length <= own.params.length,
  )
  return best(callable, ({ params }) => [
    args.reduce<number>((sum, arg, i) => sum + fitness(arg, lastName(params[i].type)), 0),
  ])
}

/** Follows a method if it is handed a dictionary or, being the object's own, may get at one. */
export function callMethod(
  walk: Walk,
  instance: Instance,
  type: ClassType,
  name: string,
  args: readonly Value[],
  isOwn: boolean = false,
): Value {
  const owner = walk.tree.source.provider(type, name)
  const routine = owner && overload(walk, owner.class.methods.get(name)!, args)
  const isFollowed = routine && (args.some(isDict) || (isOwn && MAY_READ.test(routine.body)))
  const result = isFollowed ? run(walk, routine, instance, owner, args) : undefined
  return name === 'read' ? true : result
}
