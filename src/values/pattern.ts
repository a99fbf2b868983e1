// Pattern keywords: POSIX extended regular expressions, matched against a whole name.
import { Fault } from '../diagnostics/error'
import type { Traits } from '../releases/traits'
import { linearMatcher } from './re2'

/** Tests a whole name. */
export type Matcher = (name: string) => boolean

type PatternTraits = Pick<Traits, 'negatedPatterns' | 'loneParentheses'>

/** Takes every pattern that some release does. */
export const ANY_RELEASE: PatternTraits = { negatedPatterns: true, loneParentheses: true }

const CLASSES = new Map([
  ['alpha', 'a-zA-Z'],
  ['digit', '0-9'],
  ['alnum', 'a-zA-Z0-9'],
  ['upper', 'A-Z'],
  ['lower', 'a-z'],
  ['space', ' \\t-\\r'],
  ['blank', ' \\t'],
  ['punct', '!-\\/:-@\\[-`{-~'],
  ['xdigit', '0-9a-fA-F'],
  ['cntrl', '\\x00-\\x1f'],
  ['graph', '!-~'],
  ['print', ' -~'],
])
const SPECIAL = '.[]\\(){}*+?|^$'
const BRACKETS = /\[(\^?)(\]?(?:\[:\w{1,10}:\]|[^\]])*)\]/y
const BOUNDS = /\{(\d+)(?:,(\d*))?\}/y
const LONGEST_PATTERN = 100_000
const DEEPEST_GROUP = 200
/** With one repeat and at most this many ways through its choices, backtracking is linear as well. */
const MOST_ROUTES = 256
const MOST_CACHED = 2000

const cache = new Map<string, Matcher>()

/** Whether text has a character that means something in a pattern. */
export function hasPatternCharacters(text: string): boolean {
  return /[.*+?()|[\]]/.test(text)
}

function bracketSource(negated: string, members: string, fail: (why: string) => never): string {
  const escape = (character: string): string => character.replace(/[-\\\][^]/, '\\$&')
  const translate = (member: string, name?: string, from?: string, to?: string): string => {
    if (name) return CLASSES.get(name) ?? fail(`there is no class [:${name}:]`)
    if (!from || !to) return escape(member)
    return from <= to ? `${escape(from)}-${escape(to)}` : fail(`the range ${member} runs backwards`)
  }
  if (members === '') fail("a '[' is never closed")
  return `[${negated}${members.replace(/\[:(\w+):\]|([^])-([^])|[^]/g, translate)}]`
}

/** The pattern in the syntax that JavaScript and RE2 share, and whether backtracking could be slow on it. */
function translate(
  pattern: string,
  loneParentheses: boolean,
  fail: (why: string) => never,
): { source: string; risky: boolean } {
  const parts: string[] = []
  const open: { start: number; choices: number }[] = [{ start: 0, choices: 1 }]
  let atom: { start: number; simple: boolean; repeated?: boolean } | undefined
  let routes = 1
  let repeats = 0
  for (let i = 0; i < pattern.length; i++) {
    const character = pattern[i]
    const take = (expression: RegExp, otherwise: string): RegExpExecArray => {
      expression.lastIndex = i
      const match = expression.exec(pattern) ?? fail(otherwise)
      i += match[0].length - 1
      return match
    }
    if ('*+?{'.includes(character)) {
      if (!atom)
        fail(`'${character}' has nothing before it to repeat${character === '*' ? "; write '.*'" : ''}`)
      const [written, least, most] = character === '{' ? take(BOUNDS, "a '{' needs counts") : [character]
      if (most && Number(most) < Number(least)) fail(`the counts ${written} run backwards`)
      if (atom.repeated) parts.push(`(?:${parts.splice(atom.start).join('')})`)
      if (character === '?') routes *= 2
      else repeats += atom.simple && character !== '{' ? 1 : 2
      parts.push(written)
      atom = { start: atom.start, simple: false, repeated: true }
      continue
    }
    atom = '(|^$'.includes(character) ? undefined : { start: parts.length, simple: true }
    if (character === '(') {
      if (open.push({ start: parts.length, choices: 1 }) > DEEPEST_GROUP) fail('it nests too deep')
      parts.push('(?:')
    } else if (character === ')' && open.length === 1) {
      parts.push(loneParentheses ? '\\)' : fail("a ')' has no '('"))
    } else if (character === ')') {
      const { start, choices } = open.pop()!
      routes *= choices
      atom = { start, simple: false }
      parts.push(')')
    } else if (character === '[') {
      const [, negated, members] = take(BRACKETS, "a '[' is never closed")
      parts.push(bracketSource(negated, members, fail))
    } else if (character === '\\') {
      const next = pattern[++i] ?? fail('it ends in a backslash')
      if (/\w/.test(next)) fail(`POSIX has no \\${next}${next === 'd' ? '; write [0-9]' : ''}`)
      parts.push(SPECIAL.includes(next) ? `\\${next}` : next)
    } else {
      if (character === '|') open.at(-1)!.choices++
      parts.push(']}'.includes(character) ? `\\${character}` : character)
    }
  }
  if (open.length > 1) fail("a '(' is never closed")
  return { source: parts.join(''), risky: repeats > 1 || routes * open[0].choices > MOST_ROUTES }
}

function compile(pattern: string, body: string, ignoreCase: boolean, loneParentheses: boolean): Matcher {
  const fail = (why: string): never => {
    throw new Fault('bad-pattern', `"${pattern.slice(0, 80)}" is not a valid pattern: ${why}.`)
  }
  if (body.length > LONGEST_PATTERN) fail('it is too long')
  if (!ignoreCase && /^(?:[\w:|-]*|\([\w:|-]*\))$/.test(body)) {
    const names = new Set(body.replace(/[()]/g, '').split('|'))
    return (name) => names.has(name)
  }
  const { source, risky } = translate(body, loneParentheses, fail)
  let matcher: Matcher | undefined
  const build = (): Matcher => {
    try {
      if (risky) return linearMatcher(source, ignoreCase)
      const native = new RegExp(`^(?:${source})$`, ignoreCase ? 'i' : '')
      return (name) => native.test(name)
    } catch {
      return fail('it repeats too much')
    }
  }
  // Most patterns are never matched. Only counts or sheer size can make a valid one fail to build.
  if (body.includes('{') || body.length > 200) return build()
  return (name) => (matcher ??= build())(name)
}

/** The matcher of a pattern. Throws a `Fault` for one that OpenFOAM cannot compile. */
export function compilePattern(pattern: string, traits: PatternTraits): Matcher {
  const key = `${Number(traits.negatedPatterns)}${Number(traits.loneParentheses)}${pattern}`
  let matcher = cache.get(key)
  if (matcher) return matcher
  const prefix = (traits.negatedPatterns ? /^\(\?[i!]+\)/ : /^\(\?i\)/).exec(pattern)?.[0] ?? ''
  const plain = compile(pattern, pattern.slice(prefix.length), prefix.includes('i'), traits.loneParentheses)
  matcher = prefix.includes('!') ? (name) => !plain(name) : plain
  if (cache.size >= MOST_CACHED) cache.clear()
  cache.set(key, matcher)
  return matcher
}

/** The matcher of a word, or of a string read as a pattern. One that cannot be compiled matches only itself. */
export function nameMatcher(text: string, quoted: boolean): Matcher {
  try {
    const matches = quoted ? compilePattern(text, ANY_RELEASE) : undefined
    return (name) => name === text || (matches?.(name) ?? false)
  } catch (error) {
    if (!(error instanceof Fault)) throw error
    return (name) => name === text
  }
}
