import { diagnose } from '../../../diagnostics/diagnostic'
import type { Rule } from '../../rule'

/** Some or all ranks lack a field that the solver needs. */
export const missingOnRanks: Rule = {
  fieldOnRanks({ start, name, by }, { layout, preparation, diagnostics }) {
    const path = layout.name(`${start.time}/${name}`)
    const isToCome =
      !start.isResult && preparation.hasScript && (layout.exists(path) || preparation.makes(path))
    if (isToCome) return
    const report = (files: readonly string[], advice: string): void => {
      for (const file of files.filter((own) => !layout.exists(own))) {
        const message = `${by} needs the file ${file}.${advice}`
        diagnostics.push(diagnose('error', 'missing-file', message, `${layout.dir}/${file}`))
      }
    }
    const copies = start.copies(name).map((copy) => copy.name)
    if (copies.length > 0) return report(copies, ' Other ranks have it, so this time was not written whole.')
    const advice = layout.exists(path) ? ` The ranks lag behind ${path}: run decomposePar -fields.` : ''
    report(start.rankFiles.places(path)[0], advice)
  },
}
