// A model that is chosen by name at run time, and reads on in the same dictionary.
import { best } from '../cpp/text'
import type { Group } from '../cpp/tokens'
import { argumentsOf } from './expressions'
import { callMethod, construct, helperOf } from './routines'
import { CHOSEN, dict, equals, is, isDict, UNKNOWN, type Dict, type Found } from './values'
import type { Frame } from './walk'

/** A larger table of sub-models leaves the dictionary open instead. */
const MOST_MODELS = 20
const DEEPEST = 1

/** A dictionary, now that the name of the sub-model is known. */
function chosen({ path }: Dict, model: string): Dict {
  return dict(
    path.map((step) =>
      typeof step === 'string'
        ? step
        : { ...step, names: step.names.map((name) => name.replace(CHOSEN, model)) },
    ),
  )
}

/** The variable that holds the word by which a model is selected. */
function selectorIn(frame: Frame, family: string | undefined): [name: string, value: Found] | undefined {
  const words = [...frame.values].filter((variable): variable is [string, Found] => {
    const [, value] = variable
    return is(value, 'found') && (value.read.type === 'word' || value.read.type === (family ?? 'word'))
  })
  return best(words, ([name]) => [/[tT]ype|[mM]odel|[mM]ethod/.test(name)])
}

/** Follows the call of a selected constructor into each model that it may be. */
export function followChoices(call: Group, frame: Frame): undefined {
  const { walk } = frame
  const family = walk.tree.families.get(frame.type.class)
  const models = new Map(walk.tree.tables.get(frame.type.class)?.map(({ name, type }) => [name, type]))
  const [variable = '', selector] = selectorIn(frame, family) ?? []
  // The types of a family have entries of their own.
  if (selector && family) return void (selector.read.type = family)
  const isFew = models.size > 0 && models.size <= MOST_MODELS
  if (selector && isFew) selector.read.options = [...models.keys()].sort()
  if (!isFew || family || walk.selecting > DEEPEST)
    return void walk.open.push(...argumentsOf(call, frame).flatMap((arg) => (isDict(arg) ? [arg.path] : [])))
  walk.selecting++
  for (const [name, model] of models) {
    walk.under(equals(selector, [name]), () => {
      frame.values.set(variable, name)
      const args = argumentsOf(call, frame).map((arg) => (isDict(arg) ? chosen(arg, name) : arg))
      const dictionary = args.find(isDict)
      if (!dictionary) return
      const instance = helperOf(model, frame, name)
      construct(walk, model, args, instance)
      walk.under(UNKNOWN, () => callMethod(walk, instance, model, 'read', [dictionary]))
    })
  }
  walk.selecting--
  frame.values.set(variable, selector)
}
