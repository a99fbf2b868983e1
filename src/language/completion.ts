// Completion that knows its place: the keywords and values that the catalogue and the case have for it.
import {
  CompletionItemKind as Kind,
  InsertTextFormat,
  type CompletionItem,
} from 'vscode-languageserver-types'
import { wordOf } from '../case/layout'
import { familiesOf, isFamily, selectorKeywords } from '../catalogue/families'
import { valueTypeOf } from '../catalogue/kinds'
import { Layout } from '../catalogue/layout'
import { splitKeyType, type CatalogueType, type KeyDefinition } from '../catalogue/model'
import { SchemeFault, SchemeReader, SECTIONS, termOf, type Section } from '../catalogue/scheme-reader'
import { Fault } from '../diagnostics/error'
import { spanOf } from '../diagnostics/source'
import { leafToken } from '../evaluate/literals'
import { conditionEntry } from '../mesh/mesh'
import { leafText } from '../syntax/strings'
import { NUMERIC_TYPES, type ValueType } from '../values/compound-list'
import { Entries } from '../values/entries'
import { KEYWORD_WIDTH } from '../syntax/lines'
import { libraryOf } from '../writers/names'
import { completeSyntax } from './complete-syntax'
import { cursorAt, type Cursor } from './cursor'
import { describe, describeKey } from './descriptions'
import { toRange } from './positions'
import { subjectAt, type Subject } from './subject'
import type { Analysis } from './workspace'

const named = (labels: Iterable<string>, kind: Kind): CompletionItem[] =>
  [...new Set(labels)].map((label) => ({ label, kind, documentation: describe(label) }))
const zeroOf = (type: ValueType = 'scalar'): string =>
  type === 'scalar' ? '0' : `(${Array(NUMERIC_TYPES[type].width).fill(0).join(' ')})`

/** A value for a key to start from, as a snippet with one tab stop. */
function placeholder(key: KeyDefinition, stop: number, valueType?: ValueType): string {
  const [head, argument] = splitKeyType(key.type)
  const type = valueTypeOf(argument ?? head, { valueType })
  if (key.options) return `\${${stop}|${key.options.join(',')}|}`
  if (head === 'field') return `uniform \${${stop}:${zeroOf(type)}}`
  if (head === 'list' || head === 'namedList') return `($${stop})`
  return head === 'dict'
    ? `{ $${stop} }`
    : `\${${stop}:${head === 'bool' ? 'true' : head === 'label' ? '1' : type ? zeroOf(type) : head}}`
}

/** A type's name, and then the required keys that its dictionary does not have yet. */
function typeItem(type: CatalogueType, subject: Subject, ended: boolean): CompletionItem {
  const layout = new Layout(type, subject.entry?.dictionary ?? new Entries())
  const isLacking = ([name, key]: [string, KeyDefinition]): boolean =>
    key.required === true &&
    !selectorKeywords(type.family).includes(name) &&
    !layout.find(name) &&
    (!key.in || type.coeffs?.inline !== false)
  const libs = layout.find('libs') ? undefined : libraryOf(type)
  const lines = [
    ...(libs ? [['libs', `("${libs[0]}")`]] : []),
    ...Object.entries(type.keys)
      .filter(isLacking)
      .map(([name, key], i) => [name, placeholder(key, i + 1, subject.valueType)]),
  ].map(([name, value]) => `;\n${`${name} `.padEnd(KEYWORD_WIDTH)}${value}`)
  const item = {
    label: type.name,
    kind: Kind.Class,
    documentation: describe(type.name),
    sortText: `${describe(type.name) ? 0 : 1}${type.name}`,
  }
  return {
    ...item,
    insertText: `${type.name}${lines.join('')}${ended ? '' : ';'}`,
    insertTextFormat: InsertTextFormat.Snippet,
  }
}

/** Whether a boundary condition suits the field's rank and the patch. */
function fits(
  { checker: { catalogue } }: Analysis,
  type: CatalogueType,
  { valueType, patch }: Subject,
): boolean {
  if (valueType && type.valueTypes?.includes(valueType) === false) return false
  const own = patch && catalogue.get('patch', patch.type)
  if (!own) return true
  if (own.constraint && catalogue.get(type.family, own.name)) return type.lineage.includes(own.name)
  return (
    !type.lineage.some((name) => catalogue.get('patch', name)?.constraint) &&
    (!/WallFunction$/.test(type.name) || own.lineage.includes('wall'))
  )
}

function fieldNames({ checker: { layout, needs } }: Analysis): string[] {
  return [...layout.fieldFiles(), ...(needs?.fields.keys() ?? [])]
}

function keywords(analysis: Analysis, subject: Subject, { token }: Cursor): CompletionItem[] {
  const { mesh, needs } = analysis.checker
  const entries = subject.entry?.dictionary ?? new Entries()
  const isNew = (keyword: string): boolean => !entries.exact(keyword) || keyword === token?.text
  const known = Object.entries(subject.keys).filter(
    ([name, { aliases = [], type, refused }]) =>
      [name, ...aliases].every(isNew) && type !== 'porosityModel' && !refused,
  )
  const names =
    subject.names === 'patches'
      ? mesh.known.flatMap(({ name, groups }) => [name, ...groups])
      : subject.names === 'solvers'
        ? [...(needs?.solvers.map(({ name }) => name) ?? []), ...fieldNames(analysis)]
        : subject.names === 'fields'
          ? fieldNames(analysis)
          : subject.section
            ? [
                'default',
                ...(needs?.terms
                  .filter(({ section }) => section === subject.section)
                  .map(({ term }) => term) ?? []),
              ]
            : []
  const isServed = (name: string): boolean =>
    subject.names === 'patches' &&
    !mesh.known.some((patch) => patch.name === name && !conditionEntry(entries, patch))
  return [
    ...known.map(([label, key]) => ({
      label,
      kind: Kind.Property,
      detail: describeKey(key),
      documentation: describe(label),
      sortText: `${key.required === true ? 0 : 1}${label}`,
    })),
    ...named(names.filter(isNew), Kind.Field).map((item) => ({
      ...item,
      sortText: `${Number(isServed(item.label))}${item.label}`,
    })),
  ]
}

function schemeArguments(analysis: Analysis, section: Section, { before }: Cursor): CompletionItem[] {
  const { catalogue } = analysis.checker
  const term = leafText(before[0])
  const field = /,([\w.]+)\)$/.exec(term)?.[1]
  const valueType = field
    ? (analysis.checker.needs?.fields.get(field)?.type ?? (field === 'U' ? 'vector' : undefined))
    : undefined
  const tokens = before.slice(1).map((leaf) => leafToken(leaf, catalogue.release.traits, undefined))
  // A word that no scheme has makes the reader say what could have stood in its place.
  const reader = new SchemeReader(catalogue, [...tokens, { kind: 'word', value: '?' }], {
    ...termOf(section, term),
    hasFlux: section === 'divSchemes',
  })
  let expected: SchemeFault['expected'] = {}
  try {
    reader.read(SECTIONS[section][0])
    if (reader.reader.done) expected = { argument: reader.used.at(-1)?.type.forms[0]?.at(-1) }
  } catch (error) {
    if (!(error instanceof SchemeFault)) throw error
    if (error.position === tokens.length) expected = error.expected
  }
  const { families = [], argument } = expected
  const suits = (type: CatalogueType): boolean =>
    !valueType || type.family !== 'interpolationScheme' || type.valueTypes?.includes(valueType) !== false
  const schemes = families
    .slice(0, 1)
    .flatMap((family) => catalogue.names(family).filter((name) => suits(catalogue.get(family, name)!)))
  const gradients = [
    ...(field ? [`grad(${field})`] : []),
    ...(analysis.context.dictionary.find('gradSchemes')?.dictionary?.keywords() ?? []),
  ]
  const number = argument?.type.startsWith('scalar')
    ? [
        {
          label: String(argument.max ?? 1),
          kind: Kind.Value,
          detail: `${argument.name}${argument.max === undefined ? '' : `, from ${argument.min} to ${argument.max}`}`,
        },
      ]
    : []
  return [
    ...named([...(tokens.length === 0 && term === 'default' ? ['none'] : []), ...schemes], Kind.Function),
    ...named(
      argument?.type === 'gradName' ? gradients : argument?.type === 'flux' ? ['phi'] : [],
      Kind.Reference,
    ),
    ...number,
  ]
}

function meshNames(analysis: Analysis, subject: Subject, keyword: string): string[] {
  const { mesh, catalogue, layout } = analysis.checker
  const kind = keyword === 'name' ? (wordOf(subject.entry?.dictionary?.exact('regionType')) ?? '') : keyword
  if (/^patch(?:es)?$|Patch(?:es)?$/.test(kind))
    return mesh.known.flatMap(({ name, groups }) => [name, ...groups])
  if (/^(?:cell|face)Zones?$/.test(kind))
    return [...(mesh.zones(kind.startsWith('cell') ? 'cell' : 'face') ?? [])]
  if (kind === 'application' || (kind === 'solver' && !subject.families))
    return kind === 'solver'
      ? [...catalogue.names('solverModule')]
      : catalogue
          .names('application')
          .filter((name) => catalogue.get('application', name)!.kind !== 'utility')
  return kind === 'region'
    ? layout.regions
    : /^(?:fields?|objects|weightField|isoField|U|p|T)$/.test(kind)
      ? fieldNames(analysis)
      : []
}

function values(analysis: Analysis, subject: Subject, cursor: Cursor): CompletionItem[] {
  const { catalogue } = analysis.checker
  const keyword = leafText(cursor.before[0])
  if (subject.section) return schemeArguments(analysis, subject.section, cursor)
  if (cursor.before.length > 1 && !cursor.inList) return []
  const ended = /^[ \t]*;/.test(
    analysis.own.parsed.source.text.slice(cursor.token?.end ?? cursor.offset).slice(0, 80),
  )
  const typesOf = (families: readonly string[]): CatalogueType[] =>
    families.flatMap((family) => catalogue.names(family).map((name) => catalogue.get(family, name)!))
  if (subject.families && selectorKeywords(subject.families[0]).includes(keyword)) {
    return typesOf(subject.families)
      .filter((type) => fits(analysis, type, subject))
      .map((type) => typeItem(type, subject, ended))
  }
  const key = subject.keys[keyword === 'type' && subject.keys.porosity ? 'porosity' : keyword]
  const [head] = splitKeyType(key?.type ?? 'any')
  const words =
    key?.options ??
    (head === 'bool'
      ? ['true', 'false']
      : head === 'field'
        ? ['uniform', 'nonuniform']
        : isFamily(head)
          ? typesOf(familiesOf(head)).map(({ name }) => name)
          : [])
  return [
    ...named(words, Kind.EnumMember),
    ...meshNames(analysis, subject, keyword).map((label) => ({ label, kind: Kind.Reference })),
  ]
}

/** What could be typed at an offset. */
export function complete(analysis: Analysis, offset: number): CompletionItem[] {
  const { source } = analysis.own.parsed
  const cursor = cursorAt(analysis, offset)
  if (cursor.inComment) return []
  let offer = completeSyntax(analysis, cursor)
  try {
    const subject = (): Subject => subjectAt(analysis, cursor.path)
    const isWord = !cursor.token || cursor.token.kind === 'word'
    offer ??= {
      items: !isWord ? [] : (cursor.before.length === 0 ? keywords : values)(analysis, subject(), cursor),
      typed: offset - (cursor.token?.start ?? offset),
    }
  } catch (error) {
    // A token that cannot be read has its own diagnostic, and nothing follows from it.
    if (error instanceof Fault) return []
    throw error
  }
  const range = toRange(spanOf(source, { start: offset - offer.typed, end: offset }))
  const unique = [...new Map(offer.items.map((item) => [item.label, item])).values()]
  return unique.map(({ insertText, ...item }) => ({
    ...item,
    textEdit: { range, newText: insertText ?? item.label },
  }))
}
