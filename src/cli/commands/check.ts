import { join } from 'pathe'
import { version } from '../../../package.json'
import { checkCase, checkFiles, openForCheck, type CheckOptions } from '../../check/check'
import { fixEdits } from '../../check/repairs'
import { renamed } from '../../check/tidy'
import { isError, type Diagnostic } from '../../diagnostics/diagnostic'
import { openDocument } from '../../edit/files'
import { blockHost, containerOf } from '../../fields/collated'
import { joinBytes } from '../../host/bytes'
import { nodeHost } from '../../host/node'
import { overlayHost } from '../../host/overlay'
import { exclusively, insistUnchanged } from '../../host/saving'
import { storedPieces } from '../../syntax/file'
import { goOnAfter, isFolder, readingOptions, type ReadingFlags } from '../inputs'
import { sarifLog } from '../sarif'
import { counted, report, write, writeJson } from '../terminal'
import { writing } from '../writing'

interface Flags extends ReadingFlags {
  readonly json?: boolean
  readonly format?: 'text' | 'json' | 'sarif'
  readonly strict?: boolean
  readonly fix?: boolean
  readonly ignore?: readonly string[]
  readonly application?: string
}

/** One repair can bring the next mistake to light. */
const MOST_ROUNDS = 5

/** By path, each file's repaired bytes and those on disk. */
type Repaired = Map<string, { content: Uint8Array; stored?: Uint8Array }>

/** Makes the certain repairs in the case's own files, in memory, and returns how many. */
function repair(dir: string, options: CheckOptions, repaired: Repaired): number {
  const files = openForCheck(dir, options)
  const byFile = new Map<string, Diagnostic[]>()
  for (const found of checkFiles(files, options).diagnostics) {
    if (found.fix && found.file.startsWith(`${files.settings.caseDir}/`))
      byFile.set(found.file, [...(byFile.get(found.file) ?? []), found])
  }
  let count = 0
  for (const [path, fixable] of byFile) {
    const { revision, stored } = openDocument(path, { ...options, release: files.release.name })
    const edits = fixEdits(revision.source, fixable)
    const { file } = revision.edited(edits)
    count += edits.length
    const content = joinBytes(
      storedPieces(file.encoding.startsWith('utf-16') ? { ...file, encoding: 'utf-8' } : file),
    )
    repaired.set(path, { content, stored: repaired.get(path)?.stored ?? stored })
  }
  return count
}

/** Repairs a case in rounds, and saves the outcome of all of them at once. Returns how many repairs it made. */
async function repairAll(dir: string, options: CheckOptions): Promise<number> {
  const repaired: Repaired = new Map()
  const disk = blockHost(nodeHost, options)
  const host = overlayHost(disk, { paths: () => [], read: (path) => repaired.get(path)?.content })
  let count = 0
  await writing([dir], function* () {
    for (let round = 0, made = 1; made > 0 && round < MOST_ROUNDS; round++) {
      count += made = repair(dir, { ...options, host }, repaired)
      yield 0
    }
    // A link may lead to a file that has another lock.
    exclusively(disk, [...repaired.keys()].map(containerOf), () => {
      insistUnchanged(
        disk,
        Array.from(repaired, ([path, { stored }]) => [path, stored]),
      )
      disk.writeFiles(Array.from(repaired, ([path, { content }]) => ({ path, content })))
    })
  })
  return count
}

/** `foamdict check`. */
export async function run(cases: string[], flags: Flags): Promise<void> {
  const dirs = cases.length > 0 ? cases : ['.']
  const format = flags.format ?? (flags.json ? 'json' : 'text')
  const options = {
    ...readingOptions(flags),
    application: flags.application,
    ignore: flags.ignore?.flatMap((codes) => codes.split(',')),
  }
  let repairs = 0
  for (const dir of flags.fix ? dirs.filter(isFolder) : [])
    repairs += await repairAll(dir, options).catch((error: unknown) => (goOnAfter(error), 0))
  const all = dirs.flatMap((dir): Diagnostic[] => {
    const own = checkCase(dir, options)
    return format === 'json' && dirs.length === 1
      ? own
      : own.map((diagnostic) => renamed(diagnostic, (file) => (/^[/<]/.test(file) ? file : join(dir, file))))
  })
  const errors = all.filter(isError).length
  const warnings = all.filter(({ severity }) => severity === 'warning').length
  if (errors > 0 || (flags.strict && warnings > 0)) process.exitCode = 1
  if (format !== 'text') return writeJson(format === 'json' ? all : sarifLog(all, version))
  report(all, 1)
  const fixable = all.filter(({ fix }) => fix).length
  const notes = [
    flags.fix && `Made ${counted(repairs, 'repair')}.`,
    errors + warnings === 0
      ? `No faults found${all.some(({ code }) => code === 'not-checked') ? ' in what was checked' : ''}.`
      : `${counted(errors, 'error')}, ${counted(warnings, 'warning')}.`,
    fixable > 0 && !flags.fix && `--fix repairs ${fixable}.`,
  ]
  write(`${notes.filter(Boolean).join(' ')}\n`)
}
