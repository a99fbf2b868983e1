import { evaluateSnippet } from '../../evaluate/snippet'
import { entryText, inlineText } from '../../values/print'
import { stringify } from '../../values/stringify'
import { insistOnIncludes } from '../includes'
import { countOf, evaluateInput, readingOptions, type ReadingFlags } from '../inputs'
import { report, UsageError, write, writeJson } from '../terminal'

interface Flags extends ReadingFlags {
  readonly entry?: string
  readonly expression?: string
  readonly json?: boolean
  readonly precision?: string
  readonly tolerant?: boolean
}

/** `foamdict eval`. */
export function run(file: string | undefined, flags: Flags): void {
  const options = { ...readingOptions(flags), tolerant: flags.tolerant }
  const precision = countOf('--precision', flags.precision)
  const dictionary = file === undefined ? undefined : evaluateInput(file, options)
  if (dictionary && !flags.tolerant) insistOnIncludes(dictionary)
  if (flags.expression !== undefined) {
    const result = evaluateSnippet(flags.expression, { ...options, file }, dictionary)
    const entry = result.require('value')
    report(result.diagnostics)
    return flags.json
      ? writeJson(result.jsonOf(entry))
      : write(`${inlineText(entry.tokens!, { precision })}\n`)
  }
  if (!dictionary) throw new UsageError('eval needs a FILE, or -e EXPRESSION.')
  const entry = dictionary.require(flags.entry ?? '')
  if (flags.json) writeJson(dictionary.jsonOf(entry))
  else
    write(
      entry === dictionary.root
        ? stringify(dictionary, { precision })
        : `${entryText(entry, '', { precision })}\n`,
    )
}
