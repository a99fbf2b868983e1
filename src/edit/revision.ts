// One state of a document: its text and, on demand, its tree and its meaning.
import { BULK_MARK, BULK_MARKS, type Statement, type TextEdit } from '../../grammar/dictionary/tree'
import { isError } from '../diagnostics/diagnostic'
import { Source } from '../diagnostics/source'
import { Trace } from '../evaluate/context'
import { evaluateParsed } from '../evaluate/evaluate'
import type { Settings } from '../evaluate/options'
import type { Release } from '../releases/release'
import { asStrayBytes } from '../syntax/encoding'
import { parseFile, type DecodedFile, type ParsedFile } from '../syntax/file'
import { applyEdits, indentAt, lineBreakOf, startsLine } from '../syntax/lines'
import type { Dictionary } from '../values/dictionary'
import { INDENT } from '../values/print'
import { sameBytes } from '../host/bytes'

/** One level of indentation, if a statement is a dictionary that shows it. */
export function stepIn(text: string, statement: Statement): string | undefined {
  const first = statement.kind === 'dictionary' ? statement.body.statements[0] : undefined
  if (!first || !startsLine(text, first.start)) return undefined
  return indentAt(text, first.start).slice(indentAt(text, statement.start).length) || INDENT
}

/** Whether a file's header says that its lists are raw bytes. */
export function hasBinaryHeader({ entries }: Dictionary): boolean {
  return entries.exact('FoamFile')?.dictionary?.exact('format')?.tokens?.[0]?.value === 'binary'
}

/** What a text means, and what evaluation met on its way. */
export interface Evaluation {
  readonly dictionary: Dictionary
  readonly trace: Trace
}

/** Never changed: an edit gives a new one. */
export class Revision {
  #file?: ParsedFile
  #evaluation?: Evaluation

  constructor(
    readonly decoded: DecodedFile,
    readonly release: Release,
    readonly settings: Settings,
  ) {}

  get file(): ParsedFile {
    return (this.#file ??= parseFile(this.decoded, this.release, this.settings.limits))
  }

  get source(): Source {
    return this.decoded.source
  }

  get text(): string {
    return this.decoded.source.text
  }

  /** The file's own line break. */
  get lineBreak(): string {
    return lineBreakOf(this.text)
  }

  /** One level of the file's own indentation. */
  get indentStep(): string {
    const { text, file } = this
    const model = file.tree.statements.findLast((statement) => stepIn(text, statement))
    return model ? stepIn(text, model)! : INDENT
  }

  /** Whether the header says that lists are raw bytes. */
  get isBinary(): boolean {
    return hasBinaryHeader(this.dictionary)
  }

  /** All that could be evaluated. */
  get dictionary(): Dictionary {
    return (this.#evaluation ??= this.evaluate()).dictionary
  }

  get trace(): Trace {
    return (this.#evaluation ??= this.evaluate()).trace
  }

  /** How many errors evaluation finds. */
  get errorCount(): number {
    return this.dictionary.diagnostics.filter(isError).length
  }

  /** Whether another state has the same text and the same bulk lists. */
  equals(other: Revision): boolean {
    if (other === this) return true
    const lists = ({ text, source }: Revision): Uint8Array[] =>
      [...text.matchAll(BULK_MARKS)].map(([, i]) => source.payloads[Number(i)]?.bytes)
    const plain = ({ text }: Revision): string => text.replace(BULK_MARKS, BULK_MARK)
    if (plain(this) !== plain(other)) return false
    const theirs = lists(other)
    return lists(this).every((bytes, i) => bytes === theirs[i] || sameBytes(bytes, theirs[i]))
  }

  /** Drops the evaluation, because a file that it may include has changed. */
  forget(): void {
    this.#evaluation = undefined
  }

  /** The state after some edits, whose marks may stand for further bulk lists. */
  edited(edits: readonly TextEdit[], payloads: Source['payloads'] = this.source.payloads): Revision {
    if (edits.length === 0) return this
    const { source, encoding, gzipped, fault } = this.decoded
    // A Latin-1 file keeps its bytes, and takes what Latin-1 lacks as UTF-8.
    const widens = encoding === 'latin1' && edits.some(({ text }) => /[^\0-\xff]/.test(text))
    const text = applyEdits(widens ? asStrayBytes(source.text) : source.text, edits)
    const decoded = {
      source: new Source(source.file, text, payloads),
      encoding: widens ? 'utf-8' : encoding,
      gzipped,
      fault,
    }
    return this.derived(decoded)
  }

  protected derived(decoded: DecodedFile): Revision {
    return new Revision(decoded, this.release, this.settings)
  }

  protected evaluate(): Evaluation {
    const trace = new Trace()
    return { dictionary: evaluateParsed(this.file, this.release, this.settings, trace), trace }
  }
}
