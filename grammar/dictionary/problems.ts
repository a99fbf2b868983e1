// Mistakes that show in the shape of a statement, in the user's words.
import { leadingIndent } from './indentation'
import type { Extent, Leaf, Problem, ValueNode } from './tree'

function errorAt({ start, end }: Extent, code: string, message: string): Problem {
  return { severity: 'error', code, message, start, end }
}

/** The index of the first value that looks like the next entry: it starts a line, in line with the keyword. */
export function joint(text: string, keyword: Extent, values: readonly ValueNode[]): number {
  for (let i = 1; i < values.length - 1; i++) {
    const value = values[i]
    const named = value.kind === 'word' || value.kind === 'string' || value.kind === 'directive'
    const indent = named && !value.text.startsWith('List<') ? leadingIndent(text, value.start) : undefined
    if (indent !== undefined && indent === leadingIndent(text, keyword.start)) return i
  }
  return -1
}

/** The problem of an entry that has no `;`, or that seems to have swallowed the next entry for want of one. */
export function missingSemicolon(
  text: string,
  keyword: Leaf,
  values: readonly ValueNode[],
  terminated: boolean,
): Problem | undefined {
  const next = joint(text, keyword, values)
  if (terminated && next < 0) return undefined
  const last = (next < 0 ? values.at(-1) : values[next - 1]) ?? keyword
  // A token that could not be read has its own problem, and may well have taken the ';' with it.
  if (last.kind === 'invalid') return undefined
  const [name, body, more] = next < 0 ? values : values.slice(0, next)
  const isNamedBlock =
    (name?.kind === 'word' || name?.kind === 'string') && body?.kind === 'group' && body.open.text === '{'
  const severity = terminated ? 'warning' : 'error'
  // A ';' would make these parse, and would hide that a name or a value is lost.
  if (isNamedBlock && !more) {
    const message = `${keyword.text} has no value of its own, so the dictionary ${name.text} is read as its value. Is ${keyword.text} left over, or do the two words make one name?`
    return { ...errorAt(keyword, 'missing-semicolon', message), severity }
  }
  if (!name) return errorAt(keyword, 'missing-semicolon', `${keyword.text} has no value, and no ';'.`)
  const consequence = next < 0 ? '' : `, so ${(values[next] as Leaf).text} is read as part of its value`
  return {
    severity,
    code: 'missing-semicolon',
    message: `A ';' is missing at the end of ${keyword.text}${consequence}.`,
    start: last.kind === 'group' ? last.end - 1 : last.start,
    end: last.end,
    fix: { title: "Add the ';'", start: last.end, end: last.end, text: ';' },
  }
}

/** The problem of a token that stands where a keyword should. */
export function notAKeyword(first: ValueNode): Problem {
  const leaf = first.kind === 'group' ? first.open : first
  const advice =
    leaf.kind === 'number'
      ? ' A keyword that starts with a digit needs quotes, and a value needs a keyword before it.'
      : leaf.text === '{'
        ? " A dictionary needs a name, with no ';' after it."
        : ''
  return errorAt(
    leaf,
    'expected-keyword',
    `Expected a keyword, but found '${leaf.text.slice(0, 40)}'.${advice}`,
  )
}
