import { keysOfKind } from '../../../catalogue/files'
import type { KeyDefinition } from '../../../catalogue/model'
import type { Entry } from '../../../values/entries'
import { itemsOf } from '../../../values/items'
import type { Rule } from '../../rule'
import { onlyRequired, required, requireKeys } from '../../shared/required-keys'

/** blockMesh takes a list off the front of its entry, and never looks at a word that follows. */
function withRunOnsPassed(keys: Record<string, KeyDefinition>, owner: Entry): Record<string, KeyDefinition> {
  const runsOn = (name: string): boolean => {
    const [first, second] = itemsOf(owner.dictionary!.exact(name)?.tokens ?? [])
    return first?.kind === 'list' && second !== undefined && second.kind !== 'list'
  }
  return Object.fromEntries(
    Object.entries(keys).map(([name, key]) => [name, runsOn(name) ? required('any') : key]),
  )
}

/** The keys of blockMeshDict and of its patches, and their types against the catalogue. */
export const invalidBlockMesh: Rule = {
  blockMeshDict(file, checker) {
    const keys = keysOfKind('blockMeshDict', checker.layout.release)
    const needsBoundary = checker.layout.release.line === 'com' && !file.dictionary.has('patches')
    requireKeys(checker, file, file.dictionary.root, 'blockMesh', {
      ...withRunOnsPassed(onlyRequired(keys), file.dictionary.root),
      units: keys.units,
      ...(needsBoundary && { boundary: required('any') }),
    })
  },

  blockPatch({ file, patch: { name }, entry }, checker) {
    const keys = onlyRequired(keysOfKind('blockMeshDict', checker.layout.release).boundary.keys)
    // blockMesh writes a type that it does not know as it is.
    requireKeys(checker, file, entry, name, { ...withRunOnsPassed(keys, entry), type: required('word') })
    const token = entry.dictionary!.exact('type')?.tokens?.[0]
    if (token) checker.judge(file, { read: false }, (validator) => validator.named([keys.type.type], token))
    const type = checker.typeOf([keys.type.type], entry)
    if (type)
      requireKeys(
        checker,
        file,
        entry,
        `${type.name} (${name})`,
        onlyRequired(type.keys, ['nFaces', 'startFace']),
      )
  },
}
