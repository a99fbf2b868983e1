// Where a value came from.
import { textOf, type Location, type Span } from '../diagnostics/source'
import type { Entry, Step } from './entries'
import { inlineText } from './print'
import type { Segment } from './path'

/** One thing that a value came through, or overrode. */
export interface OriginStep extends Location {
  /**
   * `pattern`: the keyword that matched. `splice`: a `$dictionary;`. `include` and `condition`: a directive
   * around the definition. `macro`: the definition of a variable that it uses. `environment`: a variable that
   * no entry defines. `overrides`: an earlier definition.
   */
  readonly kind: 'pattern' | 'splice' | 'include' | 'condition' | 'macro' | 'environment' | 'overrides'
  /** What is written there, on one line. */
  readonly text: string
  /** How many macros lie between the value and this step. */
  readonly depth: number
}

/** Where an entry was defined, and what its value came through. */
export interface Origin extends Location {
  /** The definition as it is written, on one line. */
  readonly text: string
  readonly steps: readonly OriginStep[]
}

const MOST_STEPS = 200
const LONGEST_TEXT = 100

/** Text on one line, and cut short if it is long. */
export function abridged(text: string, longest: number = LONGEST_TEXT): string {
  const line = text
    .slice(0, 20 * longest)
    .replace(/\uDBFF\d+\uDBFF/g, '...')
    .replace(/\s+/g, ' ')
    .trim()
  return line.length > longest ? `${line.slice(0, longest - 3)}...` : line
}

function definitionText({ node, at, keyword, tokens }: Entry): string {
  if (node?.kind === 'primitive') return abridged(textOf({ ...at!, start: node.start, end: node.end }))
  const short = tokens && tokens.length < 50 && tokens.every(({ kind }) => kind !== 'list')
  return abridged(tokens ? `${keyword} ${short ? inlineText(tokens) : '...'};` : `${keyword} { ... }`)
}

/** The origin of the last entry of a chain that `walk` gave. `file` stands in for a place that is unknown. */
export function originOf(chain: readonly Entry[], segments: readonly Segment[], file: string): Origin {
  const steps: OriginStep[] = []
  const seen = new Set<Entry | Step>()
  const locate = (at?: Span): Location => at?.source.locate(at.start) ?? { file, line: 1, column: 1 }
  const note = (kind: OriginStep['kind'], at: Span | undefined, text: string, depth: number): void => {
    if (steps.length < MOST_STEPS) steps.push({ kind, ...locate(at), text, depth })
  }
  const follow = (trail: Step | undefined, depth: number): void => {
    for (let step = trail; step && !seen.has(step); step = step.outer) {
      seen.add(step)
      note(step.kind, step.at, abridged(textOf(step.at)), depth)
    }
  }
  const visit = (entry: Entry, depth: number): void => {
    for (let copy = entry.copied; copy; copy = copy.from.copied) follow(copy.by, depth)
    follow(entry.trail, depth)
    for (const { entry: target, at, name } of entry.references ?? []) {
      if (!target) note('environment', at, `$${name}`, depth)
      else if (!seen.has(target) && steps.length < MOST_STEPS) {
        seen.add(target)
        note('macro', target.at, definitionText(target), depth)
        visit(target, depth + 1)
      }
    }
  }

  chain.forEach((entry, i) => {
    if (entry.pattern && entry.keyword !== segments[i].name)
      note('pattern', entry.at, `"${entry.keyword}"`, 0)
    visit(entry, 0)
  })
  const last = chain.at(-1)!
  for (let version: Entry | undefined = last; version; version = version.copied?.from) {
    for (let old = version.replaced; old; old = old.replaced)
      note('overrides', old.at, definitionText(old), 0)
  }
  return { ...locate(last.at), text: definitionText(last), steps }
}
