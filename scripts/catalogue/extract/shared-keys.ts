// The keys that solvers read from dictionaries that are not their own: controlDict, and the parts of fvSolution.
import { newClass, type ClassType, type Routine } from '../cpp/model'
import { remembered } from '../cpp/text'
import { pruned, unconditional, type Entry, type Keys } from '../data/facts'
import { run } from '../reader/routines'
import { dict, isDict, UNKNOWN, type Dict } from '../reader/values'
import { newInstance, Walk, type Tree } from '../reader/walk'
import { describe } from './describe'
import { finishedKeys } from './keys'

/** Code that has none of these words reads none of the shared dictionaries. */
const MENTION = /\b(?:solverDict|controlDict|dict) ?\(/
const CONTROLS = ['pimple', 'pimple_', 'simple', 'simple_', 'piso', 'piso_']
/** Where a control's own `dict()` is that of the algorithm. */
const CONTROL_FOLDER = '/solutionControl/'
/** The code that solvers are made of. A utility or a function object gives these names other meanings. */
const SOLVER_CODE =
  /^applications\/(?:solvers|modules|legacy)\/|^src\/(?:finiteVolume\/(?:cfdTools|fvMatrices\/solvers\/MULES)|twoPhaseModels|transportModels|phaseSystemModels)\//

function accessor(receiver: string | undefined, method: string, file: string): Dict | undefined {
  if (method === 'solverDict') return dict(['linearSolver'])
  if (method === 'controlDict') return dict(['controlDict'])
  const isControl = receiver ? CONTROLS.includes(receiver) : file.includes(CONTROL_FOLDER)
  return method === 'dict' && isControl ? dict(['algorithm']) : undefined
}

type Code = readonly { readonly owner: ClassType; readonly routine: Routine }[]

const methodsOf = (owner: ClassType): Code =>
  [...owner.class.methods.values()].flat().map((routine) => ({ owner, routine }))

/** Which of them are needed depends on the solver, so here all are optional. */
function optional(keys: Keys): Keys {
  const entries = Object.entries(keys).map(([name, key]) => [
    name,
    pruned({ ...unconditional(key), required: undefined, keys: optional(key.keys ?? {}) }),
  ])
  return Object.fromEntries(entries)
}

/** The keys that some code reads, under `controlDict`, `algorithm` and `linearSolver`. */
function keysReadBy(tree: Tree, code: Code): Keys {
  const walk = new Walk(tree, {}, accessor)
  walk.conditions = [UNKNOWN]
  const instanceOf = remembered((owner: ClassType) => newInstance(owner))
  const mentions = ({ routine }: Code[number]): boolean => MENTION.test(routine.initialisers + routine.body)
  /** A constructor may have kept one of the dictionaries in a member. */
  const usesKept = ({ owner, routine }: Code[number]): boolean =>
    [...instanceOf(owner).members].some(([name, value]) => isDict(value) && routine.body.includes(name))
  for (const isDue of [mentions, usesKept])
    for (const { owner, routine } of code.filter(isDue)) run(walk, routine, instanceOf(owner), owner, [])
  const { root } = describe(walk, '', [], new Set())
  // Two solvers may give one name to keys of different kinds, or with different defaults.
  for (const [home, { keys }] of root.keys!) {
    for (const [name, draft] of keys ?? []) {
      const reads = walk.reads.filter(
        ({ path, key }) => key === name && path.length === 1 && path[0] === home,
      )
      const forms = (property: 'type' | 'default'): number =>
        new Set(reads.flatMap((read) => read[property] ?? [])).size
      if (forms('type') > 1 && !draft.options) draft.type = 'any'
      if (forms('default') > 1) draft.default = undefined
    }
  }
  return optional(finishedKeys(root, new Set()))
}

/** What a solver module reads. */
export function moduleKeys(tree: Tree, type: ClassType): Keys {
  return keysReadBy(tree, tree.source.lineage(type).flatMap(methodsOf))
}

/** What any solver reads, as a type for each shared dictionary. */
export function sharedKeys(tree: Tree): Map<string, Entry> {
  const { source } = tree
  const nowhere = source.type(newClass('', { scope: [], file: '' }))
  // A solver's `main` is mostly headers that hold bare statements.
  const fragments = [...source.files.texts]
    .filter(([file, text]) => file.endsWith('.H') && !/\b(?:class|namespace) /.test(text))
    .map(([file, body]): Routine => ({ name: file, file, params: [], initialisers: '', body }))
  const code = [
    ...source.classes.flatMap((own) => methodsOf(source.type(own))),
    ...[...[...source.functions.values()].flat(), ...fragments].map((routine) => ({
      owner: nowhere,
      routine,
    })),
  ]
  const found = keysReadBy(
    tree,
    code.filter(({ routine }) => SOLVER_CODE.test(routine.file)),
  )
  // What one solver refuses, another merely does not read.
  const read = (keys: Keys = {}): Keys =>
    Object.fromEntries(Object.entries(keys).filter(([, key]) => !key.refused))
  return new Map(
    Object.entries(found).map(([name, { keys }]) => [
      name,
      pruned({ name, abstract: true, keys: read(keys) }),
    ]),
  )
}
