// One file in another format. Only its lists and two entries of its header change.
import type { PrimitiveEntryNode, Statement, TextEdit, ValueNode } from '../../grammar/dictionary/tree'
import { diagnose, type Diagnostic } from '../diagnostics/diagnostic'
import { locating } from '../diagnostics/error'
import { Revision } from '../edit/revision'
import { setEntry } from '../edit/set'
import { removeEntry } from '../edit/remove'
import { evaluateParsed, releaseFor } from '../evaluate/evaluate'
import { compoundList, compoundType } from '../evaluate/literals'
import type { FileWrite } from '../host/host'
import { ASSUMED_RELEASE, type ReleaseName } from '../releases/release'
import { bareLayouts, layoutOf } from '../bulk/layout'
import { WINDOW } from '../bulk/store'
import { applyEdits, lineBreakOf } from '../syntax/lines'
import { Source, spanOf } from '../diagnostics/source'
import { parseFile, withPayloads, type ParsedFile } from '../syntax/file'
import type { Dictionary } from '../values/dictionary'
import { segmentsOf } from '../values/path'
import { decodeData, insistOnSyntax, type DataFile } from './data-file'
import { parseFieldClass } from './field'
import { convertNode, listNodes, listOf, repeated } from './list'
import { UnknownList, UnmarkedLists, type KeyShapes } from './unmarked-lists'
import { ListWriter, NATIVE_ARCH, storing, type Format } from './writer'

/** What to convert to. What is left out stays as it is. */
export interface Conversion {
  readonly format?: Format
  readonly gzip?: boolean
  /** Significant digits in ascii. Default: the shortest form that reads back the same. */
  readonly precision?: number
  /** Default: detected. */
  readonly release?: ReleaseName
  /** Says which keys of a file hold lists. */
  readonly shapesOf: (file: Dictionary) => KeyShapes
}

const LABEL = layoutOf('label')!.item
// eslint-disable-next-line no-control-regex
const CONTROL_CHARACTER = /[\0-\x08\x0e-\x1f]/

/** The format that a file's header gives. */
export function formatOf({ header }: DataFile): Format {
  return header?.get('format') === 'binary' ? 'binary' : 'ascii'
}

/** Whether foamdict can change the format of a file. Any other is readable as it is, as each header speaks for its own file. */
export function hasFormat({ header }: DataFile): boolean {
  const [className, object = ''] = [header?.get('class'), header?.get('object')]
  const layouts = bareLayouts(className)
  if (layouts.length > 0) return layouts.every(({ nesting }) => !nesting) || className === 'faceList'
  return parseFieldClass(className) !== undefined || /^(?:cell|face|point)Zones$/.test(object)
}

function compoundEdits(
  values: readonly ValueNode[],
  source: Source,
  writer: ListWriter,
  limit: number,
): TextEdit[] {
  return values.flatMap((node, i) => {
    if (node.kind === 'group') return compoundEdits(node.children, source, writer, limit)
    const type = node.kind === 'word' ? compoundType(node.text) : undefined
    const [list, last] = type ? compoundList(type, values, i + 1, source, ASSUMED_RELEASE.traits) : []
    if (!list || !('numbers' in list) || (list.repeated && writer.format === 'ascii')) return []
    const numbers = list.repeated ? repeated(list.numbers(), list.count, limit) : list.numbers()
    return {
      start: node.start,
      end: values[last!].end,
      text: writer.compound(list.type, numbers, layoutOf(list.type)!.item),
    }
  })
}

function primitivesIn(statements: readonly Statement[]): PrimitiveEntryNode[] {
  return statements.flatMap((node) => {
    if (node.kind === 'conditional') return node.branches.flatMap((arm) => primitivesIn(arm.statements))
    return node.kind === 'primitive' ? node : 'body' in node ? primitivesIn(node.body.statements) : []
  })
}

/** The edits of the lists that the file does not mark. Throws an `UnknownList` if the type of one is not known. */
function unmarkedEdits(
  file: DataFile,
  parsed: ParsedFile,
  writer: ListWriter,
  conversion: Conversion,
): TextEdit[] {
  if (writer.format === formatOf(file)) return []
  const { settings } = file
  const { source, tree } = parsed
  const shapes = (): KeyShapes =>
    conversion.shapesOf(evaluateParsed(parsed, releaseFor(source.text, conversion, settings), settings))
  const lists = new UnmarkedLists(source, shapes, writer, settings.limits.values)
  return primitivesIn(tree.statements.slice(1)).flatMap((node) => lists.edits(node))
}

/** Throws an `UnknownList` at raw bytes that are left in the text. Nothing says what they are, to OpenFOAM either. */
function refuseRawText(file: DataFile, { source }: ParsedFile): void {
  const start = formatOf(file) === 'binary' ? source.text.search(CONTROL_CHARACTER) : -1
  if (start >= 0)
    throw new UnknownList(
      'It has a list of raw bytes with no type',
      spanOf(source, { start, end: start + 1 }),
    )
}

function parsedFor(file: DataFile): ParsedFile {
  const parsed = parseFile(decodeData(file, 0), ASSUMED_RELEASE, file.settings.limits)
  if (!parsed.fault) refuseRawText(file, parsed)
  return insistOnSyntax(parsed)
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

function* converted(file: DataFile, format: Format, conversion: Conversion): Generator<Uint8Array> {
  const { limits } = file.settings
  const parsed = parsedFor(file)
  const { source } = parsed
  const writer = new ListWriter(format, conversion.precision, lineBreakOf(source.text))
  const className = file.header!.get('class')!
  const entryEdits = (): TextEdit[] =>
    [
      ...unmarkedEdits(file, parsed, writer, conversion),
      ...primitivesIn(parsed.tree.statements).flatMap(({ values }) =>
        compoundEdits(values, source, writer, limits.values),
      ),
    ].sort((a, b) => a.start - b.start)
  const [edits, nextClass] = locating(file.name, (): [TextEdit[], string] =>
    bareLayouts(className).length > 0 ? bareEdits(file, parsed, writer) : [entryEdits(), className],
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

/** A warning, if a file must stay in its format because the type of a list in it is not known. */
export function obstacleTo(file: DataFile, conversion: Conversion): Diagnostic | undefined {
  const { format = formatOf(file) } = conversion
  if (format === formatOf(file) || !hasFormat(file) || bareLayouts(file.header!.get('class')).length > 0)
    return undefined
  return locating(file.name, () => {
    try {
      unmarkedEdits(file, parsedFor(file), new ListWriter(format), conversion)
      return undefined
    } catch (error) {
      if (!(error instanceof UnknownList)) throw error
      return diagnose(
        'warning',
        error.code,
        `${error.message}, so the file stays ${formatOf(file)}.`,
        error.at!,
      )
    }
  })
}

/** The writes that convert a file; none if it already is as wanted. The work is done as they are written. */
export function conversionWrites(file: DataFile, conversion: Conversion): FileWrite[] {
  const { format, gzip = file.gzipped, precision } = conversion
  const current = formatOf(file)
  const wanted = format ?? current
  const foreign =
    wanted === 'binary' && format !== undefined && (file.header?.get('arch') ?? NATIVE_ARCH) !== NATIVE_ARCH
  const reformats =
    hasFormat(file) && (wanted !== current || foreign || (wanted === 'ascii' && precision !== undefined))
  if (!reformats && gzip === file.gzipped) return []
  return storing(
    file.settings.host,
    file.settings.path!,
    reformats ? converted(file, wanted, conversion) : unchanged(file),
    gzip,
  )
}
