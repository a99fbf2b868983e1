// From the command line's options and file names to the library's.
import { dirname, resolve } from 'pathe'
import { isError } from '../diagnostics/diagnostic'
import { FoamError } from '../diagnostics/error'
import type { Limits } from '../diagnostics/limits'
import { evaluate, evaluateFile } from '../evaluate/evaluate'
import type { EvaluateOptions } from '../evaluate/options'
import { nodeHost } from '../host/node'
import { unfinishedSaveIn } from '../host/saving'
import { findRelease, RELEASE_HINT, type ReleaseName } from '../releases/release'
import type { Dictionary } from '../values/dictionary'
import { readStandardInput, report, UsageError } from './terminal'

/** The options of every command that evaluates. */
export interface ReadingFlags {
  readonly release?: string
  readonly case?: string
  readonly env?: readonly string[]
  readonly etc?: readonly string[]
  readonly includeRoot?: readonly string[]
  readonly limit?: readonly string[]
}

/** The name that diagnostics give standard input. */
export const STDIN = '<stdin>'

const LIMITS: readonly string[] = [
  'depth',
  'includeDepth',
  'values',
  'inflatedBytes',
] satisfies (keyof Limits)[]

function pairs(flag: string, given: readonly string[] = []): [string, string][] {
  return given.map((pair) => {
    const equals = pair.indexOf('=')
    if (equals < 1) throw new UsageError(`${flag} takes NAME=VALUE, not '${pair}'.`)
    return [pair.slice(0, equals), pair.slice(equals + 1)]
  })
}

/** Whether a path is a folder. */
export function isFolder(path: string): boolean {
  return nodeHost.stat(path)?.kind === 'directory'
}

/** The library's options for some flags. */
export function readingOptions(flags: ReadingFlags): EvaluateOptions {
  if (flags.release !== undefined && !findRelease(flags.release))
    throw new UsageError(`There is no release '${flags.release}'. ${RELEASE_HINT}`)
  if (flags.case !== undefined && !isFolder(flags.case))
    throw new UsageError(`The case '${flags.case}' is not a folder.`)
  const limits = pairs('--limit', flags.limit).map(([name, value]) => {
    if (LIMITS.includes(name) && Number(value) > 0) return [name, Number(value)]
    throw new UsageError(`--limit takes one of ${LIMITS.join(', ')} and a number, not '${name}=${value}'.`)
  })
  return {
    release: flags.release as ReleaseName | undefined,
    caseDir: flags.case,
    env: flags.env && { ...process.env, ...Object.fromEntries(pairs('--env', flags.env)) },
    etcDirs: flags.etc,
    findsInstallation: true,
    includeRoots: flags.includeRoot,
    limits: Object.fromEntries(limits) as Partial<Limits>,
  }
}

const noted = new Set<string>()
const shown = new Set<string>()

/** Says, once for a case, that a save was cut short where a file or folder is about to be read. */
export function noteUnfinishedSave(path: string): void {
  const absolute = resolve(nodeHost.cwd, path)
  const found = unfinishedSaveIn(nodeHost, isFolder(absolute) ? absolute : dirname(absolute))
  report(found.filter(({ file }) => !noted.has(file) && noted.add(file)))
}

/** Evaluates a file or `-`, and shows its warnings. A tolerant run shows its errors too, and will exit with 1. */
export function evaluateInput(
  file: string,
  options: EvaluateOptions,
  unsaid: readonly string[] = [],
): Dictionary {
  if (file !== '-') noteUnfinishedSave(file)
  const dictionary =
    file === '-' ? evaluate(readStandardInput(), { ...options, file: STDIN }) : evaluateFile(file, options)
  report(dictionary.diagnostics.filter(({ code }) => !unsaid.includes(code)))
  if (dictionary.diagnostics.some(isError)) process.exitCode = 1
  return dictionary
}

/** The same, with no word of what stays as written: the command says so if it turns out to need that. */
export function evaluateQuietly(file: string, options: EvaluateOptions): Dictionary {
  return evaluateInput(file, options, ['missing-etc', 'unevaluated-code'])
}

/** Shows a fault in the input, for a command that goes on and will exit with 1. Any other error is thrown on. */
export function goOnAfter(error: unknown): void {
  if (!(error instanceof FoamError)) throw error
  // Many parts of one command may come upon the same fault.
  if (!shown.has(error.message)) report(error.diagnostics)
  shown.add(error.message)
  process.exitCode = 1
}

/** Runs one part of a command. A fault in its input is shown, and the command goes on. */
export function keepingOn(action: () => void): void {
  try {
    action()
  } catch (error) {
    goOnAfter(error)
  }
}

/** A whole number from 1 up, if the flag was given. */
export function countOf(flag: string, text: string | undefined): number | undefined {
  if (text === undefined || /^[1-9]\d*$/.test(text)) return text === undefined ? undefined : Number(text)
  throw new UsageError(`${flag} takes a whole number from 1 up, not '${text}'.`)
}
