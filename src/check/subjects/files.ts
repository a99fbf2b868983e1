// Files as files, whatever they are for.
import { caseFilesOf, keysOfKind, pathsOf } from '../../catalogue/files'
import { part } from '../../catalogue/parts'
import { releaseOf } from '../../releases/release'
import { isInside } from '../../host/files'
import type { Entry } from '../../values/entries'
import type { NotedKey } from '../../catalogue/validate'
import type { Checker, Weight } from '../checker'
import { isEnabled } from '../circumstances'
import type { CheckedFile } from '../files'
import { inspect } from '../inspect'
import { onlyRequired } from '../shared/required-keys'

/** A file, with whether any program will read it. */
export interface ReadFile {
  readonly file: CheckedFile
  readonly read: boolean
}

/** What the rules for files are shown. */
export interface FileSubjects {
  /** A file that `by` needs, and that is not to be made. `foreign` is there under openfoam.org's name. */
  absentFile: { name: string; by: string; foreign?: string }
  /** A file that is read on its own, even one with a syntax error. */
  file: ReadFile
  /** The same, if it has no syntax error. */
  parsedFile: ReadFile
  /** A file of a kind that the catalogue describes, and that no other subject stands for. */
  describedFile: ReadFile & { kind: string }
  /** A well-formed entry, wherever it is, whose key names something or has a range or dimensions. */
  key: NotedKey & { file: CheckedFile; weight: Weight }
  /** A region's polyMesh/boundary. */
  boundary: CheckedFile
  /** A file of the case that one of those includes. */
  includedFile: ReadFile
  /** The `FoamFile` of a file that needs one, if it has it, with the keys that the release misses in it. */
  header: ReadFile & { header?: Entry; lacking: readonly string[] }
}

function visitHeader(checker: Checker, { file, read }: ReadFile): void {
  const [first] = file.dictionary.entries
  const isWrapped = file.parsed.tree.statements[0]?.kind === 'wrapper'
  const header = !isWrapped && first?.keyword === 'FoamFile' && first.dictionary ? first : undefined
  const { release } = checker.layout
  const always = Object.keys(onlyRequired(keysOfKind('header', release).FoamFile.keys))
  const keys = release.traits.headerNeedsVersion ? ['version', ...always] : always
  const lacking = keys.filter((keyword) => !header?.dictionary!.exact(keyword))
  inspect(checker, 'header', { file, read, header, lacking })
}

/** Visits a file that is read on its own, and what it includes. */
export function visitFile(checker: Checker, subject: ReadFile, needsHeader: boolean): void {
  const { file, read } = subject
  inspect(checker, 'file', subject)
  if (file.broken) return
  if (needsHeader) visitHeader(checker, subject)
  inspect(checker, 'parsedFile', subject)
  for (const { path, found } of file.trace.includes) {
    const included = found && isInside(path, checker.layout.dir) ? checker.files.get(path) : undefined
    if (included) inspect(checker, 'includedFile', { file: included, read })
  }
}

const isOfWholeCase = (name: string, { layout }: Checker): boolean =>
  name === 'system/controlDict' || (name === 'constant/g' && layout.release.line === 'com')

/** Opens the first of some names of a file that `by` needs. If there is none, and none is to be made, it is absent. */
export function requireFile(checker: Checker, names: readonly string[], by: string): CheckedFile | undefined {
  const { layout, preparation } = checker
  const own = names.map((name) => (isOfWholeCase(name, checker) ? name : layout.name(name)))
  const found = own.find((name) => layout.exists(name))
  if (found) return checker.open(found)
  if (own.some((name) => preparation.makes(name))) return undefined
  const others = Object.values(caseFilesOf(releaseOf('org'))).find(
    (list) => Array.isArray(list) && list.includes(names.at(-1)),
  ) as string[] | undefined
  const foreign = layout.first(others ?? [])
  if (foreign && layout.release.assumed) return checker.open(foreign)
  inspect(checker, 'absentFile', { name: own[0], by, foreign })
  return undefined
}

/** Opens a file of some kind, if the case has one. Says whether a program will read it. */
export function openKind(checker: Checker, kind: string): ReadFile | undefined {
  const { layout, needs } = checker
  const need = needs?.files.get(kind)
  const paths = need?.path ? [need.path] : pathsOf(kind, layout.release)
  if (paths.length === 0) return undefined
  // A utility will read a file in `system`, whatever the solver is.
  const mayBeRead = !part('files')[kind].onDemand && (!needs?.complete || paths[0].startsWith('system/'))
  const name = layout.first(paths)
  // OpenFOAM takes an optional file without a header for missing.
  const isPassedOver = need?.optional && name !== undefined && layout.peek(name)?.has('FoamFile') === false
  const read = (need !== undefined && !isPassedOver) || mayBeRead
  const file = need && !need.optional ? requireFile(checker, paths, need.by) : checker.open(name, read)
  return file && { file, read }
}

/** Visits the files that the application lists, and the others whose kind says how to judge them. */
export function visitDescribedFiles(checker: Checker): void {
  for (const [kind, { hintsOnly, onDemand }] of Object.entries(part('files'))) {
    const own = hintsOnly && !checker.needs?.files.has(kind) ? undefined : openKind(checker, kind)
    // Another program may well read other things from a file of the same name.
    if (own && !hintsOnly && (own.read || !onDemand) && isEnabled(kind, own.file.dictionary))
      inspect(checker, 'describedFile', { ...own, kind })
  }
}
