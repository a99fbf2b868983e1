// From all that the rules found to what the user sees: one diagnostic for one mistake, and none that is turned off.
import { relative } from 'pathe'
import { isError, type Diagnostic } from '../diagnostics/diagnostic'
import { isInside } from '../host/files'
import { withinRank } from '../mesh/ranks'
import type { CaseFiles } from './files'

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
  for (const diagnostic of all)
    byLine.set(`${diagnostic.file}:${diagnostic.line}`, [
      ...(byLine.get(`${diagnostic.file}:${diagnostic.line}`) ?? []),
      diagnostic,
    ])
  return [...byLine.values()].flatMap((own) => {
    const cause = own.find(({ code }) => CAUSES.has(code))
    if (cause && own.some(isError)) return { ...cause, severity: 'error' as const }
    // A value that reaches several places, through a macro or a pattern, is still one mistake.
    const key = ({ column, code, message, excerpt }: Diagnostic): string =>
      `${column} ${code} ${excerpt && code !== 'missing-condition' && code !== 'missing-entry' && code !== 'missing-scheme' ? '' : message}`
    const errorsFirst = own.toSorted((a, b) => Number(isError(b)) - Number(isError(a)))
    return errorsFirst.filter(
      (diagnostic, i) => errorsFirst.findIndex((other) => key(other) === key(diagnostic)) === i,
    )
  })
}

/** Whether a comment turns a diagnostic off: on its line, on the line before, or for the whole file. */
function isTurnedOff({ file, line, code }: Diagnostic, files: CaseFiles): boolean {
  const { source, tree } =
    (isInside(file, files.settings.caseDir) ? files.get(file)?.parsed : undefined) ?? {}
  if (!source?.text.includes('foamdict-ignore')) return false
  return tree!.comments.some(({ start, end }) => {
    const [match, wholeFile, names = ''] = SWITCH.exec(source.text.slice(start, end)) ?? []
    const codes = names.split(/[\s,]+/).filter(Boolean)
    const own = source.locate(end).line
    const isAlone = source.text.slice(source.lineAround(start).start, start).trim() === ''
    return (
      match !== undefined &&
      (codes.length === 0 || codes.includes(code)) &&
      (wholeFile !== undefined || line === own + Number(isAlone))
    )
  })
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
