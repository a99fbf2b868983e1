// The directives around C++ statements, which are not run.
import { directiveName } from '../../../grammar/dictionary/tree'
import { Fault } from '../../diagnostics/error'
import type { Context } from '../context'
import type { Arguments, StatementDirective } from './arguments'

/** The headers whose content the interpreter of #calc knows. */
const KNOWN_HEADER =
  /^"(?:mathematicalConstants|transform|unitConversion|\w*Field|List\w*|vector|tensor)\.H"$/

/** `#codeStream { }`, `#codeDict { }` and `#stream #{ #}`. */
export function notRun(_context: Context, args: Arguments): never {
  args.take('its code', 'group', 'verbatim', 'string')
  throw new Fault('unsupported-code', `#${directiveName(args.leaf)} needs a compiler, and is not run.`)
}

/** `#codeBlock`. */
export const codeBlock: StatementDirective = (context, args) => {
  context.codeBlock = { at: args.span, results: new Set() }
}

/** `#endCodeBlock`. */
export const endCodeBlock: StatementDirective = (context, args) => {
  if (!context.codeBlock)
    throw new Fault('unmatched-code-block', '#endCodeBlock has no #codeBlock before it.', args.span)
  context.codeBlock = undefined
}

/** `#codeInclude "file.H"`, or `#calcInclude` in older releases. */
export const codeInclude: StatementDirective = (context, args) => {
  const given = args.take('the name of a header', 'string', 'group')
  if (directiveName(args.leaf) === 'codeInclude' && !context.codeBlock) {
    throw new Fault('bad-directive', '#codeInclude can be used only inside a #codeBlock.', args.span)
  }
  const headers = given.kind === 'group' ? given.children : [given]
  context.ownHeaders ||= headers.some((header) => header.kind === 'group' || !KNOWN_HEADER.test(header.text))
}
