// One file of a table: what one run of a function object wrote.
import { numberOf } from '../../bulk/ascii'
import { diagnose, type Diagnostic } from '../../diagnostics/diagnostic'
import { foamError, type FoamError } from '../../diagnostics/error'
import { Source, type Span } from '../../diagnostics/source'
import { decodePieces } from '../../syntax/encoding'
import { openData, type DataFile, type ReadOptions } from '../data-file'
import { blocksOf, type Block, type Heading, type Line } from './blocks'
import { columnsOf, filledOut, numbered, type Column } from './columns'
import { headersOf, startsWithTime, type Header } from './header'
import { otherFormat } from './other-formats'
import { rowOf, separatorOf, shapeOf, type Row } from './row'
import { hasSampleName, namesTime } from './samples'
import { setNames } from './set-names'

/** A row whose cells are named. Rows of one shape share their `columns`. */
export interface NamedRow {
  readonly cells: readonly string[]
  readonly columns: readonly Column[]
}

/** The content of one file. */
export interface Run {
  readonly file: string
  /** What the header names, for as long as there is no row. */
  readonly columns: readonly Column[]
  readonly rows: readonly NamedRow[]
  readonly notes: readonly string[]
  readonly diagnostics: readonly Diagnostic[]
}

const LONGEST_TEXT = 2 ** 29 - 24

function noTable(reason: string, at: Span | string): FoamError {
  return foamError('not-a-table', `The file is no table: ${reason}.`, at)
}

/** The text of a file, with `\n` at the end of each line. */
function textOf({ store, name }: DataFile): string {
  const decoded = (size: number): string =>
    decodePieces([store.slice(0, size)]).texts[0].replace(/^\uFEFF|\r\n?/g, (mark) =>
      mark[0] === '\r' ? '\n' : '',
    )
  const format = otherFormat(decoded(Math.min(store.size, 1000)))
  if (format) throw noTable(`it is ${format}`, name)
  if (store.size >= LONGEST_TEXT)
    throw foamError('limit-exceeded', 'A table cannot be larger than 512 MB.', name)
  return decoded(store.size)
}

/** A function that names the cells of a row, if a header fits it. */
function namer(header: Header): (row: Row) => NamedRow | undefined {
  const known = new Map<unknown, Column[] | undefined>()
  const named = (row: Row | undefined): NamedRow | undefined => {
    if (!row) return undefined
    const shape = shapeOf(row)
    if (!known.has(shape)) known.set(shape, columnsOf(header, row))
    const columns = known.get(shape)
    return columns && { cells: row.cells, columns }
  }
  return (row) => named(row) ?? named(filledOut(header, row))
}

/** The first of some headers that fits a row: a full one, if there is any. */
function fitting(headers: readonly Header[], rows: readonly Row[]): Header | undefined {
  const byShape = new Map<unknown, Row>()
  for (const row of rows) byShape.set(shapeOf(row), row)
  const samples = [...byShape.values()]
  return (
    headers.find((header) => samples.some((row) => row.cells.length > 1 && columnsOf(header, row))) ??
    headers.find((header) => samples.every(namer(header)))
  )
}

/** Whether a line would be a row but for its first cell. */
function isSpoiltRow(text: string): boolean {
  const [, ...values] = rowOf(text, separatorOf(text)).cells
  return !startsWithTime(text) && values.length > 0 && values.every((cell) => numberOf(cell) !== undefined)
}

const textsOf = ({ headings }: Block): string[] => headings.map(({ text }) => text)

class RunReader {
  readonly #diagnostics: Diagnostic[] = []
  readonly #source: Source

  constructor(readonly file: DataFile) {
    this.#source = new Source(file.name, textOf(file))
  }

  read(): Run {
    const { blocks, unfinished } = this.#blocks()
    const [first] = blocks
    let header = first.rows.length > 0 ? this.#firstHeader(first) : this.#headerAlone(first, unfinished)
    const notes = textsOf(first).filter((_, line) => line !== header.line)
    const columns = columnsOf(header, { cells: header.names }) ?? []
    const hasProse = first.headings.filter(({ isBare }) => isBare).length > 1
    let name = namer(header)
    const rows: NamedRow[] = []
    for (const block of blocks) {
      const next = block === first ? header : this.#nextHeader(block, header, hasProse)
      if (next !== header) name = namer((header = next))
      for (const row of block.rows) rows.push(name(row) ?? this.#refuse(row, header, hasProse))
    }
    if (unfinished)
      this.#warn(
        'unfinished-line',
        'The last line is left out: it has no line end, so the solver may be in the middle of it.',
        unfinished,
      )
    return { file: this.file.name, columns, rows, notes, diagnostics: this.#diagnostics }
  }

  /** A sample is written at once, and openfoam.org 10 ends it without a line end. So its last row counts if it is full. */
  #blocks(): { blocks: Block[]; unfinished?: Heading } {
    const { blocks, unfinished } = blocksOf(this.#source.text)
    const names = blocks[0].headings.at(-1)?.text
    const { rows } = blocks.at(-1)!
    const last = unfinished?.row
    if (!last || names === undefined || namesTime(names) || !hasSampleName(this.file.name))
      return { blocks, unfinished }
    const isFull =
      rows.length > 0 ? rows[0].cells.length === last.cells.length : fitting(headersOf([names]), [last])
    if (!isFull) return { blocks, unfinished }
    rows.push({ ...last, start: unfinished.start, end: unfinished.end })
    return { blocks }
  }

  /** The header of a file that has no row yet. */
  #headerAlone(block: Block, unfinished?: Heading): Header {
    const [bare, more] = [...block.headings, ...(unfinished ? [unfinished] : [])].filter(
      ({ isBare }) => isBare,
    )
    const isNames = !more && (/\.csv(?:\.gz)?$/.test(this.file.name) || startsWithTime(bare?.text ?? ''))
    const isCutRow = bare === unfinished && block.headings.length > 0
    if (bare && !isNames && !isCutRow) {
      const hasDecimalComma = [bare, more].find((line) => /^-?\d+,\d+[\s;]/.test(line?.text ?? ''))
      if (hasDecimalComma) throw noTable('its numbers have a decimal comma', this.#at(hasDecimalComma))
      throw noTable('no line starts with a number', this.#at(bare))
    }
    return headersOf(textsOf(block))[0] ?? { names: [] }
  }

  #firstHeader(block: Block): Header {
    const { headings, rows } = block
    const texts = textsOf(block)
    const aboveRows = texts.slice(0, texts.findLastIndex((text) => !isSpoiltRow(text)) + 1)
    const header = fitting([...headersOf(aboveRows), ...headersOf(texts)], rows)
    const bare = headings.filter(({ isBare }) => isBare)
    // Bare text below the names is a row that has lost its time.
    const stray = headings.find(({ isBare }, line) => isBare && header && line > header.line!)
    if (stray && (isSpoiltRow(stray.text) || !headings[header!.line!].isBare)) throw this.#noNumber(stray)
    if (header) return header
    if (bare.length > 1) throw noTable('it starts with text that names no columns', this.#at(bare[0]))

    const count = rows[0].cells.length
    const given = headings.length === 0 ? setNames(this.file, count) : undefined
    if (headings.length > 0)
      this.#warn(
        'unnamed-columns',
        `The header does not name the ${count} columns, so they go by position, from 0.`,
        headings.findLast(({ text }) => startsWithTime(text)) ?? headings.at(-1)!,
      )
    else if (given?.includes(undefined))
      this.#warn(
        'unnamed-columns',
        "The file's name does not tell what each column is, so some go by position, from 0.",
        rows[0],
      )
    return { names: numbered(count).map((position, i) => given?.[i] ?? position) }
  }

  /** The header of later rows: a new one that starts as the old one does, or the old one. */
  #nextHeader(block: Block, old: Header, hasProse: boolean): Header {
    const headers = headersOf(textsOf(block)).filter(
      ({ names }) => names[0] === old.names[0] && names[1] !== '=' && names[1] !== ':',
    )
    const stray = block.headings.find(({ isBare }, i) => isBare && !headers.some(({ line }) => line === i))
    if (stray)
      throw hasProse ? noTable('text and numbers take turns in it', this.#at(stray)) : this.#noNumber(stray)
    return fitting(headers, block.rows) ?? old
  }

  #noNumber(line: Heading): FoamError {
    const message = `Expected a row that starts with a number, but found ${line.text.split(/\s/)[0].slice(0, 40)}.`
    return foamError('wrong-type', message, this.#at(line))
  }

  #refuse(row: Row & Line, { names, line }: Header, hasProse: boolean): never {
    if (hasProse) throw noTable('its lines of numbers differ in length', this.#at(row))
    const model = line === undefined ? 'as in the first row' : 'as the header names'
    const message = `Expected ${names.length} values, ${model}, but found ${(row.widths ?? row.cells).length}.`
    throw foamError('wrong-count', message, this.#at(row))
  }

  #warn(code: string, message: string, line: Line): void {
    this.#diagnostics.push(diagnose('warning', code, message, this.#at(line)))
  }

  #at({ start, end }: Line): Span {
    return { source: this.#source, start, end }
  }
}

/** Reads one file. Throws a `FoamError` if it is no table, or if a row fits neither the header nor the others. */
export function readRun(file: string, options: ReadOptions): Run {
  return new RunReader(openData(file, options)).read()
}
