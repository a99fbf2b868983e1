// #calc, interpreted: one C++ expression with C++'s typing.
import { parseCalc, type CalcNode } from '../../grammar/calc/parser'
import { Fault } from '../diagnostics/error'
import { didYouMean } from '../diagnostics/suggest'
import { CALC_CONSTANTS, CALC_FUNCTIONS } from './calc/functions'
import { binary, unary } from './calc/operators'
import { callMethod } from './calc/tensor-functions'
import * as V from './calc/values'
import type { CalcValue } from './calc/values'
import { badExpression, notFinite, unsupportedCode, withFaults } from './faults'

/** How to evaluate one `#calc`. */
export interface CalcOptions {
  readonly maxDepth: number
  /** The values of the names that stand for dictionary variables. */
  readonly variables?: ReadonlyMap<string, CalcValue>
  /** The user's own headers are included, so any name may be defined. */
  readonly ownHeaders?: boolean
  /** Told how many values each step makes; throws when that is too many. */
  readonly spend: (values: number) => void
}

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t' }

function numeral(text: string): CalcValue {
  if (/^0x/i.test(text)) return V.label(Number(text))
  const digits = text.replace(/[flu]+$/i, '')
  if (/[.e]/i.test(digits)) return V.scalar(/f$/i.test(text) ? Math.fround(Number(digits)) : Number(digits))
  if (/^0\d*[89]/.test(digits)) throw badExpression(`C++ reads ${text} as an octal number, which it is not.`)
  return { type: 'label', value: parseInt(digits, digits[0] === '0' ? 8 : 10) }
}

function isFinite(value: CalcValue): boolean {
  if (value.type === 'list') return value.value.every(isFinite)
  return V.isTextual(value) || [value.value].flat().every(Number.isFinite)
}

class Interpreter {
  /** Above zero in a branch that C++ compiles but does not run: its types count, but nothing in it traps. */
  #skipping = 0

  constructor(readonly options: CalcOptions) {}

  value(node: CalcNode): CalcValue {
    switch (node.kind) {
      case 'number':
        return this.#step(node.text, [], node.offset, () => numeral(node.text))
      case 'string':
        return {
          type: 'literal',
          value: node.text.slice(1, -1).replace(/\\(.)/g, (_, c: string) => ESCAPES[c] ?? c),
        }
      case 'name': {
        const args = node.args?.map((arg) => this.value(arg))
        const compute = (): CalcValue => (args ? this.#call(node.name, args) : this.#constant(node.name))
        return this.#step(node.name, args ?? [], node.offset, compute)
      }
      case 'prefixed':
        return node.operators.reduce((operand, { operator, offset }) => {
          const cast = /\w+(?= *\)$)/.exec(operator)?.[0]
          return this.#step(operator, [], offset, () =>
            cast ? this.#call(cast, [operand]) : unary(operator, operand),
          )
        }, this.value(node.operand))
      case 'suffixed':
        return node.methods.reduce((operand, { name, args, offset }) => {
          const values = args.map((arg) => this.value(arg))
          return this.#step(name, [], offset, () => callMethod(operand, name, values))
        }, this.value(node.operand))
      case 'chain':
        return node.links.reduce((left, { operator, operand, offset }) => {
          const decided = V.isNumeric(left) && operator === (left.value === 0 ? '&&' : '||')
          const right = this.#branch(operand, decided)
          return this.#step(operator, [left, right], offset, () => binary(operator, left, right))
        }, this.value(node.first))
      case 'conditional':
        return this.#choose(node)
    }
  }

  #choose({ branches, otherwise, offset }: CalcNode & { kind: 'conditional' }): CalcValue {
    let chosen: CalcValue | undefined
    const values = branches.map(({ condition, value }) => {
      const test = this.#branch(condition, chosen !== undefined)
      const holds = this.#step('?', [], condition.offset, () => unary('!', test)).value === 0 && !chosen
      const result = this.#branch(value, !holds)
      if (holds) chosen = result
      return result
    })
    values.push(this.#branch(otherwise, chosen !== undefined))
    chosen ??= values.at(-1)!
    const kinds = new Set(
      values.map((v) => (V.isNumeric(v) ? 'number' : V.isTextual(v) ? 'string' : V.typeName(v))),
    )
    if (kinds.size > 1) throw badExpression(`The branches of ?: are a ${[...kinds].join(' and a ')}.`, offset)
    const widest = (['scalar', 'label', 'string', 'word'] as const).find((type) =>
      values.some((v) => v.type === type),
    )
    return widest ? ({ ...chosen, type: widest } as CalcValue) : chosen
  }

  #branch(node: CalcNode, skipped: boolean): CalcValue {
    this.#skipping += Number(skipped)
    const value = this.value(node)
    this.#skipping -= Number(skipped)
    return value
  }

  /** Runs one operation, and gives its faults their place. */
  #step(name: string, args: readonly CalcValue[], offset: number, compute: () => CalcValue): CalcValue {
    try {
      const value = compute()
      if (value.type === 'list' || V.isTextual(value)) this.options.spend(value.value.length)
      if (this.#skipping > 0 || isFinite(value)) return value
      throw notFinite(
        name,
        args.map(({ value }) => value),
      )
    } catch (error) {
      throw error instanceof Fault
        ? new Fault(error.code, error.message, error.at, error.offset ?? offset)
        : error
    }
  }

  #constant(written: string): CalcValue {
    const name = written.replace(/^(?:::)?Foam::/, '')
    const value = this.options.variables?.get(name) ?? CALC_CONSTANTS.get(name)
    if (value) return value
    if (this.options.ownHeaders || name.includes('::'))
      throw unsupportedCode(`${written} is not a constant that foamdict knows.`)
    const advice =
      name === 'pi' ? ' Write M_PI or constant::mathematical::pi.' : ` For a variable, write $${name}.`
    throw badExpression(`${name} is not defined in C++.${advice}`)
  }

  #call(written: string, args: CalcValue[]): CalcValue {
    const scoped = written.replace(/Foam::|\s/g, '').replace(/^static_cast<(.*)>$/, '$1')
    const name = scoped.replace(/^(?:::)?(?:std::)?/, '').replace(/^(max|min)<.*/, '$1')
    if ((name === 'identityMap' || name === 'identity') && args.length === 1) {
      const length = Math.max(0, V.numberOf(args[0]))
      this.options.spend(length)
      return V.list(Array.from({ length }, (_, i) => V.label(i)))
    }
    const found = CALC_FUNCTIONS.get(scoped) ?? CALC_FUNCTIONS.get(name)
    if (!found) {
      const advice = this.options.ownHeaders ? '' : didYouMean(name, CALC_FUNCTIONS.keys())
      if (advice) throw badExpression(`There is no function ${written}.${advice}`)
      throw unsupportedCode(`${written} is not a function that foamdict knows.`)
    }
    if (!found.arity.includes(args.length)) {
      throw badExpression(`${name} takes ${found.arity.join(' or ')} arguments, but has ${args.length}.`)
    }
    if (found.ambiguousOnIntegers && scoped === name && args.every(({ type }) => type === 'label')) {
      throw badExpression(
        `${name} of an integer is ambiguous in C++, and does not compile. Write ${name}(scalar(...)).`,
      )
    }
    return found.apply(...args)
  }
}

/**
 * The value of a C++ expression. Throws a `Fault` with an offset into the text: `bad-expression` for what
 * would not compile or would trap, `unsupported-code` for what only a compiler could judge, or `limit-exceeded`.
 */
export function evaluateCalc(text: string, options: CalcOptions): CalcValue {
  return withFaults(() => new Interpreter(options).value(parseCalc(text, options.maxDepth)))
}
