import { diffArrays } from 'diff'
import { BULK_MARKS } from '../../grammar/dictionary/tree'

const CONTEXT = 3
/** The search for the shortest diff is quadratic in the changed lines. Past `few` the texts are cut up first, and past `most` a piece is shown as replaced. */
const CHANGED_LINES = { few: 100, most: 4000 }

type Lines = readonly string[]

const signed = (sign: string, lines: Lines): string[] => lines.map((line) => sign + line)

/** All lines, each after its sign; `undefined` if more than some have changed. */
function shortest(old: Lines, next: Lines, maxEditLength: number): string[] | undefined {
  return diffArrays([...old], [...next], { maxEditLength })?.flatMap(({ added, removed, value }) =>
    signed(added ? '+' : removed ? '-' : ' ', value),
  )
}

/** Where the lines stand that each text has just once, such as the names of patches, as far as they keep their order. */
function anchors(old: Lines, next: Lines): [number, number][] {
  const [inOld, inNext] = [old, next].map((lines) => {
    const places = new Map<string, number>()
    lines.forEach((line, i) => places.set(line, places.has(line) ? -1 : i))
    return places
  })
  // The longest rising run: `ends[n]` ends the best one of n + 1 anchors so far.
  type Run = { readonly pair: [number, number]; readonly before?: Run }
  const ends: Run[] = []
  for (const [line, i] of inOld) {
    const j = inNext.get(line) ?? -1
    if (i < 0 || j < 0) continue
    let low = 0
    for (let high = ends.length; low < high;) {
      const middle = (low + high) >> 1
      if (ends[middle].pair[1] < j) low = middle + 1
      else high = middle
    }
    ends[low] = { pair: [i, j], before: ends[low - 1] }
  }
  const pairs: [number, number][] = []
  for (let run = ends.at(-1); run; run = run.before) pairs.push(run.pair)
  return pairs.reverse()
}

function betweenAnchors(old: Lines, next: Lines): string[] {
  const starts = [[0, 0], ...anchors(old, next)]
  return starts.flatMap(([i, j], n) => {
    const [a, b] = [old.slice(i, starts[n + 1]?.[0]), next.slice(j, starts[n + 1]?.[1])]
    // With few lines on one side, the search is short however long the other is.
    const most = Math.min(a.length, b.length) < CHANGED_LINES.few ? Infinity : CHANGED_LINES.most
    return shortest(a, b, most) ?? [...signed('-', a), ...signed('+', b)]
  })
}

/** The stretches of signed lines that a diff shows. */
function hunksOf(lines: Lines): { start: number; end: number }[] {
  const hunks: { start: number; end: number }[] = []
  lines.forEach((line, i) => {
    if (line[0] === ' ') return
    const [start, end] = [Math.max(0, i - CONTEXT), Math.min(lines.length, i + 1 + CONTEXT)]
    const last = hunks.at(-1)
    if (last && start <= last.end) last.end = end
    else hunks.push({ start, end })
  })
  return hunks
}

/** A unified diff of two texts, or nothing if they are the same. A missing text is a missing file. */
export function unifiedDiff(name: string, before: string | undefined, after: string | undefined): string {
  if (before === after) return ''
  const [old, next] = [before, after].map(
    (text = '') => text.replace(BULK_MARKS, ' ... ').match(/[^\n]*\n|[^\n]+/g) ?? [],
  )
  const lines = shortest(old, next, CHANGED_LINES.few) ?? betweenAnchors(old, next)
  let text = `--- ${before === undefined ? '/dev/null' : name}\n+++ ${after === undefined ? '/dev/null' : name}\n`
  let [done, oldDone, nextDone] = [0, 0, 0]
  const range = (passed: number, count: number): string => `${count === 0 ? passed : passed + 1},${count}`
  for (const { start, end } of hunksOf(lines)) {
    const own = lines.slice(start, end)
    const [oldCount, nextCount] = ['+', '-'].map((sign) => own.filter((line) => line[0] !== sign).length)
    const [oldPassed, nextPassed] = [oldDone + start - done, nextDone + start - done]
    text += `@@ -${range(oldPassed, oldCount)} +${range(nextPassed, nextCount)} @@\n`
    text += own
      .map((line) => (line.endsWith('\n') ? line : `${line}\n\\ No newline at end of file\n`))
      .join('')
    ;[done, oldDone, nextDone] = [end, oldPassed + oldCount, nextPassed + nextCount]
  }
  return text
}
