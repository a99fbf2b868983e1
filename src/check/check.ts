import type { CustomTypes } from '../catalogue/model'
import { diagnose, isError, type Diagnostic } from '../diagnostics/diagnostic'
import { detect } from '../evaluate/detect'
import { settle, type Settings } from '../evaluate/options'
import { pinnedSettings } from '../evaluate/pinned'
import { blockHost } from '../fields/collated'
import type { Host } from '../host/host'
import { stillHost } from '../host/still'
import type { ReadOptions } from '../fields/data-file'
import { unfinishedSaveIn } from '../host/saving'
import { withinRank } from '../mesh/ranks'
import type { Release } from '../releases/release'
import { acrossReleases } from './across-releases'
import type { Assumptions } from './checker'
import { CaseFiles, type CheckedFile, type FileCache } from './files'
import { visitCase } from './subjects/case'
import { foldRanks, renamed, tidy, withinCase } from './tidy'

/** How to check a case. */
export interface CheckOptions extends Omit<ReadOptions, 'caseDir'>, Assumptions {
  /** Codes to leave out. Default: those of foamdict.json. */
  readonly ignore?: readonly string[]
}

/** A forgotten `;` is an error if the case, read as OpenFOAM reads it, has errors that it would not have with the `;`. */
function joinsStop(
  files: CaseFiles,
  assumptions: Assumptions,
  file: CheckedFile,
  mended: readonly Diagnostic[],
): boolean {
  const cache = new Map([...files.cache].filter(([path]) => path !== file.path))
  const asWritten = visitCase(
    new CaseFiles(files.settings, files.detection, files.options, cache, file.path),
    assumptions,
  ).diagnostics
  const key = ({ file: own, line, column, message }: Diagnostic): string =>
    `${own}:${line}:${column} ${message}`
  const known = new Set(mended.filter(isError).map(key))
  return asWritten.some((diagnostic) => isError(diagnostic) && !known.has(key(diagnostic)))
}

/** The files of a case, ready to be checked. An editor passes a cache that it keeps between checks. */
export function openForCheck(
  dir: string,
  options: CheckOptions,
  cache?: FileCache,
  through: (host: Host) => Host = (host) => host,
): CaseFiles {
  const given = settle({ ...options, caseDir: dir })
  const settings = { ...given, host: through(given.host) }
  const detection = detect('', { ...options, tolerant: true }, settings)
  return new CaseFiles({ ...settings, host: blockHost(settings.host, options) }, detection, options, cache)
}

/** Some options, with what foamdict.json says where they are silent. */
export function withPinned<Options extends CheckOptions>(options: Options, settings: Settings): Options {
  const { ignore, types } = pinnedSettings(settings)
  return { ...options, ignore: options.ignore ?? ignore, types: options.types ?? (types as CustomTypes) }
}

interface Checked {
  diagnostics: Diagnostic[]
  /** The files that were judged on their own. */
  read: CheckedFile[]
}

/** Checks a case under the rules of its files' release. */
function judge(files: CaseFiles, options: CheckOptions): Checked {
  const { host, caseDir } = files.settings
  const { diagnostics, read } = visitCase(files, options)
  // Weighing takes a whole check, so one rank's copy of a file stands for the others.
  const stopping = new Map<string, boolean>()
  const joins = read.flatMap((file): Diagnostic[] => {
    if (file.joins.length === 0) return []
    const key = withinRank(withinCase(caseDir, file.path)) ?? file.path
    if (!stopping.has(key)) stopping.set(key, joinsStop(files, options, file, diagnostics))
    return file.joins.map((join) => (stopping.get(key) ? { ...join, severity: 'error' } : join))
  })
  const all = [
    ...unfinishedSaveIn(host, caseDir),
    ...pinnedSettings(files.settings).diagnostics,
    ...joins,
    ...diagnostics,
  ]
  return { diagnostics: tidy(all, files, options.ignore ?? []), read }
}

/** Checks a case. The diagnostics have absolute paths. */
export function checkFiles(files: CaseFiles, given: CheckOptions): Checked {
  const { host, caseDir } = files.settings
  if (host.stat(`${caseDir}/system`)?.kind !== 'directory') {
    const why =
      host.stat(caseDir)?.kind === 'directory' ? 'it has no system folder' : 'there is no such folder'
    return {
      diagnostics: [diagnose('error', 'not-a-case', `This is not a case: ${why}.`, caseDir)],
      read: [],
    }
  }
  const options = withPinned(given, files.settings)
  const { diagnostics, read } = judge(files, options)
  const under = (release: Release): Diagnostic[] =>
    files.under(release, (own) => judge(own, options).diagnostics)
  const left = acrossReleases(diagnostics, files, under)
  return { diagnostics: left.filter(({ code }) => !options.ignore?.includes(code)), read }
}

/**
 * Says what is wrong with a case, without OpenFOAM. An error means that OpenFOAM will stop, and a warning that
 * the case is probably not what was meant. `file` is relative to the case. Never throws on content.
 */
export function checkCase(dir: string, options: CheckOptions = {}): Diagnostic[] {
  const files = openForCheck(dir, options, undefined, stillHost)
  const { diagnostics } = checkFiles(files, options)
  return foldRanks(
    diagnostics.map((found) => renamed(found, (file) => withinCase(files.settings.caseDir, file))),
  )
}
