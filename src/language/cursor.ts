// Where an offset lies, from the tokens before it alone, so that half-typed text does no harm.
import { tokenizeLeaves } from '../../grammar/dictionary'
import type { Leaf } from '../../grammar/dictionary/tree'
import { hasLineBreak } from '../syntax/lines'
import { leafText } from '../syntax/strings'
import type { Scope } from '../evaluate/context'
import type { Analysis } from './workspace'

/** A place in a document. */
export interface Cursor {
  readonly offset: number
  /** The keywords of the dictionaries around it, from the top of the file that gives the document its meaning. */
  readonly path: readonly string[]
  /** The tokens of the entry at hand, from its keyword up to the one at the offset. */
  readonly before: readonly Leaf[]
  /** The token that the offset lies in, or at the end of. */
  readonly token?: Leaf
  /** Between the parentheses of a value. */
  readonly inList: boolean
  readonly inComment: boolean
}

interface Level {
  readonly keywords: readonly string[]
  statement: Leaf[]
  /** How many parentheses of the entry are open. */
  depth: number
}

/** The path at which a fragment is included. */
function includePath({ path, own, context }: Analysis): string[] {
  if (context === own) return []
  const { definitions } = context.trace
  const inside = definitions.filter(({ entry }) => entry.at?.source.file === path)
  const keywords: string[] = []
  for (let scope: Scope | undefined = inside.at(-1)?.scope; scope?.parent; scope = scope.parent) {
    const { entries } = scope
    keywords.unshift(definitions.find(({ entry }) => entry.dictionary === entries)?.entry.keyword ?? '')
  }
  return keywords
}

/** Finds the place of an offset. */
export function cursorAt(analysis: Analysis, offset: number): Cursor {
  const { source, tree } = analysis.own.parsed
  const { text } = source
  const { leaves } = tokenizeLeaves(text, analysis.checker.layout.release.traits)
  const token = leaves.find(
    ({ start, end, kind }) => start <= offset && offset <= end && kind !== 'punctuation' && kind !== 'bulk',
  )
  const levels: Level[] = [{ keywords: [], statement: [], depth: 0 }]
  const endsAtLine = ({ statement: [first], depth }: Level): boolean =>
    depth === 0 && (first?.kind === 'directive' || first?.kind === 'variable')
  const breakBefore = (level: Level, start: number): void => {
    if (endsAtLine(level) && hasLineBreak(text.slice(level.statement.at(-1)!.end, start)))
      level.statement = []
  }
  for (const leaf of leaves) {
    if (leaf === token || leaf.start >= offset) break
    const level = levels.at(-1)!
    if (leaf.text !== '{') breakBefore(level, leaf.start)
    const { statement } = level
    if (leaf.text === '{') {
      const names =
        statement.length === 1
          ? statement
          : [statement[0], statement.at(-1)].filter((own) => own?.kind === 'word' || own?.kind === 'string')
      levels.push({ keywords: names.map((own) => leafText(own!)), statement: [], depth: 0 })
    } else if (leaf.text === '}') {
      if (levels.length > 1) levels.pop()
      if (levels.at(-1)!.depth === 0 && levels.at(-1)!.statement.length <= 1) levels.at(-1)!.statement = []
    } else if (leaf.text === ';' && level.depth === 0) level.statement = []
    else {
      level.depth = Math.max(0, level.depth + Number(leaf.text === '(') - Number(leaf.text === ')'))
      statement.push(leaf)
    }
  }
  const level = levels.at(-1)!
  breakBefore(level, token?.start ?? offset)
  return {
    offset,
    token,
    path: [...includePath(analysis), ...levels.flatMap(({ keywords }) => keywords)],
    before: level.statement,
    inList: level.depth > 0,
    inComment: tree.comments.some(
      ({ start, end }) => start < offset && (offset < end || (offset === end && text[start + 1] === '/')),
    ),
  }
}
