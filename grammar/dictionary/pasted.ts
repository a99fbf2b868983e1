// Characters that come with text pasted from a PDF, a web page or a word processor. OpenFOAM takes
// each for a letter, so the mistake shows much later, or never.
import type { Problem } from './tree'

const LOOKALIKES: readonly (readonly [characters: RegExp, name: string, meant: string])[] = [
  [/\u2212/, 'a typographic minus sign', '-'],
  [/[\u2010-\u2015]/, 'a typographic dash', '-'],
  [/[\u00A0\u202F]/, 'a no-break space', ' '],
  [/[\u2000-\u200A\u205F\u3000]/, 'a typographic space', ' '],
  [/[\u200B\u2060\uFEFF\u00AD]/, 'an invisible character', ''],
  [/[\u2018\u2019\u201C-\u201E]/, 'a curly quote', '"'],
  [/[\uFF1B\u037E]/, 'a look-alike of the semicolon', ';'],
  [/\uFF08/, 'a full-width parenthesis', '('],
  [/\uFF09/, 'a full-width parenthesis', ')'],
]

const ANY_LOOKALIKE = new RegExp(LOOKALIKES.map(([characters]) => characters.source).join('|'))

/** A character as Unicode names it: `U+2212`. */
export function codePoint(character: string): string {
  return `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`
}

/** The warning for the first look-alike in a token that starts at `start`; its fix mends them all. */
export function pastedCharacter(token: string, start: number): Problem | undefined {
  const found = ANY_LOOKALIKE.exec(token)
  if (!found) return undefined
  const [, name, meant] = LOOKALIKES.find(([characters]) => characters.test(found[0]))!
  const title = meant
    ? `Replace it with ${meant === ' ' ? 'a plain space' : `a plain ${meant}`}`
    : 'Delete it'
  const text = LOOKALIKES.reduce((all, [characters, , plain]) => all.split(characters).join(plain), token)
  return {
    severity: 'warning',
    code: 'pasted-character',
    message: `This is ${name} (${codePoint(found[0])}), which OpenFOAM takes for a letter. ${title}.`,
    start: start + found.index,
    end: start + found.index + 1,
    fix: { title, start, end: start + token.length, text },
  }
}
