// eslint-disable-next-line no-restricted-imports -- A list of names, so that adding a release is a change of data.
import CATALOGUED from '../catalogue/data/extracted/releases.json'
import { versionOf } from './range'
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

interface KnownVersions {
  readonly oldest: number
  readonly newest: number
}

function knownVersions(line: Line): KnownVersions {
  const versions = CATALOGUED.map(versionOf).flatMap((own) => (own.line === line ? own.version : []))
  return { oldest: Math.min(...versions), newest: Math.max(...versions) }
}

/** The oldest and newest release of each line that the catalogue has. Later ones read like the newest. */
export const KNOWN_VERSIONS: Readonly<Record<Line, KnownVersions>> = {
  com: knownVersions('com'),
  org: knownVersions('org'),
}

const releases = new Map<string, Release>()

/** The release of a line with this version number. */
export function releaseOf(line: Line, version: number = KNOWN_VERSIONS[line].newest): Release {
  const name = `${line}-${version}` as const
  if (!releases.has(name)) {
    releases.set(name, { name, line, version, assumed: false, traits: traitsOf(line, version) })
  }
  return releases.get(name)!
}

/** The releases that the catalogue has. */
export const KNOWN_RELEASES: readonly Release[] = CATALOGUED.map(versionOf).map(({ line, version }) =>
  releaseOf(line, version),
)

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

const knownSpan = (line: Line): string =>
  `${line}-${KNOWN_VERSIONS[line].oldest} to ${line}-${KNOWN_VERSIONS[line].newest}`

/** Says what a release's name looks like. */
export const RELEASE_HINT: string = `Use com, org, ${knownSpan('com')}, or ${knownSpan('org')}.`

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
