// Entries exactly as foamDictionary prints them, for the scripts that read its output.
import type { NumericList } from '../../values/compound-list'
import { NUMERIC_TYPES } from '../../values/compound-list'
import { spelledKeyword, type Entry } from '../../values/entries'
import { KEYWORD_WIDTH } from '../../syntax/lines'
import { INDENT, tokenText } from '../../values/print'
import type { Token } from '../../values/token'

function collapsed(list: NumericList): NumericList {
  const numbers = list.numbers()
  const { width } = NUMERIC_TYPES[list.type]
  const uniform = list.count > 1 && numbers.every((value, i) => value === numbers[i % width])
  return uniform
    ? { type: list.type, count: list.count, repeated: true, numbers: () => numbers.subarray(0, width) }
    : list
}

/** Prints as one line of OpenFOAM does. */
export class ToolPrinter {
  constructor(
    readonly precision: number,
    /** openfoam.com writes equal items as `N{v}`. */
    readonly collapses: boolean,
  ) {}

  /** Tokens with one space between every two. */
  value(tokens: readonly Token[]): string {
    const one = (token: Token): string => {
      if (token.kind !== 'list') return tokenText(token, this)
      const value = this.collapses && 'numbers' in token.value ? collapsed(token.value) : token.value
      const text = tokenText({ ...token, value }, this)
      return text.includes('\n') ? `${text.replace('\n', ' \n')}\n` : text
    }
    return tokens.map(one).join(' ')
  }

  /** What follows the keyword of a dictionary. */
  body(entries: Iterable<Entry>, indent: string = '', brackets: string = '{}'): string {
    return `\n${indent}${brackets[0]}\n${Array.from(entries, (entry) => this.entry(entry, indent + INDENT)).join('')}${indent}${brackets[1]}\n`
  }

  entry(entry: Entry, indent: string = ''): string {
    const { tokens, dictionary, form } = entry
    if (form === 'list')
      return `\n${indent}${dictionary!.size} // ${entry.keyword}${this.body(dictionary!, indent, '()')}`
    if (form) return `${indent}${this.value(tokens!)}\n`
    const keyword = spelledKeyword(entry)
    return (
      indent +
      (dictionary
        ? keyword + this.body(dictionary, indent)
        : `${`${keyword} `.padEnd(KEYWORD_WIDTH)}${this.value(tokens!)};\n`)
    )
  }

  /** The entries of a file. */
  file(entries: Iterable<Entry>): string {
    return Array.from(entries, (entry) => this.entry(entry)).join('\n')
  }
}
