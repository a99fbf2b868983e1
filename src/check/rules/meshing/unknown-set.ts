import { relative } from 'pathe'
import { wordOf } from '../../../case/layout'
import type { Rule } from '../../rule'
import { namesIn, unknownNames } from '../../shared/names'

/** The actions that work on a set which is there already. */
const CHANGING = ['add', 'subtract', 'delete', 'subset', 'invert']

/** An action of topoSet changes or reads a set that nothing has made. */
export const unknownSet: Rule = {
  setAction({ file, action, owner, made }, checker) {
    const entries = action.dictionary!
    const type = checker.catalogue.get('topoSetSource', wordOf(entries.exact('source')) ?? '')
    const isChanged =
      CHANGING.includes(wordOf(entries.exact('action')) ?? '') &&
      !wordOf(entries.exact('type'))?.includes('Zone')
    const read = Object.entries(type?.keys ?? {}).flatMap(([key, { role }]) =>
      role === 'setNames' ? namesIn(owner.dictionary!.exact(key)) : [],
    )
    const own = relative(checker.layout.dir, file.path)
    const names = [...(isChanged ? namesIn(entries.exact('name')) : []), ...read].filter(
      ({ value }) => !made.has(value) && !checker.preparation.makesZone(value, own),
    )
    const sets = names.length > 0 ? checker.mesh.sets() : undefined
    for (const finding of sets ? unknownNames(names, new Set([...sets, ...made]), 'set') : [])
      checker.report(file, { severity: 'error', code: 'unknown-set', ...finding })
  },
}
