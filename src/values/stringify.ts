import { locating } from '../diagnostics/error'
import { HEADER_WIDTH } from '../syntax/lines'
import { typeOfWidth } from './compound-list'
import { Dictionary } from './dictionary'
import { Entries, type Entry } from './entries'
import { Foam } from './foam'
import { entriesOf, isInputObject, type InputObject } from './input'
import { itemsOf } from './items'
import { entriesText, entryText, INDENT } from './print'
import { isText } from './token'

/** What a `FoamFile` header says. */
export interface Header {
  /** The file's own name. */
  readonly object: string
  /** Default: that of a field if there is an `internalField`, and else `dictionary`. */
  readonly class?: string
  /** The folder within the case. */
  readonly location?: string
}

/** How `stringify` writes. */
export interface StringifyOptions {
  /** Significant digits. Default: the shortest form that reads back the same. */
  readonly precision?: number
  /** Write a whole file, with this header in the place of any that the entries have. */
  readonly header?: Header
}

/** The comment that follows a header. */
export const OPENING_DIVIDER: string = `// ${'* '.repeat(37)}//`
/** The comment that ends a file. */
export const CLOSING_DIVIDER: string = `// ${'*'.repeat(73)} //`

/** The class of a field file, such as `volVectorField`. */
export function fieldClass(geometry: string, type: string): string {
  return `${geometry}${type[0].toUpperCase()}${type.slice(1)}Field`
}

function classOf(entries: Entries): string {
  const own = entries.exact('FoamFile')?.dictionary?.exact('class')?.tokens?.[0]
  if (isText(own)) return own.value
  const tokens = entries.exact('internalField')?.tokens
  if (!tokens || !entries.exact('boundaryField')) return 'dictionary'
  const last = itemsOf(tokens).at(-1)
  const text = tokens
    .map((token) => (token.kind === 'list' ? `List<${token.value.type}>` : token.value))
    .join(' ')
  const width =
    last?.kind === 'list' ? last.items.length : /\(([^()]*)\)/.exec(text)?.[1].trim().split(/\s+/).length
  return fieldClass('vol', /List<(\w+)>/.exec(text)?.[1] ?? typeOfWidth(width ?? 0) ?? 'scalar')
}

/** A header with the divider after it. `version` is there because older releases insist on it. */
export function headerText(
  header: Header & { readonly class: string },
  format: InputObject = { format: 'ascii' },
): string {
  const location = header.location === undefined ? undefined : new Foam(JSON.stringify(header.location))
  const entries = entriesOf({
    version: new Foam('2.0'),
    ...format,
    class: header.class,
    location,
    object: header.object,
  })
  const lines = Array.from(
    entries,
    (entry) => `${INDENT}${entryText(entry, INDENT, { keywordWidth: HEADER_WIDTH })}\n`,
  )
  return `FoamFile\n{\n${lines.join('')}}\n${OPENING_DIVIDER}\n`
}

/** A dictionary, or a plain object, in OpenFOAM's customary layout. Throws a `FoamError` for a value that cannot be written. */
export function stringify(dictionary: Dictionary | InputObject, options: StringifyOptions = {}): string {
  if (!(dictionary instanceof Dictionary) && !isInputObject(dictionary)) {
    throw new TypeError('stringify takes a Dictionary or a plain object.')
  }
  const { header, precision } = options
  return locating(header?.object ?? '<value>', () => {
    const entries = entriesOf(dictionary)
    if (!header) return entriesText(Array.from(entries, asAscii), { precision })
    const body = entriesText(
      [...entries].filter(({ keyword }) => keyword !== 'FoamFile'),
      { precision },
    )
    return `${headerText({ ...header, class: header.class ?? classOf(entries) })}\n${body}\n${CLOSING_DIVIDER}\n`
  })
}

/** Lists are printed as text, so a header must not go on saying that they are binary. */
function asAscii(entry: Entry): Entry {
  if (entry.keyword !== 'FoamFile' || entry.dictionary?.exact('format')?.tokens?.[0]?.value !== 'binary')
    return entry
  return { ...entry, dictionary: new Entries([...entry.dictionary, ...entriesOf({ format: 'ascii' })]) }
}
