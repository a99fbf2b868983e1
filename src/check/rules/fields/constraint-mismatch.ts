import { replacement } from '../../../diagnostics/diagnostic'
import type { Rule } from '../../rule'

const code = 'constraint-mismatch'

/** A patch of a constraint type has another condition, or a constraint condition is on another patch. */
export const constraintMismatch: Rule = {
  conditionOnPatch({ field: { file, read }, entry, type, at, patch, patchType }, checker) {
    if (!patchType) return
    const { catalogue, layout } = checker
    const isForced = patchType.constraint && catalogue.get(type.family, patch.type)
    const overrides =
      entry.dictionary!.exact('patchType') ||
      (layout.release.line === 'org' && type.lineage.includes(patch.type))
    if (isForced && type.name !== patch.type && !overrides) {
      const message = `The patch ${patch.name} is of type ${patch.type}, so its condition must be ${patch.type}, and not ${type.name}.`
      const fix =
        at && entry.keyword === patch.name ? replacement(`Write ${patch.type}`, at, patch.type) : undefined
      checker.report(file, { severity: 'error', code, message, at, fix }, { read })
    } else if (catalogue.get('patch', type.name)?.constraint && !patchType.lineage.includes(type.name)) {
      const message = `${type.name} needs a patch of that type, but ${patch.name} is of type ${patch.type} in the mesh.`
      checker.error(file, code, message, at, { read })
    }
  },
}
