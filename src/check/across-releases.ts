// Checking a case whose release is not certain: what a release that it may be for accepts is no error.
import { dirname } from 'pathe'
import { diagnose, isError, type Diagnostic } from '../diagnostics/diagnostic'
import { describeRelease, type Release } from '../releases/release'
import type { CaseFiles } from './files'
import { laterThanHinted, ofApplication, ofMixedCase, ofOtherLine, ofScripts } from './rival-releases'

/** Checks the case under the rules of one release. */
export type Judge = (release: Release) => readonly Diagnostic[]

/** No other release would say otherwise of these, so they are not worth another check. */
const IN_EVERY_RELEASE = new Set([
  'bad-block',
  'bad-boundary',
  'bad-encoding',
  'bad-face',
  'bad-settings',
  'bad-vertex',
  'calculated-on-solved',
  'constraint-mismatch',
  'duplicate-keyword',
  'header-mismatch',
  'inside-out-block',
  'mismatched-bracket',
  'missing-condition',
  'missing-header',
  'missing-semicolon',
  'not-a-wall',
  'pasted-character',
  'stale-field',
  'unknown-application',
  'wrong-count',
  // These reason about geometry and numbers.
  'bad-grading',
  'force-axes',
  'inlet-turbulence',
  'large-time-step',
  'never-written',
  'no-way-out',
  'open-surface',
  'outside-domain',
  'pressure-step',
  'unfit-patch',
  'unfit-relaxation',
  'unset-phase',
  'wall-resolution',
])

/** Releases take such names from other keys, but as a warning that is not worth another check. */
const OF_NAMES = new Set(['unknown-field', 'unknown-patch', 'unknown-zone'])

/** What a line has no word for, the other may have. */
const OF_VOCABULARY = new Set([
  'unknown-type',
  'unknown-option',
  'missing-include',
  'unsupported-syntax',
  'undefined-variable',
  'bad-directive',
])

/** Releases word one mistake in their own ways, and have their own names for a file in `constant`. */
function placeOf({ code, file, line, column }: Diagnostic): string {
  return code === 'missing-file' && file.includes('/constant/') ? dirname(file) : `${file}:${line}:${column}`
}

const errorPlaces = (diagnostics: readonly Diagnostic[]): Set<string> =>
  new Set(diagnostics.filter(isError).map(placeOf))

const counted = (diagnostics: readonly Diagnostic[]): number =>
  diagnostics.filter(({ severity }) => severity !== 'info').length

/** Whether a release finds less than another, and no error of its own. */
function findsLess(own: readonly Diagnostic[], than: readonly Diagnostic[]): boolean {
  const [ours, theirs] = [errorPlaces(own), errorPlaces(than)]
  return (
    [...ours].every((place) => theirs.has(place)) && (ours.size < theirs.size || counted(own) < counted(than))
  )
}

/** Whether a release has no error at a place, and none elsewhere in the file that could hide one. */
function accepts(own: readonly Diagnostic[], error: Diagnostic, known: ReadonlySet<string>): boolean {
  return own
    .filter((other) => isError(other) && (other.file === error.file || other.code === 'missing-file'))
    .map(placeOf)
    .every((place) => place !== placeOf(error) && known.has(place))
}

function forOutsider(found: readonly Diagnostic[], files: CaseFiles): Diagnostic[] {
  const { release, outsider, reasons } = files.detection
  const doubted = found.map((own): Diagnostic =>
    isError(own) && own.code !== 'bad-settings' ? { ...own, severity: 'warning' } : own,
  )
  const message = `This seems to be a case for ${outsider}, as ${reasons.at(-1)}. foamdict does not support that release: it goes by the rules of ${describeRelease(release)}, and gives warnings in the place of errors.`
  const note = diagnose(
    'info',
    'unsupported-release',
    message,
    `${files.settings.caseDir}/system/controlDict`,
  )
  return found.length > 0 || outsider!.startsWith('foam-extend') ? [note, ...doubted] : doubted
}

/**
 * What is left of the findings under the likeliest release. The release in the range that finds least is heard.
 * An error that any other, or a rival, accepts is a warning, which says so. Where only a banner shows the line, so
 * is a name that the other line has, if that finds no error in the whole case.
 */
export function acrossReleases(found: readonly Diagnostic[], files: CaseFiles, judge: Judge): Diagnostic[] {
  const { detection } = files
  const { release, range, outsider } = detection
  if (outsider) return forOutsider(found, files)
  const isDoubtful = (own: Diagnostic): boolean =>
    own.severity !== 'info' &&
    !IN_EVERY_RELEASE.has(own.code) &&
    !files.firm.has(own) &&
    (isError(own) || !OF_NAMES.has(own.code))
  const judged = new Map([[release, found]])
  const under = (own: Release): readonly Diagnostic[] =>
    judged.get(own) ?? judged.set(own, judge(own)).get(own)!
  if (!found.some(isDoubtful)) return [...found]
  const heirs = ofApplication(files)
  const isUnderBanner = heirs.length === 0
  const others = isUnderBanner
    ? range.filter(({ name, line }) => line === release.line && name !== release.name).reverse()
    : heirs.slice(1)
  let least = isUnderBanner ? found : under(heirs[0])
  if (isUnderBanner && least.some(isError)) others.push(...ofScripts(files).filter((own) => own !== release))
  for (const other of others) {
    if (least.some(isDoubtful) && findsLess(under(other), least)) least = under(other)
  }
  const known = errorPlaces(least)
  const isDoubted = isUnderBanner && known.size > 0
  const candidates = [...others, ...(isDoubted ? laterThanHinted(detection) : [])]
  // The other line passes over much that it has no word for, so it must fit the whole case as well.
  const fitsAsWell = (own: Release): boolean => errorPlaces(under(own)).size <= known.size
  const ofMixed = isDoubted ? ofMixedCase(files) : []
  const accepting = (error: Diagnostic): Release | undefined =>
    candidates.find((each) => accepts(under(each), error, known)) ??
    ofMixed.find((each) => fitsAsWell(each) && accepts(under(each), error, known)) ??
    (isUnderBanner && OF_VOCABULARY.has(error.code)
      ? ofOtherLine(files).find((each) => !under(each).some(isError))
      : undefined)
  return least.map((own) => {
    const other = isError(own) && isDoubtful(own) && accepting(own)
    if (!other) return own
    const message = `${own.message} ${describeRelease(other)} goes on here; foamdict.json can say which release the case is for.`
    return { ...own, severity: 'warning', message }
  })
}
