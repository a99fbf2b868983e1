// Which release a file or a case was written for.
import { isError } from '../diagnostics/diagnostic'
import { FoamError } from '../diagnostics/error'
import { defaultHost } from '../host/platform'
import { given, weigh, type Detection } from '../releases/evidence'
import { resolveRelease } from '../releases/release'
import type { EvaluateOptions, Settings } from './options'
import { pinnedSettings } from './pinned'
import { bannerIn, rankHints, sourcedVersion } from './signs/banners'
import { LOOKED_AT, signsOfCase, type CaseSigns } from './signs/case'
import { headerSigns, syntaxSigns } from './signs/syntax'

const NO_CASE: CaseSigns = { first: [], second: [], banners: [], habits: [] }
const OWN = 'the file'

/** A file system's clock ticks coarsely, so a change this recent could be followed by one with the same time. */
const SETTLED_MS = 2000
const MOST_KEPT = 1000
const WATCHED = ['', '/constant', '/system/controlDict']

/** The signs of a case, and what they come to with one sourced version. */
interface Seen {
  readonly signs: CaseSigns
  readonly detection: Detection
  readonly sourced?: string
  readonly times?: readonly (number | undefined)[]
}

const kept = new Map<string, Seen>()

/** Records count most, then files and syntax, then banners and a sourced OpenFOAM, and last habits. */
function weighAll(
  { first, second, banners, habits }: CaseSigns,
  text: string,
  sourced: string | undefined,
): Detection {
  const own = bannerIn(text, 'hint', `the banner of ${OWN}`)
  const environment = sourced ? bannerIn(`Version: ${sourced}`, 'hint', 'the sourced environment') : undefined
  const hints = rankHints(own ? [...banners, own] : banners, environment)
  const detection = weigh([
    ...first,
    ...syntaxSigns(text, OWN),
    ...second,
    ...hints,
    ...headerSigns(text),
    ...habits,
  ])
  // A hint that the sourced OpenFOAM bears out is not doubted.
  return environment?.releases === detection.release.name
    ? { ...detection, possible: detection.range }
    : detection
}

/** Looking at a case takes longer than evaluating one of its files, so its signs are kept while it stays as it is. */
function lookAtCase(settings: Settings, sourced: string | undefined): Seen {
  const { host, caseDir, systemModified } = settings
  const look = (): Seen => {
    const signs = signsOfCase(settings)
    return { signs, sourced, detection: weighAll(signs, '', sourced) }
  }
  if (host !== defaultHost) return look()
  const modified = (name: string): number | undefined => host.stat(caseDir + name)?.modified
  const times = [systemModified ?? modified('/system'), ...WATCHED.map(modified)]
  const old = kept.get(caseDir)
  if (old?.sourced === sourced && old?.times!.every((time, i) => time === times[i])) return old
  const seen = { ...look(), times }
  if (kept.size === MOST_KEPT) kept.clear()
  if (times.every((time) => time === undefined || time < Date.now() - SETTLED_MS)) kept.set(caseDir, seen)
  return seen
}

/** What the signs of a case and of a text in it come to, whatever foamdict.json says. */
export function detectBySigns(text: string, settings: Settings): Detection {
  const [own, sourced] = [text.slice(0, LOOKED_AT), sourcedVersion(settings.env)]
  if (!settings.inCase) return weighAll(NO_CASE, own, sourced)
  const { signs, detection } = lookAtCase(settings, sourced)
  // One file's banner does not overrule its case, so that all files of a case are read alike.
  const hasVersion = signs.banners.some(({ version }) => version !== undefined)
  const isSettled =
    detection.certainty === 'certain' ||
    (detection.certainty === 'likely' && hasVersion && syntaxSigns(own, OWN).length === 0)
  return own === '' || isSettled ? detection : weighAll(signs, own, sourced)
}

/**
 * The release that the options name, or else foamdict.json, or else the signs. Throws a `FoamError` for a faulty
 * foamdict.json, unless `tolerant` is set.
 */
export function detect(text: string, options: EvaluateOptions, settings: Settings): Detection {
  if (options.release !== undefined) return given(resolveRelease(options.release), 'it was asked for')
  const { release, diagnostics } = pinnedSettings(settings)
  if (!options.tolerant && diagnostics.some(isError)) throw new FoamError(diagnostics)
  return release ? given(release.value, `${release.file} says so`) : detectBySigns(text, settings)
}
