// Passes over millions of labels. Each loop stands alone, has no branch that the data decides, and is called for
// one block after another: the engine compiles a function that returns better than one long loop.

const BLOCK = 4096

/** Whether some block gives a negative number. A scan collects signs with `|`. */
function anyNegative(length: number, scan: (from: number, to: number) => number): boolean {
  let signs = 0
  for (let from = 0; from < length; from += BLOCK) signs |= scan(from, Math.min(length, from + BLOCK))
  return signs < 0
}

function rangeSigns(labels: Int32Array, last: number, from: number, to: number): number {
  let signs = 0
  for (let i = from; i < to; i++) signs |= labels[i] | (last - labels[i])
  return signs
}

function sizeSigns(offsets: Int32Array, least: number, from: number, to: number): number {
  let signs = 0
  for (let i = from; i < to; i++) signs |= offsets[i] | (offsets[i + 1] - offsets[i] - least)
  return signs
}

function tally(labels: Int32Array, counts: Uint8ClampedArray, from: number, to: number): number {
  const last = counts.length - 1
  let signs = 0
  for (let i = from; i < to; i++) {
    signs |= labels[i] | (last - labels[i])
    counts[labels[i]]++
  }
  return signs
}

/** The index of the first label that does not lie from 0 up to `count`, or -1. */
export function firstOutOfRange(labels: Int32Array, count: number): number {
  const found = anyNegative(labels.length, (from, to) => rangeSigns(labels, count - 1, from, to))
  return found ? labels.findIndex((label) => label < 0 || label >= count) : -1
}

/** The index of the first list with fewer than `least` items, or -1. */
export function firstShortList(offsets: Int32Array, least: number): number {
  const found = anyNegative(offsets.length - 1, (from, to) => sizeSigns(offsets, least, from, to))
  return found ? offsets.findIndex((start, i) => offsets[i + 1] - start < least) : -1
}

/** Counts each label, up to 255. Returns whether `counts` has a place for all. */
export function countLabels(labels: Int32Array, counts: Uint8ClampedArray): boolean {
  return !anyNegative(labels.length, (from, to) => tally(labels, counts, from, to))
}
