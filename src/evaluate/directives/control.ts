// The directives that steer reading: #inputMode, #inputSyntax, #remove and #exit.
import type { ValueNode } from '../../../grammar/dictionary/tree'
import { Fault } from '../../diagnostics/error'
import { didYouMean } from '../../diagnostics/suggest'
import { leafText } from '../../syntax/strings'
import { compilePattern } from '../../values/pattern'
import { Stop, type InputMode } from '../context'
import type { StatementDirective } from './arguments'

const MODES = ['merge', 'overwrite', 'protect', 'warn', 'error']

/** `#inputMode mode`, which holds until the next one. */
export const inputMode: StatementDirective = (context, args) => {
  const { text } = args.take('a mode', 'word')
  context.mode = MODES.includes(text) ? (text as InputMode) : 'merge'
  if (MODES.includes(text) || text === 'default') return
  context.report(
    'warning',
    'bad-directive',
    `There is no input mode ${text}, so merge holds.${didYouMean(text, MODES)}`,
    args.span,
  )
}

/** `#inputSyntax dot` or `slash`. */
export const inputSyntax: StatementDirective = (context, args) => {
  const { text } = args.take('dot or slash', 'word')
  if (text === 'dot' || text === 'slash') context.scoping = text
  else if (text === 'default') context.scoping = context.traits.scoping
  else
    context.report(
      'warning',
      'bad-directive',
      `There is no input syntax ${text}. Write dot or slash.`,
      args.span,
    )
}

/** `#remove name`, `#remove "pattern"`, or a list of them. */
export const remove: StatementDirective = (context, args, { entries }) => {
  args.accept('number')
  const given = args.take('a keyword or a list of keywords', 'word', 'string', 'group')
  const names: readonly ValueNode[] = given.kind === 'group' ? given.children : [given]
  for (const name of names) {
    if (name.kind === 'word') entries.delete(name.text)
    else if (name.kind === 'string') {
      const matches = compilePattern(leafText(name), context.traits)
      context.spend(entries.size / 10, context.at(name))
      for (const keyword of entries.keywords()) if (matches(keyword)) entries.delete(keyword)
    } else throw new Fault('bad-directive', '#remove takes only keywords and patterns.', context.at(name))
  }
}

/** `#exit`. */
export const exit: StatementDirective = (context, args) => {
  context.report(
    'warning',
    'exit-directive',
    'OpenFOAM ends the program here, and reads no further.',
    args.span,
  )
  throw new Stop()
}
