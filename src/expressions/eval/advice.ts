// What to tell someone whose #eval expression is well formed but means nothing.
import { didYouMean } from '../../diagnostics/suggest'
import { switchValue } from '../../values/reader'
import { CONSTANTS, FUNCTIONS } from './functions'
import { methodsOf, type Type } from './operators'

/** Names from other languages, with their spelling here. */
const FOREIGN = new Map(
  Object.entries({
    'abs fabs': 'mag(x)',
    'int label trunc': 'floor(x) or round(x)',
    ln: 'log(x)',
    'M_PI PI Pi': 'pi()',
    'mod fmod': 'x % y',
    dot: 'a & b',
    cross: 'a ^ b',
    radians: 'degToRad(x)',
    degrees: 'radToDeg(x)',
  }).flatMap(([names, spelling]) => names.split(' ').map((name) => [name, spelling] as const)),
)

/** Why a name, with or without arguments after it, is not known. */
export function unknownName(name: string, called: boolean): string {
  if (FUNCTIONS.has(name)) return `${name} is a function. Write ${FUNCTIONS.get(name)!.signature}.`
  if (CONSTANTS.has(name)) return `${name} takes no parentheses.`
  const plain = name.replace(/^(?:std|Foam)::/, '')
  const spelling = FOREIGN.get(plain) ?? FUNCTIONS.get(plain)?.signature
  if (spelling) return `#eval has no ${name}. Write ${spelling}.`
  if (called) return `#eval has no function ${name}.${didYouMean(name, FUNCTIONS.keys())}`
  const advice =
    switchValue(name) !== undefined && name.length > 1
      ? ' Read a switch with $[(bool) name].'
      : didYouMean(name, CONSTANTS.keys()) || ` For the entry of that name, write $${name}.`
  return `#eval does not know the word ${name}.${advice}`
}

/** Why a function does not take arguments of these types. */
export function wrongArguments(name: string, types: readonly Type[]): string {
  const given = types.length > 9 ? `${types.length} arguments` : `(${types.join(', ')})`
  return `${FUNCTIONS.get(name)!.signature} cannot be called with ${types.length > 0 ? given : 'no argument'}.`
}

/** Why an operator does not apply to operands of these types. */
export function wrongOperands(operator: string, ...types: Type[]): string {
  const problem = `'${operator}' does not apply to ${types.map((type) => `a ${type}`).join(' and ')}.`
  if (operator === '^') return `${problem} It is the cross product; for a power, write pow(x, y).`
  if (['&&', '||', '!'].includes(operator)) {
    return types.includes('scalar') ? `${problem} Compare the number, or write bool(x).` : problem
  }
  if (operator === '&' && types.every((type) => type === 'bool')) return `${problem} Did you mean &&?`
  return types.includes('bool') ? `${problem} mag(b) turns a bool into 1 or 0.` : problem
}

/** Why a type has no such method. */
export function unknownMethod(type: Type, name: string): string {
  const names = [...methodsOf(type).keys()].map((known) => `.${known}()`)
  return `A ${type} has no .${name}().${names.length > 0 ? ` It has ${names.join(' ')}.` : ''}`
}
