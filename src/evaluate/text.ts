// Text expansion: variables inside file names, expressions and the braces of other variables.
import { after, balancedEnd, lineEnd, stringEnd } from '../../grammar/dictionary/scan'
import { replacement } from '../diagnostics/diagnostic'
import { Fault } from '../diagnostics/error'
import type { Span } from '../diagnostics/source'
import { evaluateExpression } from '../expressions/eval'
import { readQuantity } from '../values/dimensions'
import type { Entry } from '../values/entries'
import { inlineText, tokenText } from '../values/print'
import { TokenReader } from '../values/reader'
import { formatNumber, type Token } from '../values/token'
import { Absence } from './absent'
import { CASCADE, type Context, type Scope } from './context'
import { lookup, noteReference, undefinedVariable } from './scope'
import { refuseCode, tokensOfEntry } from './tokens'

/** Text from a file. `start` is its offset there, if it is written there character for character. */
export interface Passage {
  readonly text: string
  readonly at: Span
  readonly start?: number
}

/** How to expand a passage. */
export interface TextRules {
  /** An undefined variable is empty text, and no error. */
  readonly allowUndefined?: boolean
  /** Nor does it get a warning. */
  readonly quiet?: boolean
  /** `$[(vector) name]` is a cast. */
  readonly casts?: boolean
  /** Numbers keep what makes them floating-point in C++. */
  readonly code?: boolean
  /** `${x:-d}` looks at the environment, in a release that has no fallbacks otherwise. */
  readonly environmentFallbacks?: boolean
}

/** Expanded text. */
export interface Expansion {
  readonly text: string
  /** The place in the file that an offset into `text` came from. */
  place(offset: number | undefined): Span
}

const DOTTED_NAME = /[\w.:]*/y
const SLASHED_NAME = /[\w.:/!]*/y
const ANGLED = /<([^\s<>:]+:[-+][^>]*)>/y
const CHARACTERS_PER_VALUE = 8
const PLAIN_CASTS = /^(?:scalar|label|word|string|fileName|direct)$/
const TYPED_CASTS = /^(?:dimensioned)?(scalar|vector|tensor|symmTensor|sphericalTensor)$/i

/** A part of a passage. */
export function slice({ text, at, start }: Passage, from: number, to: number): Passage {
  if (start === undefined) return { text: text.slice(from, to), at }
  return {
    text: text.slice(from, to),
    at: { source: at.source, start: start + from, end: start + to },
    start: start + from,
  }
}

/** The inside of a string, a verbatim block, braces or a word, as a passage. */
export function passageOf(token: Token, at: Span, delimiter: number): Passage {
  const text = String(token.value)
  return {
    text,
    at,
    start: at.end - at.start === text.length + 2 * delimiter ? at.start + delimiter : undefined,
  }
}

/** A passage with blanks in the place of its comments. */
export function withoutComments(passage: Passage): Passage {
  const { text } = passage
  if (!text.includes('//') && !text.includes('/*')) return passage
  let result = ''
  for (let i = 0; i < text.length;) {
    const comment = text.startsWith('//', i)
      ? lineEnd(text, i)
      : text.startsWith('/*', i)
        ? after(text, '*/', i + 2)
        : 0
    const end =
      comment < 0 ? text.length : comment || (text[i] === '"' ? Math.max(i + 1, stringEnd(text, i)) : i + 1)
    result += comment ? ' '.repeat(end - i) : text.slice(i, end)
    i = end
  }
  return { ...passage, text: result }
}

/** Splits `name:-default` or `name:+alternative`. */
export function splitFallback(text: string): { name: string; operator?: '-' | '+'; rest: string } {
  const match = /:[-+]/.exec(text)
  if (!match || match.index === 0) return { name: text, rest: '' }
  return {
    name: text.slice(0, match.index),
    operator: match[0][1] as '-' | '+',
    rest: text.slice(match.index + 2),
  }
}

/** Warns that only foamdict reads `$<name:-default>`. */
export function warnAngled(context: Context, inside: string, at: Span): void {
  const message = `OpenFOAM itself reads only the spelling with braces: \${${inside}}.`
  context.report(
    'warning',
    'nonstandard-fallback',
    message,
    at,
    replacement('Use braces', at, `\${${inside}}`),
  )
}

function scalarText(context: Context, value: number, rules: TextRules): string {
  const { strictTextExpansion, fixedNotationText } = context.traits
  if (strictTextExpansion)
    return value.toExponential(rules.code ? undefined : 6).replace(/e([-+])(\d)$/, 'e$10$2')
  return fixedNotationText && Math.abs(value) < 1e21 ? value.toFixed(16) : formatNumber(value, 16)
}

/** An entry's value as it enters text. */
function entryText(context: Context, entry: Entry, at: Span, rules: TextRules): string {
  const tokens = tokensOfEntry(context, entry, at)
  const [first] = tokens
  const bare = first?.kind === 'verbatim' || (first?.kind === 'string' && !context.traits.strictTextExpansion)
  if (bare && tokens.length === 1) return first.value as string
  const texts = tokens.map((token) => {
    refuseCode(token, at)
    return token.kind === 'number' && !token.label && !token.digits
      ? scalarText(context, token.value, rules)
      : tokenText(token)
  })
  return texts.join(' ')
}

function castText(context: Context, passage: Passage, scope: Scope, rules: TextRules): string {
  const [, type, name] = /^\s*(?:\(\s*(\w*)\s*\))?\s*([^]*)$/.exec(
    expandText(context, passage, scope, rules).text,
  )!
  const { at } = passage
  const entry = lookup(context, name.trim(), scope, at)
  if (!entry) throw undefinedVariable(context, name.trim(), scope, at)
  if (type === undefined || PLAIN_CASTS.test(type)) return entryText(context, entry, at, rules)
  const reader = new TokenReader(tokensOfEntry(context, entry, at))
  const shape = TYPED_CASTS.exec(type)?.[1].replace(/^./, (letter) => letter.toLowerCase()) as
    'vector' | 'scalar' | undefined
  if (!shape && type !== 'bool') throw new Fault('bad-expression', `There is no cast (${type}).`, at)
  try {
    if (!shape) return String(reader.switch())
    const { components } = readQuantity(reader, shape, context.release)
    return `${shape === 'scalar' ? '' : shape}(${components.map((x) => formatNumber(x)).join(',')})`
  } catch (error) {
    throw error instanceof Fault ? new Fault(error.code, `${name}: ${error.message}`, at) : error
  }
}

function variableText(
  context: Context,
  written: string,
  scope: Scope,
  at: Span,
  rules: TextRules,
  fallbacks: boolean,
): string {
  const { name, operator, rest } = fallbacks
    ? splitFallback(written)
    : { name: written, operator: undefined, rest: '' }
  const entry = lookup(context, name, scope, at)
  let text = entry ? entryText(context, entry, at, rules) : context.environment(name)
  if (!entry && (text || operator)) noteReference(context, name, at)
  if (operator) return operator === '-' ? text || rest : text ? rest : ''
  if (text !== undefined) return text
  // org's unbraced names run on through slashes, so `$FOAM_CASE/x` comes here whole.
  const [, head, tail] = (context.traits.strictTextExpansion && /^(\w+)([^]+)$/.exec(name)) || []
  text = head && /^\W/.test(tail) ? context.environment(head) : undefined
  if (text) return text + tail
  const fault = undefinedVariable(context, name, scope, at)
  if (!rules.allowUndefined || fault.code !== 'undefined-variable') throw fault
  context.undefinedInText?.push(fault)
  return ''
}

/** What the `$` at an index stands for, and the index after it. */
function substitute(
  context: Context,
  passage: Passage,
  index: number,
  scope: Scope,
  rules: TextRules,
): [string, number] {
  const { text } = passage
  const { traits } = context
  const next = text[index + 1]
  const sticky = (pattern: RegExp): RegExpExecArray | null => (
    (pattern.lastIndex = index + 1),
    pattern.exec(text)
  )
  const placeOf = (end: number): Span => slice(passage, index, end).at
  if (next === '{' || (next === '[' && rules.casts)) {
    const end = next === '{' ? balancedEnd(text, index + 1, false) : after(text, ']', index)
    // org comes to the end of the text, and keeps what it has expanded by then.
    if (end < 0 && next === '{' && traits.strictTextExpansion && !rules.code)
      return [expandText(context, slice(passage, index + 2, text.length), scope, rules).text, text.length]
    if (end < 0) throw new Fault('unclosed-bracket', `This '$${next}' is never closed.`, placeOf(index + 2))
    const inside = slice(passage, index + 2, end - 1)
    if (next === '[') return [castText(context, inside, scope, rules), end]
    if (text[index + 2] === '{' && text[end - 2] === '}') {
      if (!traits.inlineExpressions) throw context.unsupported('${{ }}', placeOf(end))
      return [inlineText(evaluateEval(context, slice(passage, index + 3, end - 2), scope)), end]
    }
    const name = expandText(context, inside, scope, rules).text
    const fallbacks = !traits.strictTextExpansion || rules.environmentFallbacks === true
    if (!fallbacks && splitFallback(name).operator) return [text.slice(index, end), end]
    return [variableText(context, name, scope, placeOf(end), rules, fallbacks), end]
  }
  const angled = sticky(ANGLED)
  const match =
    angled ?? sticky(traits.strictTextExpansion && traits.bangScoping ? SLASHED_NAME : DOTTED_NAME)!
  const end = index + 1 + match[0].length
  if (angled) warnAngled(context, angled[1], placeOf(end))
  if (end === index + 1) return ['$', end]
  return [variableText(context, angled?.[1] ?? match[0], scope, placeOf(end), rules, angled !== null), end]
}

/** Replaces each `$` of a passage by what `replace` gives for it, with the index at which to go on. */
export function rewrite(
  context: Context,
  passage: Passage,
  replace: (index: number) => [string, number],
): Expansion {
  const { text: written } = passage
  const jumps: { from: number; to: number; start: number; end: number }[] = []
  let text = ''
  let done = 0
  context.checkDepth(++context.depth, passage.at)
  try {
    for (
      let index = written.indexOf('$');
      index >= 0;
      index = written.indexOf('$', Math.max(done, index + 1))
    ) {
      if (written[index - 1] === '\\') continue
      const [value, end] = replace(index)
      context.spend(value.length / CHARACTERS_PER_VALUE, passage.at)
      text += written.slice(done, index)
      jumps.push({ from: text.length, to: text.length + value.length, start: index, end })
      text += value
      done = end
    }
  } finally {
    context.depth--
  }
  const place = (offset: number | undefined): Span => {
    if (offset === undefined) return passage.at
    const jump = jumps.findLast(({ from }) => from <= offset)
    if (jump && offset < jump.to) return slice(passage, jump.start, jump.end).at
    const start = jump ? jump.end + offset - jump.to : offset
    return slice(
      passage,
      start,
      start + Math.max(1, /^\w*/.exec(written.slice(start, start + 60))![0].length),
    ).at
  }
  return { text: text + written.slice(done), place }
}

/** A passage with its variables replaced. What they give is not scanned again. */
export function expandText(
  context: Context,
  passage: Passage,
  scope: Scope,
  rules: TextRules = {},
): Expansion {
  return rewrite(context, passage, (index) => substitute(context, passage, index, scope, rules))
}

/**
 * Expands a passage in which an undefined variable is empty text, and uses the result. If that fails, the
 * variable is reported as the cause; if not, it gets a warning.
 */
export function usingText<T>(
  context: Context,
  passage: Passage,
  scope: Scope,
  rules: TextRules,
  use: (text: string) => T,
): T {
  const outer = context.undefinedInText
  const missing: Fault[] = (context.undefinedInText = [])
  let expansion: Expansion
  try {
    expansion = expandText(context, passage, scope, { allowUndefined: true, ...rules })
  } finally {
    context.undefinedInText = outer
  }
  try {
    const result = use(expansion.text)
    for (const { message, at } of rules.quiet ? [] : missing) {
      context.report('warning', 'undefined-variable', `${message} OpenFOAM puts nothing in its place.`, at!)
    }
    return result
  } catch (error) {
    if (!(error instanceof Fault) || error === CASCADE || error instanceof Absence) throw error
    throw missing[0] ?? new Fault(error.code, error.message, error.at ?? expansion.place(error.offset))
  }
}

/** The tokens that `#eval` gives for a passage. */
export function evaluateEval(context: Context, passage: Passage, scope: Scope, width?: number): Token[] {
  const { depth: maxDepth, values: maxValues } = context.settings.limits
  const options = { release: context.release, maxDepth, maxValues, width }
  const tokens = usingText(context, withoutComments(passage), scope, { casts: true }, (text) =>
    evaluateExpression(text, options),
  )
  context.spend(tokens.length, passage.at)
  return tokens
}
