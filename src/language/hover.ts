// Hover: values and their origins, dimensions as units, what a key or type is, and what a pattern matches.
import { basename } from 'pathe'
import type { Hover } from 'vscode-languageserver-types'
import { directiveName } from '../../grammar/dictionary/tree'
import { selectorKeywords } from '../catalogue/families'
import { Fault } from '../diagnostics/error'
import { spanOf, type Span } from '../diagnostics/source'
import { conditionEntry } from '../mesh/mesh'
import { leafText } from '../syntax/strings'
import { describeDimensions, formatDimensions, parseDimensions } from '../values/dimensions'
import type { Entry } from '../values/entries'
import { entryTokens } from '../values/input'
import { originOf } from '../values/origin'
import { nameMatcher } from '../values/pattern'
import { formatNumber } from '../values/token'
import { shortValue } from './complete-syntax'
import { cursorAt, type Cursor } from './cursor'
import { describe, describeKey, describeLookups } from './descriptions'
import { innermost, toRange } from './positions'
import { subjectAt, type Subject } from './subject'
import { describeTemplate, templateOf } from './templates'
import type { Analysis } from './workspace'

interface Finding {
  readonly at: Span
  readonly parts: readonly (string | undefined)[]
}

const LONGEST = 400
const MOST_STEPS = 8

/** The user's text as a block that nothing in it can end, so that it is never read as Markdown. */
function block(text: string): string {
  const fence = '`'.repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1)
  return `${fence}\n${text}\n${fence}`
}

function originText(entry: Entry, file: string): string {
  const origin = originOf([entry], [{ name: entry.keyword, quoted: false }], file)
  const lines = [origin, ...origin.steps.slice(0, MOST_STEPS)].map(
    (step) =>
      `${'kind' in step ? `${'  '.repeat(step.depth + 1)}${step.kind}: ` : ''}${step.text}  // ${basename(step.file)}:${step.line}`,
  )
  return block(lines.join('\n'))
}

function macroHover({ path, context }: Analysis, offset: number): Finding | undefined {
  const reference = innermost(context.trace.references, path, offset)
  const result = innermost(context.trace.results, path, offset)
  const entry = reference?.entry
  const isWhole = !reference || reference.at.start === result?.at.start
  const tokens =
    isWhole && result ? result.tokens : entry?.dictionary ? entryTokens(entry.dictionary) : entry?.tokens
  const at = (reference ?? result)?.at
  if (!at || tokens?.some(({ kind }) => kind === 'code')) return undefined
  const source = entry
    ? `Defined as\n${originText(entry, path)}`
    : reference && 'No entry defines it, so it comes from the environment or its fallback.'
  return { at, parts: [tokens && block(shortValue({ tokens }, LONGEST)), source] }
}

function dimensionsHover({ own, checker }: Analysis, { offset, before }: Cursor): Finding | undefined {
  const { source } = own.parsed
  const from = Math.max(source.lineAround(offset).start, offset - 100)
  const match = [...source.text.slice(from, offset + 100).matchAll(/\[([^[\]\n;"$]*)\]/g)].find(
    ({ index, 0: text }) => from + index <= offset && offset <= from + index + text.length,
  )
  if (!match) return undefined
  try {
    const { dimensions, factor } = parseDimensions(
      match[1].trim(),
      checker.layout.release,
      before[0]?.text === 'dimensions' ? 'dimensions' : 'units',
    )
    const text = `${factor === 1 ? '' : `${formatNumber(factor, 10)} `}${describeDimensions(dimensions)}`
    return {
      at: spanOf(source, { start: from + match.index, end: from + match.index + match[0].length }),
      parts: [block(`${text}\n${formatDimensions(dimensions)}`)],
    }
  } catch (error) {
    if (error instanceof Fault) return undefined
    throw error
  }
}

function patternParts({ checker }: Analysis, subject: Subject, keyword: string, quoted: boolean): string[] {
  const entries = subject.entry?.dictionary
  const list = (label: string, names: readonly string[]): string[] =>
    names.length > 0 ? [`${label}\n${block(names.join(' '))}`] : []
  const matches = nameMatcher(keyword, quoted)
  if (subject.names === 'patches' && entries) {
    const named = checker.mesh.known.filter(
      ({ name, groups }) => matches(name) || (!quoted && groups.includes(keyword)),
    )
    const [own, others] = [true, false].map((taken) =>
      named.filter((patch) => (conditionEntry(entries, patch)?.keyword === keyword) === taken),
    )
    const lines = own.map(
      ({ name, type, size }) => `${name} (${type}${size === undefined ? '' : `, ${size} faces`})`,
    )
    return named.length === 0 && quoted && checker.mesh.patches
      ? ['It matches no patch.']
      : [
          ...list('Applies to', lines),
          ...list(
            'Matches, but another entry wins for',
            others.map(({ name }) => name),
          ),
        ]
  }
  const names = [
    ...checker.layout.fieldFiles(),
    ...(checker.needs?.solvers.map(({ name }) => name) ?? []),
    ...(checker.needs?.terms.map(({ term }) => term) ?? []),
  ]
  return quoted ? list('Matches', [...new Set(names)].filter(matches)) : []
}

function wordHover(analysis: Analysis, cursor: Cursor): Finding | undefined {
  const { token, before } = cursor
  if (!token || !['word', 'string', 'directive', 'call'].includes(token.kind)) return undefined
  const at = spanOf(analysis.own.parsed.source, token)
  const subject = subjectAt(analysis, cursor.path)
  const word = token.kind === 'call' ? token.text.replace(/\(.*/s, '') : leafText(token)
  const directive = before.findLast(({ kind }) => kind === 'directive')
  const template =
    token.kind === 'call' &&
    directive &&
    templateOf(analysis.checker.catalogue, directiveName(directive), word)
  if (template)
    return { at, parts: [describe(word) ?? describe(template.selects!), block(describeTemplate(template))] }
  if (before.length === 0 && token.kind !== 'directive') {
    const key =
      subject.keys[word] ?? Object.values(subject.keys).find(({ aliases }) => aliases?.includes(word))
    const matched = patternParts(analysis, subject, word, token.kind === 'string')
    const { name, ignores = {} } = subject.type ?? {}
    if (Object.hasOwn(ignores, word))
      return { at, parts: [`${name} does not read ${word}. ${ignores[word]}`] }
    return {
      at,
      parts: key
        ? [block(`${word}: ${describeKey(key)}`), describe(word)]
        : matched.length > 0
          ? matched
          : [subject.names ? undefined : describe(word)],
    }
  }
  const keyword = before[0] && leafText(before[0])
  if (token.kind === 'string' && /^patch(?:es)?$/.test(keyword)) {
    const names = analysis.checker.mesh.known.map(({ name }) => name).filter(nameMatcher(word, true))
    return { at, parts: [names.length > 0 ? `Matches\n${block(names.join(' '))}` : undefined] }
  }
  const { type } = subject
  const required =
    type && selectorKeywords(type.family).includes(keyword)
      ? Object.entries(type.keys).filter(
          ([name, key]) => key.required === true && !selectorKeywords(type.family).includes(name),
        )
      : []
  return {
    at,
    parts: [
      describe(word),
      required.length > 0
        ? `Needs\n${block(required.map(([name, key]) => `${name}: ${key.type}`).join('\n'))}`
        : undefined,
      type && selectorKeywords(type.family).includes(keyword) ? describeLookups(type.lookups) : undefined,
    ],
  }
}

/** What there is to say about an offset. */
export function hover(analysis: Analysis, offset: number): Hover | null {
  const cursor = cursorAt(analysis, offset)
  const finding = cursor.inComment
    ? undefined
    : (macroHover(analysis, offset) ?? dimensionsHover(analysis, cursor) ?? wordHover(analysis, cursor))
  const value = finding?.parts.filter(Boolean).join('\n\n')
  return value ? { contents: { kind: 'markdown', value }, range: toRange(finding!.at) } : null
}
