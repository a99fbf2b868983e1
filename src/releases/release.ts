import { assumedTraits, traitsOf, type Line, type Traits } from './traits'

/** A line of OpenFOAM, meaning its newest known release, or one release such as `com-2312` or `org-10`. */
export type ReleaseName = Line | `${Line}-${number}`

/** One release of OpenFOAM. */
export interface Release {
  readonly name: `${Line}-${number}`
  readonly line: Line
  readonly version: number
  /** Nothing said which release applies: com's rules hold, and org's own directives work too. */
  readonly assumed: boolean
  readonly traits: Traits
}

/** The oldest and newest release of each line whose rules are known. Later ones read like the newest. */
export const KNOWN_VERSIONS = {
  com: { oldest: 1912, newest: 2506 },
  org: { oldest: 7, newest: 14 },
} as const

const releases = new Map<string, Release>()

/** The release of a line with this version number. */
export function releaseOf(line: Line, version: number = KNOWN_VERSIONS[line].newest): Release {
  const name = `${line}-${version}` as const
  if (!releases.has(name)) {
    releases.set(name, { name, line, version, assumed: false, traits: traitsOf(line, version) })
  }
  return releases.get(name)!
}

/** What holds when nothing says which release a file is for. */
export const ASSUMED_RELEASE: Release = {
  ...releaseOf('com'),
  assumed: true,
  traits: assumedTraits(releaseOf('com').traits, releaseOf('org').traits),
}

/** The release with this name, if it is one. */
export function findRelease(name: string): Release | undefined {
  const match = /^(?:com(?:-v?(\d\d(?:06|12)))?|org(?:-(\d\d?))?)$/.exec(name)
  if (!match) return undefined
  const line = name.startsWith('com') ? 'com' : 'org'
  const version = Number(match[1] ?? match[2] ?? KNOWN_VERSIONS[line].newest)
  return version >= KNOWN_VERSIONS[line].oldest ? releaseOf(line, version) : undefined
}

/** Says what a release's name looks like. */
export const RELEASE_HINT = 'Use com, org, com-1912 to com-2506, or org-7 to org-14.'

/** The release that an option names. A wrong name is the caller's bug, and a `RangeError`. */
export function resolveRelease(release: ReleaseName | Release | undefined): Release {
  if (typeof release === 'object') return release
  const found = release === undefined ? ASSUMED_RELEASE : findRelease(release)
  if (!found) throw new RangeError(`Unknown release ${JSON.stringify(release)}. ${RELEASE_HINT}`)
  return found
}

/** A release as its users call it, for messages. */
export function describeRelease({ line, version }: Release): string {
  return line === 'com' ? `OpenFOAM v${version} (openfoam.com)` : `OpenFOAM ${version} (openfoam.org)`
}
