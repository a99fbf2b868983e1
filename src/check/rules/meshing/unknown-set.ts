import { relative } from 'pathe'
import { wordOf } from '../../../case/layout'
import type { Entry } from '../../../values/entries'
import type { TextToken } from '../../../values/token'
import type { Checker } from '../../checker'
import type { CheckedFile } from '../../files'
import type { Rule } from '../../rule'
import { namesIn, unknownNames } from '../../shared/names'

/** The actions that work on a set which is there already. */
const CHANGING = ['add', 'subtract', 'delete', 'subset', 'invert']

/** The options of a command, of which only `-overwrite` takes no value here. */
const OPTIONS = /-overwrite|-\w+ +\w+/g
const GIVES_SET = /\b(subsetMesh|refineHexMesh) +(\w+) *$/m

function readBy({ catalogue }: Checker, source: string | undefined, owner: Entry): TextToken[] {
  return Object.entries(catalogue.get('topoSetSource', source ?? '')?.keys ?? {}).flatMap(
    ([key, { role }]) => (role === 'setNames' ? namesIn(owner.dictionary!.exact(key)) : []),
  )
}

function requireSets(
  checker: Checker,
  file: CheckedFile,
  wanted: readonly TextToken[],
  made: ReadonlySet<string>,
): void {
  const own = relative(checker.layout.dir, file.path)
  const names = wanted.filter(({ value }) => !made.has(value) && !checker.preparation.makesZone(value, own))
  const sets = names.length > 0 ? checker.mesh.sets() : undefined
  for (const finding of sets ? unknownNames(names, new Set([...sets, ...made]), 'set') : [])
    checker.report(file, { severity: 'error', code: 'unknown-set', ...finding })
}

/** An action of topoSet, or a region of setFields, changes or reads a set that nothing has made. */
export const unknownSet: Rule = {
  setAction({ file, action, owner, made }, checker) {
    const entries = action.dictionary!
    const isChanged =
      CHANGING.includes(wordOf(entries.exact('action')) ?? '') &&
      !wordOf(entries.exact('type'))?.includes('Zone')
    const read = readBy(checker, wordOf(entries.exact('source')), owner)
    requireSets(checker, file, [...(isChanged ? namesIn(entries.exact('name')) : []), ...read], made)
  },

  setActions({ file, made }, checker) {
    const { script } = checker.preparation
    const actions = file.dictionary.find('actions')
    const [, utility, set] = GIVES_SET.exec(script.replace(OPTIONS, '')) ?? []
    // Whatever else made the set would have to name it, or a dictionary of its own.
    const isOnlyUse =
      script.split(/\W+/).filter((word) => word === set).length === 1 &&
      !/topoSet.*-dict|setSet|snappy/.test(script)
    if (!set || made.has(set) || !isOnlyUse || !actions || actions.failed || checker.mesh.sets()?.has(set))
      return
    checker.error(
      file,
      'unknown-set',
      `A script gives ${utility} the set ${set}, which no action makes.`,
      actions.at,
    )
  },

  fieldRegion({ file, owner }, checker) {
    requireSets(checker, file, readBy(checker, owner.keyword, owner), new Set())
  },
}
