// Completion of what any file may have: variables, directives, functions of #eval, and include paths.
import { dirname, resolve } from 'pathe'
import { CompletionItemKind as Kind, type CompletionItem } from 'vscode-languageserver-types'
import { directiveName } from '../../grammar/dictionary/tree'
import { packagedPaths } from '../catalogue/packaged'
import { etcFolders } from '../evaluate/etc'
import { CALC_FUNCTIONS } from '../expressions/calc/functions'
import { EVAL_FUNCTIONS } from '../expressions/eval'
import type { Entries, Entry } from '../values/entries'
import { abridged } from '../values/origin'
import { inlineText } from '../values/print'
import type { Cursor } from './cursor'
import { describe } from './descriptions'
import { completeCall } from './templates'
import type { Analysis } from './workspace'

/** Items, and how many characters before the cursor they replace. */
export interface Offer {
  readonly items: CompletionItem[]
  readonly typed: number
}

/** A value on one line, with no list of numbers converted. */
export function shortValue({ tokens }: Pick<Entry, 'tokens'>, longest?: number): string {
  return tokens
    ? abridged(
        inlineText(tokens.slice(0, 200), { list: ({ type, count }) => `List<${type}> ${count}(...)` }),
        longest,
      )
    : '{ ... }'
}

function variables({ path, context, checker }: Analysis, cursor: Cursor, typed: string): Offer {
  const scopes: Entries[] = [context.dictionary.entries]
  for (const keyword of cursor.path) scopes.unshift(scopes[0]?.exact(keyword)?.dictionary ?? scopes[0])
  const steps = typed.split(checker.layout.release.traits.scoping === 'slash' ? '/' : /[/.]/)
  const last = steps.pop()!
  const enter = (entries: Entries | undefined, step: string): Entries | undefined =>
    entries?.exact(step)?.dictionary
  const within =
    steps.length > 0 ? scopes.map((scope) => steps.reduce(enter, scope)).find(Boolean) : undefined
  // Reading is one pass, so only what stands before the cursor is defined.
  const isDefined = ({ at, node, keyword, pattern }: Entry): boolean =>
    !pattern &&
    keyword !== 'FoamFile' &&
    (at?.source.file !== path || (node?.end ?? at.end) < cursor.offset - typed.length)
  const found = new Map(
    (within ? [within] : scopes.toReversed()).flatMap((scope) =>
      [...scope].filter(isDefined).map((entry) => [entry.keyword, entry] as const),
    ),
  )
  const items = [...found.values()].map((entry) => ({
    label: entry.keyword,
    kind: Kind.Variable,
    detail: shortValue(entry, 60),
  }))
  return { items, typed: (within ? last : typed).length }
}

function directives({ checker }: Analysis, { before }: Cursor, typed: string): Offer {
  const inValue = /^(?:eval|calc|neg|word|codeStream|stream|include)$/
  const names = [...checker.layout.release.traits.directives, 'elif', 'else', 'endif'].filter((name) =>
    before.length > 0 ? inValue.test(name) : !/^(?:eval|calc|neg)$/.test(name),
  )
  return {
    items: names.map((name) => ({
      label: `#${name}`,
      kind: Kind.Keyword,
      documentation: describe(`#${name}`),
    })),
    typed: typed.length,
  }
}

function includePaths(
  { path, checker: { layout, files, catalogue } }: Analysis,
  directive: string,
  typed: string,
): Offer {
  const folder = typed.slice(0, typed.lastIndexOf('/') + 1)
  const inCase = folder
    .replace(/^(?:<case>|\$\{?FOAM_CASE\}?|\.(?=\/))/, layout.dir)
    .replace(/^<(system|constant)>/, `${layout.dir}/$1`)
  const starts = directive.endsWith('Etc') ? etcFolders(files.settings, layout.release) : [dirname(path)]
  const items = starts.flatMap((start) => {
    const own = resolve(start, inCase)
    const names = layout.host
      .readDirectory(own)
      .filter((name) => name[0] !== '.' && `${own}/${name}` !== path)
    return names.map((name) => ({
      label: name,
      kind: layout.host.stat(`${own}/${name}`)?.kind === 'directory' ? Kind.Folder : Kind.File,
    }))
  })
  const isUninstalled = directive.endsWith('Etc') && items.length === 0
  const packaged = (isUninstalled ? packagedPaths(catalogue) : [])
    .filter((own) => own.startsWith(folder))
    .map((own) => own.slice(folder.length).split('/'))
    .map(([label, below]) => [label, { label, kind: below ? Kind.Folder : Kind.File }] as const)
  const commonest =
    directive.endsWith('Etc') && folder === ''
      ? [{ label: 'caseDicts/setConstraintTypes', kind: Kind.File }]
      : []
  return {
    items: [...commonest, ...items, ...new Map(packaged).values()],
    typed: typed.length - folder.length,
  }
}

/** The offer for a place where the syntax alone says what comes next, if this is one. */
export function completeSyntax(analysis: Analysis, cursor: Cursor): Offer | undefined {
  const { source } = analysis.own.parsed
  const line = source.text.slice(
    Math.max(source.lineAround(cursor.offset).start, cursor.offset - 500),
    cursor.offset,
  )
  const [, name] = /\$(?:<[\w<>]+>|\[\s*\(\w+\)\s*)?\{?[:!/]?([\w./]*)$/.exec(line) ?? []
  const [, include, file] = /#(s?include(?:Etc|IfPresent)?)\s+"([^"]*)$/.exec(line) ?? []
  if (include && (name === undefined || file.includes('/'))) return includePaths(analysis, include, file)
  if (name !== undefined && !line.endsWith('${{')) return variables(analysis, cursor, name)
  const word = /\w*$/.exec(line)![0]
  const templates = completeCall(analysis.checker.catalogue, line)
  if (templates) return { items: templates, typed: word.length }
  const owner = cursor.before.findLast(({ kind }) => kind !== 'number')
  const isInside =
    cursor.token !== undefined && cursor.offset > cursor.token.start && cursor.token.kind !== 'directive'
  const language = cursor.token?.text.startsWith('${{')
    ? 'eval'
    : isInside && owner?.kind === 'directive'
      ? directiveName(owner)
      : undefined
  if (language === 'calc')
    return {
      items: [...CALC_FUNCTIONS.keys()].map((label) => ({ label, kind: Kind.Function })),
      typed: word.length,
    }
  if (language === 'eval') {
    return {
      items: EVAL_FUNCTIONS.map((own) => ({
        label: own.name,
        kind: Kind.Function,
        detail: own.signature,
        documentation: own.description,
      })),
      typed: word.length,
    }
  }
  const [directive] = /#\w*$/.exec(line) ?? []
  return directive && cursor.token?.kind !== 'string' && cursor.token?.kind !== 'verbatim'
    ? directives(analysis, cursor, directive)
    : undefined
}
