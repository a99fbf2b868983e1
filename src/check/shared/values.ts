// The plain values of entries, for rules that reason about them. What is malformed is not known, and is reported elsewhere.
import type { Vector } from '../../values/dictionary'
import type { Entry } from '../../values/entries'
import { switchValue } from '../../values/reader'
import { isPunctuation, isText } from '../../values/token'

/** Whether an entry is a switch that is on. */
export function isOn(entry: Entry | undefined, fallback: boolean): boolean {
  const token = entry?.tokens?.[0]
  return token?.kind === 'number'
    ? token.value !== 0
    : isText(token)
      ? (switchValue(token.value) ?? fallback)
      : fallback
}

/** The numbers of a value, after its `uniform`, name or dimensions. None if it has units, or words among them. */
export function numbersIn(entry: Entry | undefined): number[] {
  const tokens = entry?.tokens && !entry.failed ? entry.tokens : []
  const close = tokens.findIndex((token) => isPunctuation(token, ']'))
  const isNamed =
    tokens[0]?.kind === 'word' && [entry!.keyword, 'uniform', 'constant'].includes(tokens[0].value)
  const hasUnits = tokens.slice(1, Math.max(1, close)).some(({ kind }) => kind === 'word')
  const values = tokens.slice(close >= 0 ? close + 1 : Number(isNamed))
  const isPlain = values.every(
    (token) => token.kind === 'number' || isPunctuation(token, '(') || isPunctuation(token, ')'),
  )
  return isPlain && !hasUnits ? values.flatMap((token) => (token.kind === 'number' ? token.value : [])) : []
}

export function numberIn(entry: Entry | undefined): number | undefined {
  const numbers = numbersIn(entry)
  return numbers.length === 1 ? numbers[0] : undefined
}

export function vectorIn(entry: Entry | undefined): Vector | undefined {
  const numbers = numbersIn(entry)
  return numbers.length === 3 ? (numbers as unknown as Vector) : undefined
}

/** The points of a list of them, or of one. */
export function pointsIn(entry: Entry | undefined): Vector[] {
  const numbers = numbersIn(entry)
  const count = numbers.length % 3 === 0 ? numbers.length / 3 : 0
  return Array.from({ length: count }, (_, i) => numbers.slice(3 * i, 3 * i + 3) as unknown as Vector)
}

/** A number for a message, to three figures. */
export const shown = (value: number): string => String(Number(value.toPrecision(3)))

export const shownVector = (vector: readonly number[]): string => `(${vector.map(shown).join(' ')})`
