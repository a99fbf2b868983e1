// Where each kind of token ends. Every function takes the offset of the token's first character and
// returns the offset just past its last, or -1 when the token is never closed.
import { BULK_LENGTH } from './tree'

const LINE_FEED = 10
const RETURN = 13
const DOLLAR = 36
const OPEN = 40
const CLOSE = 41
const SLASH = 47
const ZERO = 48
const NINE = 57

function table(characters: string): Uint8Array {
  const members = new Uint8Array(128)
  for (const character of characters) members[character.charCodeAt(0)] = 1
  return members
}

const ENDS_WORD = table(`"'/;{}\x7f`).fill(1, 0, 33)
const IN_NUMBER = table('0123456789+-.eE')
const IN_NUMERIC_LIST = table('0123456789+-.eE \t\r\n')

/** Whether a character code is ASCII white space. */
export function isSpace(code: number): boolean {
  return code === 32 || (code >= 9 && code <= RETURN)
}

/** Whether a character code is a decimal digit. */
export function isDigit(code: number): boolean {
  return code >= ZERO && code <= NINE
}

/** Whether a character code cannot be part of a word. */
export function endsWord(code: number): boolean {
  return code < 128 && ENDS_WORD[code] === 1
}

/** A word keeps balanced parentheses: `div(phi,U)`. */
export function wordEnd(text: string, start: number, dollarEnds: boolean, slashEnds: boolean = true): number {
  let end = start
  for (let depth = 0; end < text.length; end++) {
    const code = text.charCodeAt(end)
    if (code === OPEN) depth++
    else if (code === CLOSE ? --depth < 0 : endsWord(code) && (slashEnds || code !== SLASH)) break
    else if (code === DOLLAR && dollarEnds) break
  }
  return end
}

/** The longest run of characters that a number can have. */
export function numberEnd(text: string, start: number): number {
  let end = start
  while (end < text.length && IN_NUMBER[text.charCodeAt(end)] === 1) end++
  return end
}

function digitsEnd(text: string, start: number, end: number): number {
  while (start < end && isDigit(text.charCodeAt(start))) start++
  return start
}

/** Whether a stretch is digits with at most a `-` before them, a point among them and an exponent after them. */
export function isNumber(text: string, start: number, end: number): boolean {
  const first = text[start] === '-' ? start + 1 : start
  let at = digitsEnd(text, first, end)
  const hasPoint = at < end && text[at] === '.'
  if (hasPoint) at = digitsEnd(text, at + 1, end)
  if (at - first === Number(hasPoint)) return false
  if (at === end) return true
  const exponent = text[at + 1] === '-' || text[at + 1] === '+' ? at + 2 : at + 1
  return (text[at] === 'e' || text[at] === 'E') && exponent < end && digitsEnd(text, exponent, end) === end
}

/** The offset of the next line break, or of the end of the text. */
export function lineEnd(text: string, start: number): number {
  let end = start
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end)
    if (code === LINE_FEED || code === RETURN) break
  }
  return end
}

/** A string may go on past a line break only after a backslash. */
export function stringEnd(text: string, start: number): number {
  for (let i = start + 1; i < text.length; i++) {
    const character = text[i]
    if (character === '"') return i + 1
    if (character === '\n' || character === '\r') break
    if (character === '\\') i += text.startsWith('\r\n', i + 1) ? 2 : 1
  }
  return -1
}

/** Just past the next `closer`. */
export function after(text: string, closer: string, from: number): number {
  const index = text.indexOf(closer, from)
  return index < 0 ? -1 : index + closer.length
}

/** From an opening brace or parenthesis to its partner, passing over comments if asked to. */
export function balancedEnd(text: string, start: number, comments: boolean): number {
  const open = text[start]
  const close = open === '{' ? '}' : ')'
  for (let i = start, depth = 0; i >= 0 && i < text.length;) {
    if (comments && text.startsWith('//', i)) i = lineEnd(text, i)
    else if (comments && text.startsWith('/*', i)) i = after(text, '*/', i + 2)
    else if (text[i] === '"') i = Math.max(i + 1, stringEnd(text, i))
    else {
      if (text[i] === open) depth++
      else if (text[i] === close && --depth === 0) return i + 1
      i++
    }
  }
  return -1
}

/** How far numbers and parentheses reach from a `(`, and whether they make one list long enough to be bulk. */
export function numericListReach(text: string, start: number): { end: number; bulk: boolean } {
  let end = start
  for (let depth = 0; end < text.length; end++) {
    const code = text.charCodeAt(end)
    if (code < 128 && IN_NUMERIC_LIST[code] === 1) continue
    // Deeper lists go token by token, so that the limit on nesting sees them.
    if (code === OPEN && depth < 3) depth++
    else if (code !== CLOSE) break
    else if (--depth === 0) return { end: end + 1, bulk: end - start >= BULK_LENGTH }
  }
  return { end, bulk: false }
}
