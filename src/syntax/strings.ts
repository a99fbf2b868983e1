// Words and strings: what their spelling stands for, and how text is spelled.
import { pastedCharacter } from '../../grammar/dictionary/pasted'
import { wordEnd } from '../../grammar/dictionary/scan'
import { Fault } from '../diagnostics/error'

const WORD_START = /^[^\d\-.$#()[\]:,=+*]/
const COMPOUND = /^List<\w+>$/

/** Text with the line ends of a file saved on Unix. */
export function withLineFeeds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text
}

/** The text of a string: only `\"` and a backslash before a line break lose their backslash. */
export function unquote(written: string): string {
  const inside = written.slice(1, -1)
  if (!inside.includes('\\')) return inside
  return withLineFeeds(inside).replace(/\\([^])/g, (pair, next: string) =>
    '"\n'.includes(next) ? next : pair,
  )
}

/** The text of a word or a string. */
export function leafText(leaf: { readonly kind: string; readonly text: string }): string {
  return leaf.kind === 'string' ? unquote(leaf.text) : leaf.text
}

/** Text between quotes. */
export function quote(text: string): string {
  return `"${text.replace(/["\n]/g, '\\$&')}"`
}

/** Throws a `Fault` for the few texts that no OpenFOAM string reads back as. */
export function assertQuotable(text: string): void {
  const refuse = (what: string): never => {
    const shown = JSON.stringify(text.slice(0, 60))
    throw new Fault('bad-value', `${shown} cannot be written: an OpenFOAM string cannot hold ${what}.`)
  }
  if (/[\0\r]/.test(text)) refuse('a carriage return or a NUL')
  if (/(?![\uDC80-\uDCFF])\p{Cs}/u.test(text)) refuse('half of a surrogate pair')
  if (/\\(?:["\n]|$)/.test(text.replaceAll('\\\\', ''))) {
    refuse('a lone backslash before a quote, a line break or its end')
  }
}

/** Whether text, written bare, reads back as that one plain word in every release. */
export function isPlainWord(text: string): boolean {
  if (!WORD_START.test(text) || wordEnd(text, 0, true) < text.length || COMPOUND.test(text)) return false
  return (
    text.split('(').length === text.split(')').length && !pastedCharacter(text, 0) && !/\p{Cs}/u.test(text)
  )
}

/** Text without the characters that no word can hold. */
export function wordCharacters(text: string): string {
  return text.replace(/[ \t\n\v\f\r"'/;{}]/g, '')
}
