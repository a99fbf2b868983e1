// #include and its kin.
import { parseValues } from '../../../grammar/dictionary'
import { directiveName, type Leaf } from '../../../grammar/dictionary/tree'
import { Fault } from '../../diagnostics/error'
import type { Span } from '../../diagnostics/source'
import { resolveIn } from '../../host/paths'
import { Absence } from '../absent'
import type { Context, Scope } from '../context'
import { builtInEtcFile, etcFolders, findEtcFile, missingEtc } from '../etc'
import { inFile, loadFile, locateFile, missingFile, readFileInto } from '../files'
import { slice, usingText } from '../text'
import type { Arguments, StatementDirective, ValueDirective } from './arguments'
import { argumentEntry, parseCall } from './call'

interface Target {
  readonly path: string
  /** The text of a file that is known without an installation. */
  readonly content?: string
}

const TAG = /^(?:<(case|system|constant)>|<etc(?::([ugo]+))?>|(~OpenFOAM)|(~)|(\.))(?:\/+|$)/

/** The ways to name the installation's `etc` by a variable that its bashrc sets. */
const ETC_BY_VARIABLE = /^\$\{?(?:(WM_PROJECT_DIR)\}?\/etc|(FOAM_ETC)\}?)\/+/

function etcTarget(args: Arguments, name: string, at: Span, which?: string): Target | Fault {
  const { context } = args
  const path = findEtcFile(context, name, at, which)
  if (path) return { path }
  const fault = missingEtc(context, name, at)
  const content = fault ? undefined : builtInEtcFile(name, context.release)
  if (content) return { path: `<etc>/${name}`, content }
  context.trace?.includes.push({
    at,
    path: resolveIn(etcFolders(context.settings, context.release).at(-1) ?? '/', name),
    found: false,
  })
  return fault ?? new Absence({ at: args.span, directive: 'includeEtc', name, nameAt: at }, true)
}

/** Where an expanded file name leads, or the fault of its leading nowhere. */
function targetOf(args: Arguments, name: string, inEtc: boolean, at: Span): Target | Fault {
  const { context } = args
  const { caseDir } = context.settings
  const [tag = '', folder, which, legacy, home, dot] = TAG.exec(name) ?? []
  const rest = name.slice(tag.length)
  if (tag[0] === '<' && !context.traits.folderTags)
    return context.unsupported(`${tag.replace(/\/+$/, '')} in file names`, at, ' Use $FOAM_CASE.')
  if (legacy || tag.startsWith('<etc') || (inEtc && tag === '' && name[0] !== '/'))
    return etcTarget(args, rest, at, which)
  const inCase = folder === 'case' || dot ? caseDir : folder && `${caseDir}/${folder}`
  const wanted = resolveIn(
    inCase ?? (home ? (context.environment('HOME') ?? '/') : context.frame.folder),
    rest,
  )
  const path = locateFile(context, wanted, at)
  if (path) return { path }
  context.trace?.includes.push({ at, path: wanted, found: false })
  return missingFile(context, wanted, at)
}

/** The file that a directive names; `undefined` for an optional one that is missing. */
function findTarget(context: Context, args: Arguments, scope: Scope): Target | undefined {
  const directive = directiveName(args.leaf)
  const { bareIncludeNames, variableIncludeNames } = context.traits
  const kinds = ['string', bareIncludeNames && 'word', variableIncludeNames && 'variable'].filter(Boolean)
  const passage = args.text('a file name in quotes', ...(kinds as Leaf['kind'][]))
  const optional = directive[0] === 's' || directive === 'includeIfPresent'
  const [etc, ...variables] = ETC_BY_VARIABLE.exec(passage.text) ?? []
  const isUnsourced = etc !== undefined && !context.environment(variables.join(''))
  const written = isUnsourced ? slice(passage, etc.length, passage.text.length) : passage
  return usingText(context, written, scope, { quiet: optional }, (name) => {
    const target = targetOf(args, name, isUnsourced || directive.endsWith('Etc'), passage.at)
    if (!(target instanceof Fault))
      context.trace?.includes.push({ at: passage.at, path: target.path, found: !target.content })
    else if (!optional) throw target
    return target instanceof Fault ? undefined : target
  })
}

/** Runs an action with the named arguments of an include defined, and then restores what they hid. */
function withArguments<T>(context: Context, args: Arguments, scope: Scope, action: () => T): T {
  const call = args.accept('call')
  if (!call) return action()
  const { entries } = scope
  const given = parseCall(context, call).named.map(({ key, value }) => {
    return { keyword: key, entry: argumentEntry(context, key, value, scope), hidden: entries.exact(key) }
  })
  for (const { entry } of given) entries.set(entry)
  try {
    return action()
  } finally {
    for (const { keyword, hidden } of given) {
      if (hidden) entries.set(hidden)
      else entries.delete(keyword)
    }
  }
}

/** An include in the place of a keyword reads entries straight into the dictionary. */
export const includeEntries: StatementDirective = (context, args, scope) => {
  try {
    const target = findTarget(context, args, scope)
    withArguments(
      context,
      args,
      scope,
      () => target && readFileInto(context, target.path, args.span, scope, target.content),
    )
  } catch (error) {
    context.includeFailed ||= !(error instanceof Absence)
    throw error
  }
}

/** An include inside a value gives the file's tokens, up to its first `;`. */
export const includeValue: ValueDirective = (context, args, scope) => {
  const target = findTarget(context, args, scope)
  return withArguments(context, args, scope, () => {
    if (!target) return []
    const { source, fault } = loadFile(context, target.path, args.span, target.content)
    return inFile(context, target.path, args.span, () => {
      const { values, problems } = parseValues(source.text, context.traits, context.settings.limits.depth)
      context.reportProblems(fault ? [...problems, fault] : problems)
      context.references ??= []
      return context.expand(values, scope)
    })
  })
}
