// What the commands that change a file have in common.
import { parse, type Document } from '../edit/document'
import { openDocument, writeOf } from '../edit/files'
import { unifiedDiff } from '../edit/patch'
import { nodeHost } from '../host/node'
import { readingOptions, STDIN, type ReadingFlags } from './inputs'
import { readStandardInput, report, write, writePatch } from './terminal'

/** The options of every command that edits. */
export interface EditingFlags extends ReadingFlags {
  readonly dryRun?: boolean
}

/** A file, or `-`, as a document. */
export function openInput(file: string, flags: ReadingFlags): Document {
  const options = readingOptions(flags)
  return file === '-' ? parse(readStandardInput(), { ...options, file: STDIN }) : openDocument(file, options)
}

/** Shows what has changed in a document. */
export function showChanges({ original, revision }: Document): void {
  writePatch(unifiedDiff(revision.source.file, original.text, revision.text))
}

/** Edits a file in place, or standard input to standard output, or only shows the change. */
export function editInput(file: string, flags: EditingFlags, edit: (document: Document) => void): void {
  const document = openInput(file, flags)
  edit(document)
  const { original, revision } = document
  if (revision.errorCount > original.errorCount) {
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
  if (flags.dryRun) showChanges(document)
  else if (file === '-') write(document.toBytes())
  else if (document.changed) nodeHost.writeFiles([writeOf(document)])
}
