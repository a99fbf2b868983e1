// Follows one type from its constructor on.
import { fewestArguments, takesDictionary, type ClassType, type Routine } from '../cpp/model'
import { best, lastName } from '../cpp/text'
import type { Guidance } from '../extract/guidance'
import { run } from './routines'
import { dict, isDict, OWN_TYPE, ROOT, UNKNOWN, type Value } from './values'
import { newInstance, Walk, type Instance, type Tree } from './walk'

/** What the parameter is called through which a constructor learns the name of its type. */
const TYPE_PARAMETERS = ['type', 'modelType', 'modelName']
const OWN_COEFFICIENTS = /(?:[cC]oeff(?:s|Dict)|typeDict)\(\)/

/** What the family's selection function hands to a constructor. */
function openingArguments({ params }: Routine, { givenCoeffs }: Guidance): Value[] {
  const args = params.map(({ type, name }): Value => {
    if (lastName(type) === 'dictionary') return ROOT
    return TYPE_PARAMETERS.includes(name) ? OWN_TYPE : { kind: 'omitted' }
  })
  return givenCoeffs && args.includes(ROOT) ? args.with(args.lastIndexOf(ROOT), dict([givenCoeffs])) : args
}

function construct(walk: Walk, instance: Instance): void {
  const { guidance } = walk
  // A class with no constructor of its own inherits one.
  for (const owner of walk.tree.source.lineage(instance.type)) {
    const isCopying = ({ params }: Routine): boolean =>
      params.some(({ type }) => lastName(type) === owner.name)
    const constructors = (owner.class.methods.get(owner.name) ?? []).filter((own) => !isCopying(own))
    const routine = best(constructors, (own) => [
      takesDictionary(own) || guidance.isDictionary === true,
      fewestArguments(own) === guidance.arity,
      takesDictionary(own),
    ])
    if (routine) return void run(walk, routine, instance, owner, openingArguments(routine, guidance))
  }
}

function readsLater(
  walk: Walk,
  routine: Routine,
  owner: ClassType,
  instance: Instance,
  type: ClassType,
): boolean {
  if (routine.name === owner.name || routine.name.startsWith('New') || walk.visited.has(routine)) return false
  if (owner.name === 'dictionary' || owner.name === 'regIOobject') return false
  if (routine.name === 'read' && takesDictionary(routine))
    return walk.tree.source.provider(type, 'read') === owner
  return (
    OWN_COEFFICIENTS.test(routine.body) ||
    [...instance.members].some(([name, value]) => isDict(value) && routine.body.includes(name))
  )
}

/** All that a type reads from its dictionary, and the object as that leaves it. */
export function readType(
  tree: Tree,
  guidance: Guidance,
  type: ClassType,
): { walk: Walk; instance: Instance } {
  const walk = new Walk(tree, guidance)
  const instance = newInstance(type)
  construct(walk, instance)
  // Whatever is read later than construction is needed only in some runs.
  walk.conditions = [UNKNOWN]
  walk.late = true
  instance.type = type
  for (const owner of tree.source.lineage(type)) {
    for (const routine of [...owner.class.methods.values()].flat()) {
      if (readsLater(walk, routine, owner, instance, type))
        run(
          walk,
          routine,
          instance,
          owner,
          routine.name === 'read' ? openingArguments(routine, guidance) : [],
        )
    }
  }
  return { walk, instance }
}
