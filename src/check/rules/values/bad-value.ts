import type { KeyDefinition } from '../../../catalogue/model'
import type { Rule } from '../../rule'
import { numbersIn, shownVector } from '../../shared/values'

type Range = NonNullable<KeyDefinition['range']>

const RANGES: Record<Range, { holds: (value: number) => boolean; words: string }> = {
  positive: { holds: (value) => value > 0, words: 'above 0' },
  nonNegative: { holds: (value) => value >= 0, words: '0 or more' },
  nonZero: { holds: (value) => value !== 0, words: 'other than 0' },
  fraction: { holds: (value) => value >= 0 && value <= 1, words: 'a fraction from 0 to 1' },
}

/** A number, or the length of a vector, is one that OpenFOAM refuses or divides by. */
export const outOfRange: Rule = {
  key({ file, key: { range }, entry, by, weight }, checker) {
    const numbers = range ? numbersIn(entry) : []
    if (
      numbers.length === 0 ||
      RANGES[range!].holds(numbers.length > 1 ? Math.hypot(...numbers) : numbers[0])
    )
      return
    const found = numbers.length > 1 ? shownVector(numbers) : numbers[0]
    const message = `${by} needs ${entry.keyword} to be ${RANGES[range!].words}, but it is ${found}.`
    checker.error(file, 'bad-value', message, entry.at, weight)
  },
}
