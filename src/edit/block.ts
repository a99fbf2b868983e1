// A dictionary that was given as text, laid out for the place where it goes.
import { parseTree, tokenizeLeaves } from '../../grammar/dictionary'
import { isError } from '../diagnostics/diagnostic'
import { formatTree } from '../syntax/format'
import { Entries, spelledKeyword, statementEntry, type Entry } from '../values/entries'
import { INDENT, inlineText } from '../values/print'
import type { Revision } from './revision'

const LINE_START = /\n( *)(?=\S)/g

/** What follows the keyword, for some text in braces. Only white space between tokens and comments changes. */
function blockText({ release, settings, indentStep }: Revision, block: string, indent: string): string {
  const [{ traits }, { depth }] = [release, settings.limits]
  const given = `_\n${block}`
  const tree = parseTree(given, traits, depth)
  if (tree.problems.some(isError)) return ` ${block}`
  const formatted = formatTree(given, tree, traits, depth).trimEnd()
  // The lines of a string, of verbatim code or of a comment are its content.
  const fixed = [...tokenizeLeaves(formatted, traits).leaves, ...parseTree(formatted, traits, depth).comments]
  const tall = fixed.filter(({ start, end }) => formatted.slice(start, end).includes('\n'))
  const indented = formatted.replace(LINE_START, (line, blanks: string, offset: number) =>
    tall.some(({ start, end }) => start <= offset && offset < end)
      ? line
      : `\n${indent}${blanks.replaceAll(INDENT, indentStep)}`,
  )
  // A last line break closes a `//` comment.
  return indented.slice(1) + (block.endsWith('\n') ? '\n' : '')
}

/** An entry at some indentation, with the dictionaries in it that were given as text laid out as blocks. */
export function withBlocks(revision: Revision, entry: Entry, indent: string): Entry {
  if (entry.form === 'block')
    return statementEntry(spelledKeyword(entry) + blockText(revision, inlineText(entry.tokens!), indent))
  if (!entry.dictionary) return entry
  const inner = indent + revision.indentStep
  return {
    ...entry,
    dictionary: new Entries(Array.from(entry.dictionary, (own) => withBlocks(revision, own, inner))),
  }
}
