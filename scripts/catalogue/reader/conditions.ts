// The tests that lead to a look-up, in terms of the keys beside the one that is looked up.
import { pruned } from '../data/facts'
import { conjuncts, plain, samePath, type Condition, type Path, type Read, type Test } from './values'

type Equality = Extract<Test, { kind: 'equals' }>

/** `a == x || a == y` is one test of `a`. */
function merged(test: Test): Test {
  const parts = test.kind === 'any' ? test.tests : []
  const [first] = parts
  if (first?.kind !== 'equals') return test
  const isAlike = (part: Test): part is Equality =>
    part.kind === 'equals' && part.holds && part.read.key === first.read.key
  return parts.every(isAlike) ? { ...first, values: parts.flatMap(({ values }) => values) } : test
}

/** The condition that some tests make, if each is about another key of the same dictionary. */
export function conditionOf(
  tests: readonly Test[],
  { path, key }: Pick<Read, 'path' | 'key'>,
): Condition | undefined {
  const isBeside = (other: Path): boolean => samePath(plain(other), plain(path))
  const [when, unless]: Record<string, (string | boolean)[]>[] = [{}, {}]
  const [given, without] = [new Set<string>(), new Set<string>()]
  for (const test of tests.map(merged).flatMap(conjuncts)) {
    if (test.kind === 'present' && isBeside(test.path)) (test.holds ? given : without).add(test.key)
    else if (test.kind !== 'equals' || !isBeside(test.read.path)) return undefined
    else if (test.holds) when[test.read.key] = test.values
    else if (test.values[0] === true) when[test.read.key] = [false]
    else unless[test.read.key] = [...(unless[test.read.key] ?? []), ...test.values]
  }
  if (given.has(key)) return undefined
  without.delete(key)
  // A word that is one thing is none of the others.
  for (const word of Object.keys(when)) delete unless[word]
  return pruned({ when, unless, given: [...given].sort(), without: [...without].sort() })
}
