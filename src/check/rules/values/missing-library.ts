import { selectorToken } from '../../../catalogue/layout'
import type { CatalogueType } from '../../../catalogue/model'
import type { Entry } from '../../../values/entries'
import type { Checker, Weight } from '../../checker'
import type { CheckedFile } from '../../files'
import { lacksLibrary } from '../../libraries'
import type { Rule } from '../../rule'

function report(
  checker: Checker,
  file: CheckedFile,
  families: readonly string[],
  entry: Entry,
  home: string,
  weight: Weight,
): void {
  const type = checker.typeOf(families, entry)
  if (!type || !lacksLibrary(checker, type, entry)) return
  const by = checker.needs!.name
  const message = `${by} does not have ${type.name}, which is in lib${type.lib}.so. If it is meant, add libs ("lib${type.lib}.so"); to ${home}.`
  checker.error(file, 'missing-library', message, selectorToken(families[0], entry.dictionary!)?.at, weight)
}

/** A turbulence model is compiled once for each kind of flow, into a library that is named after that. */
function isForOtherFlow({ needs }: Checker, { lib, otherLibs = [], apps }: CatalogueType): boolean {
  if (apps?.includes(needs!.name)) return false
  const { physics } = needs!.application
  const other =
    physics === 'thermo'
      ? /^incompressible/
      : physics === 'incompressible'
        ? /^(?:compressible|fluidThermo)/
        : undefined
  return lib === undefined ? apps !== undefined : [lib, ...otherLibs].every((name) => other?.test(name))
}

/** A type is in a library that the solver is not linked with, and that the case does not list. */
export const missingLibrary: Rule = {
  condition({ field: { file, need, read }, entry, family }, checker) {
    if (need) report(checker, file, [family], entry, 'controlDict', { read })
  },

  turbulence({ file, by, isOfPhase }, checker) {
    const named = by && !isOfPhase ? checker.needs!.modelName : undefined
    const type = named && checker.catalogue.get(named.family, named.name)
    if (!type || checker.mayHaveOwnTypes(named.settings) || !isForOtherFlow(checker, type)) return
    const message = `${by} does not have the model ${type.name}, which was built for ${type.lib ? 'another kind of flow' : type.apps!.join(', ')}.`
    checker.error(
      file,
      'missing-library',
      message,
      named.settings && selectorToken(named.family, named.settings)?.at,
    )
  },

  object({ file, entry, families, weight }, checker) {
    const stops = families[0] !== 'functionObject' || checker.layout.release.traits.unknownFunctionsStop
    report(checker, file, families, entry, entry.keyword, { read: weight.read !== false && stops })
  },

  motionPart({ file, read, owner, families }, checker) {
    if (read)
      report(
        checker,
        file,
        families,
        owner,
        checker.layout.release.line === 'com' ? 'controlDict' : owner.keyword,
        {},
      )
  },
}
