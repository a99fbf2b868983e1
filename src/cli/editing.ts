// What the commands that change a file have in common.
import { parse, type Document } from '../edit/document'
import { openDocument, pendingWrites } from '../edit/files'
import { unifiedDiff } from '../edit/patch'
import { saving } from '../host/node-write'
import type { Input } from '../values/input'
import { noteUnfinishedSave, readingOptions, STDIN, type ReadingFlags } from './inputs'
import { noteUnreadEdit } from './restart-note'
import { readStandardInput, report, write, writePatch } from './terminal'
import { writing } from './writing'

/** The options of every command that edits. */
export interface EditingFlags extends ReadingFlags {
  readonly dryRun?: boolean
  readonly parallel?: boolean
}

/** A document, or all the copies of a file as one. */
export interface Editable extends Pick<Document, 'evaluate'> {
  set(path: string, value: Input): unknown
  remove(path: string): boolean
}

/** A file, or `-`, as a document. */
export function openInput(file: string, flags: ReadingFlags): Document {
  const options = readingOptions(flags)
  if (file === '-') return parse(readStandardInput(), { ...options, file: STDIN })
  noteUnfinishedSave(file)
  return openDocument(file, options)
}

/** Shows what has changed in a document. */
export function showChanges({ original, revision }: Document): void {
  writePatch(unifiedDiff(revision.source.file, original.text, revision.text))
}

/** Shows the errors that an edit has brought into a file, as warnings. */
export function reportNewErrors({ original, revision }: Document): void {
  if (revision.errorCount <= original.errorCount) return
  const known = new Set(original.dictionary.diagnostics.map(({ message }) => message))
  const added = revision.dictionary.diagnostics.filter(({ message }) => !known.has(message))
  report(
    added.map((diagnostic) => ({
      ...diagnostic,
      severity: 'warning',
      message: `After the edit: ${diagnostic.message}`,
    })),
  )
}

/** Edits a file in place, or standard input to standard output, or only shows the change. */
export async function editInput(
  file: string,
  flags: EditingFlags,
  edit: (document: Document) => void,
): Promise<void> {
  const edited = (): Document => {
    const document = openInput(file, flags)
    edit(document)
    reportNewErrors(document)
    return document
  }
  if (flags.dryRun) showChanges(edited())
  else if (file === '-') write(edited().toBytes())
  else {
    await writing([file], () => saving(pendingWrites(edited())))
    noteUnreadEdit(file, flags)
  }
}

/** As `editInput`, and with `--parallel` in every rank. Only that loads the case model. */
export async function editEverywhere(
  file: string,
  flags: EditingFlags,
  edit: (file: Editable) => void,
): Promise<void> {
  await (flags.parallel ? (await import('./parallel')).editInParallel : editInput)(file, flags, edit)
}
