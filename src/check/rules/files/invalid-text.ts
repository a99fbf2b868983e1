import { relative } from 'pathe'
import type { Diagnostic } from '../../../diagnostics/diagnostic'
import type { Checker } from '../../checker'
import type { CheckedFile } from '../../files'
import type { Rule } from '../../rule'
import type { ReadFile } from '../../subjects/files'

/** The evaluator reads past these, but OpenFOAM does not. */
const STOPPING = new Set(['detached-sign', 'nonstandard-fallback'])
/** These say something about foamdict or its surroundings, and not about the case. */
const BESIDE_THE_POINT = new Set(['missing-etc', 'unevaluated-code', 'message', 'include-forbidden'])
const ENVIRONMENT_NAME = /^\$[A-Z][A-Z\d]*(?:_[A-Z\d_]+|[A-Z\d]{3})\b/

const isList = ({ parsed }: CheckedFile): boolean =>
  parsed.tree.statements.some(({ kind }) => kind === 'data-list') &&
  !parsed.tree.statements.some(({ kind }) => kind === 'primitive')

function weigh(diagnostic: Diagnostic, { file, read }: ReadFile, checker: Checker): Diagnostic | undefined {
  const { preparation, layout } = checker
  const { code, message } = diagnostic
  if (BESIDE_THE_POINT.has(code) || (code === 'not-a-dictionary' && isList(file))) return undefined
  if (code === 'undefined-variable' && ENVIRONMENT_NAME.test(message)) {
    return /^\$(?:FOAM|WM)_/.test(message) || preparation.hasScript
      ? undefined
      : { ...diagnostic, severity: 'warning', message: `${message} It has to be in the environment.` }
  }
  const missing = code === 'missing-include' ? /^The file (.*?) does not exist/.exec(message)?.[1] : undefined
  if (missing && preparation.makes(relative(layout.dir, missing))) return undefined
  // C++ gives nan there and goes on, until something reads the entry.
  const givesNaN =
    code === 'bad-expression' &&
    message.endsWith('has no finite value.') &&
    diagnostic.excerpt?.text.includes('#calc')
  const isFatal = (diagnostic.severity === 'error' && !givesNaN) || STOPPING.has(code)
  const isPlaceholder = message.split(/[\s.]+/).some((word) => preparation.fillsIn(word, code))
  const stops = read && isFatal && !isPlaceholder && checker.isReadAsItIs(file)
  return {
    ...diagnostic,
    severity: stops ? 'error' : 'warning',
    message: message.replaceAll(`${layout.dir}/`, ''),
  }
}

/** What the parser and the evaluator have found in a file, as far as it is a fault of the case. */
export const invalidText: Rule = {
  file(subject, checker) {
    for (const diagnostic of subject.file.diagnostics) {
      const weighed = weigh(diagnostic, subject, checker)
      if (weighed) checker.diagnostics.push(weighed)
    }
  },
}
