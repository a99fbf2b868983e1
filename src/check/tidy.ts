// From all that the rules found to what the user sees: one diagnostic for one mistake, and none that is turned off.
import { relative } from 'pathe'
import { isError, type Diagnostic } from '../diagnostics/diagnostic'
import { isInside } from '../host/files'
import { withinRank } from '../mesh/ranks'
import type { ParsedFile } from '../syntax/file'
import type { CaseFiles } from './files'
import { remembered } from './shared/remembered'

/** These name a cause. An error on their line is its consequence. */
const CAUSES = new Set([
  'pasted-character',
  'unbalanced-word',
  'detached-sign',
  'nonstandard-fallback',
  'missing-semicolon',
  'undefined-variable',
  'mismatched-bracket',
])
const SWITCH = /foamdict-ignore(-file)?\b([\w\s,-]*)/

function withoutEchoes(all: readonly Diagnostic[]): Diagnostic[] {
  const byLine = new Map<string, Diagnostic[]>()
  for (const diagnostic of all) {
    const line = `${diagnostic.file}:${diagnostic.line}`
    if (byLine.has(line)) byLine.get(line)!.push(diagnostic)
    else byLine.set(line, [diagnostic])
  }
  return [...byLine.values()].flatMap((own) => {
    const cause = own.find(({ code }) => CAUSES.has(code))
    if (cause && own.some(isError)) return { ...cause, severity: 'error' as const }
    // A value that reaches several places, through a macro or a pattern, is still one mistake.
    const key = ({ column, code, message, excerpt }: Diagnostic): string =>
      `${column} ${code} ${excerpt && code !== 'missing-condition' && code !== 'missing-entry' && code !== 'missing-scheme' ? '' : message}`
    const errorsFirst = own.toSorted((a, b) => Number(isError(b)) - Number(isError(a)))
    const seen = new Set<string>()
    return errorsFirst.filter((diagnostic) => !seen.has(key(diagnostic)) && seen.add(key(diagnostic)))
  })
}

/** The comments of a file that turn codes off. With no `codes` that is all, and with no `line` everywhere. */
const switchesIn = remembered(({ source, tree }: ParsedFile): { codes: string[]; line?: number }[] =>
  tree.comments.flatMap(({ start, end }) => {
    const [match, wholeFile, names = ''] = SWITCH.exec(source.text.slice(start, end)) ?? []
    if (match === undefined) return []
    const isAlone = source.text.slice(source.lineAround(start).start, start).trim() === ''
    const line = wholeFile ? undefined : source.locate(end).line + Number(isAlone)
    return { codes: names.split(/[\s,]+/).filter(Boolean), line }
  }),
)

/** Whether a comment turns a diagnostic off: on its line, on the line before, or for the whole file. */
function isTurnedOff({ file, line, code }: Diagnostic, files: CaseFiles): boolean {
  const parsed = isInside(file, files.settings.caseDir) ? files.get(file)?.parsed : undefined
  return (parsed ? switchesIn(parsed) : []).some(
    (own) => (own.codes.length === 0 || own.codes.includes(code)) && (own.line ?? line) === line,
  )
}

/** Diagnostics in the order of their files and lines. */
export function tidy(all: readonly Diagnostic[], files: CaseFiles, ignore: readonly string[]): Diagnostic[] {
  const lacks = (file: string, name?: string): boolean =>
    name !== undefined &&
    all.some(
      (own) =>
        own.code === 'missing-entry' && own.file === file && own.message.includes(`needs the entry ${name}.`),
    )
  const isUseOfMissing = ({ code, file, message }: Diagnostic): boolean =>
    code === 'undefined-variable' && lacks(file, /^\$(\S*)/.exec(message)?.[1])
  return withoutEchoes(all.filter((diagnostic) => !isUseOfMissing(diagnostic)))
    .filter((diagnostic) => !ignore.includes(diagnostic.code) && !isTurnedOff(diagnostic, files))
    .sort((a, b) => (a.file < b.file ? -1 : a.file > b.file ? 1 : a.line - b.line || a.column - b.column))
}

/** One mistake in many ranks as one diagnostic. Their files are paths within the case. */
export function foldRanks(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const groups = new Map<unknown, Diagnostic[]>()
  const seen = new Map<string, number>()
  for (const diagnostic of diagnostics) {
    const { file, code, severity, message } = diagnostic
    const name = withinRank(file)
    // Counts differ from rank to rank, and a file may have one kind of mistake several times.
    const kind = `${name} ${code} ${severity} ${message.replace(/\d+/g, '')}`
    const repeat = seen.get(`${file} ${kind}`) ?? 0
    seen.set(`${file} ${kind}`, repeat + 1)
    const key = name === undefined ? diagnostic : `${kind} ${repeat}`
    if (groups.has(key)) groups.get(key)!.push(diagnostic)
    else groups.set(key, [diagnostic])
  }
  return Array.from(groups.values(), ([first, ...others]) => {
    const more = others.length === 1 ? '1 more rank has' : `${others.length} more ranks have`
    return others.length === 0 ? first : { ...first, message: `${first.message} ${more} the same.` }
  })
}

/** A diagnostic with each of its file names changed. */
export function renamed(diagnostic: Diagnostic, name: (file: string) => string): Diagnostic {
  const moved = <T extends { readonly file: string }>(place: T): T => ({ ...place, file: name(place.file) })
  const { includedFrom, fix, suggestions } = diagnostic
  const repair = (own: NonNullable<typeof fix>): NonNullable<typeof fix> => ({
    ...own,
    edits: own.edits.map(moved),
  })
  return {
    ...moved(diagnostic),
    ...(includedFrom && { includedFrom: includedFrom.map(moved) }),
    ...(fix && { fix: repair(fix) }),
    ...(suggestions && { suggestions: suggestions.map(repair) }),
  }
}

/** A path within a case, relative to it; any other as it is. */
export function withinCase(dir: string, file: string): string {
  return isInside(file, dir) ? relative(dir, file) || '.' : file
}
