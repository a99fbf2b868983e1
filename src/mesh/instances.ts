// Searches among time folders, in a time that does not grow with how many there are.
import type { Host } from '../host/host'

/** So many of the nearest folders are looked into at every search. */
const NEAREST = 8
/** What the older ones hold is trusted for this many times as long as it took to find out. */
const TRUST = 10

/** How many of some times, earliest first, are not after a time. */
function countUpTo(times: readonly string[], until: number): number {
  let low = 0
  for (let high = times.length; low < high;) {
    const middle = (low + high) >> 1
    if (Number(times[middle]) <= until) low = middle + 1
    else high = middle
  }
  return low
}

/** The name that a time has among some, earliest first. */
export function nameOfTime(times: readonly string[], time: number): string | undefined {
  const name = times[countUpTo(times, time) - 1]
  return Number(name) === time ? name : undefined
}

/** For each list of times and each thing looked for, the times that had it, and until when that is trusted. */
const scans = new WeakMap<readonly string[], Map<string, { found: string[]; until: number }>>()

/**
 * The latest of some times, up to one, whose folder has a thing. `times` is as `timesInAny` gave it, and `what` names
 * the thing. A host that keeps its lists is spared a look into every folder at each call.
 */
export function newestWith(
  host: Host,
  times: readonly string[],
  until: number,
  what: string,
  has: (time: string) => boolean,
): string | undefined {
  const count = countUpTo(times, until)
  if (count <= NEAREST || !('keeper' in host)) return times.slice(0, count).findLast(has)
  const near = times.slice(count - NEAREST, count).findLast(has)
  if (near !== undefined) return near
  if (!scans.has(times)) scans.set(times, new Map())
  let scan = scans.get(times)!.get(what)
  const start = performance.now()
  if (!scan || start > scan.until) {
    const found = times.filter(has)
    scans.get(times)!.set(what, (scan = { found, until: start + (1 + TRUST) * (performance.now() - start) }))
  }
  for (let i = countUpTo(scan.found, until) - 1; i >= 0; i--) if (has(scan.found[i])) return scan.found[i]
  return undefined
}
