import { join } from 'pathe'
import { checkCase, checkFiles, openForCheck, type CheckOptions } from '../../check/check'
import { fixEdits } from '../../check/repairs'
import { renamed } from '../../check/tidy'
import { isError, type Diagnostic } from '../../diagnostics/diagnostic'
import { openDocument } from '../../edit/files'
import { nodeHost } from '../../host/node'
import { storedPieces } from '../../syntax/file'
import { keepingOn, readingOptions, type ReadingFlags } from '../inputs'
import { report, write, writeJson } from '../terminal'

interface Flags extends ReadingFlags {
  readonly json?: boolean
  readonly strict?: boolean
  readonly fix?: boolean
  readonly ignore?: readonly string[]
  readonly application?: string
}

/** One repair can bring the next mistake to light. */
const MOST_ROUNDS = 5

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`

/** Makes the certain repairs in the case's own files, and returns how many. */
function repair(dir: string, options: CheckOptions): number {
  const files = openForCheck(dir, options)
  const fixable = checkFiles(files, options).diagnostics.filter(
    ({ fix, file }) => fix && file.startsWith(`${files.settings.caseDir}/`),
  )
  let count = 0
  const writes = [...new Set(fixable.map(({ file }) => file))].map((path) => {
    const { revision } = openDocument(path, options)
    const edits = fixEdits(
      revision.source,
      fixable.filter(({ file }) => file === path),
    )
    const { file } = revision.edited(edits)
    count += edits.length
    return {
      path,
      content: storedPieces(file.encoding.startsWith('utf-16') ? { ...file, encoding: 'utf-8' } : file),
    }
  })
  nodeHost.writeFiles(writes)
  return count
}

/** `foamdict check`. */
export function run(cases: string[], flags: Flags): void {
  const dirs = cases.length > 0 ? cases : ['.']
  const options = {
    ...readingOptions(flags),
    application: flags.application,
    ignore: flags.ignore?.flatMap((codes) => codes.split(',')),
  }
  let repairs = 0
  const all = dirs.flatMap((dir): Diagnostic[] => {
    keepingOn(() => {
      for (let round = 0, made = 1; flags.fix && made > 0 && round < MOST_ROUNDS; round++)
        repairs += made = repair(dir, options)
    })
    const own = checkCase(dir, options)
    return flags.json && dirs.length === 1
      ? own
      : own.map((diagnostic) => renamed(diagnostic, (file) => (/^[/<]/.test(file) ? file : join(dir, file))))
  })
  const errors = all.filter(isError).length
  if (errors > 0 || (flags.strict && all.length > 0)) process.exitCode = 1
  if (flags.json) return writeJson(all)
  report(all, 1)
  const fixable = all.filter(({ fix }) => fix).length
  const notes = [
    flags.fix && `Made ${counted(repairs, 'repair')}.`,
    all.length === 0
      ? 'No faults found.'
      : `${counted(errors, 'error')}, ${counted(all.length - errors, 'warning')}.`,
    fixable > 0 && !flags.fix && `--fix repairs ${fixable}.`,
  ]
  write(`${notes.filter(Boolean).join(' ')}\n`)
}
