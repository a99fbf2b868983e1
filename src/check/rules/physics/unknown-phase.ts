import { keysOfKind } from '../../../catalogue/files'
import type { Entry } from '../../../values/entries'
import { itemsOf } from '../../../values/items'
import { isText, wordToken, type TextToken } from '../../../values/token'
import type { Rule } from '../../rule'
import { unknownNames } from '../../shared/names'

const KINDS = ['phaseSystem', 'momentumTransfer']
/** The words between the phases in the name of an interface, such as `air_dispersedIn_water`. */
const RELATIONS = ['dispersedIn', 'segregatedWith', 'displacedBy', 'inThe']

/** The phases of each model in a list, where a pair such as `(air in water)` stands before it. */
function inPairs({ tokens }: Entry): TextToken[] {
  const [list] = itemsOf(tokens!)
  return (list?.kind === 'list' ? list.items : []).flatMap((pair) => {
    const words =
      pair.kind === 'list' ? pair.items.flatMap((item) => (item.kind === 'token' ? item.token : [])) : []
    return words.length === 3 ? [words[0], words[2]].filter(isText) : []
  })
}

/** The phases of each model in a dictionary, which has them in its name. */
function inNames({ dictionary }: Entry): TextToken[] {
  return [...dictionary!]
    .filter((model) => model.dictionary?.exact('type') && model.keyword.includes('_'))
    .flatMap(({ keyword, at }) =>
      keyword.split('_').flatMap((name) => (RELATIONS.includes(name) ? [] : wordToken(name, at!))),
    )
}

/** A model between phases names one that the case does not have. */
export const unknownPhase: Rule = {
  describedFile({ file, read, kind }, checker) {
    const phases = KINDS.includes(kind) ? (checker.needs?.phases ?? []) : []
    // A name that has a _ of its own cannot be told from two.
    if (phases.length === 0 || phases.some((phase) => phase.includes('_'))) return
    const models = Object.entries(keysOfKind(kind, checker.layout.release))
      .filter(([, { type }]) => type.startsWith('dictO'))
      .flatMap(([name]) => file.dictionary.entries.exact(name) ?? [])
    const names = models.flatMap((entry) =>
      entry.failed ? [] : entry.dictionary ? inNames(entry) : inPairs(entry),
    )
    for (const finding of unknownNames(names, new Set(phases), 'phase'))
      checker.report(file, { severity: 'error', code: 'unknown-phase', ...finding }, { read })
  },
}
