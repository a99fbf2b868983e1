// Checks the types in an #eval tree and turns it into closures. What does not vary from point to point is
// worked out on the way, which in a dictionary is nearly always the whole.
import type * as Tree from '../../../grammar/expression/tree'
import { describeRelease, type Release } from '../../releases/release'
import { badExpression, limitExceeded, notFinite } from '../faults'
import { scaled } from '../tensors'
import { unknownMethod, unknownName, wrongArguments, wrongOperands } from './advice'
import { CONSTANTS, EXTENDED_NAMES, FUNCTIONS } from './functions'
import {
  binaryOperation,
  methodsOf,
  TINY,
  unaryOperation,
  type Operation,
  type Type,
  type Value,
} from './operators'
import { randomSequence } from './random'

/** One of the places at which a field is evaluated. */
export interface Point {
  readonly index: number
  readonly position: readonly number[]
}

/** An expression that is ready to run. */
export interface Compiled {
  readonly type: Type
  readonly at: (point: Point) => Value
  /** How many operations `at` performs: none when the value is the same everywhere. */
  readonly cost: number
}

/** What an expression is evaluated over. */
export interface Setting {
  readonly release: Release
  /** The N of `#eval N { }`; or `positions`, for points that are given one at a time. */
  readonly width: number | 'positions'
  /** How many operations may be spent on values that vary. */
  readonly budget: number
}

/** An operation on the result so far, and on an operand if it is binary. */
interface Step {
  readonly name: string
  readonly offset: number
  readonly operation: Operation
  readonly operand?: Compiled
}

/** The point for a value that does not vary. */
export const ANYWHERE: Point = { index: 0, position: [] }

const REDUCTIONS = new Set(['min', 'max', 'sum', 'average'])

function constant(type: Type, value: Value): Compiled {
  return { type, at: () => value, cost: 0 }
}

function folded(compiled: Compiled, parts: readonly Compiled[]): Compiled {
  return parts.some((part) => part.cost > 0) ? compiled : constant(compiled.type, compiled.at(ANYWHERE))
}

function costOf(parts: readonly Compiled[]): number {
  return parts.reduce((sum, part) => sum + part.cost, 1)
}

function isFinite(value: Value): boolean {
  if (typeof value !== 'object') return typeof value === 'boolean' || Number.isFinite(value)
  for (let i = 0; i < value.length; i++) if (!Number.isFinite(value[i])) return false
  return true
}

function perform({ name, offset, operation, operand }: Step, value: Value, point: Point): Value {
  const other = operand?.at(point)
  const result = other === undefined ? operation.apply(value) : operation.apply(value, other)
  if (isFinite(result)) return result
  throw notFinite(name, other === undefined ? [value] : [value, other], offset)
}

/** Applies a step for each item in a loop, so that no length of chain deepens the call stack. */
function sequence<T>(start: Compiled, items: readonly T[], stepOf: (item: T, type: Type) => Step): Compiled {
  let { type, cost } = start
  const steps: Step[] = []
  for (const item of items) {
    const step = stepOf(item, type)
    type = step.operation.type
    if (cost === 0 && !step.operand?.cost) {
      start = constant(type, perform(step, start.at(ANYWHERE), ANYWHERE))
    } else {
      steps.push(step)
      cost += 1 + (step.operand?.cost ?? 0)
    }
  }
  if (steps.length === 0) return start
  const first = start.at
  const at = (point: Point): Value => {
    let value = first(point)
    for (let i = 0; i < steps.length; i++) value = perform(steps[i], value, point)
    return value
  }
  return { type, at, cost }
}

/** Compiles the nodes of one expression. Throws a `Fault` where OpenFOAM would refuse it. */
export class Compiler {
  #spent = 0

  constructor(private readonly setting: Setting) {}

  /** The compiled form of a node. */
  compile(node: Tree.Node): Compiled {
    switch (node.kind) {
      case 'number': {
        const value = Number(node.text)
        if (value > 1e300) throw badExpression(`${node.text} is beyond 1e300.`, node.offset)
        return constant('scalar', value <= TINY ? 0 : value)
      }
      case 'name':
        return this.#named(node)
      case 'conditional':
        return this.#conditional(node)
      case 'chain':
        return sequence(
          this.compile(node.first),
          node.links,
          ({ operator, offset, operand: right }, type) => {
            const operand = this.compile(right)
            const operation = binaryOperation(operator, type, operand.type)
            if (!operation) throw badExpression(wrongOperands(operator, type, operand.type), offset)
            return { name: operator, offset, operation, operand }
          },
        )
      case 'prefixed':
        return sequence(this.compile(node.operand), node.operators, ({ operator, offset }, type) => {
          const operation = unaryOperation(operator, type)
          if (!operation) throw badExpression(wrongOperands(operator, type), offset)
          return { name: operator, offset, operation, operand: undefined }
        })
      case 'suffixed':
        return sequence(this.compile(node.operand), node.methods, ({ name, offset, args }, type) => {
          const operation = methodsOf(type).get(name)
          if (!operation) throw badExpression(unknownMethod(type, name), offset)
          if (args.length > 0) throw badExpression(`.${name}() takes no argument.`, args[0].offset)
          return { name, offset, operation, operand: undefined }
        })
    }
  }

  /** Calls `visit` with each of the `width` values of a field. */
  sweep(field: Compiled, width: number, visit: (value: Value) => void): void {
    this.#spent += field.cost * width
    if (this.#spent > this.setting.budget) {
      throw limitExceeded(`The expression takes more than ${this.setting.budget} operations.`, 0)
    }
    for (let index = 0; index < width; index++) visit(field.at({ index, position: ANYWHERE.position }))
  }

  #conditional(node: Tree.Conditional<never>): Compiled {
    const conditions = node.branches.map(({ condition }) => {
      const compiled = this.compile(condition)
      if (compiled.type === 'bool') return compiled
      const message = `The condition before '?' is a ${compiled.type}, not a bool. Compare it, or write bool(x).`
      throw badExpression(message, condition.offset)
    })
    const nodes = [...node.branches.map(({ value }) => value), node.otherwise]
    const values = nodes.map((value) => this.compile(value))
    const { type } = values[0]
    const odd = values.findIndex((value) => value.type !== type)
    if (odd > 0) {
      throw badExpression(
        `One branch of '?' is a ${type}, and this one a ${values[odd].type}.`,
        nodes[odd].offset,
      )
    }
    if (type === 'bool') {
      throw badExpression("The branches of '?' cannot be bools. Use && and ||, or 1 and 0.", nodes[0].offset)
    }
    const at = (point: Point): Value => {
      let i = 0
      while (i < conditions.length && !conditions[i].at(point)) i++
      return values[i].at(point)
    }
    const parts = [...conditions, ...values]
    return folded({ type, at, cost: costOf(parts) + conditions.length }, parts)
  }

  #named(node: Tree.Named<never>): Compiled {
    const { name, offset } = node
    const { release, width } = this.setting
    if (EXTENDED_NAMES.has(name) && !release.traits.extendedEval) {
      throw badExpression(`#eval has no ${name} in ${describeRelease(release)}.`, offset)
    }
    if (!node.args && CONSTANTS.has(name)) return constant(...CONSTANTS.get(name)!)
    const definition = FUNCTIONS.get(name)
    if (!node.args || !definition) throw badExpression(unknownName(name, node.args !== undefined), offset)
    if (name === 'rand') return random(node.args)
    if (name === 'pos' && node.args.length === 0 && width === 'positions') {
      return { type: 'vector', at: (point) => point.position, cost: 1 }
    }

    const args = node.args.map((arg) => this.compile(arg))
    const types = args.map((arg) => arg.type)
    if (REDUCTIONS.has(name) && args.length === 1 && types[0] !== 'bool') return this.#reduce(node, args[0])
    const operation = definition.resolve(types)
    if (!operation) throw badExpression(wrongArguments(name, types), offset)
    if (args.length === 1 || args.length === 2) {
      return sequence(args[0], [{ name, offset, operation, operand: args.at(1) }], (step) => step)
    }
    const at = (point: Point): Value => operation.apply(...args.map((arg) => arg.at(point)))
    return folded({ type: operation.type, at, cost: costOf(args) }, args)
  }

  #reduce({ name, offset }: Tree.Named<never>, field: Compiled): Compiled {
    const { width } = this.setting
    const { type } = field
    if (field.cost === 0 && name !== 'sum') return field
    if (width === 'positions') {
      throw badExpression(`${name}(x) needs every point at once, and these come one at a time.`, offset)
    }
    const times = (value: Value, factor: number): Value =>
      typeof value === 'object' ? scaled(value, factor) : Number(value) * factor
    let result: Value | undefined
    if (field.cost === 0) {
      result = times(field.at(ANYWHERE), width)
    } else {
      const { apply } = FUNCTIONS.get(name)!.resolve([type, type]) ?? binaryOperation('+', type, type)!
      this.sweep(field, width, (value) => (result = result === undefined ? value : apply(result, value)))
      if (name === 'average') result = times(result!, 1 / width)
    }
    if (!isFinite(result!)) throw notFinite(name, [], offset)
    return constant(type, result!)
  }
}

function random([seed, extra]: readonly Tree.Node[]): Compiled {
  if (extra || (seed && seed.kind !== 'number')) {
    throw badExpression('The seed of rand() is one plain number, without a sign.', (extra ?? seed).offset)
  }
  const draw = randomSequence(seed ? Number(seed.text) : 0)
  return { type: 'scalar', at: (point) => draw(point.index), cost: 1 }
}
