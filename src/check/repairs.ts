// Repairs as text edits, and making them.
import { parseTree } from '../../grammar/dictionary'
import type { EntryNode, TextEdit } from '../../grammar/dictionary/tree'
import { replacement, type Diagnostic, type Fix } from '../diagnostics/diagnostic'
import { resolveLimits } from '../diagnostics/limits'
import { spanOf, type Source } from '../diagnostics/source'
import { withLineBreaks } from '../edit/attempts'
import { insertEntries } from '../edit/insertion'
import { containerOf, type Container } from '../edit/places'
import { Revision } from '../edit/revision'
import { settle } from '../evaluate/options'
import { ASSUMED_RELEASE } from '../releases/release'
import { statementEntry, type Entry } from '../values/entries'
import { keywordOf } from '../values/input'
import { segmentOf } from '../values/path'
import type { CheckedFile } from './files'

const revisions = new WeakMap<Source, Revision>()

/** A source as the editor takes it. An entry may come from an include, whose tree has not been kept. */
function revisionOf(source: Source): Revision {
  if (!revisions.has(source))
    revisions.set(
      source,
      new Revision({ source, encoding: 'utf-8', gzipped: false }, ASSUMED_RELEASE, settle({})),
    )
  return revisions.get(source)!
}

/** The entries in some lines, each with its value on one line, for the editor to lay out. */
function entriesIn(lines: string): Entry[] {
  const { statements, problems } = parseTree(lines, ASSUMED_RELEASE.traits, resolveLimits().depth)
  const nodes = statements.filter((node) => node.kind === 'primitive' || node.kind === 'dictionary')
  if (problems.length > 0 || nodes.length < statements.length) return [statementEntry(lines)]
  return nodes.map((node: EntryNode): Entry => {
    const isBlock = node.kind === 'dictionary'
    const value = lines
      .slice(node.keyword.end, isBlock ? node.end : node.end - 1)
      .trim()
      .replace(/\s+/g, ' ')
    return {
      ...keywordOf(segmentOf(node.keyword.text)),
      tokens: [{ kind: 'code', value }],
      form: isBlock ? 'block' : undefined,
    }
  })
}

function containerFor(to: Entry | CheckedFile): Container | undefined {
  if ('parsed' in to) return { kind: 'container', statements: to.parsed.tree.statements, inValue: false }
  return to.node?.kind === 'dictionary' && to.node.body.close ? containerOf(to.node.body, false) : undefined
}

/** The repair that adds some entries at the end of a dictionary or a file; none if it is not written in braces. */
export function addition(to: Entry | CheckedFile, lines: string): Fix[] {
  const source = 'parsed' in to ? to.parsed.source : to.at?.source
  const container = containerFor(to)
  if (!source || !container) return []
  const revision = revisionOf(source)
  const edit = withLineBreaks(revision, insertEntries(revision, container, entriesIn(lines)).at(-1)!)
  return [replacement(`Add ${/^\S+/.exec(lines)![0]}`, spanOf(source, edit), edit.text)]
}

/** The edits of the certain repairs in one file, leaving out any that overlap an earlier one. */
export function fixEdits(source: Source, diagnostics: readonly Diagnostic[]): TextEdit[] {
  const edits: TextEdit[] = []
  for (const { fix, code } of diagnostics) {
    const own = (fix?.edits ?? []).map(({ line, column, endLine, endColumn, text }) => {
      const [start, end] =
        code === 'bad-encoding'
          ? [0, Number(source.text[0] === '\uFEFF')]
          : [source.offsetAt(line, column), source.offsetAt(endLine, endColumn)]
      return { start, end, text }
    })
    if (own.every(({ start, end }) => edits.every((other) => end < other.start || start > other.end)))
      edits.push(...own)
  }
  return edits
}
