// The directives by name.
import { Fault } from '../../diagnostics/error'
import type { Context } from '../context'
import { requireDirective, type Arguments, type StatementDirective, type ValueDirective } from './arguments'
import { calc } from './calc'
import { codeBlock, codeInclude, endCodeBlock, notRun } from './code'
import { conditionalValue } from './conditional'
import { exit, inputMode, inputSyntax, remove } from './control'
import { includeEntries, includeValue } from './include'
import { includeTemplate } from './template'
import { evalDirective, message, neg, word } from './words'

const INCLUDES = ['include', 'sinclude', 'includeIfPresent', 'includeEtc', 'sincludeEtc']
const forEach = <T>(names: string[], directive: T): [string, T][] => names.map((name) => [name, directive])

const IN_STATEMENTS = new Map<string, StatementDirective>([
  ...forEach(INCLUDES, includeEntries),
  ...forEach(['includeFunc', 'includeModel', 'includeConstraint'], includeTemplate),
  ...forEach(['codeStream', 'codeDict', 'stream'], notRun),
  ...forEach(['codeInclude', 'calcInclude'], codeInclude),
  // These two only print.
  ...forEach(['print', 'dump'], () => {}),
  ...Object.entries({ inputMode, inputSyntax, remove, message, codeBlock, endCodeBlock, exit }),
])

const IN_VALUES = new Map<string, ValueDirective>([
  ...forEach(INCLUDES, includeValue),
  ...forEach(['if', 'ifeq'], conditionalValue),
  ...forEach(['codeStream', 'stream'], notRun),
  ...Object.entries({ eval: evalDirective, calc, neg, word, message }),
])

function find<T>(
  table: ReadonlyMap<string, T>,
  context: Context,
  name: string,
  args: Arguments,
  where: string,
): T {
  requireDirective(context, name, args.span)
  const directive = table.get(name)
  if (directive) return directive
  throw new Fault('bad-directive', `#${name} cannot be used ${where}`, args.span)
}

/** A directive in the place of a keyword. Throws a `Fault` for one that cannot stand there. */
export function statementDirective(context: Context, name: string, args: Arguments): StatementDirective {
  return find(IN_STATEMENTS, context, name, args, 'in the place of a keyword.')
}

/** A directive inside a value. Throws a `Fault` for one that cannot stand there. */
export function valueDirective(context: Context, name: string, args: Arguments): ValueDirective {
  return find(IN_VALUES, context, name, args, "inside a value. Is a ';' missing before it?")
}
