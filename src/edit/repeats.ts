// Hundreds of walls have the same text, and get the same condition. What the edit makes of that text is worked out once.
import type { Revision } from './revision'
import type { Part, Section } from './section'
import type { Use } from './survey'

/** Directives, and names that are put together, may depend on more than the keywords that are asked for. */
const OPAQUE = /#|\$\{/

/** Whether a statement has looked for nothing that its section has or had, but for its own keyword. */
export function asksOnlyOutside(section: Section, key: string, { asked }: Use): boolean {
  for (const keyword of asked) if (keyword !== key && !section.isFinalAt(keyword, -1)) return false
  return true
}

/** The text of a dictionary after its keyword, if it would mean the same under any other and anywhere in its section. */
export function portableBody(section: Section, part: Part): string | undefined {
  const { kind, key, inner, reading } = part
  if (kind !== 'dictionary' || key === undefined || inner) return undefined
  const { before } = reading.use
  if (before.size !== 1 || !before.has(key) || before.get(key)) return undefined
  if (!asksOnlyOutside(section, key, reading.use)) return undefined
  const [text] = part.pieces()
  const body = text.slice(key.length)
  return text.startsWith(key) && !body.includes(key) && !OPAQUE.test(body) ? body : undefined
}

/** All that decides what an edit with some signature makes of a part, while the sections around it stay the same. */
export function likenessOf(
  section: Section,
  part: Part,
  signature: string,
  { lineBreak, indentStep }: Pick<Revision, 'lineBreak' | 'indentStep'>,
): string | undefined {
  const body = portableBody(section, part)
  if (body === undefined || signature.includes(part.key!) || OPAQUE.test(signature)) return undefined
  const state = Object.values(part.reading.from).join()
  return [signature, body, part.margin, part.startsLine, lineBreak, indentStep, state].join('\0')
}

/** What edits have made of the dictionaries of one section, by their likeness. */
export interface Repeats {
  readonly section: Section
  readonly bodies: Map<string, string>
}
