import { keysOfKind, pathsOf } from '../../../catalogue/files'
import type { Rule } from '../../rule'
import { required, requireKeys } from '../../shared/required-keys'
import { requireFile } from '../../subjects/files'

/** A condition that makes or absorbs waves needs waveProperties, and on openfoam.com a model for its patch there. */
export const invalidWaves: Rule = {
  condition({ field, entry, family, patches }, checker) {
    const type = field.read ? checker.typeOf([family], entry) : undefined
    if (!type?.roles?.includes('readsWaves') || entry.dictionary!.exact('waveDict')) return
    const file = requireFile(checker, pathsOf('waveProperties', checker.layout.release), type.name)
    if (!file) return
    const { root, entries } = file.dictionary
    const keys = keysOfKind('waveProperties', checker.layout.release)
    const isByPatch = Object.keys(keys).length === 0
    requireKeys(
      checker,
      file,
      root,
      type.name,
      isByPatch ? Object.fromEntries(patches.map(({ name }) => [name, required('dict')])) : keys,
    )
    for (const own of isByPatch ? patches.map(({ name }) => entries.match(name)) : [])
      if (own?.dictionary) {
        checker.judge(file, {}, (validator) => validator.typed(['waveModel'], own))
        // Without it the model looks for a field that is called just alpha.
        if (checker.needs?.phases.length)
          requireKeys(checker, file, own, type.name, { alpha: required('word') })
      }
  },
}
