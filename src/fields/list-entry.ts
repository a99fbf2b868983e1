// A file that is a list, as a dictionary with that one entry, so that it can be compared as others are.
import { evaluateDecoded } from '../evaluate/evaluate'
import { Source } from '../diagnostics/source'
import { ASSUMED_RELEASE } from '../releases/release'
import { bareLayouts } from '../bulk/layout'
import { parseFile, type DecodedFile } from '../syntax/file'
import { applyEdits } from '../syntax/lines'
import { NUMERIC_TYPES, type NumericType } from '../values/compound-list'
import { Dictionary } from '../values/dictionary'
import { Entries } from '../values/entries'
import type { Token } from '../values/token'
import { decodeData, openData, type ReadOptions } from './data-file'
import { listOf } from './list'

const KEYWORD = 'list'

function tokenOf(name: string, values: ArrayLike<number>): Token {
  const type = Object.hasOwn(NUMERIC_TYPES, name) ? (name as NumericType) : 'scalar'
  const numbers = Float64Array.from(values)
  const count = numbers.length / NUMERIC_TYPES[type].width
  return { kind: 'list', value: { type, count, repeated: false, numbers: () => numbers } }
}

/** The header and the entry `list`, if a file is a list of plain data. Throws a `FoamError` if that is broken. */
export function evaluateListFile(name: string, options: ReadOptions): Dictionary | undefined {
  const file = openData(name, options)
  const decoded = decodeData(file)
  const { statements } = parseFile(decoded, ASSUMED_RELEASE, file.settings.limits).tree
  const first = statements.find(({ kind }) => kind === 'data-list')
  if (!first || statements.some(({ kind }) => kind === 'primitive')) return undefined
  const withText = (text: string): DecodedFile => ({
    ...decoded,
    source: new Source(file.name, text, decoded.source.payloads),
  })
  const { text } = decoded.source
  if (bareLayouts(file.header?.get('class')).length === 0) {
    const named = applyEdits(text, [{ start: first.start, end: first.start, text: `${KEYWORD} ` }])
    return evaluateDecoded(withText(`${named}\n;`), options, file.settings)
  }
  // The class says what the items are, so that an ascii list equals its binary twin.
  const { type, values, offsets, cells } = listOf(file)
  const labels = offsets ?? cells
  const { entries, context } = evaluateDecoded(withText(text.slice(0, first.start)), options, file.settings)
  const tokens = [tokenOf(type, values), ...(labels ? [tokenOf('label', labels)] : [])]
  return new Dictionary(
    { keyword: '', dictionary: new Entries([...entries, { keyword: KEYWORD, tokens }]) },
    context,
  )
}
