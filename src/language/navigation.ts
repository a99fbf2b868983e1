// Definition, references and rename, for variables and for patches.
import type { Location, Range, TextEdit, WorkspaceEdit } from 'vscode-languageserver-types'
import type { CheckedFile } from '../check/files'
import { foamError } from '../diagnostics/error'
import { textOf, type Span } from '../diagnostics/source'
import { keywordSpans } from '../edit/rename'
import { isInside } from '../host/files'
import { isPlainWord } from '../syntax/strings'
import type { Entry } from '../values/entries'
import { patchUses, patternNotes, spelledUses, type PatchUse } from './patch-uses'
import { holds, innermost, placeKey, toRange } from './positions'
import type { Analysis, Workspace } from './workspace'

/** The edits of a rename, and what the user should know about it. */
export interface Renaming {
  readonly edit: WorkspaceEdit
  /** Such as the patterns that will stop matching the patch. */
  readonly notes: readonly string[]
}

/** A variable or a patch, with everywhere that its name is written. */
interface Target {
  readonly name: string
  /** The name under the cursor. */
  readonly at: Span
  readonly definitions: readonly Span[]
  readonly uses: readonly Span[]
  readonly patchUses?: readonly PatchUse[]
  readonly isTaken: (name: string) => boolean
}

function usesOf(files: readonly CheckedFile[], definitions: readonly Span[]): Span[] {
  const places = new Set(definitions.map(placeKey))
  return files.flatMap(({ trace }) =>
    trace.references.flatMap((reference) =>
      keywordSpans(reference, ({ at }) => at !== undefined && places.has(placeKey(at))),
    ),
  )
}

function variableTarget({ path, context, check }: Analysis, offset: number): Target | undefined {
  const { references, definitions } = context.trace
  const reference = innermost(references, path, offset)
  const spelled = (entry: Entry): Span | undefined => keywordSpans(reference!, (other) => other === entry)[0]
  const steps = reference ? [...(reference.via ?? []), ...(reference.entry ? [reference.entry] : [])] : []
  const entry =
    steps.find((step) => holds(spelled(step), path, offset)) ??
    steps.at(-1) ??
    definitions.find((own) => holds(own.entry.at, path, offset))?.entry
  if (!entry?.at) return undefined
  const scope = definitions.find(
    (own) => own.entry.at && placeKey(own.entry.at) === placeKey(entry.at!),
  )?.scope
  // A variable that is given a new value further down is still the same variable.
  const same = definitions
    .filter((own) => own.scope.entries === scope?.entries && own.entry.keyword === entry.keyword)
    .map((own) => own.entry.at!)
  const places = [entry.at, ...same]
  const uses = usesOf([...new Set([context, ...check().read])], places)
  return {
    name: entry.keyword,
    at: reference ? (spelled(entry) ?? reference.at) : entry.at,
    definitions: places,
    uses,
    isTaken: (name) => scope?.entries.exact(name) !== undefined,
  }
}

function patchTarget(analysis: Analysis, offset: number): Target | undefined {
  const { known } = analysis.checker.mesh
  const { text } = analysis.own.parsed.source
  if (
    !known.some(({ name }) =>
      text.slice(Math.max(0, offset - name.length), offset + name.length).includes(name),
    )
  )
    return undefined
  const { uses, searched } = patchUses(analysis)
  const use = uses.find(
    ({ at, text: name }) => holds(at, analysis.path, offset) && known.some((patch) => patch.name === name),
  )
  const own = use ? spelledUses(uses, use.text) : []
  const at = own.find((spelled) => holds(spelled.at, analysis.path, offset))?.at
  if (!use || !at) return undefined
  const macros = usesOf(
    searched,
    own.flatMap(({ entry }) => entry?.at ?? []),
  )
  const [definitions, others] = [true, false].map((defines) =>
    own.filter((spelled) => spelled.defines === defines).map((spelled) => spelled.at),
  )
  return {
    name: use.text,
    at,
    definitions,
    uses: [...others, ...macros],
    patchUses: uses,
    isTaken: (name) => known.some((patch) => patch.name === name),
  }
}

const targetAt = (analysis: Analysis, offset: number): Target | undefined =>
  (innermost(analysis.context.trace.references, analysis.path, offset)
    ? undefined
    : patchTarget(analysis, offset)) ?? variableTarget(analysis, offset)

const distinct = (spans: readonly Span[]): Span[] => [
  ...new Map(spans.map((at) => [placeKey(at), at])).values(),
]
const located = (workspace: Workspace, spans: readonly Span[]): Location[] =>
  distinct(spans)
    .filter(({ source }) => source.file[0] !== '<')
    .map((at) => ({ uri: workspace.uriOf(at.source.file), range: toRange(at) }))

/** Where the variable, patch or file at an offset is defined. */
export function definition(workspace: Workspace, analysis: Analysis, offset: number): Location[] {
  const { trace } = analysis.context
  const isVariable = innermost(trace.references, analysis.path, offset)?.entry
  const include = isVariable
    ? undefined
    : innermost(
        trace.includes.filter(({ found }) => found),
        analysis.path,
        offset,
      )
  const start = { line: 0, character: 0 }
  if (include) return [{ uri: workspace.uriOf(include.path), range: { start, end: start } }]
  const target = targetAt(analysis, offset)
  return located(workspace, target?.patchUses ? target.definitions : (target?.definitions.slice(0, 1) ?? []))
}

/** Where the variable or patch at an offset is used, in the whole case. */
export function references(
  workspace: Workspace,
  analysis: Analysis,
  offset: number,
  includeDeclaration: boolean,
): Location[] {
  const { definitions = [], uses = [] } = targetAt(analysis, offset) ?? {}
  return located(workspace, [...(includeDeclaration ? definitions : []), ...uses])
}

/** The name that a rename at an offset would change. */
export function prepareRename(analysis: Analysis, offset: number): Range | null {
  const target = targetAt(analysis, offset)
  return target && textOf(target.at) === target.name ? toRange(target.at) : null
}

/** Renames the variable or patch at an offset. Throws a `FoamError` that says why, where that cannot be done. */
export function rename(
  workspace: Workspace,
  analysis: Analysis,
  offset: number,
  name: string,
): Renaming | null {
  const target = targetAt(analysis, offset)
  if (!target || textOf(target.at) !== target.name) return null
  const { layout, files } = analysis.checker
  const refuse = (why: string): never => {
    throw foamError('cannot-edit', why, target.at)
  }
  if (!isPlainWord(name)) refuse(`${JSON.stringify(name)} is not one plain word.`)
  if (name !== target.name && target.isTaken(name))
    refuse(`There already is a ${target.patchUses ? 'patch' : 'keyword'} ${name}.`)
  const spans = distinct([...target.definitions, ...target.uses]).filter((at) => textOf(at) === target.name)
  const outside = analysis.inCase ? spans.find(({ source }) => !isInside(source.file, layout.dir)) : undefined
  if (outside)
    refuse(`${target.name} is also written in ${outside.source.file}, which is not part of the case.`)
  // An editor would save a binary or gzipped file as text.
  const isText = ({ source }: Span): boolean =>
    !source.payloads.some(({ arch }) => arch) && !files.get(source.file)?.parsed.gzipped
  const skipped = [
    ...new Set(
      spans
        .filter((at) => !isText(at))
        .map(
          ({ source }) =>
            `${source.file.slice(layout.dir.length + 1)} is binary or gzipped. Change it with foamdict rename.`,
        ),
    ),
  ]
  const changes: Record<string, TextEdit[]> = {}
  for (const at of spans.filter(isText))
    (changes[workspace.uriOf(at.source.file)] ??= []).push({ range: toRange(at), newText: name })
  const ranks =
    target.patchUses && layout.ranks.count > 0
      ? ['The processor folders keep the old name. Run decomposePar again.']
      : []
  return {
    edit: { changes },
    notes: [...patternNotes(target.patchUses ?? [], layout.dir, target.name, name), ...skipped, ...ranks],
  }
}
