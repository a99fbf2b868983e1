import { diagnose } from '../../../diagnostics/diagnostic'
import type { Rule } from '../../rule'

/** Some or all ranks lack a field that the solver needs, the fields are only originals, or a condition lacks its data. */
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

  start({ time }, { layout, preparation, needs, diagnostics }) {
    if (time !== layout.originals || !needs?.fields.size || preparation.hasScript || !layout.isMeshed) return
    const names = [...needs.fields.keys()].map((name) => layout.name(`0/${name}`))
    const message = `${needs.name} needs ${names.join(', ')}. It does not read ${time}, and no script copies that to 0.`
    diagnostics.push(diagnose('warning', 'missing-file', message, `${layout.dir}/${names[0]}`))
  },

  conditionOnPatch({ field: { file, name, need, read }, entry, type, at, patch }, checker) {
    const { layout, preparation } = checker
    if (
      !need ||
      !type.roles?.includes('readsBoundaryData') ||
      ['dataDir', 'sampleFormat'].some((key) => entry.dictionary!.exact(key))
    )
      return
    const folder = layout.name(`constant/boundaryData/${patch.name}`)
    if (
      layout.isFolder(folder) ||
      layout.isFolder(`constant/boundaryData/${patch.name}`) ||
      preparation.isOpaque ||
      preparation.script.includes('boundaryData')
    )
      return
    const message = `${type.name} takes ${name} from ${folder}, which is not there.`
    checker.error(file, 'missing-file', message, at, { read })
  },
}
