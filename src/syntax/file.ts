// A file on its way from stored bytes to a syntax tree, and back.
import { parseTree } from '../../grammar/dictionary'
import {
  BULK_LENGTH,
  BULK_MARK,
  BULK_MARKS,
  type Problem,
  type Statement,
  type Tree,
} from '../../grammar/dictionary/tree'
import { diagnose, replacement, type Diagnostic } from '../diagnostics/diagnostic'
import { Fault } from '../diagnostics/error'
import { isStackOverflow, type Limits } from '../diagnostics/limits'
import { Source, spanOf } from '../diagnostics/source'
import { isGzip, joinBytes } from '../host/bytes'
import { gunzip, gzip } from '../host/platform'
import type { Release } from '../releases/release'
import { cutPayloads, mayHoldRawLists, type CutFile } from '../bulk/cut'
import { decodePieces, decodeUtf16, encode, type Encoding } from './encoding'

/** A file as text. */
export interface DecodedFile {
  readonly source: Source
  readonly encoding: Encoding
  readonly gzipped: boolean
  /** What kept the bytes from being read whole. */
  readonly fault?: Problem
}

/** A file with its tree. */
export interface ParsedFile extends DecodedFile {
  readonly tree: Tree
}

/** No file gets more syntax diagnostics: past this many, it is no dictionary. */
export const MOST_PROBLEMS = 100

const LONGEST_TEXT = 2 ** 29 - 24
/** A clone made without Git LFS has a few lines that start so in the place of each large file. */
const LFS_POINTER = 'version https://git-lfs'

/** Joins the text around a file's bulk lists, with a mark in the place of each list. */
export function decodeCut(file: string, { segments, payloads, truncated }: CutFile): DecodedFile {
  if (segments.reduce((sum, segment) => sum + segment.length, 0) > LONGEST_TEXT) {
    throw new Fault('limit-exceeded', 'The file has more than 512 MB of text outside its lists of numbers.')
  }
  const { texts, encoding } = decodePieces(segments)
  const text = texts.reduce((all, next, i) => `${all}${BULK_MARK}${i - 1}${BULK_MARK}${next}`)
  const decoded = { source: new Source(file, text, payloads), encoding, gzipped: false }
  if (truncated === undefined) return decoded
  const start = text.lastIndexOf('(')
  const code = 'truncated-file'
  return { ...decoded, fault: { severity: 'error', code, message: truncated, start, end: start + 1 } }
}

/** Decodes text or stored bytes, gzipped or not. Never throws on content. */
export function decodeFile(input: string | Uint8Array, file: string, limits: Limits): DecodedFile {
  if (typeof input === 'string') return { source: new Source(file, input), encoding: 'utf-8', gzipped: false }
  const gzipped = isGzip(input)
  try {
    const bytes = gzipped ? gunzip(input, limits.inflatedBytes) : input
    const wide = bytes.length < LONGEST_TEXT ? decodeUtf16(bytes) : undefined
    if (wide) return { source: new Source(file, wide.text), encoding: wide.encoding, gzipped }
    if (bytes.length < BULK_LENGTH) {
      const {
        texts: [text],
        encoding,
      } = decodePieces([bytes])
      if (!mayHoldRawLists(text)) return { source: new Source(file, text), encoding, gzipped }
    }
    return { ...decodeCut(file, cutPayloads(bytes) ?? { segments: [bytes], payloads: [] }), gzipped }
  } catch (error) {
    if (!(error instanceof Fault)) throw error
    const fault: Problem = { severity: 'error', code: error.code, message: error.message, start: 0, end: 0 }
    return { source: new Source(file, ''), encoding: 'utf-8', gzipped, fault }
  }
}

/** Parses a decoded file as a release would. Never throws on content. */
export function parseFile(file: DecodedFile, release: Release, limits: Limits): ParsedFile {
  let tree: Tree
  try {
    tree = parseTree(file.source.text, release.traits, limits.depth)
  } catch (error) {
    if (!isStackOverflow(error)) throw error
    const message = 'The nesting is too deep to parse.'
    const problem: Problem = { severity: 'error', code: 'limit-exceeded', message, start: 0, end: 0 }
    tree = { statements: [], comments: [], problems: [problem] }
  }
  const { source, encoding, gzipped, fault } = file
  if (source.text.startsWith(LFS_POINTER)) {
    const message = 'This is a Git LFS pointer, and not the file itself. git lfs pull fetches that.'
    const problem: Problem = {
      severity: 'error',
      code: 'unreadable-file',
      message,
      start: 0,
      end: LFS_POINTER.length,
    }
    return { source, encoding, gzipped, tree: { ...tree, problems: [problem] } }
  }
  return fault
    ? { ...file, tree: { ...tree, problems: [...tree.problems, fault] } }
    : { source, encoding, gzipped, tree }
}

/** A syntax problem as a diagnostic. */
export function diagnoseProblem(source: Source, problem: Problem): Diagnostic {
  const { severity, code, message, fix } = problem
  const extras = fix && { fix: replacement(fix.title, spanOf(source, fix), fix.text) }
  return diagnose(severity, code, message, spanOf(source, problem), extras)
}

function problemsInBranches(statements: readonly Statement[]): Problem[] {
  return statements.flatMap((statement) => {
    if ('body' in statement) return problemsInBranches(statement.body.statements)
    if (statement.kind !== 'conditional') return []
    return statement.branches.flatMap((arm) => [...arm.problems, ...problemsInBranches(arm.statements)])
  })
}

/** What is wrong with a file's syntax. A mistake in a conditional arm is a warning: the arm may be dead. */
export function syntaxDiagnostics({ source, tree }: ParsedFile): Diagnostic[] {
  const inBranches = problemsInBranches(tree.statements).map((p): Problem => ({ ...p, severity: 'warning' }))
  return firstProblems([...tree.problems, ...inBranches]).map((problem) => diagnoseProblem(source, problem))
}

/** As many problems as are worth showing, errors before warnings, in the order of the text. */
export function firstProblems(problems: readonly Problem[]): Problem[] {
  const errorsFirst = problems.toSorted((a, b) => a.severity.localeCompare(b.severity))
  return errorsFirst.slice(0, MOST_PROBLEMS).sort((a, b) => a.start - b.start)
}

/** A file's bytes in pieces, before any gzip. Bulk lists are handed on as they were read. */
export function filePieces({ source, encoding }: DecodedFile): Uint8Array[] {
  if (source.payloads.length === 0) return encode(source.text, encoding)
  return source.text
    .split(BULK_MARKS)
    .flatMap((part, i) => (i % 2 === 1 ? source.payloads[Number(part)].bytes : encode(part, encoding)))
}

/** A file's bytes in pieces, as they are to be stored. */
export function storedPieces(file: DecodedFile): Uint8Array[] {
  return file.gzipped ? [gzip(joinBytes(filePieces(file)))] : filePieces(file)
}

/** Part of a source's text, with the bulk lists in it written out. */
export function withPayloads(source: Source, text: string = source.text): string {
  if (source.payloads.length === 0) return text
  return text.replace(BULK_MARKS, (_, i: string) => decodePieces([source.payloads[Number(i)].bytes]).texts[0])
}
