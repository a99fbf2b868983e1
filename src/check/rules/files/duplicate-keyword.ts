import { sameEntry } from '../../../values/diff'
import type { Entries, Entry } from '../../../values/entries'
import type { CheckedFile } from '../../files'
import type { Rule } from '../../rule'

/** Written in the file itself, outside any conditional, and with neither an input mode nor a path. */
const isPlain = ({ at, trail, node }: Entry, file: CheckedFile): boolean =>
  at?.source === file.parsed.source && !trail && !node!.mode && !node!.keyword.text.includes('/')

/** A keyword is given twice in one dictionary of one file, with nothing to show that it was meant. */
export const duplicateKeyword: Rule = {
  parsedFile({ file }, checker) {
    if (/#\s*(?:remove|inputMode)/.test(file.parsed.source.text)) return
    // The patches of a mesh are a list, and do not merge.
    if (/\/polyMesh\/boundary(?:\.gz)?$/.test(file.path)) return
    const { definitions, references } = file.trace
    const used = new Set(references.map(({ entry }) => entry?.node))
    const seen = new Map<Entries, Map<string, Entry>>()
    for (const { entry, scope } of definitions) {
      if (!isPlain(entry, file)) continue
      const own = seen.get(scope.entries) ?? seen.set(scope.entries, new Map()).get(scope.entries)!
      const first = own.get(entry.keyword)
      own.set(entry.keyword, entry)
      if (!first || used.has(first.node) || (first.tokens && entry.tokens && sameEntry(first, entry)))
        continue
      const outcome = first.dictionary && entry.dictionary ? 'merges the two' : 'takes this one'
      const message = `${entry.keyword} is also given on line ${first.at!.source.locate(first.at!.start).line}, and OpenFOAM ${outcome}.`
      checker.report(file, { severity: 'warning', code: 'duplicate-keyword', message, at: entry.at })
    }
  },
}
