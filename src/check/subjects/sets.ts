// topoSetDict and setFieldsDict: what they select, and what they do with it.
import { wordOf } from '../../case/layout'
import { keysOfKind, pathsOf } from '../../catalogue/files'
import type { Entry } from '../../values/entries'
import { flattened } from '../../values/groups'
import { indexedItems, type Item } from '../../values/items'
import { dictionariesIn } from '../../values/path'
import { wordToken, type Token } from '../../values/token'
import type { Checker } from '../checker'
import type { CheckedFile } from '../files'
import { inspect } from '../inspect'

/** What the rules for sets and initial values are shown. */
export interface SetSubjects {
  /** A source of cells, faces or points: its name, and the dictionary of its keys. */
  setSource: { file: CheckedFile; source: Token; owner: Entry }
  /** One of topoSet's actions, with the dictionary of its source and the sets that those before it have made. */
  setAction: { file: CheckedFile; action: Entry; owner: Entry; made: ReadonlySet<string> }
  /** The `actions` of topoSet, with the sets that they make. */
  setActions: { file: CheckedFile; made: ReadonlySet<string> }
  /** One of the regions of setFields, which is named after its source. */
  fieldRegion: { file: CheckedFile; owner: Entry }
  /** One triple of a list such as `fieldValues`. A part that the list ends before is missing. */
  fieldValue: { file: CheckedFile; kind: Token; name?: Token; value?: Entry }
}

const firstToken = (item: Item): Token => flattened(item.parts)[0]
const itemsIn = (entry: Entry | undefined): readonly Item[] =>
  entry?.tokens && !entry.failed && !entry.tokens.some(({ kind }) => kind === 'code')
    ? indexedItems(entry.tokens)
    : []

function visitActions(checker: Checker, file: CheckedFile): void {
  const made = new Set<string>()
  const { when } = keysOfKind('topoSetDict', checker.layout.release).actions.keys!.source
  for (const action of dictionariesIn(file.dictionary.find('actions'))) {
    const entries = action.dictionary!
    const nested = entries.exact('sourceInfo')
    const owner = nested?.dictionary ? nested : action
    const source = when!.action.includes(wordOf(entries.exact('action')) ?? '')
      ? entries.exact('source')?.tokens?.[0]
      : undefined
    if (source && (nested || !checker.layout.release.traits.sourceInfoApart))
      inspect(checker, 'setSource', { file, source, owner })
    inspect(checker, 'setAction', { file, action, owner, made })
    made.add(wordOf(entries.exact('name')) ?? '')
  }
  inspect(checker, 'setActions', { file, made })
}

function visitValues(checker: Checker, file: CheckedFile, list: Entry | undefined): void {
  const items = itemsIn(list)
  const before = checker.diagnostics.length
  for (let i = 0; i < items.length && checker.diagnostics.length === before; i += 3) {
    const [kind, name] = items.slice(i, i + 2).map(firstToken)
    const value = items[i + 2] && {
      keyword: String(name.value),
      at: name.at,
      tokens: flattened(items[i + 2].parts),
    }
    inspect(checker, 'fieldValue', { file, kind, name, value })
  }
}

function visitInitialValues(checker: Checker, file: CheckedFile): void {
  if (keysOfKind('setFieldsDict', checker.layout.release).regions.instead) return
  visitValues(checker, file, file.dictionary.find('defaultFieldValues'))
  for (const item of itemsIn(file.dictionary.find('regions'))) {
    if (item.kind !== 'entry' || !item.entry.dictionary) continue
    const { entry: owner } = item
    inspect(checker, 'setSource', { file, source: wordToken(owner.keyword, owner.at), owner })
    inspect(checker, 'fieldRegion', { file, owner })
    inspect(checker, 'meshingItem', { file, kind: 'fieldRegion', entry: owner })
    visitValues(checker, file, owner.dictionary!.exact('fieldValues'))
  }
}

/** Visits a region's topoSetDict and setFieldsDict. */
export function visitSets(checker: Checker): void {
  const { layout } = checker
  for (const [kind, visit] of [
    ['topoSetDict', visitActions],
    ['setFieldsDict', visitInitialValues],
  ] as const) {
    const file = checker.open(layout.first(pathsOf(kind, layout.release)))
    if (file) visit(checker, file)
  }
}
