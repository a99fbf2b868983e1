// #includeFunc, #includeModel and #includeConstraint: a template file, filled in with arguments.
import { resolve } from 'pathe'
import { directiveName, type Leaf, type Statement } from '../../../grammar/dictionary/tree'
import { Fault } from '../../diagnostics/error'
import type { Span } from '../../diagnostics/source'
import { describeRelease } from '../../releases/release'
import { leafText, wordCharacters } from '../../syntax/strings'
import { Entries, type Entry } from '../../values/entries'
import { isPunctuation, labelToken, parenthesised, type Token } from '../../values/token'
import { Absence } from '../absent'
import type { Context, Scope } from '../context'
import { missingEtc, searchEtc } from '../etc'
import { inFile, loadFile, locateFile, readFileInto } from '../files'
import { textTokens } from '../literals'
import { expandText } from '../text'
import type { StatementDirective } from './arguments'
import { argumentEntry, argumentTokens, parseCall, type Call } from './call'

/** Arguments by keyword; one such as `line/nPoints` is a dictionary here. */
type Given = Entries

const FIELD_KEYS = ['field', 'fields', 'objects']
const PLACEHOLDER = /^<.+>$/

/** The path of a template; `undefined` if it is not the case's own, and there is no installation. */
function findTemplate(context: Context, directive: string, name: string, at: Span): string | undefined {
  const [folder, below] =
    directive === 'includeFunc'
      ? ['system', context.traits.functionsFolder]
      : directive === 'includeModel'
        ? ['constant', 'caseDicts/fvModels']
        : ['system', 'caseDicts/fvConstraints']
  const own = resolve(context.settings.caseDir, folder, name)
  const path = locateFile(context, own, at) ?? searchEtc(context, below, name, at)
  context.trace?.includes.push({ at, path: path ?? own, found: path !== undefined })
  const fault = path
    ? undefined
    : missingEtc(context, `The template ${name}, which is not in ${folder}/,`, at)
  if (fault) throw fault
  return path
}

function fieldEntries(fields: readonly Token[], keywords: readonly string[], at: Span): Entry[] {
  const list = [{ ...labelToken(fields.length, at), glued: true }, ...parenthesised(fields, at)]
  const wanted = keywords.filter((keyword) => (keyword === 'field' ? fields.length === 1 : fields.length > 0))
  return wanted.map((keyword) => ({ keyword, at, tokens: keyword === 'field' ? fields : list }))
}

/** The arguments of a call as com takes them: as they are written. */
function literalArguments(context: Context, call: Call, at: Span): Given {
  const fields = call.positional.flatMap(({ text }) => textTokens(text, context.traits, at))
  const given = new Entries(fieldEntries(fields, ['field', 'fields'], at))
  for (const { key, value } of call.named) {
    given.set({ keyword: key, at: value.at, tokens: textTokens(value.text, context.traits, value.at) })
  }
  return given
}

/** com reads the template on its own, and sets the arguments afterwards. */
function fillAfterwards(context: Context, leaf: Leaf, call: Call, path: string): Entry {
  const at = context.at(leaf)
  const file = new Entries()
  readFileInto(context, path, at, { entries: file })
  const dictionary = file.exact(call.name)?.dictionary ? file.open(call.name) : file
  for (const entry of literalArguments(context, call, at)) dictionary.set(entry)
  return { keyword: wordCharacters(leaf.text), at, dictionary }
}

function givenArguments(context: Context, call: Call, scope: Scope, at: Span): Given {
  const isBracket = (token: Token): boolean => isPunctuation(token, '(') || isPunctuation(token, ')')
  const fields = [
    ...call.positional.filter(({ text }) => text !== 'print'),
    ...call.named.filter(({ key }) => FIELD_KEYS.includes(key)).map(({ value }) => value),
  ].flatMap((value) => argumentTokens(context, value, scope).filter((token) => !isBracket(token)))
  const given = new Entries(fieldEntries(fields, FIELD_KEYS, at))
  for (const { key, value } of call.named) {
    const { entryNameArguments, nameArgumentsStay } = context.traits
    if (FIELD_KEYS.includes(key) || (entryNameArguments.includes(key) && !nameArgumentsStay)) continue
    const keywords = key.split('/')
    context.checkDepth(keywords.length, at)
    const leaf = argumentEntry(context, keywords.pop()!, value, scope)
    given.add(
      keywords.reduceRight(
        (inner, keyword): Entry => ({ keyword, at: value.at, dictionary: new Entries([inner]) }),
        leaf,
      ),
    )
  }
  return given
}

function entryName(context: Context, leaf: Leaf, call: Call, scope: Scope): string {
  const expanded = call.named.map(({ key, value }) => ({ key, text: expandText(context, value, scope).text }))
  const named = expanded.find(({ key }) => context.traits.entryNameArguments.includes(key))
  if (!named && !context.traits.canonicalCallNames) return wordCharacters(leaf.text)
  const args = [
    ...call.positional.map(({ text }) => text),
    ...expanded.map(({ key, text }) => `${key}=${text}`),
  ]
  return wordCharacters(named?.text ?? (args.length > 0 ? `${call.name}(${args.join(',')})` : call.name))
}

/** Reads a template's statements, with each argument in the place of the entry that declares it. */
function fill(
  context: Context,
  statements: readonly Statement[],
  given: Given,
  scope: Scope,
  call: Span,
): void {
  const left = new Entries(given)
  for (const statement of statements) {
    const isEntry = statement.kind === 'primitive' || statement.kind === 'dictionary'
    const keyword = isEntry ? leafText(statement.keyword) : ''
    const argument = isEntry ? given.exact(keyword) : undefined
    left.delete(keyword)
    const unfilled = statement.kind === 'primitive' && !argument ? placeholderIn(statement.values) : undefined
    if (
      statement.kind === 'dictionary' &&
      keyword !== 'FoamFile' &&
      statement.keyword.kind === 'word' &&
      !argument?.tokens
    ) {
      const dictionary = new Entries()
      fill(
        context,
        statement.body.statements,
        argument?.dictionary ?? new Entries(),
        { entries: dictionary, parent: scope },
        call,
      )
      scope.entries.add({
        keyword,
        at: context.at(statement.keyword),
        node: statement,
        trail: context.trail,
        dictionary,
      })
    } else if (argument) scope.entries.set(argument)
    else if (!unfilled || !context.traits.placeholderCheck) context.read([statement], scope)
    else if (keyword === 'fields' || keyword === 'objects') {
      scope.entries.set({
        keyword,
        at: call,
        tokens: [{ ...labelToken(0), glued: true }, ...parenthesised([])],
      })
    } else {
      context.report(
        'error',
        'missing-argument',
        `The template needs the argument ${keyword}=${unfilled}.`,
        call,
      )
      scope.entries.set({ keyword, at: call, tokens: [], failed: true })
    }
  }
  for (const argument of left) scope.entries.add(argument)
}

function placeholderIn(values: (Statement & { kind: 'primitive' })['values']): string | undefined {
  for (const node of values) {
    const found =
      node.kind === 'group'
        ? placeholderIn(node.children)
        : node.kind === 'word' && PLACEHOLDER.test(node.text) && node.text
    if (found) return found
  }
  return undefined
}

/** org sets the arguments first, so the template sees them, and the caller's variables too. */
function fillBeforehand(context: Context, leaf: Leaf, call: Call, path: string, scope: Scope): Entry {
  const at = context.at(leaf)
  const keyword = entryName(context, leaf, call, scope)
  const given = givenArguments(context, call, scope, at)
  const dictionary = new Entries()
  const { tree } = loadFile(context, path, at)
  inFile(context, path, at, () => {
    context.reportProblems(tree.problems)
    const [own, other] = tree.statements.filter(
      (node) => node.kind !== 'dictionary' || node.keyword.text !== 'FoamFile',
    )
    const isWrapped = !other && own?.kind === 'dictionary' && own.keyword.text === call.name
    const statements = isWrapped ? own.body.statements : tree.statements
    fill(context, statements, given, { entries: dictionary, parent: scope }, at)
  })
  return { keyword, at, dictionary }
}

/** Merges a filled-in template into the dictionary, under the name of its call. */
export const includeTemplate: StatementDirective = (context, args, scope) => {
  const taken = args.take('the name of a template', 'call', 'string') as Leaf
  const leaf =
    taken.kind === 'call'
      ? taken
      : { ...taken, text: taken.text.slice(1, -1), start: taken.start + 1, end: taken.end - 1 }
  if (!context.traits.spacedCalls && /\s/.test(leaf.text)) {
    throw new Fault(
      'bad-directive',
      `${describeRelease(context.release)} reads the call as one word: remove its spaces.`,
      context.at(leaf),
    )
  }
  const call = parseCall(context, leaf)
  const directive = directiveName(args.leaf)
  const at = context.at(leaf)
  const path = findTemplate(context, directive, call.name, at)
  const beforehand = context.traits.templatesSeeArguments || directive !== 'includeFunc'
  if (path === undefined) {
    const own = beforehand
      ? { keyword: entryName(context, leaf, call, scope), given: givenArguments(context, call, scope, at) }
      : { keyword: wordCharacters(leaf.text), given: literalArguments(context, call, at) }
    throw new Absence({ at: args.span, directive, name: call.name, nameAt: at, call: own }, true)
  }
  const entry = beforehand
    ? fillBeforehand(context, leaf, call, path, scope)
    : fillAfterwards(context, leaf, call, path)
  scope.entries.add({ ...entry, trail: { kind: 'include', at: args.span, outer: context.trail } })
}
