import { diagnose, isError, type Diagnostic } from '../diagnostics/diagnostic'
import { releaseFor } from '../evaluate/evaluate'
import { settle } from '../evaluate/options'
import { blockHost } from '../fields/collated'
import type { ReadOptions } from '../fields/data-file'
import { isDictionary } from '../fields/walk'
import { unfinishedSaveIn } from '../host/saving'
import { withinRank } from '../mesh/ranks'
import { Checker, type Assumptions } from './checker'
import { CaseFiles, type CheckedFile, type FileCache } from './files'
import { checkBlockMesh } from './rules/block-mesh'
import { checkControl, checkDecomposition } from './rules/control'
import { checkFields } from './rules/fields'
import { checkFunctions, checkOptions } from './rules/objects'
import { checkPhysics } from './rules/physics'
import { checkReading } from './rules/reading'
import { checkSchemes } from './rules/schemes'
import { checkSolution } from './rules/solution'
import { foldRanks, renamed, tidy, withinCase } from './tidy'

/** How to check a case. */
export interface CheckOptions extends Omit<ReadOptions, 'caseDir'>, Assumptions {
  /** Codes to leave out. */
  readonly ignore?: readonly string[]
}

/** The files of a region that no rule knows. A utility will read each, unless it is a variant or a fragment. */
function otherFiles({ layout, files }: Checker): CheckedFile[] {
  const { host, dir } = layout
  return ['system/', 'constant/']
    .map((folder) => layout.name(folder))
    .flatMap((folder) => {
      const names = host
        .readDirectory(`${dir}/${folder}`)
        .filter((name) => /^[A-Za-z]\w*$/.test(name) && host.stat(`${dir}/${folder}${name}`)?.kind === 'file')
      return names
        .filter((name) => isDictionary(host, `${dir}/${folder}${name}`, true))
        .flatMap((name) => files.get(folder + name) ?? [])
    })
}

function checkRegion(checker: Checker): void {
  const { layout, needs } = checker
  const hasMesh = layout.region !== undefined || layout.regions.length === 0 || needs !== undefined
  for (const [name, check] of [
    ['system/fvSchemes', checkSchemes],
    ['system/fvSolution', checkSolution],
  ] as const) {
    const file =
      needs || (layout.region && !checker.preparation.hasScript)
        ? checker.require([name], needs?.name ?? `The region ${layout.region}`)
        : checker.open(layout.name(name), hasMesh)
    if (file && hasMesh) check(checker, file)
  }
  if (hasMesh) for (const check of [checkPhysics, checkFields, checkOptions]) check(checker)
  checkBlockMesh(checker)
  checkDecomposition(checker)
  checker.open(layout.boundaryFile)
}

function runRules(
  files: CaseFiles,
  assumptions: Assumptions,
): { diagnostics: Diagnostic[]; read: CheckedFile[] } {
  const diagnostics: Diagnostic[] = []
  const top = new Checker(files, assumptions, diagnostics)
  const checkers = [
    top,
    ...top.layout.regions.map((region) => new Checker(files, assumptions, diagnostics, region)),
  ]
  checkControl(top)
  checkers.forEach(checkRegion)
  checkFunctions(top)
  const others = checkers.map(otherFiles)
  const known = new Set(checkers.flatMap(({ visited }) => [...visited.keys()]))
  const included = new Set(
    [...known, ...others.flat()].flatMap(({ trace }) => trace.includes.map(({ path }) => path)),
  )
  const read = checkers.flatMap((checker, i) => {
    const own = others[i].filter((file) => !known.has(file) && !included.has(file.path))
    for (const [file, isRead] of checker.visited) checkReading(checker, file, isRead, true)
    for (const file of own)
      checkReading(checker, file, /Dict$/.test(file.path) || !checker.needs?.complete, false)
    return [...checker.visited.keys(), ...own]
  })
  return { diagnostics, read: [...new Set(read)] }
}

/** A forgotten `;` is an error if the case, read as OpenFOAM reads it, has errors that it would not have with the `;`. */
function joinsStop(
  files: CaseFiles,
  assumptions: Assumptions,
  file: CheckedFile,
  mended: readonly Diagnostic[],
): boolean {
  const cache = new Map([...files.cache].filter(([path]) => path !== file.path))
  const asWritten = runRules(
    new CaseFiles(files.settings, files.release, files.options, cache, file.path),
    assumptions,
  ).diagnostics
  const key = ({ file: own, line, column, message }: Diagnostic): string =>
    `${own}:${line}:${column} ${message}`
  const known = new Set(mended.filter(isError).map(key))
  return asWritten.some((diagnostic) => isError(diagnostic) && !known.has(key(diagnostic)))
}

/** The files of a case, ready to be checked. An editor passes a cache that it keeps between checks. */
export function openForCheck(dir: string, options: CheckOptions, cache?: FileCache): CaseFiles {
  const settings = settle({ ...options, caseDir: dir })
  const release = releaseFor('', options, settings)
  return new CaseFiles({ ...settings, host: blockHost(settings.host, options) }, release, options, cache)
}

/** Checks a case. The diagnostics have absolute paths, and `read` lists the files that were judged on their own. */
export function checkFiles(
  files: CaseFiles,
  options: CheckOptions,
): { diagnostics: Diagnostic[]; read: CheckedFile[] } {
  const { host, caseDir } = files.settings
  if (host.stat(`${caseDir}/system`)?.kind !== 'directory') {
    const why =
      host.stat(caseDir)?.kind === 'directory' ? 'it has no system folder' : 'there is no such folder'
    return {
      diagnostics: [diagnose('error', 'not-a-case', `This is not a case: ${why}.`, caseDir)],
      read: [],
    }
  }
  const { diagnostics, read } = runRules(files, options)
  // Weighing takes a whole check, so one rank's copy of a file stands for the others.
  const stopping = new Map<string, boolean>()
  const joins = read.flatMap((file): Diagnostic[] => {
    if (file.joins.length === 0) return []
    const key = withinRank(withinCase(caseDir, file.path)) ?? file.path
    if (!stopping.has(key)) stopping.set(key, joinsStop(files, options, file, diagnostics))
    return file.joins.map((join) => (stopping.get(key) ? { ...join, severity: 'error' } : join))
  })
  return {
    diagnostics: tidy(
      [...unfinishedSaveIn(host, caseDir), ...joins, ...diagnostics],
      files,
      options.ignore ?? [],
    ),
    read,
  }
}

/**
 * Says what is wrong with a case, without OpenFOAM. An error means that OpenFOAM will stop, and a warning that
 * the case is probably not what was meant. `file` is relative to the case. Never throws on content.
 */
export function checkCase(dir: string, options: CheckOptions = {}): Diagnostic[] {
  const files = openForCheck(dir, options)
  const { diagnostics } = checkFiles(files, options)
  return foldRanks(
    diagnostics.map((found) => renamed(found, (file) => withinCase(files.settings.caseDir, file))),
  )
}
