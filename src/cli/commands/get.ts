import type { Entry } from '../../values/entries'
import { entryText, inlineText } from '../../values/print'
import { insistOnIncludes } from '../includes'
import { evaluateQuietly, readingOptions, type ReadingFlags } from '../inputs'
import { write, writeJson } from '../terminal'

/** A value for a script: text has no quotes, and a dictionary no braces. */
function bareText({ tokens, dictionary }: Entry): string {
  if (dictionary) return Array.from(dictionary, (entry) => entryText(entry)).join('\n')
  const [only] = tokens!
  return tokens!.length === 1 && (only.kind === 'string' || only.kind === 'verbatim')
    ? only.value
    : inlineText(tokens!)
}

/** `foamdict get`. */
export function run(
  file: string,
  path: string,
  flags: ReadingFlags & { json?: boolean; default?: string },
): void {
  const dictionary = insistOnIncludes(evaluateQuietly(file, readingOptions(flags)))
  if (flags.default !== undefined && dictionary.lacks(path)) return write(`${flags.default}\n`)
  const entry = dictionary.whole(path)
  // Reading it as a value says why code that was not run gives none.
  if (entry.tokens?.some(({ kind }) => kind === 'code')) dictionary.get(path)
  if (flags.json) writeJson(dictionary.jsonOf(entry))
  else write(`${bareText(entry)}\n`)
}
