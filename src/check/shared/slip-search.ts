const MOST_COMPARISONS = 50_000

/** How many names are worth comparing with some candidates, so that thousands of wrong ones take no minutes. */
export function affordableSearches(candidates: number): number {
  return MOST_COMPARISONS / candidates
}
