import { selectorToken } from '../../../catalogue/layout'
import type { Entry } from '../../../values/entries'
import { Checker, type Weight } from '../../checker'
import type { CheckedFile } from '../../files'
import { loadedLibraries } from '../../libraries'
import type { Rule } from '../../rule'

function report(checker: Checker, file: CheckedFile, families: readonly string[], entry: Entry, home: string, weight: Weight): void {
  const type = checker.typeOf(families, entry)
  const loaded = type?.lib ? loadedLibraries(checker) : undefined
  const by = checker.needs?.name ?? ''
  if (!type || !loaded || type.apps?.includes(by) || [type.lib, ...(type.otherLibs ?? [])].some((name) => loaded.has(`lib${name}`))) return
  const message = `${by} does not have ${type.name}, which is in lib${type.lib}.so. If it is meant, add libs ("lib${type.lib}.so"); to ${home}.`
  checker.error(file, 'missing-library', message, selectorToken(families[0], entry.dictionary!)?.at, weight)
}

/** A type is in a library that the solver is not linked with, and that the case does not list. */
export const missingLibrary: Rule = {
  condition({ field: { file, need, read }, entry, family }, checker) {
    if (need) report(checker, file, [family], entry, 'controlDict', { read })
  },

  object({ file, entry, families, weight }, checker) {
    const stops = families[0] !== 'functionObject' || checker.layout.release.traits.unknownFunctionsStop
    report(checker, file, families, entry, entry.keyword, { read: weight.read !== false && stops })
  },

  motionPart({ file, read, owner, families }, checker) {
    if (read) report(checker, file, families, owner, checker.layout.release.line === 'com' ? 'controlDict' : owner.keyword, {})
  },
}
