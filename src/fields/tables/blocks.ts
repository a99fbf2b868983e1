// A table's text, cut into stretches of rows and the lines above each.
import { numberOf } from '../../bulk/ascii'
import { rowOf, separatorOf, sharingWidths, type Row, type Separator } from './row'

/** A stretch of the text. */
export interface Line {
  readonly start: number
  readonly end: number
}

/** A line that is no row: a comment without its `#`, or bare text such as the names of a CSV file. */
export interface Heading extends Line {
  readonly text: string
  readonly isBare: boolean
}

/** Rows, and what stands above them. openfoam.com writes a new header when the fields that it finds change. */
export interface Block {
  readonly headings: Heading[]
  readonly rows: (Row & Line)[]
}

/** Cuts a text whose lines end in `\n`. `unfinished` is a last line that has not ended, and may stop within a number. */
export function blocksOf(text: string): { blocks: Block[]; unfinished?: Heading & { row?: Row } } {
  const blocks: Block[] = [{ headings: [], rows: [] }]
  let separator: Separator | undefined
  const shared = sharingWidths()
  let hasRows = false
  for (let start = 0, end = 0; start < text.length; start = end + 1) {
    const lineEnd = text.indexOf('\n', start)
    end = lineEnd < 0 ? text.length : lineEnd
    const line = text.slice(start, end).trim()
    if (/^[#,;]*$/.test(line)) continue
    const isComment = line[0] === '#'
    if (!hasRows && !isComment) separator = separatorOf(line)
    const row = isComment ? undefined : rowOf(line, separator)
    const isRow = row !== undefined && numberOf(row.cells[0] ?? '') !== undefined
    const heading = (): Heading => ({
      text: line.replace(/^#+\s*/, ''),
      isBare: !isComment && !isRow,
      start,
      end,
    })
    if (lineEnd < 0 && isComment && hasRows) break
    if (lineEnd < 0) return { blocks, unfinished: { ...heading(), row: isRow ? row : undefined } }
    if (isRow) {
      blocks.at(-1)!.rows.push({ cells: row.cells, widths: shared(row.widths), start, end })
      hasRows = true
    } else if (blocks.at(-1)!.rows.length > 0) blocks.push({ headings: [heading()], rows: [] })
    else blocks.at(-1)!.headings.push(heading())
  }
  return { blocks }
}
