// Releases that a case speaks for, other than the one that its banner names. They are looked for only once there is an error.
import { wordOf } from '../case/layout'
import { Catalogue } from '../catalogue/catalogue'
import { pathsOf } from '../catalogue/files'
import { part } from '../catalogue/parts'
import { bannerIn } from '../evaluate/signs/banners'
import type { Detection } from '../releases/evidence'
import type { Release } from '../releases/release'
import type { CaseFiles } from './files'
import { ownScripts } from './scripts'

/** Such as `openfoam2312/etc/bashrc`, `OpenFOAM-10` and the module `OpenFOAM/v2312-foss`. */
const INSTALLATION = /openfoam(?:-plus)?[-/_]?v?(\d{4}|\d\d?)(?![\d.])/gi

function hasApplication(files: CaseFiles): (release: Release) => boolean {
  const name = wordOf(files.get('system/controlDict')?.dictionary.find('application')) ?? ''
  return (release) => new Catalogue(release).get('application', name) !== undefined
}

/** A banner gets copied forwards, so the case may be run on a later release. openfoam.com seldom takes anything away. */
export function laterThanHinted({ release, range, possible }: Detection): Release[] {
  const later = possible.filter(
    (own) => own.line === release.line && own.version > release.version && !range.includes(own),
  )
  return release.line === 'com' ? later.slice(-1) : later
}

/** A banner also gets copied from line to line, which shows if only the other line has the application. Newest first. */
export function ofApplication(files: CaseFiles): Release[] {
  const has = hasApplication(files)
  const [own, others] = [true, false].map((isOwn) =>
    files.detection.possible.filter(({ line }) => (line === files.release.line) === isOwn),
  )
  return own.some(has) ? [] : others.filter(has).reverse()
}

/** Those that the case's scripts source or load. */
export function ofScripts({ settings, detection }: CaseFiles): Release[] {
  const text = ownScripts(settings.host, settings.caseDir).join('\n')
  const versions = [...text.matchAll(INSTALLATION)].map(([, version]) => Number(version))
  return detection.possible.filter(({ version }) => versions.includes(version))
}

/** The other line's releases, newest first, if only a banner rules them out. A line that is only assumed is not doubted. */
export function ofOtherLine({ detection, release }: CaseFiles): Release[] {
  return detection.certainty === 'unknown'
    ? []
    : detection.possible.filter(({ line }) => line !== release.line).reverse()
}

/** Those of them that have the application, if the case has a banner of theirs, or a file that only their line reads. */
export function ofMixedCase(files: CaseFiles): Release[] {
  const { settings, release, cache, detection } = files
  const pathsIn = (releases: readonly Release[]): string[] =>
    releases.flatMap((own) => Object.keys(part('paths')).flatMap((kind) => pathsOf(kind, own)))
  const others = ofOtherLine(files)
  const ours = new Set(pathsIn(detection.range))
  const isMixed =
    pathsIn(others).some((path) => !ours.has(path) && settings.host.stat(`${settings.caseDir}/${path}`)) ||
    [...cache.keys()].some((path) => {
      const banner = bannerIn(files.get(path)?.parsed.source.text ?? '', 'hint', path)
      return banner !== undefined && banner.line !== release.line
    })
  return isMixed ? others.filter(hasApplication(files)) : []
}
