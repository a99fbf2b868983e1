const LONGEST_NAME = 80

/** Edits between two names, a swap of neighbours counting as one; gives up past `most`. */
function distance(a: string, b: string, most: number): number {
  if (Math.abs(a.length - b.length) > most) return Infinity
  let older: number[] = []
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j)
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1))
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], older[j - 2] + 1)
      }
    }
    if (Math.min(...row) > most) return Infinity
    older = previous
    previous = row
  }
  return previous[b.length]
}

/** The candidate that `name` is most likely a slip for, ignoring case; `most` bounds the edits. */
export function nearest(
  name: string,
  candidates: Iterable<string>,
  most: number = Math.min(3, Math.floor(name.length / 3)),
): string | undefined {
  if (name.length > LONGEST_NAME) return undefined
  const lower = name.toLowerCase()
  let best: string | undefined
  for (const candidate of candidates) {
    if (candidate === name) continue
    const edits = distance(lower, candidate.toLowerCase(), most)
    if (edits > most) continue
    best = candidate
    most = edits - 1
  }
  return best
}

/** ` Did you mean x?` to append to a message, or nothing when no candidate is near. */
export function didYouMean(name: string, candidates: Iterable<string>, prefix: string = ''): string {
  const match = nearest(name, candidates)
  return match === undefined ? '' : ` Did you mean ${prefix}${match}?`
}
