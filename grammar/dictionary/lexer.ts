import type { IToken, TokenType } from 'chevrotain'
import { codePoint, pastedCharacter } from './pasted'
import * as scan from './scan'
import * as T from './tokens'
import { BULK_LENGTH, BULK_MARK, directiveName, type Dialect, type Extent, type Problem } from './tree'

/** A text as tokens. */
export interface Lexed {
  readonly tokens: IToken[]
  readonly comments: Extent[]
  readonly problems: Problem[]
  /** An unclosed token took the rest of the text, so what else seems unclosed is no separate mistake. */
  swallowed: boolean
}

interface Run extends Lexed {
  readonly dialect: Dialect
  /** No bulk list starts before this offset. Keeps the look-ahead for one linear. */
  plainUntil: number
  /** A `{` or `(` was never closed, so later ones are not searched far. Keeps that search linear too. */
  unbalanced: boolean
  /** The whole text is known to be ASCII. One that is lexed from an offset, again and again, is not searched. */
  readonly isAscii: boolean
  /** The type of the token that a rule has just matched. */
  matched?: TokenType
}

/** Gives the end of what starts at `start`. If that is a token, and not skipped, it goes through `match`. */
type Rule = (run: Run, text: string, start: number) => number

const CALL_DIRECTIVES = /^#\s*include(?:Func|Model|Constraint)$/
const FILE_DIRECTIVES = /^#\s*include(?:IfPresent|Etc)?$/
const TEXT_DIRECTIVES = /^#\s*(?:eval|word|message)$/
const NAMED_ARGUMENT = /\(\s*[\w./]{1,200}\s*=/y
const ANGLED_FALLBACK = /\$<[^\s<>:]{1,200}:[-+][^>\r\n;]{0,1000}>/y
const BEYOND_ASCII = /[^\0-\x7f]/
const DIRECTIVE_TYPES = new Map<string, TokenType>([
  ...['default', 'merge', 'overwrite', 'warn', 'error'].map((name) => [name, T.Mode] as const),
  ['word', T.WordDirective],
  ['if', T.If],
  ['ifeq', T.If],
  ['elif', T.Else],
  ['else', T.Else],
  ['endif', T.Endif],
])

function match(run: Run, type: TokenType, end: number): number {
  run.matched = type
  return end
}

function invalid(run: Run, code: string, message: string, start: number, end: number): number {
  run.problems.push({ severity: 'error', code, message, start, end })
  return match(run, T.Invalid, end)
}

/** Stops short of the `);` that ends the line, so that the entry around the token still parses. */
function restOfLine(text: string, start: number): number {
  let end = scan.lineEnd(text, start)
  while (end > start + 1 && ' \t;)'.includes(text[end - 1])) end--
  return end
}

function balanced(
  run: Run,
  text: string,
  start: number,
  open: number,
  type: TokenType,
  comments: boolean,
): number {
  const within = run.unbalanced ? text.slice(0, scan.lineEnd(text, open)) : text
  const end = scan.balancedEnd(within, open, comments)
  if (end >= 0) return match(run, type, end)
  run.unbalanced = true
  const message = `This '${text[open]}' is never closed. Add the '${text[open] === '{' ? '}' : ')'}'.`
  return invalid(run, 'unclosed-bracket', message, start, restOfLine(text, start))
}

function skipBlanks(text: string, start: number): number {
  while (text[start] === ' ' || text[start] === '\t') start++
  return start
}

function matchesAt(pattern: RegExp, text: string, offset: number): boolean {
  pattern.lastIndex = offset
  return pattern.test(text)
}

function follows(directives: RegExp, token: IToken | undefined): boolean {
  return token !== undefined && token.image[0] === '#' && directives.test(token.image)
}

const comment: Rule = (run, text, start) => {
  if (text[start + 1] !== '/' && text[start + 1] !== '*') return match(run, T.Operator, start + 1)
  let end = text[start + 1] === '/' ? scan.lineEnd(text, start) : scan.after(text, '*/', start + 2)
  if (end < 0) {
    const message = "This comment is never closed, so OpenFOAM ignores the rest of the file. Add the '*/'."
    run.problems.push({ severity: 'warning', code: 'unclosed-comment', message, start, end: start + 2 })
    end = text.length
  }
  run.comments.push({ start, end })
  return end
}

const string: Rule = (run, text, start) => {
  const end = scan.stringEnd(text, start)
  if (end >= 0) return match(run, T.QuotedString, end)
  const message = `This string is not closed on its line. Add the '"', or a backslash to go on to the next line.`
  return invalid(run, 'unclosed-string', message, start, restOfLine(text, start))
}

const singleQuote: Rule = (run, text, start) => {
  const quoted = /^'[^'\r\n]*'/.exec(text.slice(start, start + 200))
  const end = quoted ? start + quoted[0].length : scan.wordEnd(text, start + 1, false)
  return invalid(run, 'unexpected-token', 'OpenFOAM has no single quotes. Use double quotes.', start, end)
}

const control: Rule = (run, text, start) => {
  const message = `The control character ${codePoint(text[start])} cannot be in a dictionary. Is the file binary?`
  if (text[start] !== '\0') return invalid(run, 'unexpected-token', message, start, start + 1)
  run.swallowed = true
  invalid(run, 'unexpected-token', message, start, start + 1)
  return match(run, T.Invalid, text.length)
}

const number: Rule = (run, text, start) => {
  const end = scan.numberEnd(text, start)
  if (scan.isNumber(text, start, end)) return match(run, T.Numeral, end)
  if (end === start + 1 && text[start] === '-') return match(run, T.Operator, end)
  const whole = scan.wordEnd(text, start, false, false)
  const shown = text.slice(start, Math.min(whole, start + 60))
  return invalid(
    run,
    'bad-number',
    `${shown} starts like a number but is not one. Quote it if it is text.`,
    start,
    whole,
  )
}

const variable: Rule = (run, text, start) => {
  if (text[start + 1] === '{') {
    let end = balanced(run, text, start, start + 1, T.Variable, text[start + 2] === '{')
    while (!run.dialect.bracedVariablesEnd && run.matched === T.Variable && text.startsWith('${', end)) {
      end = balanced(run, text, start, end + 1, T.Variable, false)
    }
    return end
  }
  if (matchesAt(ANGLED_FALLBACK, text, start)) return match(run, T.Variable, ANGLED_FALLBACK.lastIndex)
  const name = skipBlanks(text, start + 1)
  const end = scan.wordEnd(text, name, false, false)
  return end > name
    ? match(run, T.Variable, end)
    : invalid(run, 'unexpected-token', "A name must follow '$'.", start, start + 1)
}

const hash: Rule = (run, text, start) => {
  if (text[start + 1] === '{') {
    const end = scan.after(text, '#}', start + 2)
    if (end >= 0) return match(run, T.Verbatim, end)
    run.swallowed = true
    invalid(run, 'unclosed-verbatim', "This '#{' is never closed. Add the '#}'.", start, start + 2)
    return match(run, T.Invalid, text.length)
  }
  const name = skipBlanks(text, start + 1)
  const end = scan.wordEnd(text, name, run.dialect.dollarEndsWord)
  if (end > name)
    return match(
      run,
      DIRECTIVE_TYPES.get(directiveName({ text: text.slice(start, end) })) ?? T.Directive,
      end,
    )
  const message = "A directive's name must follow '#'. A comment starts with //."
  return invalid(run, 'unexpected-token', message, start, restOfLine(text, start))
}

const openBrace: Rule = (run, text, start) => {
  const directive = run.tokens.at(run.tokens.at(-1)?.tokenType === T.Numeral ? -2 : -1)
  if (!follows(TEXT_DIRECTIVES, directive)) return match(run, T.OpenBrace, start + 1)
  return balanced(run, text, start, start, T.Braced, true)
}

const openParenthesis: Rule = (run, text, start) => {
  if (text[start + 1] === BULK_MARK) {
    const end = scan.after(text, BULK_MARK, start + 2)
    if (end > 0 && text[end] === ')') return match(run, T.Bulk, end + 1)
    // Whoever cut the payload out has said that the file ends inside it.
    run.swallowed ||= end === text.length
    if (end === text.length) return match(run, T.Invalid, end)
  }
  const previous = run.tokens.at(-1)
  if (previous?.tokenType === T.QuotedString && run.dialect.includeArguments) {
    const isCall = follows(FILE_DIRECTIVES, run.tokens.at(-2)) && matchesAt(NAMED_ARGUMENT, text, start)
    if (isCall) return balanced(run, text, start, start, T.Call, false)
  }
  const counted = previous?.tokenType === T.Numeral || previous?.image.startsWith('List<')
  if (counted && start >= run.plainUntil && text.length - start > BULK_LENGTH) {
    const { end, bulk } = scan.numericListReach(text, start)
    if (bulk) return match(run, T.Bulk, end)
    run.plainUntil = end
  }
  return match(run, T.OpenParenthesis, start + 1)
}

const pastedIn = (written: string, start: number): Problem | undefined =>
  BEYOND_ASCII.test(written) ? pastedCharacter(written, start) : undefined

const word: Rule = (run, text, start) => {
  if (start === 0 && text[0] === '\uFEFF') return 1
  const end = scan.wordEnd(text, start, run.dialect.dollarEndsWord)
  if (follows(CALL_DIRECTIVES, run.tokens.at(-1))) {
    const written = text.slice(start, end)
    let open = written.includes('(') ? start + written.indexOf('(') : end
    while (run.dialect.spacedCalls && scan.isSpace(text.charCodeAt(open))) open++
    return text[open] === '(' ? balanced(run, text, start, open, T.Call, true) : match(run, T.Call, end)
  }
  const pasted = !run.isAscii && pastedIn(text.slice(start, end), start)
  if (pasted) run.problems.push(pasted)
  return match(run, T.Word, end)
}

const single =
  (type: TokenType): Rule =>
  (run, _text, start) =>
    match(run, type, start + 1)

/** The first character alone picks the rule; any not listed starts a word. */
const RULES: Rule[] = Array.from({ length: 128 }, (_, code) => (code < 32 || code === 127 ? control : word))
for (const [characters, rule] of [
  ['/', comment],
  ['"', string],
  ["'", singleQuote],
  ['0123456789-.', number],
  ['$', variable],
  ['#', hash],
  ['{', openBrace],
  ['(', openParenthesis],
  ['}', single(T.CloseBrace)],
  [')', single(T.CloseParenthesis)],
  [';', single(T.Semicolon)],
  ['[]:,=+*', single(T.Operator)],
] as const) {
  for (const character of characters) RULES[character.charCodeAt(0)] = rule
}

/**
 * Splits a text into Chevrotain tokens. It never fails: what cannot be read is an `Invalid` token and a
 * problem. Where a token ends depends on bracket depth and on the token before, which no regular
 * expression can say, so the rules are functions.
 */
export function tokenize(text: string, dialect: Dialect, from: number = 0): Lexed {
  const run: Run = {
    dialect,
    tokens: [],
    comments: [],
    problems: [],
    swallowed: false,
    plainUntil: 0,
    unbalanced: false,
    isAscii: from === 0 && !BEYOND_ASCII.test(text),
    matched: undefined,
  }
  for (let start = from; start < text.length;) {
    const code = text.charCodeAt(start)
    if (scan.isSpace(code)) {
      start++
      continue
    }
    const end = (code < 128 ? RULES[code] : word)(run, text, start)
    if (run.matched) run.tokens.push(T.tokenOf(run.matched, text.slice(start, end), start))
    run.matched = undefined
    start = end
  }
  return run
}
