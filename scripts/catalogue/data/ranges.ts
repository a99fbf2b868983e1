// Writes sets of releases as ranges.
import { versionOf, type ReleaseRange } from '../../../src/releases/range'
import { append, remembered } from '../cpp/text'

/** Orders names of releases by line, and then oldest first. */
export function byRelease(a: string, b: string): number {
  const [one, other] = [versionOf(a), versionOf(b)]
  return one.line.localeCompare(other.line) || one.version - other.version
}

/**
 * The range that has, of the `known` releases, just the `chosen` ones. A span that reaches the newest of its line
 * is left open, so that later releases get its facts, and adding one changes only the rows that differ.
 */
export function rangeOf(chosen: readonly string[], known: readonly string[]): ReleaseRange {
  const spans = ['com', 'org'].flatMap((line) => {
    const own = known.filter((name) => versionOf(name).line === line).sort(byRelease)
    const has = (i: number): boolean => chosen.includes(own[i])
    const starts = [...own.keys()].filter((i) => has(i) && !has(i - 1))
    return starts.map((start) => {
      const end = own.findIndex((_, i) => i >= start && !has(i + 1))
      const [first, last] = [versionOf(own[start]).version, versionOf(own[end]).version]
      const [from, to] = [start === 0 ? '' : first, end === own.length - 1 ? '' : last]
      return from === '' && to === ''
        ? line
        : last === to && first === last
          ? `${line}-${first}`
          : `${line}-${from}..${to}`
    })
  })
  return spans.join(' ')
}

/** Each distinct form that something has in some releases, with its range. */
export function withRanges<Form>(
  forms: Iterable<readonly [release: string, form: Form]>,
  known: readonly string[],
): [ReleaseRange, Form][] {
  const holders = new Map<Form, string[]>()
  for (const [release, form] of forms) append(holders, form, release)
  return [...holders].map(([form, releases]) => [knownRange(known.join())(releases.join()), form])
}

/** Thousands of facts have one of a few dozen ranges. */
const knownRange = remembered((known: string) =>
  remembered((chosen: string) => rangeOf(chosen.split(','), known.split(','))),
)
