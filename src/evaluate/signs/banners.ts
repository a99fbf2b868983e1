// What banners, logs and a sourced environment say of a release.
import type { Environment } from '../../host/host'
import type { Sign, Trust } from '../../releases/evidence'
import { KNOWN_VERSIONS } from '../../releases/release'
import type { Line } from '../../releases/traits'

/** A sign, with the version that it names if it does. */
export interface Banner extends Sign {
  readonly line: Line
  readonly version?: number
}

/** How much of a file's start holds its banner, or a log's. */
export const BANNER_LENGTH = 1000
/** foam-extend grew out of OpenFOAM 1, and still reads like it. */
const FORKED_FROM = 1
/** openfoam.com called its first releases v3.0+ and plus. */
const BEFORE_DATED_VERSIONS = 1512

function named(line: Line, version: number, label: string): Omit<Banner, 'trust' | 'reason'> {
  const outsider = version < KNOWN_VERSIONS[line].oldest ? label : undefined
  return { line, version, releases: `${line}-${version}`, outsider }
}

/** What a version such as `v2312`, `2312`, `11`, `4.x` or `dev` stands for. */
function releasesOf(version: string): ReturnType<typeof named> | undefined {
  const dated = /^v?(\d\d(?:06|12))\b/.exec(version)?.[1]
  if (dated) return named('com', Number(dated), `OpenFOAM v${dated} (openfoam.com)`)
  if (version === 'plus' || version.endsWith('+'))
    return named('com', BEFORE_DATED_VERSIONS, `OpenFOAM ${version} (openfoam.com)`)
  const major = /^[1-9]\d?(?!\d)/.exec(version)?.[0]
  if (major) return named('org', Number(major), `OpenFOAM ${version} (openfoam.org)`)
  const line = version === 'dev' ? 'org' : version === 'com' ? 'com' : undefined
  return line && { line, releases: line }
}

/** The banner at the start of a text. `subject` is what has it, such as `system/controlDict`. */
export function bannerIn(text: string, trust: Trust, subject: string): Banner | undefined {
  const head = text.slice(0, BANNER_LENGTH)
  const version = /\bVersion: +([\w.+]+)/.exec(head)?.[1] ?? ''
  const saying = (said: string): Pick<Sign, 'trust' | 'reason'> => ({
    trust,
    reason: `${subject} says ${said}`,
  })
  if (version && /foam-extend|Extend Project/.test(head)) {
    const name = `foam-extend ${version}`
    return { ...named('org', FORKED_FROM, name), ...saying(name) }
  }
  const stated = releasesOf(version)
  if (stated) return { ...stated, ...saying(`version ${version}`) }
  const line = /openfoam\.(com|org)/i.exec(head)?.[1].toLowerCase() as Line | undefined
  return line && { line, releases: line, ...saying(`openfoam.${line}`) }
}

/** The release that wrote a log, and the program, from the log's start. */
export function logIn(text: string, name: string): { banner: Banner; program: string } | undefined {
  const build = /^Build +: *(.*)$/m.exec(text)
  const program = /^Exec +: *(?:\S*\/)?(\S+)/m.exec(text)?.[1]
  if (!build || !program) return undefined
  // Whatever a script has printed first, the banner stands right before the build.
  const own = bannerIn(text.slice(Math.max(0, build.index - BANNER_LENGTH), build.index), 'record', name)
  const version = /OPENFOAM=(\d{4})/.exec(build[1])?.[1] ?? build[1].split('-')[0]
  const banner = own?.version === undefined ? (bannerIn(`Version: ${version}`, 'record', name) ?? own) : own
  return banner && { banner, program }
}

/** The version of the OpenFOAM that is sourced. */
export function sourcedVersion({ FOAM_API, WM_PROJECT_VERSION, WM_FORK }: Environment): string | undefined {
  if (WM_FORK === 'extend') return `${WM_PROJECT_VERSION} foam-extend`
  return FOAM_API ? `v${FOAM_API}` : WM_PROJECT_VERSION
}

/**
 * Hints in the order that they count. Files are copied forwards and seldom back, so of the first one's line the
 * newest counts most. What is older than all known releases, or names no version, counts only if nothing else does.
 */
export function rankHints(banners: readonly Banner[], sourced: Banner | undefined): Sign[] {
  const newestFirst = (own: readonly Banner[]): Banner[] => {
    const isOfFirstLine = ({ line }: Banner): number => Number(line === own[0].line)
    return own.toSorted((a, b) => isOfFirstLine(b) - isOfFirstLine(a) || b.version! - a.version!)
  }
  const older = banners.filter(({ outsider }) => outsider)
  const isFork = ({ version }: Banner): boolean => version === FORKED_FROM
  return [
    ...newestFirst(banners.filter(({ version, outsider }) => version !== undefined && !outsider)),
    ...banners.filter(({ version }, i) => version === undefined && (i === 0 || older.length === 0)),
    ...(sourced ? [sourced] : []),
    ...older.slice(0, 1).filter(isFork),
    ...newestFirst(older),
  ]
}
