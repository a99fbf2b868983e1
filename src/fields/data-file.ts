// A file of bulk numbers, opened so that its lists stay on disk until they are converted.
import { BULK_LENGTH } from '../../grammar/dictionary/tree'
import { diagnose, isError } from '../diagnostics/diagnostic'
import { FoamError, foamError, locating } from '../diagnostics/error'
import { settle, type EvaluateOptions, type Settings } from '../evaluate/options'
import { isGzip } from '../host/bytes'
import { findFile } from '../host/files'
import { gunzip } from '../host/platform'
import { COLLATED_CLASS, findLists, scanHeader, segmentsAround } from '../bulk/cut'
import type { HeaderEntries } from '../bulk/layout'
import { fileStore, memoryStore, partOf, StoredPayload, type ByteStore } from '../bulk/store'
import { decodeUtf16 } from '../syntax/encoding'
import { decodeCut, syntaxDiagnostics, type DecodedFile, type ParsedFile } from '../syntax/file'

/** How to read a file of bulk numbers. */
export type ReadOptions = Omit<EvaluateOptions, 'tolerant' | 'file'>

/** The bytes of a file, or of one rank's block in a collated file, before any parsing. */
export interface DataFile {
  /** What diagnostics call it. */
  readonly name: string
  readonly settings: Settings
  readonly store: ByteStore
  readonly header?: HeaderEntries
  readonly gzipped: boolean
}

/** Opens a file, or its `.gz`. */
export function openData(file: string, options: ReadOptions): DataFile {
  const wanted = settle(options, file)
  const { host, limits } = wanted
  const path = findFile(host, wanted.path!) ?? wanted.path!
  const name = file + path.slice(wanted.path!.length)
  const size = host.stat(path)?.size ?? 0
  let store = size < BULK_LENGTH ? memoryStore(host.readFile(path)) : fileStore(host, path, size)
  const gzipped = isGzip(store.window(0))
  if (gzipped)
    store = memoryStore(locating(name, () => gunzip(store.slice(0, store.size), limits.inflatedBytes)))
  if (decodeUtf16(store.slice(0, Math.min(4, store.size)))) {
    const wide = decodeUtf16(store.slice(0, store.size))
    if (wide) store = memoryStore(new TextEncoder().encode(wide.text))
  }
  return { name, settings: { ...wanted, path }, store, header: scanHeader(store)?.entries, gzipped }
}

/** A data file as text with marks. Lists of a known type are cut from `shortest` bytes on. */
export function decodeData({ name, store, header, gzipped }: DataFile, shortest?: number): DecodedFile {
  const cuts = findLists(store, { header, shortest })
  const payloads = cuts.map(({ start, end, arch }) => new StoredPayload(partOf(store, start, end), arch))
  const cut = { segments: segmentsAround(store, cuts), payloads, truncated: cuts.at(-1)?.truncated }
  return { ...locating(name, () => decodeCut(name, cut)), gzipped }
}

/** Throws the syntax errors of a file, if it has any. */
export function insistOnSyntax(file: ParsedFile): ParsedFile {
  if (file.tree.problems.some(isError)) throw new FoamError(syntaxDiagnostics(file))
  return file
}

/** Whether a file holds a block for each of several ranks. */
export function isCollated({ header }: DataFile): boolean {
  return header?.get('class') === COLLATED_CLASS
}

/** The blocks of a collated file, each as a file of its own. Only the first has a header. */
export function blocksOf(file: DataFile): DataFile[] {
  const cuts = findLists(file.store)
  const fault = cuts.at(-1)?.truncated
  if (fault) throw foamError('truncated-file', `In block ${cuts.length - 1}: ${fault}`, file.name)
  const stores = cuts.map(({ start, end }) => partOf(file.store, start, end))
  // Recent releases repeat the inner header's entries in the outer one.
  const outer = new Map(
    [...file.header!].flatMap(([key, value]) =>
      key === 'arch' || key.startsWith('data.') ? [[key.replace('data.', ''), value] as const] : [],
    ),
  )
  const header = (stores[0] && scanHeader(stores[0])?.entries) ?? outer
  return stores.map((store, i) => ({ ...file, name: `${file.name}[${i}]`, store, header }))
}

/** The entries of a file's `FoamFile` header, as text. Reads only the start of a file that is not gzipped. */
export function readHeader(file: string, options: ReadOptions = {}): Record<string, string> {
  const { header, name } = openData(file, options)
  if (header) return Object.fromEntries(header)
  throw new FoamError([
    diagnose('error', 'missing-header', 'Expected a FoamFile header at the start of the file.', name),
  ])
}
