import { replacement } from '../../../diagnostics/diagnostic'
import type { Rule } from '../../rule'

const code = 'constraint-mismatch'

/** A patch of a constraint type has another condition, or a constraint condition is on another patch. */
export const constraintMismatch: Rule = {
  conditionOnPatch({ field, entry, type, at, patch, patchType }, checker) {
    if (!patchType) return
    const { file } = field
    // On a constraint patch, a field of the points takes the patch's own condition in the place of any other.
    const read = field.read && !(field.geometry === 'point' && patchType.constraint)
    const { catalogue } = checker
    const isForced = patchType.constraint && catalogue.get(type.family, patch.type)
    const isOther = isForced && type.name !== patch.type && !entry.dictionary!.exact('patchType')
    if (isOther && type.lineage.includes(patch.type)) {
      const message = `${type.name} on the ${patch.type} patch ${patch.name} needs the entry patchType ${patch.type}.`
      checker.error(file, code, message, at, { read })
    } else if (isOther) {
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
