// Evaluated entries as text, in OpenFOAM's customary layout.
import { KEYWORD_WIDTH } from '../syntax/lines'
import { quote } from '../syntax/strings'
import { isBracketed, NUMERIC_TYPES, type CompoundList, type NumericList } from './compound-list'
import { spelledKeyword, type Entries, type Entry } from './entries'
import { grouped, isGroup, isMark, isRepeated, type Part, type TokenGroup } from './groups'
import { formatNumber, isText, type Token } from './token'

/** How to lay text out. */
export interface Style {
  /** Significant digits. Default: as many as it takes to read back the same. */
  readonly precision?: number
  /** Writes a `List<T>` of numbers in the place of the usual text. */
  readonly list?: (list: NumericList) => string
  /** One level of indentation. Default: four spaces. */
  readonly step?: string
  /** The width that keywords are padded to. Default: 16. */
  readonly keywordWidth?: number
}

/** One level of OpenFOAM's indentation. */
export const INDENT = '    '

const LONGEST_INLINE = 72
/** OpenFOAM writes a list of up to this many items on one line. */
export const MOST_INLINE_ITEMS = 10

function compoundText(list: CompoundList, { precision }: Style): string {
  let items: string[]
  if ('items' in list) items = list.items.map((item) => (list.type === 'string' ? quote(item) : item))
  else {
    const numbers = list.numbers()
    const { width, integer } = NUMERIC_TYPES[list.type]
    const one = (value: number): string => formatNumber(value, integer ? undefined : precision)
    items = Array.from({ length: numbers.length / width }, (_, i) => {
      if (!isBracketed(list.type)) return one(numbers[i])
      return `(${Array.from(numbers.subarray(i * width, (i + 1) * width), one).join(' ')})`
    })
  }
  const name = `List<${list.type}>`
  if (list.repeated) return `${name} ${list.count}{${items[0]}}`
  if (items.length <= MOST_INLINE_ITEMS) return `${name} ${items.length}(${items.join(' ')})`
  return `${name}\n${items.length}\n(\n${items.join('\n')}\n)`
}

/** One token as it is written. */
export function tokenText(token: Token, style: Style = {}): string {
  switch (token.kind) {
    case 'number':
      return token.digits ?? formatNumber(token.value, token.label ? undefined : style.precision)
    case 'string':
      return quote(token.value)
    case 'verbatim':
      return `#{${token.value}#}`
    case 'list':
      return style.list && 'numbers' in token.value
        ? style.list(token.value)
        : compoundText(token.value, style)
    default:
      return token.value
  }
}

/** Whether two parts read back the same with no space between them, and are customarily written so. */
function touches(before: Part, after: Part): boolean {
  if (before.kind === 'number') {
    if (after.kind === 'group') return before.glued === true || isRepeated(after)
    return isMark(after, ']') || isMark(after, ';')
  }
  return isMark(before, '[') || isMark(after, ';')
}

function inline(parts: readonly Part[], style: Style): string {
  let text = ''
  parts.forEach((part, i) => {
    if (i > 0 && !touches(parts[i - 1], part)) text += ' '
    text += part.kind === 'group' ? inlineGroup(part, style) : tokenText(part, style)
  })
  return text
}

function inlineGroup(group: TokenGroup, style: Style): string {
  const last = group.children.at(-1)
  // A word with an open parenthesis would take the closing one for its own.
  const greedy = last?.kind === 'word' && last.value.split('(').length > last.value.split(')').length
  const pad = group.open.value === '{' && last && !isRepeated(group) ? ' ' : ''
  const inside = inline(group.children, style)
  return `${group.open.value}${pad}${inside}${greedy ? ' ' : pad}${group.close?.value ?? ''}`
}

/** The room that is left on a line after some parts; negative once they do not fit or hold entries. */
function roomAfter(parts: readonly Part[], room: number, style: Style): number {
  for (let i = 0; i < parts.length && room >= 0; i++) {
    const part = parts[i]
    if (isMark(part, ';') || part.kind === 'list') return -1
    if (part.kind === 'group') room = roomAfter(part.children, room - 3, style)
    else room -= tokenText(part, style).length + 1
  }
  return room
}

function needsLines(part: Part, style: Style): part is TokenGroup {
  if (part.kind !== 'group' || part.children.length === 0) return false
  // Vectors and tensors stay on one line, whatever their digits.
  if (part.children.length <= 9 && part.children.every(({ kind }) => kind === 'number')) return false
  return roomAfter(part.children, LONGEST_INLINE, style) < 0
}

function isName(part: Part | undefined): boolean {
  return part !== undefined && part.kind !== 'group' && isText(part)
}

/** Splits the inside of a long group into what goes on a line each: entries, items, or `hex ...` rows. */
function rowsOf({ children }: TokenGroup): Part[][] {
  const hasEntries = children.some((child) => isMark(child, ';'))
  const leader =
    children[0].kind === 'word' && children.some(({ kind }) => kind !== 'word') && children[0].value
  const starts = (part: Part, row: Part[]): boolean => {
    const before = row.at(-1)!
    if (isMark(before, ';')) return true
    if (isGroup(before, '{') && row.length <= 2) return true
    if (hasEntries || touches(before, part)) return false
    if (isGroup(part, '{')) return !isName(before)
    if (!leader) return true
    return isName(part) && ((part as Token).value === leader || (leader !== 'hex' && !isName(before)))
  }
  const rows: Part[][] = []
  for (const part of children) {
    const row = rows.at(-1)
    if (row && !starts(part, row)) row.push(part)
    else rows.push([part])
  }
  return rows
}

/** Parts from the current column on. A long group starts on a line of its own, at `indent`. */
function laidOut(parts: readonly Part[], indent: string, style: Style): string {
  const inner = indent + (style.step ?? INDENT)
  let text = ''
  parts.forEach((part, i) => {
    const tight = i === 0 || touches(parts[i - 1], part)
    if (!needsLines(part, style)) {
      text += (tight ? '' : ' ') + inline([part], style)
      return
    }
    const rows = rowsOf(part).map((row) => `${inner}${rowText(row, inner, style)}\n`)
    text += `${tight ? '' : `\n${indent}`}${part.open.value}\n${rows.join('')}${indent}${part.close?.value ?? ''}`
  })
  return text
}

function rowText(row: readonly Part[], indent: string, style: Style): string {
  if (!isName(row[0]) || !isMark(row.at(-1), ';')) return laidOut(row, indent, style)
  return `${keyed(tokenText(row[0] as Token), row.slice(1, -1), indent, style)};`
}

function keyed(keyword: string, parts: readonly Part[], indent: string, style: Style): string {
  if (parts.length === 0) return keyword
  const value = laidOut(parts, indent, style)
  if (needsLines(parts[0], style)) return `${keyword}\n${indent}${value}`
  return `${keyword} `.padEnd(style.keywordWidth ?? KEYWORD_WIDTH) + value
}

/** A value on one line, but for long lists of numbers. */
export function inlineText(tokens: readonly Token[], style: Style = {}): string {
  return inline(grouped(tokens), style)
}

/** A value from the current column on, with further lines at `indent`. */
export function valueText(tokens: readonly Token[], indent: string = '', style: Style = {}): string {
  return laidOut(grouped(tokens), indent, style)
}

/** Entries between braces, from the current column on. */
export function blockText(entries: Entries, indent: string, style: Style, brackets: string = '{}'): string {
  const inner = indent + (style.step ?? INDENT)
  // Only this entry's own keyword is padded to a neighbour's width.
  const nested = style.keywordWidth === undefined ? style : { ...style, keywordWidth: undefined }
  let text = `${brackets[0]}\n`
  for (const entry of entries) text += `${inner}${entryText(entry, inner, nested)}\n`
  return `${text}${indent}${brackets[1]}`
}

/** An entry from the current column on, with further lines at `indent`. */
export function entryText(entry: Entry, indent: string = '', style: Style = {}): string {
  const { tokens, dictionary, form } = entry
  if (form === 'code') return inlineText(tokens!)
  if (form === 'list') return `${dictionary!.size}\n${indent}${blockText(dictionary!, indent, style, '()')}`
  if (dictionary) return `${spelledKeyword(entry)}\n${indent}${blockText(dictionary, indent, style)}`
  if (form === 'block') return `${spelledKeyword(entry)} ${inlineText(tokens!)}`
  return `${keyed(spelledKeyword(entry), grouped(tokens!), indent, style)};`
}

/** The entries of a file, with a blank line between them. */
export function entriesText(entries: Iterable<Entry>, style: Style = {}): string {
  return Array.from(entries, (entry) => `${entryText(entry, '', style)}\n`).join('\n')
}
