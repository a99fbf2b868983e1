// Documents on disk.
import { basename, dirname, relative } from 'pathe'
import { settle } from '../evaluate/options'
import { sameBytes } from '../host/bytes'
import { findFile } from '../host/files'
import type { FileWrite } from '../host/host'
import { gzip } from '../host/platform'
import { exclusively, insistUnchanged } from '../host/saving'
import { decodeFile, storedPieces } from '../syntax/file'
import type { Dictionary } from '../values/dictionary'
import type { InputObject } from '../values/input'
import { stringify, type Header, type StringifyOptions } from '../values/stringify'
import { Document, type ParseOptions } from './document'
import { releaseFor } from '../evaluate/evaluate'

/** Reads a file, or its `.gz`, as a document. */
export function openDocument(file: string, options: ParseOptions = {}): Document {
  const wanted = settle(options, file)
  const path = findFile(wanted.host, wanted.path!) ?? wanted.path!
  const stored = wanted.host.readFile(path)
  const name = file + path.slice(wanted.path!.length)
  const decoded = decodeFile(stored, name, wanted.limits)
  return new Document(decoded, releaseFor(decoded.source.text, options, wanted), { ...wanted, path }, stored)
}

/** The write that saves a document, if it has changed. Throws a `FoamError` if its file has changed too. */
export function pendingWrites({ revision, changed, stored }: Document): FileWrite[] {
  if (!changed) return []
  const { host, path } = revision.settings
  // The lock keeps other foamdicts out, but not a text editor.
  insistUnchanged(host, [[path!, stored]])
  return [{ path: path!, content: storedPieces(revision.decoded) }]
}

/**
 * Edits a file in place, and returns whether it changed. The case is locked from the read to the write, which is
 * atomic, keeps the mode, follows symbolic links and keeps gzip. If `edit` throws, or changes nothing, nothing
 * is written.
 */
export function editFile(
  file: string,
  edit: (document: Document) => unknown,
  options: ParseOptions = {},
): boolean {
  const { host, path } = settle(options, file)
  return exclusively(host, [findFile(host, path!) ?? path!], () => {
    const document = openDocument(file, options)
    if (edit(document) instanceof Promise)
      throw new TypeError('editFile is synchronous, so its callback cannot be async.')
    if (document.changed) host.writeFiles(pendingWrites(document))
    return document.changed
  })
}

/** The header that a file's path implies. */
export function headerFor(path: string, caseDir: string | undefined): Header {
  const location = caseDir === undefined ? '' : relative(caseDir, dirname(path))
  return { object: basename(path).replace(/\.gz$/, ''), ...(/^[^.]/.test(location) && { location }) }
}

/** How `writeDictionary` writes. */
export interface WriteDictionaryOptions
  extends Pick<ParseOptions, 'host' | 'caseDir'>, Pick<StringifyOptions, 'precision'> {
  /** Default: what the file's name and content imply. */
  readonly header?: Partial<Header>
}

/** Writes a whole file, with a `FoamFile` header, as `editFile` does. Returns whether it changed. */
export function writeDictionary(
  file: string,
  entries: InputObject | Dictionary,
  options: WriteDictionaryOptions = {},
): boolean {
  const { host, path, caseDir, inCase } = settle(options, file)
  const stored = (): string => findFile(host, path!) ?? path!
  const header = { ...headerFor(path!, inCase ? caseDir : undefined), ...options.header }
  const bytes = new TextEncoder().encode(stringify(entries, { precision: options.precision, header }))
  return exclusively(host, [stored()], () => {
    const target = stored()
    const content = target.endsWith('.gz') ? gzip(bytes) : bytes
    if (host.stat(target)?.size === content.length && sameBytes(host.readFile(target), content)) return false
    host.writeFiles([{ path: target, content }])
    return true
  })
}
