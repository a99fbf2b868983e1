// Entries: their keywords, and what happens when one is given again.
import {
  directiveName,
  type EntryListNode,
  type EntryNode,
  type SpliceNode,
  type Statement,
} from '../../grammar/dictionary/tree'
import { replacement } from '../diagnostics/diagnostic'
import { Fault } from '../diagnostics/error'
import type { Span } from '../diagnostics/source'
import { leafText } from '../syntax/strings'
import { Entries, type Entry, type Step } from '../values/entries'
import { compilePattern } from '../values/pattern'
import { describeToken } from '../values/reader'
import { isText, type Token } from '../values/token'
import { Absence } from './absent'
import { CASCADE, type Context, type InputMode, type Scope } from './context'
import { requireDirective } from './directives/arguments'
import { lookup, topOf, undefinedVariable } from './scope'
import { chargeCopy, nestingOf } from './tokens'
import { variableName } from './variables'

interface Keyword {
  readonly text: string
  readonly quoted: boolean
}

function keywordOf(context: Context, { keyword, keywordArgument }: EntryNode, scope: Scope): Keyword {
  if (keyword.kind === 'word' || keyword.kind === 'string')
    return { text: leafText(keyword), quoted: keyword.kind === 'string' }
  const at = context.at(keyword)
  let token: Token | undefined
  if (keywordArgument) token = context.expand([keyword, keywordArgument], scope)[0]
  else {
    const name = variableName(context, keyword, scope)
    const entry = lookup(context, name, scope, at, true)
    if (!entry) throw undefinedVariable(context, name, scope, at)
    if (!entry.tokens)
      throw new Fault(
        'expected-keyword',
        `${keyword.text} is a dictionary, and cannot name another. Is a ';' missing?`,
        at,
      )
    token = entry.tokens[0]
  }
  if (isText(token)) return { text: token.value, quoted: token.kind === 'string' }
  throw new Fault(
    'expected-keyword',
    `Expected a keyword from ${keyword.text}, but it gives ${describeToken(token)}.`,
    at,
  )
}

/** Follows a keyword such as `"a/b/c"` to the dictionary of its last part, making what is missing. */
function followPath(context: Context, path: string, scope: Scope, at: Span): [Keyword, Scope] {
  const parts = path.split('/')
  const last = parts.pop()!
  if (parts[0] === '') scope = topOf(scope)
  context.checkDepth(context.depth + parts.length, at)
  for (const part of parts.filter((name) => name !== '' && name !== '.')) {
    const { entries, parent } = scope
    if (part === '..' && !parent) throw new Fault('bad-path', `"${path}" goes above the top of the file.`, at)
    if (part !== '..' && !entries.exact(part))
      entries.set({ keyword: part, dictionary: new Entries(), at, trail: context.trail })
    if (part !== '..' && !entries.exact(part)!.dictionary)
      throw new Fault('bad-path', `${part} in "${path}" is not a dictionary.`, at)
    scope = part === '..' ? parent! : { entries: entries.open(part), parent: scope }
  }
  if (last === '') throw new Fault('bad-path', `"${path}" does not end in a keyword.`, at)
  const quoted = /^'.+'$/.test(last)
  return [{ text: quoted ? last.slice(1, -1) : last, quoted }, scope]
}

function modeOf(context: Context, { mode }: EntryNode): InputMode {
  if (!mode) return context.mode
  const name = directiveName(mode)
  requireDirective(context, name, context.at(mode))
  return name === 'default' ? 'protect' : (name as InputMode)
}

function readBody(context: Context, statements: readonly Statement[], parent: Scope, at: Span): Entries {
  const entries = new Entries()
  context.checkDepth(++context.depth, at)
  context.read(statements, { entries, parent })
  context.depth--
  return entries
}

function readValue(
  context: Context,
  node: EntryNode & { kind: 'primitive' },
  scope: Scope,
  at: Span,
): Token[] | undefined {
  try {
    const tokens = context.expand(node.values, scope)
    if (context.references) context.checkDepth(context.depth + nestingOf(tokens), at)
    return tokens
  } catch (error) {
    context.recover(error, at)
    return undefined
  }
}

/** Reads `keyword value;` or `keyword { }` into a dictionary. */
export function readEntry(context: Context, node: EntryNode, here: Scope): void {
  const at = context.at(node.keyword)
  context.references = undefined
  const mode = modeOf(context, node)
  const written = keywordOf(context, node, here)
  const isPath = written.quoted && context.traits.pathKeywords && written.text.includes('/')
  const [{ text: keyword, quoted }, target] = isPath
    ? followPath(context, written.text, here, at)
    : [written, here]
  const old = target.entries.exact(keyword)
  if (keyword === 'FoamFile' && (old || target.parent || context.frame.from)) return
  const isRefilled = old?.dictionary !== undefined && node.kind === 'dictionary'
  const pattern =
    old && (context.traits.firstKeywordStays || isRefilled)
      ? old.pattern
      : quoted
        ? locatingFault(at, () => compilePattern(keyword, context.traits))
        : undefined

  const keeps = old !== undefined && mode !== 'merge' && mode !== 'overwrite'
  if (keeps && mode !== 'protect') {
    const first = old.at?.source.locate(old.at.start)
    const message = `${keyword} is given again${first ? `, after line ${first.line}` : ''}, under the input mode ${mode}.`
    context.report(mode === 'warn' ? 'warning' : 'error', 'duplicate-keyword', message, at)
  }
  if (keeps && !context.traits.protectExpands) return
  if (old?.dictionary && mode === 'overwrite') target.entries.set({ ...old, dictionary: new Entries() })

  const scope = old ? target : here
  const { trail } = context
  const { references: inKeyword } = context
  const dictionary =
    node.kind === 'dictionary' ? readBody(context, node.body.statements, scope, at) : undefined
  const tokens = node.kind === 'primitive' ? readValue(context, node, scope, at) : undefined
  const entry: Entry = dictionary
    ? { keyword, pattern, at, node, trail, references: inKeyword, dictionary }
    : {
        keyword,
        pattern,
        at,
        node,
        trail,
        references: context.references,
        tokens: tokens ?? [],
        failed: !tokens,
      }
  context.trace?.definitions.push({ entry, scope: target })
  if (keeps) return
  if (mode === 'overwrite' && old) target.entries.set({ ...entry, replaced: old })
  else target.entries.add(entry)
}

function locatingFault<T>(at: Span, action: () => T): T {
  try {
    return action()
  } catch (error) {
    throw error instanceof Fault ? new Fault(error.code, error.message, at) : error
  }
}

/** Reads `$dictionary;`. */
export function readSplice(context: Context, { variable }: SpliceNode, scope: Scope): void {
  const at = context.at(variable)
  const { spliceOverrides, spliceMustExist } = context.traits
  const name = variableName(context, variable, scope)
  const source = lookup(context, name, scope, at, true)
  if (!source) {
    const fault = undefinedVariable(context, name, scope, at)
    scope.entries.partial ||= fault.code !== 'undefined-variable' || spliceMustExist
    if (spliceMustExist || fault === CASCADE || fault instanceof Absence) throw fault
    return context.report('warning', 'undefined-variable', `${fault.message} OpenFOAM ignores the line.`, at)
  }
  if (!source.dictionary) {
    throw new Fault(
      'not-a-dictionary',
      `${variable.text} is a value, and only a dictionary can stand in the place of a keyword.`,
      at,
    )
  }
  chargeCopy(context, source.dictionary, at)
  scope.entries.partial ||= source.dictionary.partial
  const by: Step = { kind: 'splice', at, outer: context.trail }
  const overrides = spliceOverrides && (context.mode === 'merge' || context.mode === 'overwrite')
  for (const entry of [...source.dictionary]) {
    if (overrides || !scope.entries.exact(entry.keyword)) scope.entries.add(Entries.copy(entry, by))
    else
      context.report(
        'warning',
        'splice-ignored',
        `${entry.keyword} is already set here, so the one in ${variable.text} is ignored.`,
        at,
      )
  }
}

/** Reads a list of entries that stands in the place of a keyword, as in polyMesh/boundary. */
export function readEntryList(context: Context, node: EntryListNode, scope: Scope): void {
  const at = context.at(node.count ?? node.body.open)
  const keyword = `entry${scope.entries.size - Number(scope.entries.exact('FoamFile') !== undefined)}`
  const dictionary = readBody(context, node.body.statements, scope, at)
  scope.entries.add({ keyword, at, dictionary, form: 'list', trail: context.trail })
  const found = node.body.statements.filter(({ kind }) => kind !== 'skipped').length
  if (node.count && node.body.close && ![found, dictionary.size].includes(Number(node.count.text))) {
    const message = `The list is said to have ${node.count.text} entries, but has ${dictionary.size}.`
    context.report(
      'error',
      'wrong-count',
      message,
      at,
      replacement(`Write ${dictionary.size}`, at, String(dictionary.size)),
    )
  }
}
