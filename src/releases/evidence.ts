// From the signs that a case shows to the releases that it may be for.
import { versionOf, within, type ReleaseRange, type Version } from './range'
import { ASSUMED_RELEASE, KNOWN_RELEASES, KNOWN_VERSIONS, releaseOf, type Release } from './release'

/**
 * How far a sign can be trusted. A `record` was left by a run, and `content` works only in some releases. A `hint`,
 * such as a banner, gets copied from case to case. A `habit` is only what some releases tend to have.
 */
export type Trust = 'record' | 'content' | 'hint' | 'habit'

/** Something that says which releases a case or a file is for. */
export interface Sign {
  readonly releases: ReleaseRange
  readonly trust: Trust
  /** What was seen, as a clause. */
  readonly reason: string
  /** What a release is called that is older than all that are known, or is of neither line. */
  readonly outsider?: string
}

/**
 * `given`: by an option or by foamdict.json. `certain`: a run has recorded it. `likely`: the signs leave one release.
 * `range`: they leave several of one line. `unknown`: they do not even say which line.
 */
export type Certainty = 'given' | 'certain' | 'likely' | 'range' | 'unknown'

/** What is known about the release of a case or a file. */
export interface Detection {
  /** The one whose rules are applied. */
  readonly release: Release
  /** Those that fit all of the signs, oldest first within each line. */
  readonly range: readonly Release[]
  /** Those that fit if the hints and habits mislead. */
  readonly possible: readonly Release[]
  readonly certainty: Certainty
  readonly reasons: readonly string[]
  /** The name of the release if foamdict does not know it. `release` is then the nearest that it does. */
  readonly outsider?: string
}

/** A release that was named, and so needs no signs. */
export function given(release: Release, reason: string): Detection {
  return { release, range: [release], possible: [release], certainty: 'given', reasons: [reason] }
}

const nearest = ({ line, version }: Version): Release =>
  releaseOf(line, Math.max(version, KNOWN_VERSIONS[line].oldest))
const distinct = (versions: readonly Version[]): Release[] => [...new Set(versions.map(nearest))]

const older = new Map<Release, Release>()

/** A release's rules, with what those before it let pass: an include's name without quotes. */
function forOlder(release: Release): Release {
  if (!older.has(release))
    older.set(release, { ...release, traits: { ...release.traits, bareIncludeNames: true } })
  return older.get(release)!
}

/** The known releases, and any other that a sign names. */
function candidatesFor(signs: readonly Sign[]): Version[] {
  const named = signs
    .filter(({ releases }) => /^\w+-\d+$/.test(releases))
    .map(({ releases }) => versionOf(releases))
  const isNew = (own: Version): boolean =>
    !KNOWN_RELEASES.includes(nearest(own)) || nearest(own).version > own.version
  return [...named.filter(isNew), ...KNOWN_RELEASES].sort(
    (a, b) => Number(a.line === 'com') - Number(b.line === 'com') || a.version - b.version,
  )
}

/** Narrows all releases down by each sign in turn. One that contradicts those before it is passed over. */
export function weigh(signs: readonly Sign[]): Detection {
  let left = candidatesFor(signs)
  let possible = left
  const heeded: Sign[] = []
  for (const sign of signs) {
    const fitting = left.filter((own) => within(sign.releases, own))
    if (fitting.length === 0 || fitting.length === left.length) continue
    heeded.push(sign)
    left = fitting
    if (sign.trust === 'record' || sign.trust === 'content') possible = left
  }
  const range = distinct(left)
  const hasLine = left[0].line === left.at(-1)!.line
  const outsider = heeded.at(-1)?.outsider
  const isRecorded = heeded.at(-1)?.trust === 'record'
  return {
    release: outsider ? forOlder(range[0]) : hasLine ? range.at(-1)! : ASSUMED_RELEASE,
    range,
    possible: distinct(possible),
    certainty: !hasLine ? 'unknown' : range.length > 1 ? 'range' : isRecorded ? 'certain' : 'likely',
    reasons: heeded.map(({ reason }) => reason),
    outsider,
  }
}

/** Some releases as spans, such as `org-11 to org-14`. */
export function describeRange(range: readonly Release[]): string {
  const span = (line: string): string | [] => {
    const own = range.filter((release) => release.line === line)
    return own.length > 1 ? `${own[0].name} to ${own.at(-1)!.name}` : (own[0]?.name ?? [])
  }
  return ['com', 'org'].flatMap(span).join(' or ')
}

/** How the user says which release is meant. */
export const PINNING_ADVICE =
  'Say which release the case is for, with "release" in its foamdict.json, or with the option release.'
