import { basename, dirname } from 'pathe'
import { diagnose } from '../../../diagnostics/diagnostic'
import { didYouMean } from '../../../diagnostics/suggest'
import { describeRelease } from '../../../releases/release'
import type { Rule } from '../../rule'

/** A file that the application reads is not there. */
export const missingFile: Rule = {
  absentFile({ name, by, foreign }, { layout, diagnostics }) {
    const { host, dir, release } = layout
    const folder = dirname(name)
    const advice = foreign
      ? ` ${foreign} is what openfoam.org calls it, and ${describeRelease(release)} does not read that.`
      : didYouMean(basename(name), host.readDirectory(`${dir}/${folder}`), `${folder}/`)
    const message = `${by} needs the file ${name}.${advice}`
    diagnostics.push(diagnose('error', 'missing-file', message, `${dir}/${foreign ?? name}`))
  },
}
