import { isError } from '../diagnostics/diagnostic'
import { FoamError } from '../diagnostics/error'
import { Source } from '../diagnostics/source'
import { ASSUMED_RELEASE, resolveRelease } from '../releases/release'
import { Dictionary } from '../values/dictionary'
import { Entries } from '../values/entries'
import type { Token } from '../values/token'
import { Stop } from './context'
import { Evaluator } from './evaluator'
import { valueNodes } from './literals'
import { settle, type EvaluateOptions } from './options'
import { evaluateEval } from './text'

const NAME = '<expression>'

/**
 * Evaluates an `#eval` expression, or a value that starts with a directive, as the entry `value` of a new
 * dictionary. Its variables are those of `around`. Throws a `FoamError`.
 */
export function evaluateSnippet(text: string, options: EvaluateOptions, around?: Dictionary): Dictionary {
  const isValue = /^\s*(?:#|\$\{\{)/.test(text)
  const given = around?.context.release ?? resolveRelease(options.release)
  const release = isValue || given.traits.directives.has('eval') ? given : ASSUMED_RELEASE
  const settings = settle(options)
  const evaluator = new Evaluator(settings, release, new Source(NAME, text))
  const scope = { entries: around?.entries ?? new Entries() }
  const at = evaluator.at({ start: 0, end: text.length })
  let tokens: Token[] = []
  try {
    tokens = isValue
      ? evaluator.expand(valueNodes(text, release.traits, settings.limits.depth), scope)
      : evaluateEval(evaluator, { text, at, start: 0 }, scope)
  } catch (error) {
    if (!(error instanceof Stop)) evaluator.recover(error, at)
  }
  const { diagnostics } = evaluator
  if (diagnostics.some(isError)) throw new FoamError(diagnostics)
  const dictionary = new Entries([{ keyword: 'value', at, tokens }])
  return new Dictionary(
    { keyword: '', dictionary },
    { file: NAME, release, limits: settings.limits, diagnostics },
  )
}
