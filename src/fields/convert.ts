// One file in another format. Only its lists and two entries of its header change.
import type { Statement, TextEdit, ValueNode } from '../../grammar/dictionary/tree'
import { locating } from '../diagnostics/error'
import { Revision } from '../edit/revision'
import { setEntry } from '../edit/set'
import { removeEntry } from '../edit/remove'
import { compoundList, compoundType } from '../evaluate/literals'
import type { FileWrite } from '../host/host'
import { ASSUMED_RELEASE } from '../releases/release'
import { bareLayouts, layoutOf } from '../syntax/bulk-layout'
import { WINDOW } from '../syntax/bulk-store'
import { applyEdits, lineBreakOf } from '../syntax/lines'
import { Source } from '../diagnostics/source'
import { parseFile, withPayloads, type ParsedFile } from '../syntax/file'
import { segmentsOf } from '../values/path'
import { decodeData, insistOnSyntax, type DataFile } from './data-file'
import { parseFieldClass } from './field'
import { convertNode, listNodes, listOf, repeated } from './list'
import { ListWriter, NATIVE_ARCH, storing, type Format } from './writer'

/** What to convert to. What is left out stays as it is. */
export interface Conversion {
  readonly format?: Format
  readonly gzip?: boolean
  /** Significant digits in ascii. Default: the shortest form that reads back the same. */
  readonly precision?: number
}

const LABEL = layoutOf('label')!.item

/** Whether foamdict can change the format of a file. Any other is readable as it is, as each header speaks for its own file. */
export function hasFormat({ header }: DataFile): boolean {
  const [className, object = ''] = [header?.get('class'), header?.get('object')]
  const layouts = bareLayouts(className)
  if (layouts.length > 0) return layouts.every(({ nesting }) => !nesting) || className === 'faceList'
  return parseFieldClass(className) !== undefined || /^(?:cell|face|point)Zones$/.test(object)
}

function compoundEdits(file: ParsedFile, writer: ListWriter, limit: number): TextEdit[] {
  const inValues = (values: readonly ValueNode[]): TextEdit[] =>
    values.flatMap((node, i) => {
      if (node.kind === 'group') return inValues(node.children)
      const type = node.kind === 'word' ? compoundType(node.text) : undefined
      const [list, last] = type ? compoundList(type, values, i + 1, file.source, ASSUMED_RELEASE.traits) : []
      if (!list || !('numbers' in list) || (list.repeated && writer.format === 'ascii')) return []
      const numbers = list.repeated ? repeated(list.numbers(), list.count, limit) : list.numbers()
      return {
        start: node.start,
        end: values[last!].end,
        text: writer.compound(list.type, numbers, layoutOf(list.type)!.item),
      }
    })
  const inStatements = (statements: readonly Statement[]): TextEdit[] =>
    statements.flatMap((node) => {
      if (node.kind === 'conditional') return node.branches.flatMap((arm) => inStatements(arm.statements))
      return node.kind === 'primitive'
        ? inValues(node.values)
        : 'body' in node
          ? inStatements(node.body.statements)
          : []
    })
  return inStatements(file.tree.statements)
}

/** The edits of a file that is all lists, and its class afterwards: faces are compact in binary only. */
function bareEdits(file: DataFile, parsed: ParsedFile, writer: ListWriter): [TextEdit[], string] {
  const className = file.header!.get('class')!
  const nodes = listNodes(parsed)
  const layouts = bareLayouts(className)
  if (!/^face(?:Compact)?List$/.test(className)) {
    if (nodes.length !== layouts.length) listOf(file)
    const texts = nodes.map((node, i) =>
      writer.list(convertNode(file, parsed, node, layouts[i]).values, layouts[i].item),
    )
    return [nodes.map(({ start, end }, i) => ({ start, end, text: texts[i] })), className]
  }
  const { offsets, values } = listOf(file)
  const compact = writer.format === 'binary'
  const text = compact
    ? [offsets!, values].map((list) => writer.list(list, LABEL)).join(writer.lineBreak.repeat(2))
    : writer.list(values, LABEL, offsets)
  return [[{ start: nodes[0].start, end: nodes.at(-1)!.end, text }], compact ? 'faceCompactList' : 'faceList']
}

function headerEdit(
  file: DataFile,
  { source, tree, encoding }: ParsedFile,
  format: Format,
  className: string,
): TextEdit {
  const { end } = tree.statements[0]
  const decoded = { source: new Source(source.file, source.text.slice(0, end)), encoding, gzipped: false }
  let header = new Revision(decoded, ASSUMED_RELEASE, file.settings)
  header = setEntry(header, segmentsOf('FoamFile/format'), format)
  header = setEntry(header, segmentsOf('FoamFile/class'), className)
  if (format === 'binary') header = setEntry(header, segmentsOf('FoamFile/arch'), NATIVE_ARCH)
  else if (file.header!.get('arch') !== NATIVE_ARCH) header = removeEntry(header, segmentsOf('FoamFile/arch'))
  return { start: 0, end, text: header.text }
}

function* converted(file: DataFile, format: Format, precision?: number): Generator<Uint8Array> {
  const { limits } = file.settings
  const parsed = insistOnSyntax(parseFile(decodeData(file, 0), ASSUMED_RELEASE, limits))
  const { source } = parsed
  const writer = new ListWriter(format, precision, lineBreakOf(source.text))
  const className = file.header!.get('class')!
  const [edits, nextClass] = locating(file.name, (): [TextEdit[], string] =>
    bareLayouts(className).length > 0
      ? bareEdits(file, parsed, writer)
      : [compoundEdits(parsed, writer, limits.values), className],
  )
  const all = [locating(file.name, () => headerEdit(file, parsed, format, nextClass)), ...edits]
  // The lists that stay, which have no type, are written out again, so that only the writer's marks remain.
  const between = all.map(({ end }, i) => ({ start: end, end: all[i + 1]?.start ?? source.text.length }))
  const kept = between.map((extent) => ({
    ...extent,
    text: withPayloads(source, source.text.slice(extent.start, extent.end)),
  }))
  yield* writer.pieces(
    applyEdits(source.text, [...all, ...kept.filter(({ text }) => text !== '')]),
    parsed.encoding,
  )
}

function* unchanged({ store }: DataFile): Generator<Uint8Array> {
  for (let position = 0; position < store.size; position += WINDOW)
    yield store.slice(position, Math.min(store.size, position + WINDOW))
}

/** The writes that convert a file; none if it already is as wanted. The work is done as they are written. */
export function conversionWrites(
  file: DataFile,
  { format, gzip = file.gzipped, precision }: Conversion,
): FileWrite[] {
  const current = file.header?.get('format') === 'binary' ? 'binary' : 'ascii'
  const wanted = format ?? current
  const foreign =
    wanted === 'binary' && format !== undefined && (file.header?.get('arch') ?? NATIVE_ARCH) !== NATIVE_ARCH
  const reformats =
    hasFormat(file) && (wanted !== current || foreign || (wanted === 'ascii' && precision !== undefined))
  if (!reformats && gzip === file.gzipped) return []
  return storing(
    file.settings.host,
    file.settings.path!,
    reformats ? converted(file, wanted, precision) : unchanged(file),
    gzip,
  )
}
